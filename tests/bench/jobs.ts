import {
  analyseBuckling,
  analyseCheck,
  analyseCollapse,
  analyseEnvelope,
  analyseResponse,
  analyseSignature,
  analyseVibration,
} from '../../src/api/analyses';
import { answerOf } from '../../src/document/analyses/analysis';
import { analyseBeam } from '../../src/document/analyses/beam';
import { concreteJudge, outlineOf } from '../../src/document/analyses/concreteCheck';
import { lightest } from '../../src/document/analyses/lightest';
import { torsion } from '../../src/document/analyses/response';
import { analyseSection } from '../../src/document/analyses/section';
import { toBeamModel } from '../../src/document/model/toBeamModel';
import { toModel } from '../../src/document/model/toModel';
import { BeamSolver } from '../../src/engine/beam/beamSolver';
import { paysOf } from '../../src/engine/optimise/pays';
import { sectionResults } from '../../src/engine/section/results/sectionResults';
import { solveSection } from '../../src/engine/section/solveSection';
import { ElasticState } from '../../src/engine/stress/cracked';
import { ANALYSES } from '../../src/formats/results/registry';
import topFlangeCase from '../cases/buckling/i-beam-top-flange.json';
import studCase from '../cases/buckling/lipped-channel-stud.json';
import flatBarCase from '../cases/collapse/flat-bar-column.json';
import channelStubCase from '../cases/collapse/plain-channel-stub.json';
import tubeStubCase from '../cases/collapse/square-tube-stub.json';
import curvedCase from '../cases/members/curved-i-cantilever.json';
import haunchedCase from '../cases/members/haunched-curved-box.json';
import taperedCase from '../cases/members/tapered-i-cantilever.json';
import bladeCase from '../cases/members/twisted-tapered-blade.json';
import { shaped, solid } from '../support/beams';
import { concreteDocument } from '../support/concrete';
import { member } from '../support/design';
import { steelDocument } from '../support/documents';
import { rectangle } from '../support/models';
import { unitSquare } from '../support/yielding';
import { BOX_CANTILEVER, IPE_300, IPE_SIZES, LARGE } from './sections';

/** Something to time, in Node and in a browser's worker alike. `run` tells `done` of each stage, and gives a remark. */
export interface Job {
  name: string;
  runs: number;
  run(done: (stage: string) => void): string;
  /** The element size at which to time CHOLMOD beside it. */
  baselineSize?: number;
}

function sectionJob(name, doc, options, runs): Job {
  const run = (done) => {
    const solution = solveSection(toModel(doc), { ...options, done });
    // The race with CHOLMOD ends at the properties and the three fields; elastic limits and the kern come with the bounds.
    const { warnings = [] } =
      options.withErrors === false ? { section: sectionResults(solution) } : analyseSection(doc, solution);
    done('results');
    return `${solution.mesh.count} elements${warnings.some(({ code }) => code === 'not-converged') && !options.size ? ', not converged' : ''}`;
  };
  return { name, runs, run };
}

function beamJob(name, theory, runs, keepsSolver = false, given?): Job {
  let solver;
  let moves = 0;
  const run = (done) => {
    if (!solver || !keepsSolver) solver = new BeamSolver(toModel(given ?? BOX_CANTILEVER));
    const to = keepsSolver ? 9.5 - 0.25 * (moves++ % 30) : 10;
    const doc = given ?? {
      ...BOX_CANTILEVER,
      beam: { ...BOX_CANTILEVER.beam, loads: [{ ...BOX_CANTILEVER.beam.loads[0], from: to - 0.2, to }] },
    };
    let result;
    for (const solution of solver.passes(toBeamModel(doc), { name: theory })) {
      const isFirst = !result;
      if (isFirst || solution.final) result = analyseBeam(doc, solution).beam;
      done(isFirst ? 'first stresses' : 'settled, with error');
    }
    return `${result.modes} modes, ${result.unknowns} unknowns`;
  };
  return { name, runs, run };
}

function wholeJob(name, analyse): Job {
  return { name, runs: 3, run: (done) => [analyse(), done('all')][0] };
}

const STUD = studCase.document;

const RUNWAY = {
  ...IPE_300,
  beam: {
    length: 8000,
    supports: [0, 8000].map((z) => ({ z, kind: 'diaphragm' })),
    loads: [3000, 5000].map((z) => ({ kind: 'point', case: 'Crane', z, at: 'centroid', force: [0, -4e4, 0] })),
    travel: { cases: ['Crane'] },
  },
};

const designed = (size) =>
  member('en1993', size, 355, { lengths: { x: 6000, y: 6000, torsion: 6000, lateral: 6000 } }, [
    { N: -5e5, Mx: -2e8, Vy: 2e5 },
  ]);

/** An L of 100 bars. Each run starts from the document, as each frame of a drag does. */
const COLUMN = concreteDocument(
  [
    [0, 0],
    [1500, 0],
    [1500, 400],
    [400, 400],
    [400, 1500],
    [0, 1500],
  ],
  Array.from({ length: 25 }, (_, i) => 420 + 43 * i)
    .flatMap((along) => [
      [along, 50],
      [along, 350],
      [50, along],
      [350, along],
    ])
    .map((at) => ({ material: 'bars', diameter: 20, at })),
);
const ON_COLUMN = { N: -3e6, Mx: -2e9, My: 6e8 };

function concreteJob(name, runs, analyse): Job {
  return { ...wholeJob(`concrete, 100 bars: ${name}`, analyse), runs };
}

/** The solve, and then each map that is added to it. */
function paysJob(name, doc, runs): Job {
  const run = (done) => {
    let problem;
    const solved = solveSection(toModel(doc), { done: (_, factored) => (problem = factored ?? problem) });
    sectionResults(solved);
    done('solve');
    for (const result of ['J', 'Ixx', 'Iw', 'shearAreaY'] as const) {
      paysOf(solved, result, problem);
      done(`map of ${result}`);
    }
    return `${solved.mesh.count} elements`;
  };
  return { name: `where material pays, ${name}`, runs, run };
}

function optimiseJob(name, doc): Job {
  return wholeJob(`optimise ${name}`, () => {
    const { verdict, steps } = answerOf(ANALYSES.optimise, { doc });
    return `${verdict.outline?.variables ?? verdict.values.length} variables, ${steps.length - 1} steps`;
  });
}

const I_RANGES = { h: [200, 400], b: [80, 250], tw: [4, 12], tf: [5, 20], r: [5, 25] };
const LIGHTER_I = {
  ...steelDocument(shaped('i', { h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15 })),
  optimise: {
    minimise: 'section.mass',
    variables: Object.entries(I_RANGES).map(([key, [min, max]]) => ({
      path: `regions.0.shape.dimensions.${key}`,
      min,
      max,
    })),
    require: Object.entries({ Ixx: 8.356e7, J: 2e5, Iw: 1.2e11 }).map(([name, min]) => ({
      result: `section.${name}`,
      min,
    })),
  },
};
const ROUNDER_SQUARE = {
  ...steelDocument(solid(rectangle(0, 0, 100, 100))),
  optimise: {
    maximise: 'section.J',
    outline: { spacing: 2, symmetry: false },
    require: [{ result: 'section.area', max: 1e4 }],
  },
};

export const JOBS: Job[] = [
  paysJob('IPE 300', IPE_300, 31),
  paysJob('plate with 200 holes', Object.values(LARGE)[1], 3),
  optimiseJob('five dimensions', LIGHTER_I),
  optimiseJob('a free outline', ROUNDER_SQUARE),
  ...IPE_SIZES.flatMap((size, i) => [
    {
      ...sectionJob(`IPE 300, size ${size}`, IPE_300, { size, withErrors: false }, [101, 11, 3][i]),
      baselineSize: size,
    },
    sectionJob(`IPE 300, size ${size}, with bounds`, IPE_300, { size }, [101, 11, 1][i]),
  ]),
  sectionJob('IPE 300, default accuracy', IPE_300, {}, 31),
  sectionJob('IPE 300, default accuracy, Q9', IPE_300, { element: 'q9' }, 31),
  ...Object.entries(LARGE).map(([name, doc]) => sectionJob(name, doc, {}, 3)),
  beamJob('box cantilever', 'automatic', 11),
  beamJob('box cantilever, load moved', 'automatic', 21, true),
  beamJob('box cantilever, full solid', 'solid', 1),
  ...[taperedCase, curvedCase, bladeCase, haunchedCase].map(({ document }) =>
    beamJob(`member: ${document.name.replaceAll('-', ' ')}`, 'automatic', 3, false, document),
  ),
  ...[flatBarCase, channelStubCase, tubeStubCase].map(({ document }) =>
    wholeJob(
      `collapse: ${document.name.replaceAll('-', ' ')}`,
      () => `${analyseCollapse(document).collapse.unknowns} unknowns`,
    ),
  ),
  wholeJob('crane runway, one position', () => `${analyseBeam(RUNWAY).beam.modes} modes`),
  wholeJob('crane runway, envelope', () => `${analyseEnvelope(RUNWAY).envelope.positions} positions`),
  wholeJob('signature curve of a lipped channel', () => `${analyseSignature(STUD).signature.curve.length} points`),
  wholeJob('buckling of a lipped channel stud', () => `${analyseBuckling(STUD).buckling.factors.length} modes`),
  wholeJob(
    'buckling of an I loaded on top',
    () => `${analyseBuckling(topFlangeCase.document).buckling.factors.length} modes`,
  ),
  wholeJob(
    'vibration of the box cantilever',
    () => `${analyseVibration(BOX_CANTILEVER).vibration.frequencies.length} modes`,
  ),
  wholeJob('elastic-plastic torsion of an IPE 300', () => {
    const { section, steps, ends, limits } = answerOf(torsion, { doc: IPE_300, programme: { upTo: 12 } });
    return `${section.mesh.count} elements, ${steps.length} steps, ${(steps[ends[0]].values.T / limits.plastic).toFixed(4)} of the heap`;
  }),
  // Morandini's square, on about 500 elements.
  ...Object.entries({
    'plastic torsion': [{ yield: 0.01, hardening: 0.3 }, [{ T: 0.009 }]],
    'twist and tension': [{}, [{ T: 0.06 }, { N: 0.6 }]],
    'plastic shear and bending': [{ yield: 0.01, hardening: 0.3 }, [{ Vy: 0.006, Mx: 0.0048 }]],
  }).map(([name, [law, history]]) =>
    wholeJob(`history at finite strain: ${name}`, () => {
      const { mesh, response } = analyseResponse({ ...unitSquare(law, history), mesh: { size: 0.068 } });
      return `${mesh.elements} elements, ${response.curve.length - 1} steps`;
    }),
  ),
  wholeJob(
    'design check of an IPE 300',
    () => `${analyseCheck(designed('IPE 300')).check.loads[0].checks.length} checks`,
  ),
  concreteJob('a cracked case', 301, () => {
    const state = new ElasticState(outlineOf(COLUMN), { ...ON_COLUMN, cracked: true });
    return `${Math.max(...state.barStresses()).toFixed(0)} MPa, ${state.properties().depth.toFixed(0)} mm compressed`;
  }),
  ...(['en1992', 'aci318'] as const).flatMap((code) => [
    concreteJob(`an ultimate case, ${code}`, 301, () =>
      (1 / concreteJudge(COLUMN, code).strength(ON_COLUMN).multiple).toFixed(3),
    ),
    concreteJob(`the surface, ${code}`, 21, () => `${concreteJudge(COLUMN, code).surface().flat().length} states`),
  ]),
  ...['IPE', 'W', 'HSS'].map((family) =>
    wholeJob(`lightest ${family}`, () => answerOf(lightest, { doc: designed('IPE 300'), family }).found?.size),
  ),
];

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Medians over the job's runs, in milliseconds, after a third as many to warm up. */
export function timeJob({ run, runs }: Job) {
  let remark = '';
  const samples = Array.from({ length: runs + Math.ceil(runs / 3) }, () => {
    const stages = {};
    const began = performance.now();
    let last = began;
    remark = run((stage) => {
      const now = performance.now();
      stages[stage] = (stages[stage] ?? 0) + now - last;
      last = now;
    });
    return { stages, total: performance.now() - began };
  }).slice(-runs);
  const stages = Object.keys(samples[0].stages).map((stage) => [
    stage,
    median(samples.map((sample) => sample.stages[stage])),
  ]);
  return { remark, total: median(samples.map(({ total }) => total)), stages: Object.fromEntries(stages) };
}
