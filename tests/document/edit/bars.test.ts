import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyseSection, readDrawing, writeExport } from '../../../src/api';
import { withPointBars } from '../../../src/document/edit/bars/meshedBars';
import {
  addBars,
  clearanceAt,
  formworkOf,
  onCircle,
  roundLoop,
  rowAlong,
  usualCircle,
} from '../../../src/document/edit/bars/placeBars';
import { carry } from '../../../src/document/edit/carry/carry';
import { materialForNewPart } from '../../../src/document/edit/parts';
import { circle } from '../../../src/document/edit/primitives';
import { profileFor } from '../../../src/document/edit/temperature';
import { releaseMaterials } from '../../../src/document/materials/materialEdits';
import { toStrainedModel } from '../../../src/document/model/toStrainedModel';
import { initialShape } from '../../../src/document/shapes/registry';
import { arrange } from '../../../src/engine/geometry/arrange';
import { relative } from '../../support/beams';
import { AWKWARD, box, concreteDocument, plainBeam, row, tee } from '../../support/concrete';

const close = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 6)));
const placesIn = ({ bars }) => bars.map(({ at }) => at);
const redrawn = (doc, outline) =>
  carry(doc, { ...doc, regions: doc.regions.with(0, { ...doc.regions[0], outline }) }).document;
const shaped = (shape, bars = []) => ({ ...plainBeam({ bars }), regions: [{ material: 'concrete', shape }] });

describe('placing', () => {
  test('a row keeps its cover from its face and from sloping sides', () => {
    const formwork = formworkOf(concreteDocument([[-100, 0], [100, 0], [400, 400], [-400, 400]], [])); // prettier-ignore
    const bottom = formwork.faces.find(({ ay, by }) => ay === 0 && by === 0);
    // The side is the line 4x − 3y = 400.
    expect(rowAlong(formwork, bottom, 3, 50, 40)).toEqual(close([[-87.5, 50], [0, 50], [87.5, 50]])); // prettier-ignore
  });

  test.each(['rectangle', 'circle', 'tube', 'tee', 'bridge-box', 'double-tee', 'ellipse'])(
    'bars round the outline of a %s have the cover, and fit',
    (kind) => {
      const doc = shaped(initialShape(kind, plainBeam().units));
      const formwork = formworkOf(doc);
      const { area, perimeter } = analyseSection({ ...doc, mesh: { accuracy: 'draft' } }).section;
      const inset = (0.3 * area) / perimeter;
      const places = formwork.outlines.flatMap((loop) => roundLoop(formwork, loop, inset, 6 * inset));
      expect(places.length).toBeGreaterThan(5);
      for (const place of places) expect(clearanceAt(formwork, place) / inset).toBeGreaterThan(0.97);
      expect(arrange(toStrainedModel(addBars(doc, places, inset / 2, false).document)).bars).toHaveLength(
        places.length,
      );
    },
  );

  test('a rectangle gets its corners, and a round column a ring', () => {
    const [square, round] = [box(0, 0, 400, 400), circle([0, 0], 250)].map((outline) =>
      formworkOf(concreteDocument(outline, [])),
    );
    expect(roundLoop(square, square.outlines[0], 50, 200).map(String).sort()).toEqual([
      '200,350',
      '200,50',
      '350,200',
      '350,350',
      '350,50',
      '50,200',
      '50,350',
      '50,50',
    ]);
    const { centre, diameter } = usualCircle(round, 50);
    expect(onCircle(centre, diameter, 4)).toEqual(close([[0, -200], [200, 0], [0, 200], [-200, 0]])); // prettier-ignore
  });

  test('rows share a corner, and tendons bring their steel, a prestress and the cases that take it', () => {
    expect(addBars(plainBeam(), [[-100, 50], [-100, 250]], 16, false).items).toHaveLength(1); // prettier-ignore
    const { document } = addBars(plainBeam({ loads: [{ Mx: 1 }] }), [[0, 150]], 13.8, true);
    expect(document.bars.at(-1)).toMatchObject({ material: 'Strand Y1860', prestress: 1100 });
    expect(document.loads[0].freeStrainFactor).toBe(1);
  });
});

describe('through an edit', () => {
  test('bars keep their cover, their layers and their even spacing', () => {
    const cage = (b, h) => [
      ...row(4, 20, 50, b / 2 - 50),
      ...row(4, 20, 100, b / 2 - 50),
      ...row(2, 12, h - 50, b / 2 - 50),
    ];
    const sizes = fc.tuple(fc.integer({ min: 250, max: 900 }), fc.integer({ min: 450, max: 1500 }));
    const check = ([b, h], [width, depth]) => {
      const doc = concreteDocument(box(-b / 2, 0, b / 2, h), cage(b, h));
      expect(placesIn(redrawn(doc, box(-width / 2, 0, width / 2, depth)))).toEqual(
        close(placesIn({ bars: cage(width, depth) })),
      );
    };
    fc.assert(fc.property(sizes, sizes, check), { seed: 1, numRuns: 40 });
  });

  test('tendons in a web stay over the soffit, and a ring follows its column', () => {
    const flanged = concreteDocument(tee(800, 120, 250, 800), [...row(2, 24, 100, 60), ...row(1, 20, 180, 0)]);
    expect(placesIn(redrawn(flanged, tee(800, 120, 300, 1100)))).toEqual(close([[-85, 100], [85, 100], [0, 180]])); // prettier-ignore
    const ring = (d) => onCircle([0, 0], d - 100, 7);
    const column = shaped(
      { kind: 'circle', dimensions: { d: 500 } },
      ring(500).map((at) => ({ material: 'bars', diameter: 20, at })),
    );
    const grown = carry(column, { ...column, regions: shaped({ kind: 'circle', dimensions: { d: 800 } }).regions });
    expect(placesIn(grown.document)).toEqual(close(ring(800)));
  });

  test('meshed bars keep their cover too', () => {
    const doc = plainBeam({ bars: undefined });
    const meshed = {
      ...doc,
      regions: [...doc.regions, ...placesIn(plainBeam()).map((at) => ({ material: 'bars', outline: circle(at, 10) }))],
    };
    expect(placesIn(withPointBars(redrawn(meshed, box(-200, 0, 200, 900))))).toEqual(
      close(placesIn({ bars: row(4, 20, 50, 150) })),
    );
  });

  test('a temperature profile stays with the top and the bottom', () => {
    const slab = concreteDocument(box(0, 0, 1000, 800), []);
    const temperatureProfile = profileFor(slab, 'Concrete deck, heating');
    expect(temperatureProfile).toEqual([[0, 2.5], [200, 0], [410, 0], [650, 3], [800, 13]]); // prettier-ignore
    expect(redrawn({ ...slab, temperatureProfile }, box(0, 0, 1000, 1000)).temperatureProfile.map(([y]) => y)).toEqual([
      0, 200, 610, 850, 1000,
    ]);
  });
});

test('a reinforced beam’s meshed bars become points with the same section', () => {
  const meshed = shaped({
    ...initialShape('reinforced-rectangle', plainBeam().units),
    secondMaterial: 'bars',
    rotation: 30,
    secondStrain: { freeStrain: -1e-3 },
  });
  const points = withPointBars(meshed);
  expect(points.bars).toHaveLength(6);
  const [a, b] = [meshed, points].map((doc) => analyseSection({ ...doc, mesh: { accuracy: 'draft' } }));
  expect(relative(b.section.area, a.section.area)).toBeLessThan(1e-9);
  expect(relative(b.section.I1, a.section.I1)).toBeLessThan(2e-4);
  expect(relative(b.stress.freeStrain.elongation, a.stress.freeStrain.elongation)).toBeLessThan(1e-9);
  expect(withPointBars(points)).toBe(points);
});

test.each(['dxf', 'svg'])('bars and tendons come back from %s as they were', (format) => {
  const doc = {
    ...AWKWARD['an L'],
    bars: AWKWARD['an L'].bars.with(6, { material: 'bars', at: [50.5, 550], diameter: 13.8, force: 1.5e5 }),
  };
  const { document } = readDrawing(writeExport(doc, format), `section.${format}`);
  expect(document.bars).toEqual(doc.bars);
  expect(document.regions).toHaveLength(1);
});

test('an outline that is deleted and drawn again round its bars is of concrete', () => {
  const beam = plainBeam({ reference: 'concrete' });
  expect(materialForNewPart(releaseMaterials(beam, { ...beam, regions: [] })).material).toBe('concrete');
});
