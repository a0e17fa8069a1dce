import type { Load, SectionDocument } from '../../document/schema';
import { plasticStates, plasticUtilisation, type Capacity, type PlasticStates } from '../../engine/plastic/interaction';
import type { SectionSolution } from '../../engine/section/solveSection';
import { resultantsOf } from '../../engine/stress/loadCase';
import { MERIDIANS, type PlasticState } from './plasticSurface';
import { yieldSectionOf, yieldSolution, type YieldSection } from './yieldSection';

export interface InteractionRequest {
  doc: SectionDocument;
  loads: Load[];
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

/** The first has the section, and each adds to the meridians and the cases. */
export interface InteractionItem {
  section?: YieldSection;
  meridians: PlasticState[][];
  cases: PlasticCase[];
}

const LEVELS = 32;
/** So many cases come with the first item, so that editing a load doesn't empty the picture. */
const FIRST_CASES = 6;

const surfaces = new WeakMap<SectionSolution, PlasticState[][]>();

export function* interactionJob({ doc, loads }: InteractionRequest): Generator<InteractionItem, void> {
  const solution = yieldSolution(doc);
  const known = surfaces.get(solution) ?? [];
  surfaces.set(solution, known);
  const caseOf = (load: Load, i: number): PlasticCase => {
    const { N, Mx, My, ...others } = resultantsOf(solution, load);
    return {
      name: load.name || `Case ${i + 1}`,
      forces: [N, Mx, My],
      utilisation: plasticUtilisation(solution, [N, Mx, My]),
      hasMore: Object.values(others).some(Boolean),
    };
  };
  yield { section: yieldSectionOf(solution), meridians: [...known], cases: loads.slice(0, FIRST_CASES).map(caseOf) };

  // Neutral axes are spread evenly over the section squeezed to a square, or a deep one would have few where they matter.
  const [deep, wide] = [0, 1].map((axis) => Math.abs(plasticStates(solution, (axis * Math.PI) / 2).at(0.5)[axis + 1]));
  while (known.length < MERIDIANS) {
    const turn = (2 * Math.PI * known.length) / MERIDIANS;
    const meridian = meridianOf(plasticStates(solution, Math.atan2(deep * Math.sin(turn), wide * Math.cos(turn))));
    known.push(meridian);
    yield { meridians: [meridian], cases: [] };
  }
  for (let i = FIRST_CASES; i < loads.length; i++) yield { meridians: [], cases: [caseOf(loads[i], i)] };
}

/** From all in tension to all in compression, at the same axial forces on every meridian. */
function meridianOf(states: PlasticStates): PlasticState[] {
  const [tension, compression] = [states.at(0), states.at(1)];
  const between = Array.from({ length: LEVELS - 1 }, (_, j): PlasticState => {
    const N = tension[0] + ((compression[0] - tension[0]) * (1 - Math.cos((Math.PI * (j + 1)) / LEVELS))) / 2;
    let share = 0;
    for (let step = 0.5; step > 2e-6; step /= 2) if (states.at(share + step)[0] >= N) share += step;
    return [...states.at(share), ...states.flow(share)];
  });
  // A pole has no neutral axis. Its flow is so slight that a state mixed with it keeps its own.
  return [[...tension, 1e-30, 0, 0], ...between, [...compression, -1e-30, 0, 0]];
}
