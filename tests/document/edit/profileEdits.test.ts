import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { writeExport } from '../../../src/api';
import { withLength } from '../../../src/document/edit/attachments';
import { withCase, withGroupAt } from '../../../src/document/edit/beam/caseEdits';
import { drawnAlone, drawnAs, levelsOf, stationAt, withLevel } from '../../../src/document/edit/beam/profileEdits';
import { carry } from '../../../src/document/edit/carry/carry';
import { convertDocument } from '../../../src/document/edit/convertDocument';
import { renameMaterial } from '../../../src/document/materials/materialEdits';
import { toProfile } from '../../../src/document/model/toProfile';
import { checkDocument } from '../../../src/document/parse/parse';
import { CANTILEVER, CHANNEL, IPE_300, shaped, solid } from '../../support/beams';
import { steelDocument } from '../../support/documents';
import { circle, rectangle } from '../../support/models';

const beamOn = (section, profile, more = {}) =>
  steelDocument({ ...section, beam: { length: 1000, supports: CANTILEVER, profile, ...more } });
const close = (values) => values.map((value) => expect.closeTo(value, 3));
const SECTIONS = {
  shape: IPE_300,
  wall: CHANNEL,
  outline: solid(rectangle(0, 0, 40, 100)),
  circle: solid(circle(0, 0, 50)),
};

describe.each(Object.entries(SECTIONS))('a station of a %s', (_, section) => {
  const doc = beamOn(section, [{ z: 0 }, { z: 1000 }]);
  const levels = levelsOf(doc, { z: 0 });
  const dragged = (side, share) =>
    withLevel(doc, { z: 1000 }, side, levels[side] + (side ? share : -share) * (levels[1] - levels[0]));
  const drags = [fc.constantFrom(0, 1), fc.integer({ min: -5, max: 20 }).map((tenths) => tenths / 10)] as const;

  test('moves the face that is dragged, and not the other', () => {
    const check = (side, share) => {
      const moved = levels.with(side, levels[side] + (side ? share : -share) * (levels[1] - levels[0]));
      expect(levelsOf(doc, dragged(side, share))).toEqual(close(moved));
    };
    fc.assert(fc.property(...drags, check), { seed: 1, numRuns: 20 });
  });

  test('can be drawn anywhere along the member, which stays as it is', () => {
    const check = (side, share, z) => {
      const tapered = beamOn(section, [{ z: 0 }, dragged(side, share)]);
      const redrawn = checkDocument(drawnAs(tapered, stationAt(tapered, z)));
      for (const at of [0, 300, 1000])
        expect(levelsOf(redrawn, stationAt(redrawn, at))).toEqual(close(levelsOf(tapered, stationAt(tapered, at))));
    };
    fc.assert(fc.property(...drags, fc.nat(1000), check), { seed: 2, numRuns: 20 });
  });
});

describe('stations follow', () => {
  const deep = shaped('i', { h: 600, b: 150, tw: 7.1, tf: 10.7, r: 15 });
  const doc = beamOn(IPE_300, [{ z: 0, ...deep, offset: [0, 254] }, { z: 500 }], { radius: { y: -5080, level: 500 } });

  test('a renamed material, and keep their sizes', () => {
    const { document } = carry(doc, renameMaterial(doc, 'steel', 'iron'));
    expect(document.beam.profile[0].regions).toEqual([{ ...deep.regions[0], material: 'iron' }]);
  });

  test('a part that is added, and one that is taken away', () => {
    const plate = solid(rectangle(-50, 150, 50, 160)).regions[0];
    const { document } = carry(doc, { ...doc, regions: [...doc.regions, plate] });
    expect(document.beam.profile[0].regions).toEqual([...deep.regions, plate]);
    expect(carry(document, { ...document, regions: doc.regions }).document.beam.profile[0].regions).toEqual(
      deep.regions,
    );
  });

  test('an edit at one station nowhere else', () => {
    const drawn = drawnAlone(doc, 0);
    const { document } = carry(drawn, { ...drawn, ...shaped('i', { h: 700, b: 200, tw: 7.1, tf: 10.7, r: 15 }) });
    expect(document.beam.profile[1].regions[0].shape.dimensions).toEqual(IPE_300.regions[0].shape.dimensions);
    expect(() => toProfile(document)).not.toThrow();
  });

  test('the length and the units', () => {
    const { profile, radius } = convertDocument(
      { ...doc, beam: withLength(doc.beam, 2540) },
      { length: 'in', force: 'kip' },
    ).beam;
    expect([profile[1].z, profile[0].offset[1], radius.y, radius.level]).toEqual(close([50, 10, -200, 50]));
    expect(profile[0].regions[0].shape.dimensions.h).toBeCloseTo(600 / 25.4, 6);
  });
});

test('a renamed case keeps its factors and its travel, and a group stays on the beam', () => {
  const wheel = (z) => ({ kind: 'section', case: 'A', z, force: [0, -1, 0] });
  const beam = {
    length: 10,
    supports: [],
    loads: [wheel(1)],
    combinations: [{ name: 'U', factors: { A: 1.5 } }],
    travel: { cases: ['A'] },
  };
  expect(withCase(beam, 0, 'B')).toMatchObject({ combinations: [{ factors: { B: 1.5 } }], travel: { cases: ['B'] } });
  expect(withGroupAt({ ...beam, loads: [1, 4].map(wheel) }, 9).loads.map(({ z }) => z)).toEqual([7, 10]);
});

test("BeamDyn's stations have each section's stiffness about the chosen line", () => {
  const doc = beamOn(SECTIONS.outline, [{ z: 0 }, { z: 1000, scale: [1, 0.5], rotation: 20 }]);
  const text = writeExport({ ...doc, mesh: { accuracy: 'draft' } }, 'dat', { reference: 'origin' });
  const rows = text.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  const starts = rows.flatMap((row, i) =>
    row.length === 1 &&
    rows[i + 1]?.length === 6 &&
    rows[i - 1].length < 6 &&
    /\d/.test(text.split('\n')[i]) &&
    row[0] <= 1
      ? i
      : [],
  );
  expect(starts.length).toBeGreaterThan(4);
  for (const i of starts) {
    const depth = 0.1 * (1 - rows[i][0] / 2);
    expect(rows[i + 4][3] / ((2.1e11 * 0.04 * depth ** 3) / 3)).toBeCloseTo(1, 4);
  }
  expect(text).toMatch(/1\.0 +-20\.0\n$/);
});
