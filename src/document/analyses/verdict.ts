import type { CodeName } from '../../codes/design';
import { CODES, type Capacity, type CaseResult, type DrawnPlate } from '../../codes/verdict';
import type { MaterialOutline } from '../../engine/geometry/outlines';
import type { Capacity as Forces } from '../../engine/plastic/interaction';
import type { PlasticState } from '../../engine/plastic/surface';
import type { Warning } from '../../engine/problems';
import { hasConcrete } from '../materials/materialEdits';
import type { SectionDocument } from '../schema';
import { isUsCustomary } from '../units/units';
import type { Findings, Request } from './analysis';

export type Three = Record<'N' | 'Mx' | 'My', number | null>;

export interface CheckAnalysis extends Findings {
  check: {
    code: CodeName;
    edition: string;
    /** Which of the code's methods was taken; null where it has none for this section. */
    route: string | null;
    /** The greatest of the cases', and the index of that case. Null without cases, or if one is outside the code. */
    utilisation: number | null;
    governing: number | null;
    class: Three;
    effective: { area: number | null };
    resistance: Three & Record<'Vx' | 'Vy', number | null> & { reversed: Three };
    member: Three & { reversed: Omit<Three, 'N'> };
    plates: DrawnPlate[];
    loads: CaseResult[];
    notChecked: string[];
    /** Of concrete: the resistances to N with each moment alone, as pairs of the two round a closed curve. */
    interaction?: Record<'Mx' | 'My', [number, number][]>;
  };
}

/** Each capacity's action, its sign, and whether the member's lengths count. */
export const CAPACITIES = {
  compression: ['N', -1, 'section'],
  tension: ['N', 1, 'section'],
  positiveMx: ['Mx', 1, 'section'],
  negativeMx: ['Mx', -1, 'section'],
  positiveMy: ['My', 1, 'section'],
  negativeMy: ['My', -1, 'section'],
  Vx: ['Vx', 1, 'section'],
  Vy: ['Vy', 1, 'section'],
  column: ['N', -1, 'member'],
  beamPositiveMx: ['Mx', 1, 'member'],
  beamNegativeMx: ['Mx', -1, 'member'],
  beamPositiveMy: ['My', 1, 'member'],
  beamNegativeMy: ['My', -1, 'member'],
} as const;
export type CapacityName = keyof typeof CAPACITIES;

export interface CheckAnswer
  extends Findings, Request, Omit<CheckAnalysis['check'], 'class' | 'resistance' | 'member'> {
  /** Absent until they are found, and where the code has none. */
  capacities: Partial<Record<CapacityName, Capacity>>;
  /** Of concrete: the surface of resistances by meridian, each case's N, Mx and My unless it is in service, and the parts. */
  surface?: { meridians: PlasticState[][]; forces: (Forces | null)[]; bodies: MaterialOutline[] };
  isGeneral: boolean;
  final: boolean;
  progress: number;
}

/** Past so many cases, only the governing one has its working. */
export const WORKED_CASES = 40;

export function codeOf(doc: SectionDocument): CodeName {
  const [american, european] = hasConcrete(doc) ? (['aci318', 'en1992'] as const) : (['aisc360', 'en1993'] as const);
  return doc.design?.code ?? (isUsCustomary(doc.units) ? american : european);
}

/** The case with the greatest utilisation; before that, one that fails outright, and then one that has none. */
export function governingOf(loads: readonly CaseResult[]): number | null {
  const usages = loads.map(({ utilisation, fails }) => utilisation ?? (fails ? Infinity : Number.MAX_VALUE));
  return loads.length > 0 ? usages.indexOf(usages.reduce((a, b) => Math.max(a, b))) : null;
}

/** What stands until the code has something to say. */
export function noVerdict(
  doc: SectionDocument,
  warnings: Warning[],
  final: boolean,
): Omit<CheckAnswer, 'loads' | 'leavesOut'> {
  const code = codeOf(doc);
  return {
    ...{ doc, units: doc.units, warnings, code, edition: CODES[code].edition, route: null, isGeneral: false },
    ...{ utilisation: null, governing: null, effective: { area: null }, plates: [], capacities: {}, notChecked: [] },
    final,
    progress: 0.1,
  };
}

export function outsideCode(none: ReturnType<typeof noVerdict>, names: string[], reason: string): CheckAnswer {
  return {
    ...none,
    loads: names.map((name) => ({ name, utilisation: null, checks: [], class: null, plates: [], reason })),
    warnings: [{ code: 'outside-code', message: reason }, ...none.warnings],
    leavesOut: 'Everything.',
  };
}

/** Why cases and resistances have no number, each reason once. */
export function reasonWarnings(results: readonly CaseResult[]): Warning[] {
  const reasons = new Map(results.flatMap(({ reason, fails }) => (reason ? [[reason, fails] as const] : [])));
  return [...reasons].map(([message, fails]) => ({ code: fails ? 'no-capacity' : 'outside-code', message }));
}
