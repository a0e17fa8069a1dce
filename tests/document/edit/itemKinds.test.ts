import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FIRST_EXAMPLE } from '../../../src/app/state/firstExample';
import { handlesIn } from '../../../src/document/edit/attachments';
import { convertDocument } from '../../../src/document/edit/convertDocument';
import { entriesOf, kindOf, LISTS, type List } from '../../../src/document/edit/itemKinds';
import { documentSchema, type SectionDocument } from '../../../src/document/schema';

// prettier-ignore
const ONE_OF_EACH: SectionDocument = {
  ...FIRST_EXAMPLE,
  walls: [{ material: 'steel', thickness: 4, path: [[5, 100], [60, 100]] }],
  cuts: [[[-5, 50], [15, 50]]],
  bars: [{ material: 'steel', at: [4, 150], diameter: 2 }],
  probes: [[5, 20]],
  lines: [{ from: [-5, 70], to: [15, 70] }],
  loads: [{ N: 1, at: [40, 80] }],
  beam: {
    length: 900,
    springs: [{ at: [3, 4], stiffness: [1, 0, 0] }],
    supports: [{ z: 0, kind: 'clamped' }, { z: 900, kind: 'bearing', at: [5, 5] }],
    loads: [
      { kind: 'point', z: 300, at: [5, 195], force: [0, -1, 0] },
      { kind: 'surface', edge: [[10, 200], [80, 200]], traction: [0, -1, 0] },
    ],
    probes: [[5, 30, 450]],
  },
};

const pointsIn = (doc: SectionDocument, list: List) =>
  entriesOf(doc, list).flatMap((entry) =>
    kindOf(list)
      .points(entry)
      .map(([x, y]) => [x, y]),
  );

// These have no points.
describe.each(
  LISTS.filter(
    (list) => !['bonds', 'history', 'beam.profile', 'beam.combinations', 'beam.imperfections'].includes(list),
  ),
)('the kind of %s', (list) => {
  const points = pointsIn(ONE_OF_EACH, list);

  it('has its points converted as lengths', () => {
    expect(points).not.toEqual([]);
    expect(pointsIn(convertDocument(ONE_OF_EACH, { length: 'cm', force: 'N' }), list)).toEqual(
      points.map((point) => point.map((value) => expect.closeTo(value / 10, 9))),
    );
  });

  it('moves the point that is dragged and no other, and leaves a valid document', () => {
    const place = fc.integer({ min: -500, max: 500 });
    const check = (held: number, x: number, y: number): void => {
      const moved = handlesIn(ONE_OF_EACH, list)[held].move(ONE_OF_EACH, [x, y]);
      for (const other of LISTS)
        expect(pointsIn(moved, other)).toEqual(
          other === list ? points.with(held, [x, y]) : pointsIn(ONE_OF_EACH, other),
        );
      expect(documentSchema.safeParse(moved).success).toBe(true);
    };
    fc.assert(fc.property(fc.nat(points.length - 1), place, place, check), { seed: 1, numRuns: 20 });
  });
});
