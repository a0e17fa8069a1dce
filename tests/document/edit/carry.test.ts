import { describe, expect, it } from 'vitest';
import { analyseBeam, analysePlastic, analyseSection, analyseVibration } from '../../../src/api';
import { attachmentsOf, strayAttachments } from '../../../src/document/edit/attachments';
import { union } from '../../../src/document/edit/booleans';
import { carry } from '../../../src/document/edit/carry/carry';
import { setDiameter, setEdgeLength, setExtent } from '../../../src/document/edit/dimensions';
import { boxOfItems, withPath } from '../../../src/document/edit/itemPaths';
import { allItems, withPart } from '../../../src/document/edit/items';
import { reversedWall } from '../../../src/document/edit/laminate';
import { removeItems } from '../../../src/document/edit/parts';
import { circle } from '../../../src/document/edit/primitives';
import { variablesOf, withValues } from '../../../src/document/edit/variables';
import { transformItems } from '../../../src/document/edit/transformItems';
import { moveVertices, setCorners } from '../../../src/document/edit/vertices';
import { toModel } from '../../../src/document/model/toModel';
import { checkDocument } from '../../../src/document/parse/parse';
import { multiply, reflection, rotation, transformPoint, translation } from '../../../src/document/paths/matrix';
import { shapeFault } from '../../../src/document/shapes/faults';
import { placeShape } from '../../../src/document/edit/placeShape';
import { initialShape, SHAPES, withDimensions } from '../../../src/document/shapes/registry';
import { arrange, isFree, VOID } from '../../../src/engine/geometry/arrange';
import { boundsOf, pointAt, tangentAt } from '../../../src/engine/geometry/curve';
import { toDrawing } from '../../../src/engine/geometry/frame';
import { materialAt } from '../../../src/engine/geometry/materialAt';
import { areaOf, plate, region, section } from '../../support/edits';
import { seeded } from '../../support/random';

const IPE_300 = { kind: 'i', dimensions: { h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15 } };
const IPE_400 = { kind: 'i', dimensions: { h: 400, b: 180, tw: 8.6, tf: 13.5, r: 21 } };
const IPE_500 = { kind: 'i', dimensions: { h: 500, b: 200, tw: 10.2, tf: 16, r: 21 } };
const MM = { length: 'mm', force: 'N' } as const;
const materials = { steel: { E: 210000, nu: 0.3, yield: 355, density: 7.85e-9 }, concrete: { E: 33000, nu: 0.2 } };

const shaped = (shape, more = {}) => ({ material: 'steel', shape, ...more });
const rectangle = (b, h, at) => shaped({ kind: 'rectangle', dimensions: { b, h }, at });
const edited = (doc, change) => carry(doc, change(doc)).document;
const resized = (doc, index, changes) =>
  edited(doc, () =>
    withPart(doc, region(index), { ...doc.regions[index], shape: withDimensions(doc.regions[index].shape, changes) }),
  );
const swapped = (doc, shape, where: number | 'replace' = 0) => carry(doc, placeShape(doc, shape, where).document);
const boxOf = (doc, index) => boxOfItems(doc, [region(index)]);
const codes = (doc) => arrange(toModel(doc)).warnings.map(({ code }) => code);
const near = (values) => values.map((value) => expect.closeTo(value, 7));
const beamWith = (loads, supports = [{ kind: 'clamped', z: 0 }]) => ({ length: 6000, supports, loads });

describe('loads and bearings', () => {
  const bearings = [0, 80000].flatMap((z) => [-2500, 2500].map((x) => ({ kind: 'bearing', z, at: [x, -1300] })));
  const edge = [
    [-5500, 1300],
    [5500, 1300],
  ];
  const bridge = section({
    regions: [shaped(initialShape('bridge-box', MM))],
    beam: {
      length: 80000,
      theory: 'timoshenko',
      supports: bearings,
      loads: [{ kind: 'surface', edge, traction: [0, -0.01, 0] }],
    },
  });
  const carriedLoad = (doc) => analyseBeam(doc).beam.reactions.reduce((sum, { force }) => sum + force[1], 0) / 1000;

  it('keeps 10 kPa on the whole of a deck that is widened, and on top of one that is deepened', () => {
    expect(carriedLoad(resized(bridge, 0, { b: 14000 }))).toBeCloseTo(10 * 14 * 80, 1);
    const deeper = resized(bridge, 0, { h: 3000 });
    expect(carriedLoad(deeper)).toBeCloseTo(10 * 11 * 80, 1);
    expect(deeper.beam.supports.map(({ at }) => at)).toEqual(bearings.map(({ at }) => [at[0], -1500]));
  });

  const loaded = section({
    regions: [shaped(IPE_300)],
    probes: [[75, -150]],
    loads: [{ N: 1, at: [0, 150] }],
    beam: {
      ...beamWith([
        { kind: 'point', z: 3000, at: [0, 150], force: [0, -1, 0] },
        { kind: 'line', at: [0, 210], bracket: true, force: [0, -1, 0] },
        { kind: 'point', z: 3000, at: 'shear-centre', force: [0, -1, 0] },
      ]),
      probes: [[-75, 150, 2000]],
    },
  });

  it('keeps a force on the top flange of another size, and a bracket at its length', () => {
    const { document, moved } = swapped(loaded, IPE_500);
    expect(document.beam.loads.map(({ at }) => at)).toEqual([[0, 250], [0, 310], 'shear-centre']);
    expect([document.probes, document.loads[0].at, document.beam.probes]).toEqual([
      [[100, -250]],
      [0, 250],
      [[-100, 250, 2000]],
    ]);
    expect(moved).toEqual([]);
  });

  it('keeps their roles on another shape, and says what was moved', () => {
    const tube = swapped(loaded, { kind: 'tube', dimensions: { d: 120, t: 8 } }, 'replace');
    expect(tube.document.beam.loads.map(({ at }) => at)).toEqual([[0, 60], [0, 120], 'shear-centre']);
    expect([tube.moved.includes('Beam load 1'), tube.moved.includes('Probe 1'), tube.isAnother]).toEqual([
      true,
      true,
      true,
    ]);
    const tee = swapped(bridge, initialShape('double-tee', MM), 'replace').document;
    expect(tee.beam.loads[0].edge).toEqual([
      [-1200, 350],
      [1200, 350],
    ]);
    expect(tee.beam.supports.map(({ at }) => at[1])).toEqual([-350, -350, -350, -350]);
  });

  it('leaves alone what the edit itself has placed, and what an edit does not reach', () => {
    const probes = [[1, 2]];
    expect(edited(loaded, (doc) => ({ ...placeShape(doc, IPE_500, 0).document, probes })).probes).toBe(probes);
    const two = section({
      regions: [plate(0, 0, 100, 20), plate(0, 50, 100, 70)],
      probes: [
        [30, 20],
        [30, 10],
      ],
    });
    const corners = [0, 1, 2, 3].map((vertex) => ({ item: region(0), vertex }));
    const split = [
      [0, 0],
      [50, 0],
      [100, 0],
      [100, 20],
      [0, 20],
    ];
    expect(edited(two, (doc) => setExtent(doc, region(1), 0, 300)).probes).toBe(two.probes);
    expect(edited(two, (doc) => setCorners(doc, corners, { fillet: 5 })).probes).toBe(two.probes);
    expect(edited(two, (doc) => withPath(doc, region(0), split)).probes).toBe(two.probes);
    expect(edited(two, (doc) => removeItems(doc, [region(0)])).probes).toBe(two.probes);
    const joined = { ...two, regions: [plate(0, 0, 100, 20), plate(40, 20, 60, 90)] };
    expect(edited(joined, (doc) => union(doc, allItems(doc)).document).probes).toBe(two.probes);
  });

  it('follows the faces of a wall that is thickened, stretched or mirrored', () => {
    const path = [
      [0, 100],
      [0, 0],
      [80, 0],
    ];
    const wall = { list: 'walls', index: 0 } as const;
    const angle = section({
      walls: [{ material: 'steel', path, thickness: 10 }],
      probes: [
        [40, 5],
        [-5, -5],
        [80, 0],
      ],
    });
    const thicker = edited(angle, (doc) => withPart(doc, wall, { ...doc.walls[0], thickness: 20 }));
    expect(thicker.probes).toEqual([
      [40, 10],
      [-10, -10],
      [80, 0],
    ]);
    const longer = edited(angle, (doc) => moveVertices(doc, [{ item: wall, vertex: 2 }], [80, 0], [120, 0]));
    expect(longer.probes).toEqual([
      [60, 5],
      [-5, -5],
      [120, 0],
    ]);
    const flat = section({ walls: [{ material: 'steel', path: path.slice(1), thickness: 10 }], probes: [[20, 5]] });
    expect(edited(flat, (doc) => transformItems(doc, [wall], reflection([40, 0], 90))).probes).toEqual([[60, 5]]);
  });

  it('stays where it is when a path is reversed, or starts at another vertex', () => {
    const wall = { list: 'walls', index: 0 } as const;
    const outline = plate(0, 0, 60, 100).outline;
    const walled = (path, closed) =>
      section({ walls: [{ material: 'steel', thickness: 4, path, closed }], probes: [[20, -2]] });
    for (const doc of [walled(outline.slice(0, 2), false), walled(outline.slice(0, 3), false), walled(outline, true)])
      expect(edited(doc, () => withPart(doc, wall, reversedWall(doc.walls[0]))).probes).toBe(doc.probes);
    const solid = section({ regions: [plate(0, 0, 60, 100)], probes: [[20, 100]] });
    const [a, b, c, d] = plate(0, 0, 60, 120).outline;
    expect(edited(solid, () => withPath(solid, region(0), [c, d, a, b])).probes[0][1]).toBe(120);
  });
});

describe('cuts, lines and holes', () => {
  const box = shaped({ kind: 'box', dimensions: { h: 100, b: 200, tw: 8, tf: 8 } });
  const slit = section({
    regions: [box],
    cuts: [
      [
        [30, 37],
        [30, 55],
      ],
    ],
  });
  // An open thin wall has J = Σ b t³ / 3, to about 2% here.
  const openJ = (b, h) => (2 * (b + h - 16) * 8 ** 3) / 3;

  it('keeps a box slit when its height changes, parametric or drawn, and in a sweep', () => {
    const drawn = { ...slit, regions: [plate(-100, -50, 100, 50, [plate(-92, -42, 92, 42).outline])] };
    const height = variablesOf(slit).find(({ label }) => label === 'Depth h')!;
    for (const doc of [
      resized(slit, 0, { h: 150 }),
      edited(drawn, () => setExtent(drawn, region(0), 1, 150)),
      withValues(slit, [height], [150], true),
    ]) {
      expect(analyseSection(doc).section.J / openJ(200, 150)).toBeCloseTo(1, 1);
      expect(doc.cuts[0][1][1] - doc.cuts[0][0][1]).toBeCloseTo(18, 9);
    }
  });

  it('keeps a cut square to its wall, and through it when the wall thickens', () => {
    const [[a, b]] = resized(slit, 0, { b: 300, tf: 20 }).cuts;
    expect([a[0] - b[0], a[1], b[1]]).toEqual([0, 25, 55]);
  });

  it('keeps a line under a flange, and one across a web', () => {
    const lines = [
      { from: [-75, 139.3], to: [75, 139.3] },
      { from: [-20, 0], to: [20, 0] },
    ];
    const [under, across] = swapped(section({ regions: [shaped(IPE_300)], lines }), IPE_500).document.lines;
    expect([...under.from, ...under.to, ...across.from]).toEqual(near([-100, 234, 100, 234, -21.55, 0]));
  });

  it('keeps a bolt slot through the flange of another size', () => {
    const doc = section({ regions: [shaped(IPE_300, { holes: [plate(40, 138, 58, 152).outline] })] });
    const whole = section({ regions: [shaped(IPE_500)] });
    const larger = swapped(doc, IPE_500).document;
    expect(areaOf(whole) - areaOf(larger)).toBeCloseTo(18 * 16, -1);
    expect(codes(larger)).toEqual([]);
  });

  it('moves a hole in a drawn outline only when it would leave the material', () => {
    const doc = section({ regions: [plate(0, 0, 100, 40, [circle([70, 20], 5)])] });
    const right = [1, 2].map((vertex) => ({ item: region(0), vertex }));
    const dragged = (x) => edited(doc, () => moveVertices(doc, right, [100, 0], [x, 0]));
    expect(dragged(140).regions[0].holes).toBe(doc.regions[0].holes);
    expect(boxOfItems(dragged(50), [region(0, 0)])).toEqual(near([30, 15, 40, 25]));
  });
});

describe('parts in contact', () => {
  const slab = { ...rectangle(1000, 120, [0, 210]), material: 'concrete' };
  const girder = section({
    materials,
    regions: [shaped(IPE_300), slab, rectangle(200, 12, [0, -156])],
    probes: [[0, 270]],
  });

  it('keeps a slab on, and a plate under, another size', () => {
    const { document, parted } = swapped(girder, IPE_400);
    expect([boxOf(document, 1), boxOf(document, 2)]).toEqual([
      [-500, 200, 500, 320],
      [-100, -212, 100, -200],
    ]);
    expect([document.probes, parted, codes(document)]).toEqual([[[0, 320]], [], []]);
  });

  it('lets a plate thicken without growing into the flange, parametric or drawn', () => {
    const drawn = { ...girder, regions: girder.regions.with(2, plate(-100, -162, 100, -150)) };
    for (const doc of [resized(girder, 2, { h: 20 }), edited(drawn, () => setExtent(drawn, region(2), 1, 20))]) {
      expect([boxOf(doc, 0)[1] - boxOf(doc, 2)[3], boxOf(doc, 1)[1] - boxOf(doc, 0)[3]]).toEqual(near([0, 0]));
      expect(areaOf(doc) - areaOf(girder)).toBeCloseTo(8 * 200, 6);
    }
  });

  it('keeps them on another shape, and names them', () => {
    const { document, moved } = swapped(girder, { kind: 'box', dimensions: { h: 200, b: 120, tw: 8, tf: 8 } });
    expect([boxOf(document, 1)[1], boxOf(document, 2)[3], moved]).toEqual([100, -100, ['Rectangle', 'Rectangle']]);
  });

  it('lets go of a part that is moved, but takes along the bars inside it', () => {
    const bar = { material: 'steel', outline: circle([300, 200], 8) };
    const doc = { ...girder, regions: [...girder.regions, bar] };
    const lifted = edited(doc, () => transformItems(doc, [region(1)], translation([0, 40])));
    expect([lifted.regions[0], boxOf(lifted, 3)]).toEqual([doc.regions[0], near([292, 232, 308, 248])]);
  });

  it('stretches a part that is held from two sides', () => {
    const shapes = [
      rectangle(200, 10, [0, 105]),
      rectangle(200, 10, [0, -105]),
      rectangle(8, 200, [-80, 0]),
      rectangle(8, 200, [80, 0]),
    ];
    expect(boxOf(resized(section({ regions: shapes }), 2, { h: 260 }), 3)).toEqual([76, -130, 84, 130]);
    const plates = section({ regions: shapes.map((_, i) => plate(...boxOf(section({ regions: shapes }), i))) });
    expect(
      boxOf(
        edited(plates, (doc) => setExtent(doc, region(2), 1, 260)),
        3,
      ),
    ).toEqual([76, -100, 84, 160]);
    const core = { material: 'concrete', shape: { kind: 'circle', dimensions: { d: 104 } } };
    const filled = section({ materials, regions: [shaped({ kind: 'tube', dimensions: { d: 120, t: 8 } }), core] });
    expect(resized(filled, 0, { d: 200 }).regions[1].shape.dimensions.d).toBe(184);
    const bored = section({
      materials,
      regions: [plate(-90, -90, 90, 90, [circle([0, 0], 52)]), { material: 'concrete', outline: circle([0, 0], 52) }],
    });
    expect(
      boxOf(
        edited(bored, (doc) => setDiameter(doc, region(0, 0), 80)),
        1,
      ),
    ).toEqual(near([-40, -40, 40, 40]));
  });

  it('keeps a web on the midline of a flange that is moved by its ends', () => {
    const walls = [
      [
        [-50, 100],
        [50, 100],
      ],
      [
        [0, 0],
        [0, 100],
      ],
    ].map((path) => ({ material: 'steel', path, thickness: 6 }));
    const ends = [0, 1].map((vertex) => ({ item: { list: 'walls', index: 0 } as const, vertex }));
    const raised = edited(section({ walls }), (doc) => moveVertices(doc, ends, [50, 100], [50, 140]));
    expect(raised.walls[1].path).toEqual([
      [0, 0],
      [0, 140],
    ]);
  });

  it.each([0, 50])('takes flanges along with the typed height of a web at x = %i', (x) => {
    const [[a, b, c, d], web] = [plate(-50, 0, 50, 100).outline, { list: 'walls', index: 0 } as const];
    const walls = [
      [
        [x, 0],
        [x, 100],
      ],
      [a, b],
      [d, c],
      [a, d],
    ].map((path) => ({ material: 'steel', path, thickness: 6 }));
    const doc = section({ walls, regions: [plate(-80, 103, 80, 120)] });
    for (const typed of [setExtent(doc, web, 1, 140), setEdgeLength(doc, { item: web, vertex: 0 }, 140)]) {
      const {
        walls: [, , top, side],
        ...rest
      } = carry(doc, typed).document;
      expect([...top.path, side.path[1]].map(([, y]) => y)).toEqual([140, 140, 140]);
      expect(boxOf(rest, 0)).toEqual(near([-80, 143, 80, 160]));
    }
  });

  it('says when a face can no longer be shared', () => {
    const doc = section({ regions: [plate(0, 0, 100, 20), plate(-50, 20, 150, 60)] });
    const tilted = moveVertices(doc, [{ item: region(0), vertex: 2 }], [100, 20], [100, 10]);
    expect(carry(doc, tilted).parted).toEqual([['Outline 1', 'Outline 2']]);
  });
});

describe('what lies off its material', () => {
  it('is a warning of every analysis', () => {
    const doc = section({
      materials,
      regions: [plate(0, 0, 100, 60)],
      cuts: [
        [
          [120, 0],
          [120, 60],
        ],
      ],
      beam: beamWith([]),
    });
    for (const analyse of [analyseSection, analyseBeam, analysePlastic, analyseVibration])
      expect(analyse(doc).warnings).toContainEqual(
        expect.objectContaining({ code: 'cut-misses', points: [[120, 30]] }),
      );
    expect(codes(section({ regions: [plate(0, 0, 100, 60, [circle([200, 0], 5)])] }))).toEqual(['hole-misses']);
  });

  it('names an overlap that hides material, but not a bar in concrete or walls that meet', () => {
    const sunk = section({
      materials,
      regions: [
        { ...plate(0, 0, 100, 60), name: 'Beam' },
        { ...plate(-50, 45, 150, 90), material: 'concrete' },
      ],
    });
    expect(arrange(toModel(sunk)).warnings).toEqual([
      {
        code: 'overlap',
        message: expect.stringMatching(/concrete.* hides 25% of Beam \(steel\)/),
        points: [[50, 52.5]],
      },
    ]);
    const [slab, bar] = [
      { ...plate(0, 0, 100, 60), material: 'concrete' },
      { material: 'steel', outline: circle([50, 20], 8) },
    ];
    expect([
      codes(section({ materials, regions: [slab, bar] })),
      codes(section({ materials, regions: [bar, slab] })),
    ]).toEqual([[], ['overlap']]);
    const walls = [
      [
        [-50, 100],
        [50, 100],
      ],
      [
        [0, 0],
        [0, 100],
      ],
    ].map((path) => ({ material: 'steel', path, thickness: 6 }));
    expect(codes(section({ walls }))).toEqual([]);
  });

  it('is found for probes, lines, loads and bearings', () => {
    const doc = section({
      regions: [plate(0, 0, 100, 60)],
      probes: [
        [50, 70],
        [50, 60],
      ],
      lines: [
        { name: 'Weld', from: [0, 80], to: [100, 80] },
        { from: [-10, 30], to: [110, 30] },
      ],
      beam: beamWith(
        [
          {
            kind: 'surface',
            edge: [
              [0, 60],
              [90, 50],
            ],
            traction: [0, -1, 0],
          },
        ],
        [{ kind: 'bearing', z: 0, at: [50, -5] }],
      ),
    });
    expect(strayAttachments(doc, arrange(toModel(doc))).map(({ message }) => message)).toEqual([
      'Bearing 1 is off the material.',
      'Beam load 1 is off the outline.',
      'Probe 1 is off the material.',
      'Weld crosses no material.',
    ]);
  });
});

describe('random documents', () => {
  /** A shape with probes inside it, a surface load and a force on its top, and a cut across one wall. */
  function randomDocument(random) {
    const { kind, materials: roles = [] } = random.pick(SHAPES.filter((own) => own.kind !== 'bars'));
    const shape = { ...initialShape(kind, MM), ...(roles.length > 1 && { secondMaterial: 'concrete' }) };
    const bare = section({ materials, regions: [shaped(shape)] });
    const geometry = arrange(toModel(bare));
    const placed = (local) => [...toDrawing(geometry.frame, local)];
    const free = geometry.edges.filter(isFree);
    const onOutline = () => placed(pointAt(random.pick(free), random.next()));
    const [left, bottom, right, top] = boundsOf(geometry.edges);
    const inside = Array.from(
      { length: 60 },
      () => [random.between(left, right), random.between(bottom, top)] as const,
    );
    const edge = random.pick(free);
    const [[x, y], [tx, ty]] = [pointAt(edge, 0.5), tangentAt(edge, 0.5)];
    const highest = free
      .flatMap((own) => [0, 0.5, 1].map((t) => pointAt(own, t)))
      .reduce((a, b) => (b[1] > a[1] ? b : a));
    return {
      ...bare,
      probes: inside
        .filter((point) => materialAt(geometry, ...point) !== VOID)
        .slice(0, 3)
        .map(placed),
      cuts: [[-0.004, 0.004].map((reach) => placed([x - reach * ty, y + reach * tx]))],
      beam: beamWith([
        { kind: 'surface', edge: [onOutline(), onOutline()], traction: [0, -1, 0] },
        { kind: 'point', z: 0, at: placed(highest), force: [0, -1, 0] },
      ]),
    };
  }

  function expectInPlace(doc, seed) {
    const geometry = arrange(toModel(checkDocument(doc)));
    expect([...strayAttachments(doc, geometry), ...geometry.warnings], `seed ${seed}`).toEqual([]);
  }

  it('keep their attachments in place through dimensions, moves and other shapes', () => {
    for (let seed = 0; seed < 120; seed++) {
      const random = seeded(seed);
      let doc = randomDocument(random);
      for (let step = 0; step < 3; step++) {
        const { shape } = doc.regions[0];
        const key = random.pick(Object.keys(shape.dimensions));
        const value = shape.dimensions[key] * random.between(0.6, 1.6);
        const changes = { [key]: /^n/.test(key) ? Math.round(value) : value };
        if (shapeFault(withDimensions(shape, changes))) continue;
        const gap = boxOf(doc, 0)[3] - doc.beam.loads[1].at[1];
        doc = resized(doc, 0, changes);
        expectInPlace(doc, seed);
        const [, bottom, , top] = boxOf(doc, 0);
        // A polygon with more or fewer sides is another shape.
        if (shape.kind !== 'polygon' || key !== 'n')
          expect(top - doc.beam.loads[1].at[1], `seed ${seed}`).toBeLessThan(1.6 * gap + 0.02 * (top - bottom));
      }
      const turn = (random.chance(0.5) ? rotation : reflection)([40, -70], random.between(0, 360));
      const matrix = multiply(translation([random.between(-500, 500), 90]), turn);
      const moved = edited(doc, () => transformItems(doc, [region(0)], matrix));
      const pointsOf = (own) => attachmentsOf(own).flatMap(({ points }) => points);
      expect(pointsOf(moved).flat(), `seed ${seed}`).toEqual(
        pointsOf(doc).flatMap((point) => transformPoint(matrix, point).map((value) => expect.closeTo(value, 4))),
      );
      expectInPlace(swapped(doc, initialShape(random.pick(SHAPES).kind, MM), 'replace').document, seed);
    }
  });

  it('keep them in place while the vertices of outlines and walls are dragged', () => {
    for (let seed = 0; seed < 100; seed++) {
      const random = seeded(seed);
      const path = [0, 1, 2, 3, 4].map((i) => transformPoint(rotation([0, 0], 72 * i), [random.between(80, 120), 0]));
      const isWall = random.chance(0.5);
      const bare = section(
        isWall
          ? { walls: [{ material: 'steel', path, thickness: 6, closed: random.chance(0.5) }] }
          : { regions: [{ material: 'steel', outline: path }] },
      );
      const { edges, frame } = arrange(toModel(bare));
      const onOutline = () => [...toDrawing(frame, pointAt(random.pick(edges), random.pick([0, random.next()])))];
      const share = random.next();
      const onEdge = ([a, b]) => [0, 1].map((i) => a[i] + share * (b[i] - a[i]));
      const doc = {
        ...bare,
        probes: [onEdge(path)],
        beam: beamWith([{ kind: 'surface', edge: [onOutline(), onOutline()], traction: [0, -1, 0] }]),
      };
      const vertex = random.whole(0, 4);
      const to = path[vertex].map((value) => value + random.between(-25, 25));
      const dragged = edited(doc, () => moveVertices(doc, [{ item: allItems(doc)[0], vertex }], path[vertex], to));
      expectInPlace(dragged, seed);
      expect(dragged.probes[0], `seed ${seed}`).toEqual(near(onEdge(path.with(vertex, to))));
    }
  });
});
