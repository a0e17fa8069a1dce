import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { align, distribute } from '../../../src/document/edit/align';
import { subtract, union } from '../../../src/document/edit/booleans';
import { copyText } from '../../../src/document/edit/clipboard';
import { gridArray, lift, placeCopies, polarArray } from '../../../src/document/edit/copies';
import { setEdgeLength, setEdgeRadius, setExtent } from '../../../src/document/edit/dimensions';
import { addHoles, settleHoles } from '../../../src/document/edit/holes';
import { boxOfItems } from '../../../src/document/edit/itemPaths';
import { allItems, type Item } from '../../../src/document/edit/items';
import { hollow, offset } from '../../../src/document/edit/offset';
import { removeItems, reorder } from '../../../src/document/edit/parts';
import { circle } from '../../../src/document/edit/primitives';
import { readCopied } from '../../../src/document/edit/readCopied';
import { roundCorners } from '../../../src/document/edit/roundCorners';
import { transformItems } from '../../../src/document/edit/transformItems';
import { checkDocument } from '../../../src/document/parse/parse';
import { reflection, rotation, scaling, translation } from '../../../src/document/paths/matrix';
import type { Region, Vertex } from '../../../src/document/schema';
import { expandRegion } from '../../../src/document/shapes/expand';
import { areaOf, outlineOf, plate, region, section } from '../../support/edits';

const WALL: Item = { list: 'walls', index: 0 };
const SPANDREL = 1 - Math.PI / 4;
const path = (...coordinates: number[]): Vertex[] =>
  coordinates.flatMap((x, i) => (i % 2 ? [] : [[x, coordinates[i + 1]]]));
/** 100 × 200, with flanges of 10 and a web of 8. */
const I_OUTLINE = path(
  -50,
  0,
  50,
  0,
  50,
  10,
  4,
  10,
  4,
  190,
  50,
  190,
  50,
  200,
  -50,
  200,
  -50,
  190,
  -4,
  190,
  -4,
  10,
  -50,
  10,
);
const I_SECTION = section({ regions: [{ material: 'steel', outline: I_OUTLINE }] });

describe('holes', () => {
  const twoPlates = section({ regions: [plate(0, 0, 50, 40), plate(50, 0, 100, 40), plate(200, 0, 210, 10)] });
  const pierced = addHoles(twoPlates, [circle([50, 20], 10)]);
  const counts = (regions: Region[] = []) => regions.map(({ holes = [] }) => holes.length);

  it('go through every part that they overlap, and no other', () => {
    expect(counts(pierced.document.regions)).toEqual([1, 1, 0]);
    expect(areaOf(pierced.document)).toBeCloseTo(4100 - 100 * Math.PI, 8);
  });

  it('move as one, leaving the parts that they no longer reach and entering others', () => {
    const moved = settleHoles(transformItems(pierced.document, pierced.items, translation([160, -10])), pierced.items);
    expect(counts(moved.document.regions)).toEqual([0, 0, 1]);
    expect(moved.items).toEqual([region(2, 0)]);
  });

  it('are deleted as one', () => {
    expect(removeItems(pierced.document, pierced.items)).toEqual(twoPlates);
  });

  it('spare a core that already lay in them', () => {
    const filled = section({ regions: [plate(0, 0, 60, 60, [circle([30, 30], 20)]), plate(25, 25, 35, 35)] });
    expect(counts(transformItems(filled, [region(0, 0)], translation([1, 0])).regions)).toEqual([1, 0]);
  });

  it('pierce walls', () => {
    const wall = section({ walls: [{ material: 'steel', thickness: 20, path: path(0, 0, 100, 0) }] });
    expect(areaOf(addHoles(wall, [circle([50, 4], 3)]).document)).toBeCloseTo(2000 - 9 * Math.PI, 8);
  });
});

describe('dimensions', () => {
  it('thicken a flange by its tip, keeping the depth', () => {
    const thicker = outlineOf(setEdgeLength(I_SECTION, { item: region(0), vertex: 1 }, 16));
    expect(thicker).toEqual(I_OUTLINE.with(2, [50, 16]).with(3, [4, 16]));
  });

  it('keep all other lengths of an open path', () => {
    const channel = section({
      walls: [{ material: 'steel', thickness: 2, path: path(40, 0, 0, 0, 0, 100, 40, 100, 40, 90) }],
    });
    expect(setEdgeLength(channel, { item: WALL, vertex: 1 }, 150).walls![0].path).toEqual(
      path(40, -50, 0, -50, 0, 100, 40, 100, 40, 90),
    );
  });

  it('stretch the whole without changing flanges or web', () => {
    const larger = setExtent(setExtent(I_SECTION, region(0), 0, 160), region(0), 1, 300);
    expect(areaOf(larger)).toBeCloseTo(2 * 160 * 10 + 280 * 8, 8);
    expect(boxOfItems(larger, [region(0)])).toEqual([-50, 0, 110, 300]);
  });

  it('keep the walls of a box, and round holes round', () => {
    const box = section({ regions: [plate(0, 0, 100, 60, [plate(10, 10, 90, 50).outline, circle([95, 30], 2)])] });
    expect(areaOf(setExtent(box, region(0), 0, 200))).toBeCloseTo(200 * 60 - 180 * 40 - 4 * Math.PI, 8);
  });

  it('bend an edge to a radius, and refuse one that cannot span it', () => {
    const square = section({ regions: [plate(0, 0, 20, 20)] });
    const edge = { item: region(0), vertex: 0 };
    expect(areaOf(setEdgeRadius(square, edge, 20))).toBeCloseTo(400 + 200 * (Math.PI / 3 - Math.sqrt(3) / 2), 8);
    expect(() => setEdgeRadius(square, edge, 9)).toThrow('at least 10');
  });
});

describe('transforms', () => {
  it('take a parametric shape where its outline would go', () => {
    const coordinate = fc.integer({ min: -500, max: 500 });
    const point = fc.tuple(coordinate, coordinate);
    const matrix = fc.oneof(
      fc.tuple(point, coordinate).map((args) => rotation(...args)),
      fc.tuple(point, coordinate).map((args) => reflection(...args)),
      fc.tuple(point, fc.integer({ min: 1, max: 40 })).map(([centre, tenths]) => scaling(centre, tenths / 10)),
    );
    fc.assert(
      fc.property(fc.array(matrix, { minLength: 1, maxLength: 3 }), (matrices) => {
        const angle: Region = {
          material: 'steel',
          shape: { kind: 'angle', dimensions: { h: 90, b: 60, t: 8 }, at: [5, 7] },
        };
        const [shape, free] = [[angle], expandRegion(angle)].map((regions) =>
          matrices.reduce((doc, own) => transformItems(doc, [region(0)], own), section({ regions })),
        );
        const expected = outlineOf(free);
        expandRegion(checkDocument(shape).regions![0])[0].outline.forEach(([x, y], i) => {
          expect(Math.hypot(x - expected[i][0], y - expected[i][1])).toBeLessThan(1e-6);
        });
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  it("keep the free strain of a shape's second material", () => {
    const shape = {
      kind: 'filled-tube',
      dimensions: { d: 100, t: 5 },
      secondMaterial: 'steel',
      secondStrain: { freeStrain: -3e-4 },
    };
    const moved = transformItems(
      section({ regions: [{ material: 'steel', shape }] }),
      [region(0)],
      translation([10, 0]),
    );
    expect(moved.regions![0]).toEqual({ material: 'steel', shape: { ...shape, at: [10, 0] } });
  });

  it('scale a wall with its thickness, and leave no rounding noise', () => {
    const wall = section({ walls: [{ material: 'steel', thickness: 0.1, radius: 0.2, path: path(0.1, 0, 1.1, 0) }] });
    const [moved] = transformItems(
      transformItems(wall, [WALL], scaling([0, 0], 3)),
      [WALL],
      translation([-0.3, 0]),
    ).walls!;
    expect(moved).toMatchObject({ thickness: 0.3, radius: 0.6, path: path(0, 0, 3, 0) });
  });

  it('scale plies with their wall, and keep each on its own face in a mirror', () => {
    const plies = [1, 2].map((thickness) => ({ material: 'steel', thickness }));
    const wall = section({ walls: [{ material: 'steel', thickness: 3, plies, path: path(0, 0, 50, 0) }] });
    const moved = transformItems(transformItems(wall, [WALL], scaling([0, 0], 2)), [WALL], reflection([0, 0], 90));
    expect(moved.walls![0].plies!.map(({ thickness }) => thickness)).toEqual([4, 2]);
  });

  it('align, distribute and reorder', () => {
    const doc = section({ regions: [plate(0, 0, 10, 10), plate(20, 5, 30, 25), plate(90, -8, 100, 0)] });
    const boxes = (own: typeof doc) => allItems(own).map((item) => boxOfItems(own, [item]));
    expect(boxes(align(doc, allItems(doc), 1, 1)).map((box) => box[3])).toEqual([25, 25, 25]);
    expect(boxes(distribute(doc, allItems(doc), 0)).map((box) => box[0])).toEqual([0, 45, 90]);
    const raised = reorder(doc, [region(0)], 'forward');
    expect(boxes(raised.document).map((box) => box[0])).toEqual([20, 0, 90]);
    expect(raised.items).toEqual([region(1)]);
    expect(reorder(doc, [region(2)], 'front').document).toBe(doc);
  });

  it('centre a hole on its part', () => {
    const doc = section({ regions: [plate(0, 0, 100, 40, [circle([20, 10], 5)])] });
    expect(align(doc, [region(0), region(0, 0)], 0, 0.5).regions![0].holes).toEqual([circle([50, 10], 5)]);
  });
});

describe('copies', () => {
  const doc = section({ regions: [plate(-100, -100, 100, 100, [circle([-90, -90], 2)])] });
  const hole = lift(doc, [region(0, 0)]);

  it('make arrays in a grid and round a centre', () => {
    expect(areaOf(placeCopies(doc, hole, gridArray(20, 10, [9, 9])).document)).toBeCloseTo(
      40000 - 200 * 4 * Math.PI,
      6,
    );
    expect(areaOf(placeCopies(doc, hole, polarArray(4, [0, 0], 360)).document)).toBeCloseTo(40000 - 4 * 4 * Math.PI, 6);
  });

  it('refuse to pass the limit of vertices', () => {
    expect(() => placeCopies(I_SECTION, lift(I_SECTION, [region(0)]), gridArray(100, 100, [1, 1]))).toThrow('limit');
  });

  it('paste into other units, keeping unlike materials of one name apart', () => {
    const inches = section({ units: { length: 'in', force: 'kip' }, materials: { steel: { E: 29000, nu: 0.3 } } });
    const source = section({ regions: [plate(0, 0, 25.4, 50.8)] });
    const { document, lifted } = readCopied(inches, copyText(source, [region(0)]));
    expect(lifted.regions).toEqual([{ ...plate(0, 0, 1, 2), material: 'steel 2' }]);
    expect(document.materials['steel 2'].E).toBeCloseTo(210000 / 6.894757, 1);
    expect(() => readCopied(inches, copyText(source, [region(0)]).slice(0, -9))).toThrow('damaged');
  });
});

describe('booleans and offsets', () => {
  const disc = { material: 'steel', outline: circle([40, 20], 10) };
  const doc = section({ regions: [plate(0, 0, 40, 40), disc] });

  it('unite and subtract, keeping arcs', () => {
    const united = union(doc, allItems(doc)).document;
    expect(united.regions).toHaveLength(1);
    expect(areaOf(united)).toBeCloseTo(1600 + 50 * Math.PI, 8);
    expect(areaOf(subtract(doc, [region(0), region(1)]).document)).toBeCloseTo(1600 - 50 * Math.PI, 8);
    expect(areaOf(subtract(doc, [region(1), region(0)]).document)).toBeCloseTo(50 * Math.PI, 8);
  });

  it('refuse to drop a free strain', () => {
    const strained = section({ regions: [{ ...plate(0, 0, 40, 40), freeStrain: 1e-3 }, disc] });
    expect(() => union(strained, allItems(strained))).toThrow('free strain');
    expect(() => subtract(strained, allItems(strained))).toThrow('free strain');
    expect(() => offset(strained, region(0), 1, false)).toThrow('free strain');
  });

  it('refuse to leave nothing', () => {
    const covered = section({ regions: [plate(1, 1, 2, 2), plate(0, 0, 9, 9)] });
    expect(() => subtract(covered, allItems(covered))).toThrow('leave nothing');
    expect(() => offset(covered, region(0), -1, false)).toThrow('Nothing would be left');
  });

  it('offset outlines, holes and midlines', () => {
    expect(areaOf(offset(I_SECTION, region(0), 2, false).document)).toBeCloseTo(2 * 104 * 14 + 176 * 12, 7);
    expect(areaOf(offset(I_SECTION, region(0), -2, false).document)).toBeCloseTo(2 * 96 * 6 + 184 * 4, 7);
    expect(areaOf(hollow(section({ regions: [disc] }), region(0), 3).document)).toBeCloseTo(51 * Math.PI, 8);
    const pierced = section({ regions: [plate(0, 0, 40, 40, [circle([20, 20], 5)])] });
    expect(areaOf(offset(pierced, region(0, 0), 2, false).document)).toBeCloseTo(1600 - 49 * Math.PI, 8);
    const bent = section({ walls: [{ material: 'steel', thickness: 1, path: path(0, 0, 50, 0, 50, 30) }] });
    expect(offset(bent, WALL, 5, true).document.walls!.map((wall) => wall.path)).toEqual([
      path(0, 0, 50, 0, 50, 30),
      path(0, 5, 45, 5, 45, 30),
    ]);
  });
});

describe('rounding sharp corners', () => {
  it('fillets vertices, and leaves them editable', () => {
    const rounded = roundCorners(
      I_SECTION,
      [
        [4, 10],
        [4, 190],
        [-4, 190],
        [-4, 10],
      ],
      12,
    );
    expect(outlineOf(rounded).filter((vertex) => vertex[3]?.fillet === 12)).toHaveLength(4);
    expect(areaOf(rounded)).toBeCloseTo(areaOf(I_SECTION) + 4 * 144 * SPANDREL, 7);
  });

  it('fills the corners where parts meet', () => {
    const tee = section({ regions: [plate(-50, 0, 50, 10), plate(-4, 10, 4, 100)] });
    expect(
      areaOf(
        roundCorners(
          tee,
          [
            [4, 10],
            [-4, 10],
          ],
          6,
        ),
      ),
    ).toBeCloseTo(1720 + 2 * 36 * SPANDREL, 7);
  });

  it('leaves parts that strain alike free of stress', () => {
    const regions = [plate(0, 0, 100, 10), plate(45, 10, 55, 100)].map((part) => ({ ...part, freeStrain: 1e-3 }));
    const rounded = roundCorners(
      section({ regions }),
      [
        [45, 10],
        [55, 10],
      ],
      5,
    );
    expect(rounded.regions!.map(({ freeStrain }) => freeStrain)).toEqual([1e-3, 1e-3, 1e-3, 1e-3]);
  });

  it('bends a wall', () => {
    const angle = section({ walls: [{ material: 'steel', thickness: 4, path: path(60, 0, 0, 0, 0, 60) }] });
    expect(roundCorners(angle, [[2, 2]], 5)).toEqual({ ...angle, walls: [{ ...angle.walls![0], radius: 5 }] });
  });
});
