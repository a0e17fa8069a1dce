import { expect, test } from 'vitest';
import type { SectionDocument } from '../../src/document/schema';
import { BeamService } from '../../src/worker/beam/beamService';
import { linearFirstYield } from '../../src/worker/stability/linearFirstYield';
import { bucklingJob } from '../../src/worker/stability/modeJobs';

const YIELD = 300;
const BLANK: SectionDocument = {
  version: 1,
  units: { length: 'mm', force: 'N' },
  materials: { steel: { E: 200_000, nu: 0.3, yield: YIELD, density: 7.85e-9 } },
  mesh: { accuracy: 'draft' },
};

/** A pinned column of lipped channel. */
function column(web: number, flange: number, lip: number, thickness: number, length: number): SectionDocument {
  const path: [number, number][] = [
    [flange, lip],
    [flange, 0],
    [0, 0],
    [0, web],
    [flange, web],
    [flange, web - lip],
  ];
  return {
    ...BLANK,
    walls: [{ material: 'steel', thickness, path }],
    beam: {
      length,
      supports: [0, length].map((z) => ({ kind: 'diaphragm', z })),
      loads: [{ kind: 'section', z: length, force: [0, 0, -1000] }],
    },
  };
}

function bar(material: Partial<SectionDocument['materials'][string]>): SectionDocument {
  return {
    ...BLANK,
    materials: { steel: { ...BLANK.materials.steel, ...material } },
    regions: [
      {
        material: 'steel',
        outline: [
          [0, 0],
          [20, 0],
          [20, 40],
          [0, 40],
        ],
      },
    ],
    beam: {
      length: 1000,
      supports: [0, 1000].map((z) => ({ kind: 'diaphragm', z })),
      loads: [{ kind: 'body', force: [0, -0.02, 0] }],
    },
  };
}

test('a slender web buckles locally, and a wide flange with a small lip distortionally', () => {
  const lowest = (doc: SectionDocument): string => {
    const [pass] = bucklingJob({ doc });
    return pass.modes[0].motion;
  };
  expect(lowest(column(150, 50, 20, 2, 240))).toBe('local');
  expect(lowest(column(80, 80, 10, 3, 350))).toBe('distortion');
});

test('a simple span first yields at qL²/8 = fy·W, and a material without a strength never does', () => {
  const moment = (0.02 * 20 * 40 * 1000 ** 2) / 8;
  const first = linearFirstYield(bar({}));
  expect(first?.material).toBe('steel');
  expect(first!.factor / ((YIELD * 20 * 40 ** 2) / 6 / moment)).toBeCloseTo(1, 2);
  expect(linearFirstYield(bar({ yield: undefined }))).toBeNull();
  const wire = { length: 1e8, supports: [{ kind: 'clamped', z: 0 } as const], loads: bar({}).beam?.loads };
  expect(linearFirstYield({ ...bar({}), beam: wire })).toBeNull();
});

test('a beam warns where it stretches a material that takes no tension', () => {
  const warnings = (doc: SectionDocument): string[] => {
    const reply = new BeamService().start(doc);
    return 'value' in reply ? reply.value.warnings.map(({ code }) => code) : [reply.problem.message];
  };
  expect(warnings(bar({ noTension: true }))).toContain('uncracked');
  expect(warnings(bar({}))).not.toContain('uncracked');
});
