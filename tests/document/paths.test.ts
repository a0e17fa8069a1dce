import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { trueEdge } from '../../src/document/paths/edges';
import type { Matrix } from '../../src/document/paths/matrix';
import { resolveParts, resolvePath } from '../../src/document/paths/resolvePath';
import { nearestOnEdge, splitEdge } from '../../src/document/paths/splitEdge';
import { reversePath, transformPath } from '../../src/document/paths/transform';
import type { Spline, Vertex, VertexExtras } from '../../src/document/schema';
import { centreOf, curvatureOf, lengthOf, nearestOn, signedArea, type Curve } from '../../src/engine/geometry/curve';
import { turnBetween } from '../../src/engine/geometry/fillet';
import { areaOf, curvesAlong, ellipseLoop } from '../support/paths';

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((i) => min + ((max - min) * i) / 1e6);
const worstKink = (loop: Curve[]) =>
  Math.max(...loop.map((c, i) => Math.abs(turnBetween(c, loop[(i + 1) % loop.length]))));
const gapTo = (curves: Curve[], x: number, y: number) => Math.min(...curves.map((c) => nearestOn(c, x, y).distance));
const square = (extras: VertexExtras): Vertex[] => [
  [0, 0, 0, extras],
  [10, 0, 0, extras],
  [10, 10, 0, extras],
  [0, 10, 0, extras],
];

/** One edge or corner of every kind. */
const EVERYTHING: Vertex[] = [
  [0, 0, 0, { fillet: 6 }],
  [50, 0, 0.2, { chamfer: 3 }],
  [100, 0, 0.6, { ellipse: { ratio: 0.5, angle: 70 } }],
  [
    100,
    60,
    0,
    {
      spline: {
        degree: 3,
        points: [
          [95, 90],
          [80, 70],
          [70, 100],
        ],
        weights: [1, 2, 0.7, 1, 1],
        knots: [2, 2, 2, 2, 3, 7, 7, 7, 7],
      },
    },
  ],
  [50, 90],
  [25, 95, 0, { smooth: true }],
  [5, 70, 0, { smooth: true }],
  [0, 40],
];

describe('corners', () => {
  it('rounds and cuts a square', () => {
    expect(areaOf(square({ fillet: 2 }))).toBeCloseTo(100 - (4 - Math.PI) * 4, 11);
    expect(areaOf(square({ chamfer: 2 }))).toBeCloseTo(92, 11);
  });

  it('drops an edge that two fillets use up', () => {
    expect(resolvePath(square({ fillet: 5 }), true)).toHaveLength(4);
    expect(areaOf(square({ fillet: 5 }))).toBeCloseTo(25 * Math.PI, 10);
  });

  it('rounds the corner between two arcs', () => {
    // A lens of two unit circles whose centres are 1 apart: the fillet's centre is 1 − r from both.
    const [y, bulge] = [Math.sqrt(0.75), Math.tan(Math.PI / 6)];
    const { corners } = resolveParts(
      [
        [0, -y, bulge],
        [0, y, bulge, { fillet: 0.2 }],
      ],
      true,
    );
    expect(centreOf(corners[1]!)[1]).toBeCloseTo(Math.sqrt(0.8 ** 2 - 0.25), 12);
  });

  it('rounds the corners of a half ellipse, past several fitted arcs', () => {
    const half: Vertex[] = [
      [20, 0, 1, { fillet: 3, ellipse: { ratio: 0.5, angle: 0 } }],
      [-20, 0, 0, { fillet: 3 }],
    ];
    const fillet = resolveParts(half, true).corners[0]!;
    expect(curvatureOf(fillet)).toBeCloseTo(1 / 3, 9);
    expect(nearestOnEdge(half, true, 0, centreOf(fillet)).distance).toBeCloseTo(3, 2);
    expect(worstKink(curvesAlong(half))).toBeLessThan(1e-3);
  });

  it('passes over repeated vertices, straight corners and open ends', () => {
    const path: Vertex[] = [
      [0, 0, 0, { fillet: 1 }],
      [5, 0, 0, { fillet: 1 }],
      [10, 0, 0, { fillet: 2 }],
      [10, 0, 0, { fillet: 2 }],
      [10, 10, 0, { fillet: 1 }],
    ];
    expect(curvesAlong(path, false).reduce((sum, c) => sum + lengthOf(c), 0)).toBeCloseTo(16 + Math.PI, 11);
  });

  it.each([
    [{ fillet: 11 }, /fillet of radius 11 at \(0, 0\) doesn't fit/, 'outline[0]'],
    [{ fillet: 6 }, /at \(10, 0\) runs into/, 'outline[1]'],
    [{ chamfer: 11 }, /chamfer of 11/, 'outline[0]'],
    [{ fillet: 1, chamfer: 1 }, /Keep one/, 'outline[0]'],
  ])('refuses %j by its place', (extras, message, path) => {
    expect(() => resolvePath(square(extras), true, 'outline')).toThrow(
      expect.objectContaining({ message: expect.stringMatching(message), place: expect.objectContaining({ path }) }),
    );
  });
});

describe('fitted curves', () => {
  it('follows an ellipse without kinks or tiny arcs', () => {
    fc.assert(
      fc.property(between(0.1, 0.99), between(-180, 180), between(-6, 6), (ratio, angle, power) => {
        const a = 10 ** power;
        const arcs = curvesAlong(ellipseLoop(a, a * ratio, angle));
        expect(arcs.length).toBeLessThanOrEqual(160);
        expect(worstKink(arcs)).toBeLessThan(1e-8);
        expect(Math.min(...arcs.map(lengthOf))).toBeGreaterThan(5e-4 * a);
        const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
        for (let t = 0; t < 6.3; t += 0.13) {
          const [u, v] = [a * Math.cos(t), a * ratio * Math.sin(t)];
          expect(gapTo(arcs, u * cos - v * sin, u * sin + v * cos)).toBeLessThan(3e-5 * a);
        }
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  it.each([0.2, 0.5, 0.9])('gives the area of a thin elliptical tube of ratio %f', (ratio) => {
    const [a, b, t] = [100, 100 * ratio, 0.2];
    const area = areaOf(ellipseLoop(a, b)) - areaOf(ellipseLoop(a - t, b - t));
    expect(Math.abs(area / (Math.PI * (a * b - (a - t) * (b - t))) - 1)).toBeLessThan(5e-6);
  });

  it('finds the four arcs of a NURBS circle', () => {
    const w = Math.SQRT1_2;
    const spline: Spline = {
      degree: 2,
      points: [
        [1, 1],
        [0, 1],
        [-1, 1],
        [-1, 0],
        [-1, -1],
        [0, -1],
        [1, -1],
      ],
      weights: [1, w, 1, w, 1, w, 1, w, 1],
      knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
    };
    expect(resolvePath([[1, 0, 0, { spline }]], true)).toHaveLength(4);
    expect(areaOf([[1, 0, 0, { spline }]])).toBeCloseTo(Math.PI, 10);
  });

  it("gives Archimedes' area under a parabola, and a cubic loop's", () => {
    expect(
      areaOf([
        [-1, 0, 0, { spline: { degree: 2, points: [[0, 2]] } }],
        [1, 0],
      ]),
    ).toBeCloseTo(4 / 3, 7);
    // A cubic that starts and ends at the origin encloses 3/20 of its control points' cross product.
    expect(
      areaOf([
        [
          0,
          0,
          0,
          {
            spline: {
              degree: 3,
              points: [
                [4, 0],
                [0, 5],
              ],
            },
          },
        ],
      ]),
    ).toBeCloseTo(3, 6);
  });

  it('copes with cusps, stalled ends and straight splines', () => {
    const cubic = (...points: [number, number][]): Vertex[] => [
      [0, 0, 0, { spline: { degree: 3, points } }],
      [1, 0],
    ];
    expect(resolvePath(cubic([0, 0], [1, 0]), false)).toEqual([
      [0, 0],
      [1, 0],
    ]);
    for (const path of [cubic([1, 1], [0, 1]), cubic([0, 0], [1, 1])]) {
      const arcs = curvesAlong(path, false);
      expect(arcs.length).toBeLessThan(100);
      for (let t = 0; t < 1; t += 0.01) {
        const [x, y] = trueEdge(path, false, 0).at(t);
        expect(gapTo(arcs, x, y)).toBeLessThan(1e-4);
      }
    }
  });

  it('passes smoothly through points of a circle', () => {
    const loop = [0, 0.7, 1.9, 2.6, 3.9, 5.1].map((t): Vertex => [Math.cos(t), Math.sin(t), 0, { smooth: true }]);
    expect(worstKink(curvesAlong(loop))).toBeLessThan(1e-8);
    expect(areaOf(loop)).toBeCloseTo(Math.PI, 3);
  });

  it.each<[Spline, RegExp]>([
    [{ degree: 3, points: [[1, 1]] }, /at least 2 points/],
    [{ degree: 2, points: [[1, 1]], weights: [1] }, /needs 3/],
    [{ degree: 2, points: [[1, 1]], knots: [0, 1] }, /needs 6/],
    [{ degree: 2, points: [[1, 1]], knots: [0, 1, 2, 3, 4, 5] }, /repeat 3 times/],
    [{ degree: 2, points: [[1, 1]], knots: [1, 1, 1, 0, 0, 0] }, /ascend/],
    [{ degree: 2, points: [[1, 1]], knots: [0, 0, 0, 0, 0, 0] }, /too often/],
  ])('refuses the spline %j', (spline, message) => {
    expect(() =>
      resolvePath(
        [
          [0, 0, 0, { spline }],
          [2, 0],
        ],
        false,
      ),
    ).toThrow(message);
  });
});

describe('changing a path', () => {
  const area = signedArea(curvesAlong(EVERYTHING));

  it('scales the area by the determinant of any map', () => {
    const entry = between(-2, 2);
    fc.assert(
      fc.property(fc.tuple(entry, entry, entry, entry, entry, entry), (matrix: Matrix) => {
        const determinant = matrix[0] * matrix[3] - matrix[1] * matrix[2];
        fc.pre(Math.abs(determinant) > 0.2);
        expect(signedArea(curvesAlong(transformPath(EVERYTHING, true, matrix))) / determinant / area).toBeCloseTo(1, 5);
      }),
      { seed: 2, numRuns: 50 },
    );
  });

  it('keeps fillets editable through a mirrored, turned and scaled copy', () => {
    const copy = transformPath(EVERYTHING, true, [1.2, 1.6, 1.6, -1.2, 5, 7]);
    expect(copy).toHaveLength(EVERYTHING.length);
    expect(copy[0][3]!.fillet).toBeCloseTo(12, 12);
    expect(signedArea(curvesAlong(copy)) / area).toBeCloseTo(-4, 9);
  });

  it('turns an ellipse back into a circle', () => {
    expect(transformPath(ellipseLoop(2, 1), true, [1, 0, 0, 2, 0, 0])).toEqual([
      [2, 0, 1],
      [-2, 0, 1],
    ]);
  });

  it('reverses', () => {
    expect(signedArea(curvesAlong(reversePath(EVERYTHING, true))) / area).toBeCloseTo(-1, 9);
    expect(
      reversePath(
        [
          [0, 0, 0.5],
          [1, 0],
          [2, 2],
        ],
        false,
      ),
    ).toEqual([
      [2, 2],
      [1, 0, -0.5],
      [0, 0],
    ]);
  });

  it('splits every kind of edge where it is picked', () => {
    fc.assert(
      fc.property(fc.nat(7), fc.oneof(fc.constant(0.2), between(0.2, 0.8)), (edge, t) => {
        const [x, y] = trueEdge(EVERYTHING, true, edge).at(t);
        expect(nearestOnEdge(EVERYTHING, true, edge, [x, y]).t).toBeCloseTo(t, 8);
        const split = splitEdge(EVERYTHING, true, edge, t);
        expect(Math.hypot(split[edge + 1][0] - x, split[edge + 1][1] - y)).toBeLessThan(1e-9);
        expect(signedArea(curvesAlong(split)) / area).toBeCloseTo(1, edge >= 4 && edge <= 6 ? 2 : 7);
      }),
      { seed: 3 },
    );
  });
});
