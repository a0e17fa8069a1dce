import { beamProblem, checkPrismatic } from '../../engine/beam/axis/beamProblem';
import { BeamSection } from '../../engine/beam/beamSection';
import type { Vector } from '../../engine/beam/model';
import { outlineOf, type SectionOutline } from '../../engine/beam/picture/slice';
import { meshWarnings } from '../../engine/beam/results/beamWarnings';
import { once, soFar, type SoFar } from '../../engine/drain';
import type { PathEnd } from '../../engine/path/followPath';
import { brief, type Warning } from '../../engine/problems';
import { linearMeasures, measuresOf, probeRod, tellingMultiple, type Measures } from '../../engine/rod/measures';
import { Rod, type RodPoint } from '../../engine/rod/rod';
import { firstYieldOn, type FirstYield } from '../../engine/rod/rodYield';
import { beamOf, toBeamModel } from '../model/toBeamModel';
import { toModel } from '../model/toModel';
import type { SectionDocument } from '../schema';
import type { Analysis, Findings, Request } from './analysis';
import { beamSolverOf } from './beam';

export interface LargeDeflectionAnalysis extends Findings {
  beam: {
    /** Under the full loads; null where the path ended before them. */
    probes: ({ u: Vector | null } | null)[];
    /** `deflection` is the farthest that the shear centre has moved anywhere. */
    path: { factor: number; deflection: number; stable: boolean }[];
    /** Where the path first loses stability, at a peak or where it would buckle; null if it never does. */
    criticalFactor: number | null;
    /** On the path itself; null if it ends first, or no material has a yield stress. */
    firstYield: FirstYield | null;
  };
}

export function rodOf(doc: SectionDocument, section = new BeamSection(toModel(doc), doc.mesh)): Rod {
  const beam = toBeamModel(doc);
  checkPrismatic(beam, 'Large deflection');
  return new Rod(beamProblem(section, beam), beamOf(doc).imperfection);
}

const ENDINGS: Record<Exclude<PathEnd, 'reached'>, string> = {
  'not-converged': 'the next step did not converge',
  'out-of-steps': 'it would take too many steps to go further',
  unloaded: 'the beam snapped through, and its load fell to zero',
};

export interface PathRequest extends Request {
  /** The load multiple to go up to: 1 unless given, and null has one chosen. */
  target?: number | null;
}

export interface PathState extends RodPoint {
  measures: Measures;
}

/** What holds for a whole path. Its measures are in the document's units, and the rest in the mesh's. */
export interface PathHead {
  section: SectionOutline;
  /** ω by node. */
  warping: Float32Array;
  /** Where each pose belongs along the beam. */
  ends: number[];
  /** At a factor of 1: the change of each pose, and what that measures. */
  linear: { change: Float64Array; measures: Measures };
}

export interface PathAnswer extends Request {
  head: PathHead;
  target: number;
  states: PathState[];
  /** Once the path has ended. */
  beam?: LargeDeflectionAnalysis['beam'];
  warnings?: Warning[];
  leavesOut?: string;
  progress: number;
}

type State = SoFar<RodPoint, PathEnd> & { rod: Rod; target: number };

const stateOf = once((point: RodPoint, rod: Rod): PathState => ({ ...point, measures: measuresOf(rod, point.state) }));

const headOf = once((rod: Rod): PathHead => {
  const { solution } = rod.problem.section;
  const change = rod.linearAnswer();
  const linear = { change, measures: linearMeasures(rod, change) };
  return { section: outlineOf(solution), warping: new Float32Array(solution.warping), ends: rod.ends, linear };
});

export const largeDeflection: Analysis<PathRequest, State, PathAnswer, LargeDeflectionAnalysis> = {
  *passes({ doc, target: given = 1 }, { keep }) {
    const rod = rodOf(doc, keep(beamSolverOf, doc).section());
    const target = given ?? tellingMultiple(rod);
    for (const state of soFar(rod.path(target))) yield { ...state, rod, target };
  },
  answer(state, { doc }) {
    const { rod, items, target, final } = state;
    const progress = Math.max(...items.map(({ factor }) => factor)) / target;
    const states = items.map((point) => stateOf(point, rod));
    return { doc, head: headOf(rod), target, states, progress, ...(final && resultAt(state, { doc })) };
  },
  command: { summary: "the beam's path and displacements when they are not small", result: resultAt },
};

function resultAt({ rod, items, end = 'reached' }: State, { doc }: Request): LargeDeflectionAnalysis {
  const warnings = meshWarnings(rod.problem.section);
  const last = items[items.length - 1];
  if (end !== 'reached')
    warnings.push({
      code: 'not-converged',
      message: `The path ends at ${brief(last.factor, 3)} times the loads: ${ENDINGS[end]}.`,
    });
  const buckled = items.find(({ critical }) => critical);
  if (buckled) {
    warnings.push({
      code: 'unstable',
      message: `From ${brief(buckled.factor, 3)} times the loads the path is unstable: a real beam would buckle or snap there. Give it an imperfection to follow that.`,
    });
  }
  const firstYield = firstYieldOn(rod, items);
  if (firstYield) {
    warnings.push({
      code: 'yields',
      message: `"${firstYield.material}" reaches its strength at ${brief(firstYield.factor, 3)} times the loads. Beyond that, the path is of a beam that stays elastic.`,
    });
  }
  const moved = probeRod(rod, last.state, beamOf(doc).probes ?? [], warnings);
  return {
    units: doc.units,
    warnings,
    leavesOut: 'Local buckling, distortion and yielding: the section keeps its shape and stays elastic.',
    beam: {
      probes: moved.map((u) => u && { u: end === 'reached' ? u : null }),
      path: items.map((point) => ({
        factor: point.factor,
        deflection: stateOf(point, rod).measures.u,
        stable: point.stable,
      })),
      criticalFactor: buckled?.factor ?? null,
      firstYield,
    },
  };
}
