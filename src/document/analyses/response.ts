import { outlineOf, type SectionOutline } from '../../engine/beam/picture/slice';
import { once, soFar } from '../../engine/drain';
import { cracks } from '../../engine/laws/registry';
import { heapSurface, type HeapSurface } from '../../engine/plastic/heapSurface';
import { limitsOf, type Limits } from '../../engine/plastic/curveSteps';
import { finiteStrainMesh } from '../../engine/plastic/yieldMesh';
import { brief, InputError, type Warning } from '../../engine/problems';
import { DeformingSection, type MeshedSection } from '../../engine/response/deformingSection';
import { followHistory, type HistoryEnd } from '../../engine/response/history';
import { PAIRS, type Stage, type Variable } from '../../engine/response/stage';
import {
  historySectionOf,
  historyStep,
  type HistorySection,
  type HistoryStep,
} from '../../engine/response/historySteps';
import { readyMade, type Programme } from '../../engine/response/readyMade';
import { materialsUsed } from '../../engine/section/materials';
import { locateProbes } from '../../engine/section/results/probes';
import { isDirected } from '../materials/plies';
import { toStrainedModel } from '../model/toStrainedModel';
import type { SectionDocument } from '../schema';
import { SI, unitFactor } from '../units/units';
import {
  meshSummary,
  reply,
  type Analysis,
  type Context,
  type Findings,
  type MeshSummary,
  type Request,
} from './analysis';
import { yieldMeshOf } from './plastic';
import { solveDocument } from './section';

export interface ResponseAnalysis extends Findings {
  mesh: MeshSummary;
  response: {
    /** The state at the end of each stage; null for one that was not reached. */
    stages: (StageResult | null)[];
    /** Every step, with the `stage` that it is of. */
    curve: ({ stage: number; time: number; stable: boolean } & Record<Variable, number>)[];
  };
}

type StageResult = Record<Variable, number> &
  Pick<HistoryStep, 'time' | 'stable' | 'yielded' | 'probes' | 'bonds' | 'active'> & {
    name?: string;
    bars: { zz: number }[];
  };

export interface HistoryRequest extends Request {
  /** For a ready-made history: what is to differ from its usual programme. */
  programme?: Programme;
}

interface State {
  section: HistorySection;
  stages: readonly Stage[];
  steps: HistoryStep[];
  end?: HistoryEnd;
  /** What is known before any step. */
  cautions: Warning[];
  /** Of a ready-made history. */
  programme?: Programme;
  limits?: Limits;
  heap?: { surface: HeapSurface; section: SectionOutline };
}

export interface HistoryAnswer extends Omit<State, 'cautions'>, Findings, Request {
  /** The last step of each stage that has been reached. */
  ends: number[];
  progress: number;
}

function finiteMeshOf(doc: SectionDocument): MeshedSection {
  return finiteStrainMesh(toStrainedModel(doc), doc.mesh);
}

/** The same object for the same mesh, so that its picture is kept from one history to the next. */
const pictured = once((_: MeshedSection, section: DeformingSection) => historySectionOf(section));

function* stepsThrough(
  section: DeformingSection,
  stages: readonly Stage[],
  doc: SectionDocument,
  { keep }: Context,
): Generator<State> {
  const { geometry, mesh, area } = section.meshed;
  const probes = locateProbes(geometry, mesh, doc.probes ?? []);
  const shearCentre = (): readonly [number, number] => keep(solveDocument, doc).whole?.centre ?? area.centroid;
  const cautions = [...geometry.warnings, ...cautionsOf(section, stages)];
  let steps: HistoryStep[] = [];
  for (const { items, end, final } of soFar(followHistory(section, stages, shearCentre))) {
    if (!final) steps = [...steps, historyStep(section, items[items.length - 1], probes)];
    yield { section: pictured(section.meshed, section), stages, steps, end, cautions };
  }
}

function cautionsOf({ meshed: { geometry, mesh } }: DeformingSection, stages: readonly Stage[]): Warning[] {
  const used = materialsUsed(geometry);
  const late = used.find(({ piece }) => piece && piece.joins >= stages.length);
  const isSheared = stages.some(({ T, twistRate, Vx, Vy }) => T || twistRate || Vx || Vy);
  return [
    mesh.parts > 1 && {
      code: 'separate-parts',
      message: 'The section is separate parts: its results assume that something makes them deform as one.',
    },
    isSheared &&
      used.some(cracks) && {
        code: 'cracks',
        message: 'Concrete stays elastic in shear and torsion here, so it neither cracks nor fails by those.',
      },
    late && {
      code: 'never-joins',
      message: `A part of "${late.name}" joins after the last stage, so it carries nothing.`,
    },
  ].flatMap((warning) => warning || []);
}

/** Past this Green strain, a law of small strains is one guess among several. */
const LARGE_STRAIN = 0.05;

function warningsOf({ stages, steps, end, cautions, limits, programme }: State): Warning[] {
  const last = steps.at(-1);
  const stageOf = (stage: number): string =>
    `stage ${stage + 1}${stages[stage].name ? `, "${stages[stage].name}"` : ''}`;
  const placeOf = ({ stage, share }: HistoryStep): string =>
    `${brief(100 * share, 3)}% of the way through ${stageOf(stage)}`;
  const next = last?.share === 1 ? last.stage + 1 : (last?.stage ?? 0);
  const ends = `The history ends ${last && last.share < 1 && last.share > 0 ? placeOf(last) : `at the start of ${stageOf(Math.min(next, stages.length - 1))}`}`;
  const cause =
    last && (last.values.Vx || last.values.Vy) && last.yielded > 0
      ? 'Shear cannot spread from where it yields, as it would along a real bar: the section may carry more.'
      : 'If a force is rising there, the section can carry no more of it, and giving the deformation would show what follows.';
  const reasons: Record<Exclude<HistoryEnd, 'reached'>, Warning> = {
    'not-converged': {
      code: 'not-converged',
      message: `${ends}: no equilibrium was found beyond. ${cause}`,
    },
    squashed: { code: 'not-converged', message: `${ends}: the axial force is more than the section can carry.` },
    'out-of-steps': { code: 'not-converged', message: `${ends}: it has taken as many steps as this mesh may.` },
    overstrained: {
      code: 'large-strain',
      message: `${ends}: a material that yields is strained by a quarter, where its law no longer holds.`,
    },
    crushed: { code: 'crushes', message: `${ends}: the concrete crushes.` },
  };
  const unstable = steps.find(({ stable }) => !stable);
  const peak = programme?.isFinite === false ? undefined : firstPeak(steps);
  const strained =
    end !== 'overstrained' && programme?.isFinite !== false && steps.find((step) => step.strained > LARGE_STRAIN);
  return [
    // A ready-made history of concrete is meant to end there.
    end && end !== 'reached' && !(programme && end === 'crushed') && reasons[end],
    unstable && {
      code: 'unstable',
      message: `The section loses stability ${placeOf(unstable)}. A real one would buckle, neck or snap there, and not follow the curve beyond.`,
    },
    peak &&
      !unstable && {
        code: 'unstable',
        message: `The section passes a peak ${placeOf(peak)}. Only an imposed deformation holds it beyond: under a force it would give way.`,
      },
    strained && {
      code: 'large-strain',
      message: `The strain passes ${100 * LARGE_STRAIN}% ${placeOf(strained)}. Only rubber's law is made for that: others take Green's strain to the second Piola stress, and are too stiff in tension.`,
    },
    ...cautions,
    ...(limits?.warnings ?? []),
  ].flatMap((warning) => warning || []);
}

/** Hill's criterion: where the forces fall against their deformations, with no time, field or free strain to cause it. */
function firstPeak(steps: readonly HistoryStep[]): HistoryStep | undefined {
  return steps.find((step, i) => {
    const next = steps[i + 1];
    if (!next?.isMechanical) return false;
    const work = (of: (force: Variable) => number): number[] =>
      PAIRS.map(([force, along]) => of(force) * (next.values[along] - step.values[along]));
    const gained = work((force) => next.values[force] - step.values[force]).reduce((a, b) => a + b);
    return gained < -1e-3 * work((force) => step.values[force]).reduce((total, own) => total + Math.abs(own), 0);
  });
}

function endsOf({ stages, steps }: State): number[] {
  return stages
    .map((_, i) => steps.findIndex(({ stage, share }) => stage === i && share === 1))
    .filter((at) => at >= 0);
}

const LEAVES_OUT = {
  finite:
    'All that changes along the bar: local and member buckling, necking, and the restraint at its ends. A bond slips only under shear or torsion.',
  small:
    'Buckling, restrained warping, the stiffening of large twists, the flattening of thin walls, and stresses from rolling or welding.',
};

function answer(state: State, { doc }: Request): HistoryAnswer {
  const { cautions, ...shown } = state;
  const { stage = 0, share = 0 } = state.steps.at(-1) ?? {};
  const leavesOut = LEAVES_OUT[state.programme?.isFinite === false ? 'small' : 'finite'];
  const progress = (stage + share) / state.stages.length;
  return { doc, units: doc.units, warnings: warningsOf(state), leavesOut, ...shown, ends: endsOf(state), progress };
}

const pascalOf = ({ units }: SectionDocument): number => unitFactor('stress', SI, units);

export const response: Analysis<HistoryRequest, State, HistoryAnswer, ResponseAnalysis> = {
  passes({ doc }, context) {
    const section = new DeformingSection(context.keep(finiteMeshOf, doc), 'finite', { pascal: pascalOf(doc) });
    return stepsThrough(section, doc.history ?? [], doc, context);
  },
  answer,
  command: {
    summary: 'the section’s forces, deformations and stresses through the stages of its history',
    result(state, request) {
      const { units, warnings, leavesOut, section, steps, ends } = answer(state, request);
      const stages = state.stages.map(({ name }, i): StageResult | null => {
        if (i >= ends.length) return null;
        const { values, time, stable, yielded, probes, bars, bonds, active } = steps[ends[i]];
        return { name, ...values, time, stable, yielded, probes, bars: bars.map((zz) => ({ zz })), bonds, active };
      });
      const curve = steps.map(({ stage, time, values, stable }) => ({ stage, time, ...values, stable }));
      return { units, warnings, leavesOut, mesh: meshSummary(section.mesh), response: { stages, curve } };
    },
  },
};

/** Whether small strains and free fibres would miss what the section's bonds or laws do. */
export function needsFiniteStrain({ bonds, materials, regions = [], walls = [] }: SectionDocument): boolean {
  const layers = [...regions, ...walls.flatMap((wall) => wall.plies ?? wall)];
  return (
    Boolean(bonds?.length) ||
    layers.some(({ material }) => materials[material]?.rubber ?? isDirected(materials[material]))
  );
}

/** A section loaded past yield and let go, with its elastic and plastic limits. */
function readyMadeHistory(usual: Programme): Analysis<HistoryRequest, State, HistoryAnswer> {
  return {
    *passes({ doc, programme: given }, context) {
      const { keep } = context;
      const isFinite = given?.isFinite === true || needsFiniteStrain(doc);
      const programme = { N: 0, angle: Math.PI, bending: 0, twisting: 0, unload: true, ...usual, ...given, isFinite };
      const { section, stages } = readyMade(keep(isFinite ? finiteMeshOf : yieldMeshOf, doc), programme, pascalOf(doc));
      let known: Pick<State, 'limits' | 'heap'> | undefined;
      for (const state of stepsThrough(section, stages, doc, context)) {
        if (programme.N !== 0 && endsOf(state).length === 0) {
          if (state.end) throw new InputError('squashed', 'The axial force is more than the section can carry.');
          continue;
        }
        // With several strengths there is no heap, and the plastic torque takes a history of its own: it comes last.
        const hasHeap = programme.bending === 0 && state.section.grades.length === 1;
        if (!known && (state.end || hasHeap || programme.bending)) {
          const found = reply(() => {
            const solution = keep(yieldMeshOf, doc);
            const limits = limitsOf(solution, programme, () => keep(solveDocument, doc));
            return {
              limits,
              heap: hasHeap ? { surface: heapSurface(solution), section: outlineOf(solution) } : undefined,
            };
          });
          known =
            'value' in found && !doc.bonds?.length
              ? found.value
              : { limits: { elastic: null, plastic: null, warnings: [] } };
        }
        yield { ...state, programme, ...known };
      }
    },
    answer,
  };
}

export const torsion = readyMadeHistory({ twisting: 1, angle: 0 });
export const bending = readyMadeHistory({ bending: 1 });
