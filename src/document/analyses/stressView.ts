import { once } from '../../engine/drain';
import { Locator } from '../../engine/mesh/locate';
import type { Mesh } from '../../engine/mesh/mesh';
import { materialsUsed } from '../../engine/section/materials';
import { locateProbes } from '../../engine/section/results/probes';
import { CaseStresses, componentsOf, largestPeak, type Gap, type StressPeak } from '../../engine/stress/caseStresses';
import { shearAcross, type Passage, type Span } from '../../engine/stress/crossing';
import { elasticLimit } from '../../engine/stress/elasticLimits';
import { criterionOf, governingOf, widened, type GoverningPeak } from '../../engine/stress/envelope';
import { interfacesOf, type Interface } from '../../engine/stress/interfaces';
import { passageAlong } from '../../engine/stress/lines';
import type { LoadCase } from '../../engine/stress/loadCase';
import { MEASURES, type MeasureName } from '../../engine/stress/measures';
import { cracks } from '../../engine/laws/registry';
import type { Material } from '../../engine/model';
import { isFibrous } from '../../engine/section/solveOnMesh';
import type { SectionSolution } from '../../engine/section/solveSection';
import { ElasticState } from '../../engine/stress/cracked';
import { materialsBySlot } from '../../engine/stress/firstYield';
import { hasFreeStrains } from '../../engine/stress/freeStrain';
import { tidy } from '../rounding';
import type { Load } from '../schema';
import { acting, type Analysis, type Request } from './analysis';
import type { Solved } from './solution';
import {
  concreteFaults,
  isNearSharpCorner,
  loadResults,
  peaksIn,
  recordOf,
  sectionStress,
  type LoadResults,
} from './stress';

export interface StressRequest extends Request {
  /** One that the page has already, so that the two always fit. */
  solution: Solved;
  measure: MeasureName;
  /** A case by its index, or the envelope of the greatest or the least values. */
  choice: number | 'greatest' | 'least';
  /** Without cases in the document one is made up, in round numbers of these units of force and moment. */
  sample: { force: number; moment: number; held?: Load };
}

export interface Ranking {
  by: 'utilisation' | 'vonMises';
  peaks: (StressPeak | null)[];
  governing: GoverningPeak | null;
}

/** A measure by slot, or the components of the vector whose length it is. */
export interface StressField {
  components: [Float64Array, ...Float64Array[]] | null;
  peak: (StressPeak & { load?: number }) | null;
  /** The same measure at each bar. */
  bars?: Float64Array | null;
  /** With concrete or bars, the greatest size in each material: one scale would leave all but the steel blank. */
  reaches?: Record<string, number>;
  /** Of a cracked case, by slot: the normal stress as if it ran on through the cracks, which paints with no kink. */
  unbroken?: Float64Array;
  /** Why there is none. */
  missing?: string;
  /** The case shown; of an envelope, the one that gives its peak. */
  index: number;
}

/** Over a stretch of a line, at its start, middle and end: the measure, and the shear across the line. */
export interface Trace extends Pick<Span, 'from' | 'length'> {
  values?: number[];
  across?: number[];
}

const CAUSES = ['torsionShear', 'flexureShear', 'warpingShear'] as const;

interface State {
  /** As they are given, and as they act. */
  given: Load[];
  loads: LoadCase[];
  /** Of an envelope, or 0. */
  sense: 1 | 0 | -1;
  /** These two are absent while the cases are worked through. */
  field?: StressField;
  ranking?: Ranking;
}

export interface StressAnswer extends Omit<State, 'given'>, StressRequest, ReturnType<typeof sectionStress> {
  loads: Load[];
  isSample: boolean;
  index: number;
  results: LoadResults;
  gaps: Gap[];
  causes: Record<(typeof CAUSES)[number], StressPeak | null>;
  byMaterial: { name: string; peaks: (StressPeak | null)[] }[];
  probes: ({ value: number | null; tensor: number[]; isSingular: boolean } | null)[];
  lines: ({ length: number; traces: Trace[] } | null)[];
  interfaces: Omit<Interface, 'spans' | 'freed'>[];
}

/** What is kept of a solution from one request to the next, so that dragging a probe works out nothing else again. */
const keptOf = once((solution: Solved) => {
  const interfaces = interfacesOf(solution);
  return {
    interfaces,
    fixed: { ...sectionStress(solution), interfaces: interfaces.map(({ spans, freed, ...own }) => own) },

    /** These are by the JSON of what they are of. */
    peaks: new Map<string, StressPeak | null>(),
    passages: new Map<string, Passage | null>(),
    state: undefined as { key: string; value: CaseStresses } | undefined,
    field: undefined as { key: string; value: StressField } | undefined,
  };
});

function stateOf(solution: Solved, load: LoadCase): CaseStresses {
  const [kept, key] = [keptOf(solution), JSON.stringify(load)];
  if (kept.state?.key !== key) kept.state = { key, value: new CaseStresses(solution, load) };
  return kept.state.value;
}

const restrainedOf = once((solution: Solved) => sectionStress(solution, true));
const locatorOf = once((mesh: Mesh) => new Locator(mesh));

/** So many cases are worked through before an answer is given without the rest. */
const AT_ONCE = 8;

/** One case or an envelope on a solved section, for the screen. Its numbers are those of the `section` analysis. */
export const stress: Analysis<StressRequest, State & { final?: true }, StressAnswer> = {
  *passes({ doc, solution, measure, choice, sample }) {
    const given = doc.loads?.length ? doc.loads : [sample.held ?? sampleLoad(solution, sample)];
    const loads = given.map((load) => acting(doc, load));
    const { senses } = MEASURES[measure];
    // A measure that is critical one way only has that one envelope.
    const sense = typeof choice === 'number' ? 0 : senses.length === 1 ? senses[0] : choice === 'least' ? -1 : 1;
    const index = typeof choice === 'number' ? choice : 0;
    const [kept, key] = [keptOf(solution), JSON.stringify([measure, sense, index, sense ? loads : loads[index]])];
    if (kept.field?.key !== key) {
      const value = sense
        ? yield* envelopeOf(solution, measure, { given, loads, sense })
        : fieldOf(stateOf(solution, loads[index]), measure, index);
      kept.field = { key, value };
    }
    const state = { given, loads, sense, field: kept.field.value } as const;
    const by = criterionOf(solution.geometry);
    const keys = loads.map((load) => JSON.stringify(load));
    for (const [count, i] of [...keys.keys()].filter((own) => !kept.peaks.has(keys[own])).entries()) {
      if (count >= AT_ONCE) yield state;
      kept.peaks.set(
        keys[i],
        (i === state.field.index ? stateOf(solution, loads[i]) : new CaseStresses(solution, loads[i])).peak(by),
      );
    }
    const peaks = keys.map((own) => kept.peaks.get(own) ?? null);
    yield { ...state, ranking: { by, peaks, governing: governingOf(peaks) }, final: true };
  },

  answer({ given, ...found }, request) {
    const { doc, solution, measure } = request;
    const { probes = [], lines = [] } = doc;
    const { geometry, mesh } = solution;
    const [kept, index] = [keptOf(solution), found.field?.index ?? 0];
    const state = stateOf(solution, found.loads[index]);
    const locations = probes.length > 0 ? locateProbes(geometry, mesh, probes, locatorOf(mesh)) : [];
    const keys = lines.map((line) => JSON.stringify(line));
    const passages = lines.map(
      (line, i) => kept.passages.get(keys[i]) ?? passageAlong(solution, locatorOf(mesh), line),
    );
    kept.passages = new Map(keys.map((key, i) => [key, passages[i]]));
    const read = state.reader(measure);
    const traceOf = (span: Span): Trace => ({
      from: span.from,
      length: span.length,
      values: read ? span.places.map(read) : undefined,
      across: state.missing('shear') ? undefined : shearAcross(state, span),
    });
    const materials = [...new Set(materialsUsed(geometry).map(({ name }) => name))];
    return {
      ...request,
      ...found,
      ...kept.fixed,
      ...(doc.design?.restrained && restrainedOf(solution)),
      loads: given,
      isSample: !doc.loads?.length,
      index,
      results: loadResults(state, { locations, passages, interfaces: kept.interfaces }, solution.units),
      gaps: [...state.gaps, ...concreteFaults(state, solution.units)],
      causes: recordOf(CAUSES, (name) => state.peak(name)),
      byMaterial: materials.length > 1 ? materials.map((name) => ({ name, peaks: peaksIn(state, name) })) : [],
      probes: locations.map(
        (at, j) =>
          at && {
            value: read && read(at),
            tensor: state.tensorAt(at),
            isSingular: isNearSharpCorner(solution, probes[j]),
          },
      ),
      lines: passages.map((line) => line && { length: line.length, traces: line.spans.map(traceOf) }),
    };
  },
};

function fieldOf(state: CaseStresses, measure: MeasureName, index: number): StressField {
  const values = state.field(measure);
  const components = values && componentsOf(state, measure, values);
  const bars = values && state.atBars(measure);
  return {
    components,
    peak: largestPeak(state, measure),
    missing: state.missing(measure),
    index,
    bars,
    reaches: values ? reachesOf(state.solution, measure, values, bars) : undefined,
    unbroken: state.concrete?.isCracked && state.stresses.normal ? state.concreteField(true) : undefined,
  };
}

function reachesOf(
  solution: SectionSolution,
  measure: MeasureName,
  values: Float64Array,
  bars: Float64Array | null,
): StressField['reaches'] {
  const { geometry } = solution;
  const isMixed = geometry.bars.length > 0 || materialsUsed(geometry).some(cracks);
  if (!isMixed || measure === 'utilisation' || MEASURES[measure].needs === 'shear') return undefined;
  const reaches = new Map<string, number>();
  const offer = ({ name }: Material, value: number): unknown =>
    reaches.set(name, Math.max(reaches.get(name) ?? 0, Math.abs(value)));
  materialsBySlot(solution).forEach((material, slot) => offer(material, values[slot]));
  bars?.forEach((value, b) => offer(geometry.materials[geometry.bars[b].material], value));
  return reaches.size > 1 ? Object.fromEntries(reaches) : undefined;
}

function* envelopeOf(
  solution: Solved,
  measure: MeasureName,
  meanwhile: State & { sense: 1 | -1 },
): Generator<State, StressField> {
  const { loads, sense } = meanwhile;
  let [values, bars]: (Float64Array | null)[] = [null, null];
  const peaks: (StressPeak | null)[] = [];
  for (const [index, load] of loads.entries()) {
    if (index >= AT_ONCE) yield meanwhile;
    const state = new CaseStresses(solution, load);
    const field = state.field(measure);
    if (!field) return { components: null, peak: null, missing: state.missing(measure), index };
    values = widened(values, field, sense);
    bars = widened(bars, state.atBars(measure) ?? new Float64Array(0), sense);
    peaks.push(state.peak(measure, sense));
  }
  const peak = governingOf(peaks, sense);
  const reaches = values ? reachesOf(solution, measure, values, bars) : undefined;
  return { components: values && [values], peak, index: peak?.load ?? 0, bars, reaches };
}

/** Of each action's elastic limit. */
const EXAMPLE_SHARES = { Mx: 0.5, Vy: 0.2, T: 0.2 };

/** Stands in for a missing strength. */
const USUAL_STRAIN = 1e-3;

function sampleLoad(solution: Solved, units: StressRequest['sample']): Load {
  const { geometry, results } = solution;
  const concrete = materialsUsed(geometry).find(cracks);
  if (concrete && !isFibrous(solution)) return concreteSample(solution, concrete, units.moment);
  const strength = USUAL_STRAIN * geometry.materials[geometry.reference].E;
  const guesses = {
    Mx: results.elasticModulus[0],
    Vy: (results.shearArea?.[1] ?? 0) / 2,
    T: (results.torsionModulus ?? 0) / 2,
  };
  const load: Load = {};
  for (const name of ['Vy', 'Mx', 'T'] as const) {
    const unit = name === 'Vy' ? units.force : units.moment;
    const size = EXAMPLE_SHARES[name] * (elasticLimit(solution, name) ?? strength * guesses[name]);
    if (size > 0) load[name] = tidy(unit * Number((size / unit).toPrecision(1)));
  }
  return load;
}

/** Of each material's strength. */
const IN_SERVICE = 0.45;

/** A moment of service that stretches the side with the steel. Plain concrete stays whole. */
function concreteSample(solution: Solved, concrete: Material, unit: number): Load {
  const strengthOf = ({ E, yield: own = USUAL_STRAIN * E }: Material): number => own;
  const cracked = materialsUsed(solution.geometry).some((own) => !cracks(own));
  const usageOf = (Mx: number): number => {
    const state = new ElasticState(solution, { Mx, cracked });
    const { zones, bars, geometry } = state.section;
    const ofBars = Array.from(
      state.barStresses() ?? [],
      (stress, b) => Math.abs(stress) / strengthOf(geometry.materials[bars[b].material]),
    );
    return Math.max(
      ...ofBars,
      ...zones.flatMap((zone) => state.rangeIn(zone).map((stress) => Math.abs(stress) / strengthOf(zone.material))),
    );
  };
  const [sagging, hogging] = [usageOf(-1), usageOf(1)];
  const share = cracked ? IN_SERVICE : 0.1;
  const size =
    hogging < sagging / 2
      ? share / hogging
      : -share / sagging || -share * strengthOf(concrete) * solution.results.elasticModulus[0];
  const Mx = tidy(unit * Number((size / unit).toPrecision(2)));
  return { Mx, ...(cracked && { cracked }), ...(hasFreeStrains(solution) && { freeStrainFactor: 1 }) };
}
