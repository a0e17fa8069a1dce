import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { analyseSection } from '../../src/document/analyses/section';
import { initialShape, SHAPES } from '../../src/document/shapes/registry';
import { lengthOf, pointAt, tangentAt } from '../../src/engine/geometry/curve';
import { toDrawing } from '../../src/engine/geometry/frame';
import { solveThinWall } from '../../src/engine/thinWall/solveThinWall';
import { steelDocument } from '../support/documents';
import { circle, model, moved, movedPoint, rectangle } from '../support/models';

const wall = (thickness, path, more = {}) => ({ thickness, path, ...more });
const near = (value, expected, share) =>
  expect(Math.abs(value / expected - 1), `${value} against ${expected}`).toBeLessThan(share);

function inDrawing(section) {
  const { frame, area, J, whole, cells, bodies } = solveThinWall(section);
  const s = frame.scale;
  return {
    area: area * s ** 2,
    J: J * s ** 4,
    Iw: whole && whole.Iw * s ** 6,
    centre: whole && toDrawing(frame, whole.shearCentre),
    cells,
    bodies,
  };
}
const midline = (walls, cuts = []) => inDrawing(model([], { walls, cuts }));
const shape = (kind, dimensions, more = {}) =>
  analyseSection(steelDocument({ regions: [{ material: 'steel', shape: { kind, dimensions } }], ...more }));
const steelWalls = (walls) =>
  analyseSection(
    steelDocument({ walls: walls.map((one) => ({ material: 'steel', ...one })), mesh: { accuracy: 'draft' } }),
  );

describe('midline theory', () => {
  it("gives Bredt's J for a tube, and Vlasov's constants once it is slit", () => {
    const ring = [wall(2, circle(0, 0, 50), { closed: true })];
    const own = (2 * Math.PI * 50 * 8) / 3;
    const closed = midline(ring);
    near(closed.J, 2 * Math.PI * 50 ** 3 * 2 + own, 1e-10);
    expect(closed.Iw).toBe(0);
    for (const angle of [0, 0.7]) {
      const slit = midline(ring, [
        [
          [0, 0],
          [60 * Math.cos(angle), 60 * Math.sin(angle)],
        ],
      ]);
      near(slit.J, own, 1e-10);
      near(slit.centre[0], -100 * Math.cos(angle), 1e-6);
      near(slit.Iw, 2 * 50 ** 5 * ((2 * Math.PI ** 3) / 3 - 4 * Math.PI), 1e-5);
    }
  });

  it('follows the bends', () => {
    const { area, J } = midline([wall(2, rectangle(0, 0, 100, 60), { closed: true, radius: 9 })]);
    const length = 320 - (8 - 2 * Math.PI) * 10;
    near(area, 2 * length, 1e-10);
    near(J, (4 * (6000 - (4 - Math.PI) * 100) ** 2 * 2) / length + (length * 8) / 3, 1e-10);
  });

  it("gives a box Benscoter's warping constant", () => {
    const { Iw } = midline([wall(2, rectangle(0, 0, 100, 60), { closed: true })]);
    near(Iw, (2 * 6000 ** 2 * 40 ** 2) / (24 * 160), 1e-10);
  });

  it('splits midlines at T-junctions and crossings, and weighs materials', () => {
    const [top, bottom] = [(10 * 100 ** 3) / 12, (10 * 200 ** 3) / 12 / 7];
    const { Iw, centre, J } = midline([
      wall(10, [
        [-50, 300],
        [50, 300],
      ]),
      wall(
        10,
        [
          [-100, 0],
          [100, 0],
        ],
        { material: 1 },
      ),
      wall(6, [
        [0, 0],
        [0, 300],
      ]),
    ]);
    near(Iw, (300 ** 2 * top * bottom) / (top + bottom), 1e-10);
    near(centre[1], (300 * top) / (top + bottom), 1e-10);
    near(J, (1e5 + 2e5 / 7 + 300 * 216) / 3, 1e-10);
    const hash = [0, 40].flatMap((at) => [
      wall(1, [
        [at, -10],
        [at, 50],
      ]),
      wall(1, [
        [-10, at],
        [50, at],
      ]),
    ]);
    near(midline(hash).J, 40 ** 3 + 80, 1e-10);
  });

  it('joins a web that is drawn up to the faces of its flanges', () => {
    const flanges = [0, 100].map((y) =>
      wall(4, [
        [-10, y],
        [60, y],
      ]),
    );
    const { cells, area, J } = midline([
      ...flanges,
      ...[0, 50].map((x) =>
        wall(4, [
          [x, 2],
          [x, 98],
        ]),
      ),
    ]);
    expect(cells).toBe(1);
    near(area, 4 * (140 + 192), 1e-10);
    near(J, (4 * 5000 ** 2 * 4) / 300 + (332 * 64) / 3, 1e-10);
  });

  it('takes a flat plate, an overlap and separate parts', () => {
    const flat = midline([
      wall(2, [
        [0, 0],
        [30, 40],
      ]),
      wall(2, [
        [15, 20],
        [60, 80],
      ]),
    ]);
    expect(flat).toMatchObject({ Iw: 0, area: expect.closeTo(200), centre: [expect.closeTo(30), expect.closeTo(40)] });
    const apart = midline(
      [0, 50].map((y) =>
        wall(3, [
          [0, y],
          [100, y],
        ]),
      ),
    );
    expect(apart).toMatchObject({ bodies: 2, Iw: null, J: expect.closeTo(1800) });
  });

  it('has flows that add up to their actions, however a two-cell section with outstands is turned', () => {
    const size = fc.integer({ min: 30, max: 90 });
    const property = fc.property(size, size, size, fc.integer({ min: 0, max: 60 }), (a, b, h, turn) => {
      const walls = [
        wall(2, rectangle(0, 0, a + b, h), { closed: true, radius: 6 }),
        wall(1, [
          [a, 0],
          [a, h + 25],
          [a + 20, h + 25],
        ]),
      ];
      const placement = { angle: turn / 10, by: [7, -3], mirror: turn % 2 === 1 };
      const section = moved(model([], { walls }), placement);
      const [here, there] = [midline(walls), inDrawing(section)];
      near(there.J, here.J, 1e-9);
      near(there.Iw, here.Iw, 1e-7);
      movedPoint(here.centre, placement).forEach((value, i) => expect(there.centre[i]).toBeCloseTo(value, 6));

      const { strips, flows, whole, J, frame } = solveThinWall(section);
      const [sx, sy] = whole.shearCentre;
      const resultants = (flow) => {
        const sums = [0, 0, 0];
        strips.forEach(({ curve }, s) =>
          [1, 4, 1].forEach((weight, i) => {
            const [[x, y], [tx, ty]] = [pointAt(curve, i / 2), tangentAt(curve, i / 2)];
            [tx, ty, (x - sx) * ty - (y - sy) * tx].forEach(
              (lever, k) => (sums[k] += (weight * lengthOf(curve) * flow[s][i] * lever) / 6),
            );
          }),
        );
        return sums;
      };
      const open = strips.reduce(
        (sum, { curve, walls: [w] }) => sum + (lengthOf(curve) * (walls[w].thickness / frame.scale) ** 3) / 3,
        0,
      );
      const expected = { Vx: [1, 0, 0], Vy: [0, 1, 0], Tw: [0, 0, 1], T: [0, 0, 1 - open / J] };
      for (const [name, sums] of Object.entries(expected))
        expect(resultants(flows[name])).toEqual(sums.map((sum) => expect.closeTo(sum, 4)));
    });
    fc.assert(property, { seed: 6, numRuns: 12 });
  });
});

describe('beside the finite elements', () => {
  it("overrates an HEA 200's elastic limit torque by about 80%, as Wagner and Gruttmann found", () => {
    const materials = { steel: { E: 210600, nu: 0.3, yield: 240 } };
    const { thinWall } = shape('i', { h: 190, b: 200, tw: 6.5, tf: 10, r: 18 }, { materials });
    // Their table 1 gives 77%.
    expect(thinWall.handbook.overrating).toBeGreaterThan(0.76);
    expect(thinWall.handbook.overrating).toBeLessThan(0.83);
  });

  it('has a handbook J near the true one for an angle and a tee', () => {
    for (const { thinWall, section } of [
      shape('angle', { h: 100, b: 100, t: 10, r1: 12 }),
      shape('tee', { h: 150, b: 150, tw: 7.1, tf: 10.7, r: 15 }),
    ]) {
      near(thinWall.handbook.J, section.J, 0.04);
    }
  });

  it.each(SHAPES.filter(({ midlines }) => midlines).map(({ kind }) => kind))(
    'finds the bodies and cells of the shape %s',
    (kind) => {
      const doc = steelDocument({ mesh: { accuracy: 'draft' } });
      const { thinWall, section, warnings } = analyseSection({
        ...doc,
        regions: [{ material: 'steel', shape: initialShape(kind, doc.units) }],
      });
      expect(warnings.map(({ code }) => code)).not.toContain('thin-wall-differs');
      near(thinWall.area, section.area, 0.12);
      near(thinWall.J, section.J, 0.35);
    },
  );

  it('says when walls are bonded in a way that their midlines miss, or have holes', () => {
    const hat = wall(2, [
      [-40, 2],
      [-20, 2],
      [-20, 40],
      [20, 40],
      [20, 2],
      [40, 2],
    ]);
    expect(
      steelWalls([
        hat,
        wall(2, [
          [-50, 0],
          [50, 0],
        ]),
      ]).warnings.map(({ code }) => code),
    ).toContain('thin-wall-differs');
    const pierced = steelWalls([
      wall(
        10,
        [
          [0, 0],
          [50, 0],
        ],
        { holes: [circle(20, 0, 2)] },
      ),
    ]);
    expect([pierced.thinWall, pierced.warnings.at(-1).code]).toEqual([null, 'no-thin-wall']);
  });
});
