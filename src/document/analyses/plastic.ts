import { once } from '../../engine/drain';
import { crushingWarnings, plasticCapacities, type Capacities } from '../../engine/plastic/capacities';
import { yieldSectionOf, type YieldSection } from '../../engine/plastic/curveSteps';
import { SEPARATE_PARTS } from '../../engine/plastic/fibres';
import { plasticUtilisation, type Capacity } from '../../engine/plastic/interaction';
import { meridianAt, MERIDIANS, type PlasticState } from '../../engine/plastic/surface';
import { yieldMesh } from '../../engine/plastic/yieldMesh';
import type { Warning } from '../../engine/problems';
import type { SectionSolution } from '../../engine/section/solveSection';
import { resultantsOf } from '../../engine/stress/loadCase';
import { toStrainedModel } from '../model/toStrainedModel';
import type { SectionDocument } from '../schema';
import { acting, caseName, restraintWarnings, type Analysis, type Findings, type Request } from './analysis';

export interface PlasticAnalysis extends Findings {
  plastic: Capacities & {
    /** Each load case's N, Mx and My over the capacity in their direction; null where there is none. */
    loads: { name?: string; utilisation: number | null }[];
  };
}

export interface PlasticCase {
  name: string;
  /** About the centroid. */
  forces: Capacity;
  /** Infinity where the section can carry no part of it. */
  utilisation: number;
  /** Whether it has shear, torsion or a bimoment, which the utilisation leaves out. */
  hasMore: boolean;
}

export interface PlasticAnswer extends Findings, Request {
  capacities: Capacities;
  cases: PlasticCase[];
}

export interface Surface extends Findings, Request {
  section: YieldSection;
  /** Those that have been found. */
  meridians: PlasticState[][];
  isWhole: boolean;
  cases: PlasticCase[];
  progress: number;
}

export function yieldMeshOf(doc: SectionDocument): SectionSolution {
  return yieldMesh(toStrainedModel(doc), doc.mesh);
}

function caseOf(solution: SectionSolution, doc: SectionDocument, index: number): PlasticCase {
  const { loads = [] } = doc;
  const { N, Mx, My, ...others } = resultantsOf(solution, acting(doc, loads[index]));
  const utilisation = plasticUtilisation(solution, [N, Mx, My]);
  return {
    name: caseName(loads, index),
    forces: [N, Mx, My],
    utilisation,
    hasMore: Object.values(others).some(Boolean),
  };
}

function findingsOf(
  doc: SectionDocument,
  { mesh }: Pick<SectionSolution, 'mesh'>,
  cases: PlasticCase[],
  warnings: Warning[] = [],
): Findings {
  const names = (test: (own: PlasticCase) => boolean): string =>
    cases
      .filter(test)
      .map(({ name }) => name)
      .join(', ');
  const [beyond, partial] = [names(({ utilisation }) => utilisation === Infinity), names(({ hasMore }) => hasMore)];
  if (cases.length > 0) warnings.push(...restraintWarnings(doc));
  if (mesh.parts > 1) warnings.push({ ...SEPARATE_PARTS });
  if (beyond)
    warnings.push({ code: 'no-capacity', message: `The section has no tension to carry any part of: ${beyond}.` });
  if (partial)
    warnings.push({ code: 'left-out', message: `Shear, torsion and bimoment are not counted in: ${partial}.` });
  const leavesOut =
    "Local and member buckling, hardening and any limit on strain; and in each load case's utilisation, shear and torsion.";
  return { units: doc.units, warnings, leavesOut };
}

export const plastic: Analysis<Request, SectionSolution, PlasticAnswer, PlasticAnalysis> = {
  passes: ({ doc }, { keep }) => [keep(yieldMeshOf, doc)],
  answer(solution, { doc }) {
    const warnings = [...solution.geometry.warnings];
    const capacities = plasticCapacities(solution, warnings);
    const cases = (doc.loads ?? []).map((_, i) => caseOf(solution, doc, i));
    warnings.push(...crushingWarnings(solution, cases));
    return { doc, ...findingsOf(doc, solution, cases, warnings), capacities, cases };
  },
  command: {
    summary: "the section's fully plastic resultants",
    result(solution, request) {
      const { doc, capacities, cases, ...findings } = plastic.answer(solution, request);
      const loads = cases.map(({ utilisation }, i) => ({
        name: doc.loads?.[i].name,
        utilisation: utilisation === Infinity ? null : utilisation,
      }));
      return { ...findings, plastic: { ...capacities, loads } };
    },
  },
};

/** So many cases come first, so that editing a load doesn't empty the picture. */
const FIRST_CASES = 6;

const meridiansOf = once((): PlasticState[][] => []) as (solution: SectionSolution) => PlasticState[][];

/** The surface of fully plastic N, Mx and My, with the load cases in it. */
export const interaction: Analysis<Request, Pick<Surface, 'section' | 'meridians' | 'cases'>, Surface> = {
  *passes({ doc }, { keep }) {
    const [solution, { loads = [] }] = [keep(yieldMeshOf, doc), doc];
    const [section, meridians] = [yieldSectionOf(solution), meridiansOf(solution)];
    const cases = loads.slice(0, FIRST_CASES).map((_, i) => caseOf(solution, doc, i));
    for (;;) {
      yield { section, meridians: [...meridians], cases: [...cases] };
      if (meridians.length < MERIDIANS) meridians.push(meridianAt(solution, meridians.length));
      else if (cases.length < loads.length) cases.push(caseOf(solution, doc, cases.length));
      else return;
    }
  },
  answer(state, { doc }) {
    const progress = state.meridians.length / MERIDIANS;
    return { doc, ...findingsOf(doc, state.section, state.cases), ...state, isWhole: progress === 1, progress };
  },
};
