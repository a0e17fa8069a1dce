import type { Point } from '../engine/geometry/curve';
import { widthOf } from '../engine/geometry/plates';
import { plus } from '../engine/geometry/points';
import type { Actions } from '../engine/section/results/stresses';
import { aci318 } from './aci318/aci318';
import { aisc360 } from './aisc360/aisc360';
import { directStrength } from './aisi/directStrength';
import type { ConcreteCase, StressBlock } from './concrete/concreteJudge';
import type { ConcreteSection } from './concrete/concreteSection';
import type { ConcreteRules } from './concrete/rules';
import { greatestOf, NoResistance, OutsideCode, type Check, type CodeName, type ConcreteCode } from './design';
import { en1992 } from './en1992/en1992';
import { en1993 } from './en1993/en1993';
import type { Member, PlateState, Route } from './steel/member';
import { forcesOn, onAxes } from './steel/steelSection';
import { stepsTo, type Step } from './working';

export const CODES: Record<CodeName, { name: string; edition: string; routeFor(member: Member): Route }> = {
  en1993: { name: 'EN 1993', edition: 'EN 1993-1-1:2005 and EN 1993-1-5:2006', routeFor: en1993 },
  aisc360: {
    name: 'AISC 360',
    edition: 'AISC 360-16',
    routeFor: (member) => aisc360(member) ?? directStrength(member),
  },
  'aisi-s100': { name: 'AISI S100', edition: 'AISI S100-16', routeFor: directStrength },
  en1992: { name: 'EN 1992', edition: 'EN 1992-1-1:2004', routeFor: notForSteel },
  aci318: { name: 'ACI 318', edition: 'ACI 318-19', routeFor: notForSteel },
};

export const CONCRETE_RULES: Record<ConcreteCode, (section: ConcreteSection) => ConcreteRules> = { en1992, aci318 };

function notForSteel(): never {
  throw new OutsideCode('The code is for concrete.');
}

export interface CheckResult {
  name: string;
  scope: Check['scope'];
  clause: string;
  utilisation: number;
  /** In order, down to the utilisation. Absent past the first cases of very many. */
  working?: Step[];
}

export interface CaseResult {
  name: string;
  /** The greatest of its checks'; null where the code gives none, for the `reason`. */
  utilisation: number | null;
  reason?: string;
  /** From the greatest utilisation down. */
  checks: CheckResult[];
  class: number | null;
  plates: PlateState[];
  /** Without a utilisation: whether it is known to fail. */
  fails?: boolean;
  /** Of concrete. The first is absent past the first cases of very many, and the second outside service. */
  block?: StressBlock;
  crackWidth?: number;
}

/** One action at the size that just passes. */
export interface Capacity extends CaseResult {
  value: number | null;
}

export interface DrawnPlate {
  /** The ends of its flat, on its midline. */
  from: Point;
  to: Point;
  width: number;
  thickness: number;
  kind: 'outstand' | 'internal' | 'free';
}

/** Runs something that the code may not cover. */
export function withinCode<Value>(compute: () => Value): { value: Value } | { reason: string } {
  try {
    return { value: compute() };
  } catch (error) {
    if (error instanceof OutsideCode) return { reason: error.message };
    throw error;
  }
}

/** From the greatest utilisation down. */
function ranked(checks: readonly Check[], showsWorking: boolean): CheckResult[] {
  return checks
    .toSorted(
      (a, b) =>
        b.ratio.value * (1 + 1e-12 * Number(b.scope === 'section')) -
        a.ratio.value * (1 + 1e-12 * Number(a.scope === 'section')),
    )
    .map(({ name: check, scope: of, ratio }) => ({
      name: check,
      scope: of,
      clause: ratio.source,
      utilisation: ratio.value,
      ...(showsWorking && { working: stepsTo(ratio) }),
    }));
}

export function concreteResult(
  name: string,
  { checks, fault, block, crackWidth }: ConcreteCase,
  showsWorking = true,
): CaseResult {
  return {
    name,
    utilisation: fault ? null : greatestOf(checks),
    ...(fault && { reason: fault.message, fails: fault instanceof NoResistance || greatestOf(checks) > 1 }),
    checks: ranked(checks, showsWorking),
    class: null,
    plates: [],
    ...(showsWorking && block && { block }),
    ...(crackWidth !== undefined && { crackWidth }),
  };
}

/** A member under one code. Actions are on the drawing's axes. */
export class Judge {
  constructor(
    private readonly member: Member,
    readonly route: Route,
  ) {}

  /** With `scope`, the section's checks alone. */
  checksOf(actions: Actions, scope: Check['scope'] = 'member'): Check[] {
    const checks = this.route.checksOf(forcesOn(this.member.section, actions));
    const faulty = checks.find(({ ratio }) => !(ratio.value >= 0 && ratio.value < Infinity));
    if (faulty) throw new OutsideCode(`The formulas of ${faulty.ratio.source} give no number for this section.`);
    return checks.filter((check) => scope === 'member' || check.scope === scope);
  }

  caseOf(name: string, actions: Actions, { scope = 'member' as Check['scope'], showsWorking = true } = {}): CaseResult {
    const { route, member } = this;
    const forces = forcesOn(member.section, actions);
    const shown = withinCode(() => ({
      class: route.classUnder?.(forces) ?? null,
      plates: route.platesUnder?.(forces) ?? [],
    }));
    const own = { name, ...('value' in shown ? shown.value : { class: null, plates: [] }) };
    const found = withinCode(() => this.checksOf(actions, scope));
    if ('reason' in found) return { ...own, utilisation: null, checks: [], ...found };
    return { ...own, utilisation: greatestOf(found.value), checks: ranked(found.value, showsWorking) };
  }

  /** Most checks are linear in one action, but on skew axes it has two parts, which interact. */
  capacityOf(name: string, action: keyof Actions, sign: number, scope: Check['scope']): Capacity {
    const { A, fy } = this.member.section;
    const usage = (size: number): number => greatestOf(this.checksOf({ [action]: sign * size }, scope));
    const found = withinCode(() => {
      const slight = 1e-9 * A * fy;
      const linear = slight / usage(slight);
      if (Math.abs(usage(linear) - 1) < 1e-9) return linear;
      let [low, high] = [0, 4 * linear];
      for (let i = 0; i < 32; i++)
        [low, high] = usage((low + high) / 2) > 1 ? [low, (low + high) / 2] : [(low + high) / 2, high];
      return low;
    });
    const value = 'value' in found ? found.value : null;
    return { ...this.caseOf(name, { [action]: sign * (value ?? 1) }, { scope }), value };
  }

  get plates(): DrawnPlate[] {
    const { plates, angle, centroid } = this.member.section;
    return plates.map((plate) => {
      const [from, to] = [plate.from, plate.to].map((point) => plus(centroid, onAxes(-angle, point)));
      const kind = plate.joints[0] < 0 ? 'free' : plate.joints[1] < 0 ? 'outstand' : 'internal';
      return { from, to, width: widthOf(plate), thickness: plate.thickness, kind };
    });
  }
}
