import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { SectionDocument, Shape, ShapeRegion } from '../../src/document/schema';
import { isLength, type ShapeDefinition } from '../../src/document/shapes/definition';
import { expandRegion, shapeWalls } from '../../src/document/shapes/expand';
import { isPossible, shapeFault } from '../../src/document/shapes/faults';
import { dimensionLines, dragHandle, shapeHandles } from '../../src/document/shapes/handles';
import { initialShape, SHAPES, withDimensions } from '../../src/document/shapes/registry';
import { toModel } from '../../src/document/model/toModel';
import { boundsOf, curvesOf, signedArea, type ArcVertex, type Point } from '../../src/engine/geometry/curve';
import { materialOutlines } from '../../src/engine/geometry/outlines';
import { bodyAreas, documentWith, MM } from '../support/paths';

const { PI, sqrt, hypot } = Math;
const SPANDREL = 1 - PI / 4;
const regionOf = (shape: Shape): ShapeRegion => ({ material: 'a', shape: { ...shape, secondMaterial: 'b' } });
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** As the engine sees it, which refuses an outline that crosses itself. */
function fused(parts: Partial<SectionDocument>) {
  const area = (loop: ArcVertex[]) => Math.abs(signedArea(curvesOf(loop, true)));
  const bodies = materialOutlines(toModel(documentWith(parts)));
  return {
    area: sum(bodies.map(({ outline, holes }) => area(outline) - sum(holes.map(area)))),
    box: boundsOf(bodies.flatMap(({ outline }) => curvesOf(outline, true))),
    bodies: bodies.length,
    holes: sum(bodies.map(({ holes }) => holes.length)),
  };
}

const AREAS: [string, Shape['dimensions'], number[]][] = [
  ['rectangle', { h: 20, b: 10, r: 2 }, [200 - 16 * SPANDREL]],
  ['circle', { d: 10 }, [25 * PI]],
  ['ellipse', { h: 10, b: 4 }, [10 * PI]],
  ['polygon', { n: 6, d: 2 }, [1.5 * sqrt(3)]],
  ['tube', { d: 10, t: 1 }, [9 * PI]],
  ['box', { h: 20, b: 10, tw: 1, tf: 2, ro: 3, ri: 1 }, [200 - 128 - 32 * SPANDREL]],
  ['i', { h: 30, b: 15, tw: 1, tf: 2, r: 3 }, [86 + 36 * SPANDREL]],
  ['monosymmetric-i', { h: 30, bt: 10, bb: 20, tw: 1, tt: 2, tb: 3, r: 1 }, [105 + 4 * SPANDREL]],
  ['tapered-i', { h: 30, b: 15, tw: 1, tf: 2, slope: 14 }, [86]],
  ['channel', { h: 30, b: 10, tw: 1, tf: 2, r1: 2, r2: 1 }, [66 + 6 * SPANDREL]],
  ['tapered-channel', { h: 30, b: 10, tw: 1, tf: 2, u: 5, slope: 8 }, [30 + 18 * 1.96]],
  ['tee', { h: 20, b: 10, tw: 1, tf: 2, r: 1 }, [38 + 2 * SPANDREL]],
  ['angle', { h: 15, b: 9, t: 2, r1: 2, r2: 1 }, [44 + 2 * SPANDREL]],
  ['cruciform', { h: 20, b: 10, tw: 1, tf: 2, r: 1 }, [38 + 4 * SPANDREL]],
  ['lipped-c', { h: 100, b: 50, c: 15, t: 2, r: 3 }, [2 * (222 - 32 * SPANDREL)]],
  ['lipped-z', { h: 100, b: 50, c: 15, angle: 90, t: 2, r: 3 }, [2 * (222 - 32 * SPANDREL)]],
  ['lipped-z', { h: 100, b: 50, c: 15, angle: 60, t: 2 }, [2 * (226 - 4 / sqrt(3))]],
  ['hat', { h: 50, b: 40, c: 20, t: 2 }, [344]],
  ['bridge-box', { n: 3, h: 20, b: 100, bt: 60, bb: 60, tt: 3, te: 2, tb: 2, tw: 4, c: 1 }, [1200 + 100 - 44 * 15 + 6]],
  // Webs that lean 3 in 4 are 5 wide for a thickness of 4.
  ['bridge-box', { n: 1, h: 23, b: 100, bt: 80, bb: 50, tt: 3, te: 3, tb: 2, tw: 4 }, [300 + 103 + 2 * 5 * 18]],
  ['double-tee', { h: 70, b: 240, s: 120, wt: 20, wb: 10, tf: 10 }, [2400 + 1800]],
  // The integral of the four-digit thickness polynomial with a closed tail.
  [
    'naca',
    { c: 100, m: 0, p: 40, t: 12 },
    [12_000 * ((0.2969 * 2) / 3 - 0.126 / 2 - 0.3516 / 3 + 0.2843 / 4 - 0.1036 / 5)],
  ],
  ['composite-girder', { h: 30, b: 15, tw: 1, tf: 2, bc: 100, hc: 12 }, [86, 1200]],
  ['filled-tube', { d: 10, t: 1 }, [9 * PI, 16 * PI]],
  ['reinforced-rectangle', { h: 50, b: 30, c: 4, nb: 2, db: 4, nt: 1, dt: 2 }, [1500, 4 * PI, 4 * PI, PI]],
  ['bars', { n: 2, m: 1, d: 2, sx: 5, sy: 5 }, [PI, PI]],
];

it.each(AREAS)('gives the area of %s %j', (kind, dimensions, areas) => {
  const found = bodyAreas(regionOf({ kind, dimensions, at: [7, -3], rotation: 25, mirror: true }));
  expect(found.map((area, i) => area / areas[i])).toEqual(areas.map(() => expect.closeTo(1, kind === 'naca' ? 4 : 7)));
});

function possibleShapes({ kind, dimensions }: ShapeDefinition): fc.Arbitrary<Shape> {
  const shares = fc.noBias(fc.integer({ min: 10, max: 997 })).map((i) => i / 997);
  const values = Object.entries(dimensions).map(
    ([
      key,
      {
        kind,
        range: [least, most],
      },
    ]) => [
      key,
      shares.map((share) =>
        kind === 'count' ? least + Math.floor(share * Math.min(5, most - least)) : least + share * (most - least),
      ),
    ],
  );
  return fc
    .record(Object.fromEntries(values))
    .map((dimensions) => ({ kind, dimensions }) as Shape)
    .filter(isPossible);
}

describe.each(SHAPES)('$kind', (definition) => {
  const initial = initialShape(definition.kind, MM);
  const placed: Shape = { ...initial, at: [40, -15], rotation: 30, mirror: true };

  it('makes sound geometry of any possible dimensions', () => {
    fc.assert(
      fc.property(possibleShapes(definition), (shape) => {
        const bodies = expandRegion(regionOf(shape));
        const areas = bodyAreas(regionOf(shape));
        const isEmbedded = shape.kind === 'reinforced-rectangle';
        const section = fused({ regions: [regionOf(shape)] });
        expect(section.area / (isEmbedded ? areas[0] : sum(areas))).toBeCloseTo(1, 7);
        expect(section.bodies).toBe(bodies.length);
        expect(section.holes).toBe(isEmbedded ? bodies.length - 1 : sum(bodies.map(({ holes = [] }) => holes.length)));
        expect(
          shapeHandles(shape)
            .flatMap(({ rates }) => rates.flatMap(({ by }) => by))
            .every(Number.isFinite),
        ).toBe(true);
      }),
      { seed: 5, numRuns: 25 },
    );
  });

  it('starts possible in inches too', () => {
    expect(shapeFault(initialShape(definition.kind, { length: 'in', force: 'kip' }))).toBeNull();
  });

  it('has a line as long as each length', () => {
    const lines = dimensionLines(placed);
    for (const [key, dimension] of Object.entries(definition.dimensions)) {
      if (!isLength(dimension) || dimension.initial === 0 || dimension.label === 'Haunch') continue;
      const { from, to } = lines.find((line) => line.key === key)!;
      expect(hypot(to[0] - from[0], to[1] - from[1])).toBeCloseTo(dimension.initial, 6);
    }
  });

  it('has handles that follow the pointer, and stay possible however far it goes', () => {
    const handles = shapeHandles(placed);
    expect(handles.length).toBeGreaterThan(0);
    handles.forEach((handle, i) => {
      const [dx, dy] = [0, 1].map((axis) => sum(handle.rates.map(({ by }) => 0.3 * by[axis])));
      const to: Point = [handle.point[0] + dx, handle.point[1] + dy];
      const [x, y] = shapeHandles(dragHandle(placed, handle, to, 1e-3))[i].point;
      expect(hypot(x - to[0], y - to[1])).toBeLessThan(0.01);
      expect(shapeFault(dragHandle(placed, handle, [-4 * to[0], 9 * to[1]], 0.1))).toBeNull();
    });
  });

  if (!definition.midlines) return;
  it('has walls that cover it, but for fillets and tapers', () => {
    const region = regionOf(placed);
    const walls = shapeWalls(region)!;
    const [area] = bodyAreas(region);
    const isExact = ['tube', 'box', 'lipped-c', 'lipped-z', 'hat'].includes(definition.kind);
    expect(Math.abs(fused({ walls }).area / area - 1)).toBeLessThan(isExact ? 1e-9 : 0.06);
    const [own, theirs] = [{ regions: [region] }, { walls }].map((parts) => fused(parts));
    expect(theirs.holes).toBe(own.holes);
    expect(theirs.box).toEqual(own.box.map((side) => expect.closeTo(side, isExact ? 6 : -2)));
  });
});

describe('dragging an I', () => {
  const beam: Shape = { kind: 'i', size: 'IPE 300', dimensions: { h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15 } };
  const drag = (from: Point, to: Point) =>
    dragHandle(
      beam,
      shapeHandles(beam).find(({ point }) => hypot(point[0] - from[0], point[1] - from[1]) < 1e-9)!,
      to,
      1,
    );

  it('changes only the dimensions under the hand, in whole steps', () => {
    expect(drag([75, 150], [100.1, 160.2])).toEqual({ kind: 'i', dimensions: { ...beam.dimensions, b: 200, h: 320 } });
    expect(drag([3.55, 139.3], [3.55, 130]).dimensions).toEqual({ ...beam.dimensions, tf: 20 });
    expect(drag([75, 150], [75, 150])).toBe(beam);
  });

  it('stops where the root radius still fits', () => {
    expect(drag([75, 150], [0, 150]).dimensions.b).toBe(38);
  });
});

describe('impossible dimensions', () => {
  it.each<[string, Shape['dimensions'], string, string]>([
    ['i', { tw: 200 }, 'tw', 'The web thickness (tw = 200) has to be less than the flange width (b = 150).'],
    ['i', { r: 80 }, 'r', 'The root radius (r = 80) does not fit between its edges. There is room for 71.'],
    ['angle', { r2: 13 }, 'r2', 'The toe radius (r2 = 13) does not fit between its edges. There is room for 12.'],
    ['tube', { d: -1 }, 'd', 'The outside diameter (d = -1) has to be more than 0.'],
    ['polygon', { n: 4.5 }, 'n', 'The number of sides (n = 4.5) has to be a whole number.'],
    ['polygon', { n: 1e9 }, 'n', 'The number of sides (n = 1000000000) has to be from 3 to 64.'],
    ['circle', { constructor: 1 }, 'constructor', 'The shape "circle" has no dimension "constructor". It has: d.'],
  ])('explains %s with %j', (kind, changes, key, message) => {
    expect(shapeFault(withDimensions(initialShape(kind, MM), changes))).toEqual({ key, message });
  });

  it.each<[Shape, string]>([
    [{ kind: 'blob', dimensions: {} }, 'regions[2].shape.kind'],
    [{ kind: 'tube', dimensions: { d: 5 } }, 'regions[2].shape.dimensions.t'],
    [initialShape('filled-tube', MM), 'regions[2].shape.secondMaterial'],
  ])('names the place in %j', (shape, path) => {
    expect(() => expandRegion({ material: 'a', shape }, 'regions[2]')).toThrow(
      expect.objectContaining({ place: expect.objectContaining({ path }) }),
    );
  });
});

it('takes a drawn hole through both materials', () => {
  const region = regionOf({ kind: 'filled-tube', dimensions: { d: 10, t: 1 } });
  expect(
    fused({
      regions: [
        {
          ...region,
          holes: [
            [
              [1, 0, 1],
              [-1, 0, 1],
            ],
          ],
        },
      ],
    }).area,
  ).toBeCloseTo(24 * PI, 9);
});
