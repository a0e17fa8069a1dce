"""Buckling factors and frequencies of the tapered I cantilever in members.ts, as a solid in CalculiX (`ccx`).

    python3 taperedCantilever.py [FINENESS]

It prints them as JSON. The bricks have twenty nodes; FINENESS multiplies their number in each direction.
"""
import itertools, json, os, re, subprocess, sys, tempfile

LENGTH, ROOT, TIP, WIDTH, WEB, FLANGE = 4000.0, 600.0, 240.0, 200.0, 10.0, 16.0
E, NU, DENSITY, FORCE = 210000.0, 0.3, 7.85e-9, -1e5
fineness = float(sys.argv[1]) if len(sys.argv) > 1 else 1.0
outstand, deep, along = (max(1, round(n * fineness)) for n in (3, 8, 40))

# Nodes are counted in half bricks: i across, j upwards and k along. The top is level.
def place(i, j, k):
    t = k / (2 * along)
    z = LENGTH * t * t * (3 - 2 * t) * 0.5 + LENGTH * t * 0.5  # shorter bricks at both ends
    depth = ROOT + (TIP - ROOT) * z / LENGTH
    def through(stops, counts, n):
        for a, b, count in zip(stops, stops[1:], counts):
            if n <= 2 * count:
                return a + (b - a) * n / (2 * count)
            n -= 2 * count
    x = through([-WIDTH / 2, -WEB / 2, WEB / 2, WIDTH / 2], [outstand, 1, outstand], i)
    y = through([-depth, FLANGE - depth, -FLANGE, 0], [1, deep, 1], j)
    return x, y, z

SQUARE = [(0, 0), (2, 0), (2, 2), (0, 2)]
MIDDLES = [(1, 0), (2, 1), (1, 2), (0, 1)]
BRICK = [(a, b, c) for ring, c in [(SQUARE, 0), (SQUARE, 2), (MIDDLES, 0), (MIDDLES, 2), (SQUARE, 1)] for a, b in ring]
cells = [(i, j) for i in range(2 * outstand + 1) for j in range(deep + 2) if i == outstand or j in (0, deep + 1)]
numbers = {}
bricks = [[numbers.setdefault((2 * i + a, 2 * j + b, 2 * k + c), len(numbers) + 1) for a, b, c in BRICK]
          for k, (i, j) in itertools.product(range(along), cells)]

# An even shear on the tip: a face of eight nodes puts −1/12 of its share on each corner and 1/3 on each middle.
shares = {}
for i, j in cells:
    (x0, y0, _), (x1, y1, _) = place(2 * i, 2 * j, 2 * along), place(2 * i + 2, 2 * j + 2, 2 * along)
    for (a, b), weight in [(corner, -1 / 12) for corner in SQUARE] + [(middle, 1 / 3) for middle in MIDDLES]:
        node = numbers[2 * i + a, 2 * j + b, 2 * along]
        shares[node] = shares.get(node, 0) + weight * (x1 - x0) * (y1 - y0)
area = sum(shares.values())

model = ['*NODE'] + ['%d,%.10g,%.10g,%.10g' % (n, *place(*key)) for key, n in numbers.items()]
model += ['*ELEMENT,TYPE=C3D20,ELSET=ALL']
model += ['%d,%s,\n%s' % (e, ','.join(map(str, own[:15])), ','.join(map(str, own[15:]))) for e, own in enumerate(bricks, 1)]
model += ['*MATERIAL,NAME=STEEL', '*ELASTIC', f'{E},{NU}', '*DENSITY', f'{DENSITY}', '*SOLID SECTION,ELSET=ALL,MATERIAL=STEEL']
model += ['*BOUNDARY'] + [f'{n},1,3' for (_, _, k), n in numbers.items() if k == 0]

def rows(step, width):
    with tempfile.TemporaryDirectory() as folder:
        with open(f'{folder}/job.inp', 'w') as deck:
            deck.write('\n'.join(model + ['*STEP'] + step + ['*END STEP']) + '\n')
        subprocess.run(['ccx', 'job'], cwd=folder, capture_output=True, env={**os.environ, 'OMP_NUM_THREADS': '1'})
        lines = [line.split() for line in open(f'{folder}/job.dat') if re.match(r'\s+\d+\s+[-\d]', line)]
    return [line for line in lines if len(line) == width]

loads = ['*CLOAD'] + ['%d,2,%.10e' % (node, FORCE * share / area) for node, share in shares.items()]
print(json.dumps({
    'unknowns': 3 * len(numbers),
    'factors': [float(row[1]) for row in rows(['*BUCKLE', '6,1e-6'] + loads, 2)],
    'frequencies': [float(row[3]) for row in rows(['*FREQUENCY', '8'], 5)][:8],
}))
