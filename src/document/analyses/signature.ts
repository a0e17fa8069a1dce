import * as z from 'zod/mini';
import { dot, scale } from '../../engine/arrays';
import { isAllAlong, patternsAllAlong } from '../../engine/beam/axis/springs';
import type { BeamSection } from '../../engine/beam/beamSection';
import { outlineOf, sliceOf, type SectionOutline, type Slice } from '../../engine/beam/picture/slice';
import { meshWarnings } from '../../engine/beam/results/beamWarnings';
import { once, soFar, type SoFar } from '../../engine/drain';
import { InputError } from '../../engine/problems';
import { stressesUnder } from '../../engine/section/results/stresses';
import { LONGEST, signaturePoints, type SignaturePoint } from '../../engine/stability/signature';
import { wallBuckling, type WallBuckling } from '../../engine/stability/wallBuckling';
import { firstYieldOf, type FirstYield } from '../../engine/stress/firstYield';
import { resultantsOf } from '../../engine/stress/loadCase';
import { stretchOf } from '../edit/beam/beamEdits';
import { toBeamModel } from '../model/toBeamModel';
import type { SectionDocument } from '../schema';
import { number } from '../schemaParts';
import { acting, restraintWarnings, type Analysis, type Findings, type Request } from './analysis';
import { beamSolverOf } from './beam';

export interface SignatureActions {
  N: number;
  Mx: number;
  My: number;
}

export interface SignatureAnalysis extends Findings {
  signature: { actions: SignatureActions; curve: CurveEntry[]; minima: CurveEntry[] } & WallBuckling;
}

type CurveEntry = Pick<SignaturePoint, 'halfWavelength' | 'factor' | 'kind'>;

export interface SignatureRequest extends Request {
  /** Zero where absent. Without it, the first load case that has one of them, or else a unit compression. */
  actions?: Partial<SignatureActions>;
}

export interface Wave extends Omit<SignaturePoint, 'shape'> {
  /** The amplitudes of its in-plane sine and its axial cosine. */
  amplitude: Slice;
}

export interface SignatureAnswer extends Findings, Request {
  actions: SignatureActions;
  section: SectionOutline;
  /** As they were found, which is not by length. */
  found: Wave[];
  /** Where the curve will end. */
  longest: number;
  /** The greatest compressive stress of the actions. */
  compression: number;
  firstYield: FirstYield | null;
  /** Comes with the last answer. */
  walls: WallBuckling | null;
  final: boolean;
  progress: number;
}

type State = SoFar<SignaturePoint, unknown> & {
  section: BeamSection;
  actions: SignatureActions;
  walls: WallBuckling | null;
};

const action = z.optional(number);

const waveOf = once(({ shape, ...entry }: SignaturePoint, section: BeamSection): Wave => ({
  ...entry,
  amplitude: sliceOf(section, 0, shape),
}));

export const signature: Analysis<SignatureRequest, State, SignatureAnswer, SignatureAnalysis> = {
  *passes({ doc, actions: given }, { keep }) {
    const section = keep(beamSolverOf, doc).section();
    const first = doc.loads?.find((load) => load.N || load.Mx || load.My) ?? { N: -1 };
    const { N, Mx, My } = resultantsOf(section.solution, acting(doc, given ?? first));
    if (doc.design?.restrained && !N && !Mx) {
      const message =
        'Bending is restrained, so the restraint takes all of My. Give N or Mx, or switch the restraint off.';
      throw new InputError('no-compression', message, { path: 'design.restrained' });
    }
    const actions = { N, Mx, My };
    const springs = springsAllAlong(doc, section);
    for (const state of soFar(signaturePoints(section, actions, springs))) {
      const [before, last] = [state.items.at(-2), state.items.at(-1)];
      // An eigenvector's sign is chance, and would make the picture flip along the curve.
      if (before && last && dot(before.shape, last.shape) < 0) scale(last.shape, -1);
      yield {
        ...state,
        section,
        actions,
        walls: state.final ? asListed(wallBuckling(section, actions, springs), state.items) : null,
      };
    }
  },
  answer(state, { doc }) {
    const { section, actions, items, walls, final } = state;
    // Only a bimoment can leave a section without a normal stress.
    const normal = stressesUnder(section.solution, actions).normal as Float64Array;
    const outline = outlineOf(section.solution);
    const [longest, lengths] = [LONGEST * outline.extent, items.map(({ halfWavelength }) => halfWavelength)];
    return {
      doc,
      ...findingsOf(doc, state),
      actions,
      section: outline,
      found: items.map((point) => waveOf(point, section)),
      longest,
      compression: -normal.reduce((a, b) => Math.min(a, b)),
      firstYield: firstYieldOf(section.solution, [{ normal, vonMises: normal.map(Math.abs) }]),
      walls,
      final,
      progress: Math.log(Math.max(...lengths) / lengths[0]) / Math.log(longest / lengths[0]),
    };
  },
  command: {
    summary: "the section's buckling load against the length of its waves",
    options: {
      actions: {
        schema: z.optional(z.strictObject({ N: action, Mx: action, My: action })),
        value: 'N,Mx,My',
        help: 'as in --actions=-1000,0,0 (the first load case, or a unit compression)',
      },
    },
    result(state, { doc }) {
      const points = state.items.toSorted((a, b) => a.halfWavelength - b.halfWavelength);
      const [curve, minima] = [points, points.filter(({ isMinimum }) => isMinimum)].map((own) =>
        own.map(({ halfWavelength, factor, kind }) => ({ halfWavelength, factor, kind })),
      );
      const { local = null, distortional = null } = state.walls ?? {};
      return { ...findingsOf(doc, state), signature: { actions: state.actions, curve, minima, local, distortional } };
    },
  },
};

/** A load that is one of the curve's minima takes that one's last digits, so that the two lists agree. */
function asListed(walls: WallBuckling, points: readonly SignaturePoint[]): WallBuckling {
  const [local, distortional] = [walls.local, walls.distortional].map((found) => {
    const same = points.find(
      ({ isMinimum, factor }) => isMinimum && found && factor && Math.abs(factor / found.factor - 1) < 2e-3,
    );
    return found && same?.factor && Math.abs(same.halfWavelength / found.halfWavelength - 1) < 0.1
      ? { factor: same.factor, halfWavelength: same.halfWavelength }
      : found;
  });
  return { local, distortional };
}

/** Those of the beam's springs that an endless member can have, as `wallBuckling` takes them. */
export function springsAllAlong(doc: SectionDocument, section: BeamSection): Float64Array[] {
  return doc.beam ? patternsAllAlong(section, toBeamModel(doc)) : [];
}

function findingsOf(doc: SectionDocument, { section, items }: State): Findings {
  const { units, beam } = doc;
  const warnings = [...meshWarnings(section), ...restraintWarnings(doc)];
  if (beam?.profile?.length || beam?.radius) {
    const message =
      'This is the curve of the drawn section in a straight member. Beam buckling takes the member as it varies.';
    warnings.push({ code: 'drawn-section', message });
  }
  if (items.some(({ factor }) => factor === null))
    warnings.push({
      code: 'no-buckling',
      message: 'At some wavelengths no positive multiple of the actions buckles the section.',
    });
  const partial = beam?.springs?.flatMap((spring, i) => {
    const [from, to] = stretchOf(spring, beam.length);
    return isAllAlong({ from, to }, beam.length) ? [] : i + 1;
  });
  if (partial?.length) {
    const which = partial.length > 1 ? `Springs ${partial.join(', ')} are` : `Spring ${partial[0]} is`;
    const message = `${which} left out: an endless member takes only those along the whole beam. Beam buckling takes them all.`;
    warnings.push({ code: 'springs-left-out', message });
  }
  const leavesOut =
    'End restraint, shear, imperfections and yielding: the member is endless, and its stresses are the same all along.';
  return { units, warnings, leavesOut };
}
