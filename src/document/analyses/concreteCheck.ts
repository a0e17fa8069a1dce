import { ConcreteJudge } from '../../codes/concrete/concreteJudge';
import { ConcreteSection } from '../../codes/concrete/concreteSection';
import { greatestOf, type ConcreteCode } from '../../codes/design';
import { CONCRETE_RULES, concreteResult, withinCode, type Capacity, type CaseResult } from '../../codes/verdict';
import { arrange } from '../../engine/geometry/arrange';
import { materialOutlines } from '../../engine/geometry/outlines';
import { LIMITS } from '../../engine/limits';
import { curveAbout } from '../../engine/plastic/surface';
import { InputError, type Warning } from '../../engine/problems';
import { areaProperties } from '../../engine/section/area/areaProperties';
import type { Outline } from '../../engine/stress/cracked';
import { resultantsOf } from '../../engine/stress/loadCase';
import { withPointBars } from '../edit/bars/meshedBars';
import { toModel } from '../model/toModel';
import { toStrainedModel } from '../model/toStrainedModel';
import type { SectionDocument } from '../schema';
import { codeUnits } from '../units/units';
import { acting, caseName, restraintWarnings } from './analysis';
import { prestressWarnings } from './stress';
import {
  CAPACITIES,
  governingOf,
  noVerdict,
  outsideCode,
  reasonWarnings,
  WORKED_CASES,
  type CheckAnswer,
} from './verdict';

export function outlineOf(doc: SectionDocument): Outline {
  const geometry = arrange(toStrainedModel(doc));
  return { geometry, area: areaProperties(geometry) };
}

/** Throws where the section is outside the code. `outline` has to be without a temperature profile. */
export function concreteJudge(doc: SectionDocument, code: ConcreteCode, outline = outlineOf(doc)): ConcreteJudge {
  const section = new ConcreteSection(outline, doc.design ?? {}, codeUnits(doc.units));
  return new ConcreteJudge(section, CONCRETE_RULES[code](section));
}

/** A concrete code's verdict. It needs no mesh, so it is final at once. */
export function concreteVerdict(given: SectionDocument, code: ConcreteCode, casesOnly = false): CheckAnswer {
  const doc = withPointBars(given);
  const { loads: cases = [], design = {} } = doc;
  if (cases.length > LIMITS.loads)
    throw new InputError('too-many-loads', `There are ${cases.length} loads; the limit is ${LIMITS.loads}.`, {
      path: 'loads',
    });
  const outline = outlineOf({ ...doc, temperatureProfile: undefined });
  const none = { ...noVerdict(given, [...outline.geometry.warnings], true), progress: 1 };
  const names = cases.map((_, i) => caseName(cases, i));
  const found = withinCode(() => concreteJudge(doc, code, outline));
  if ('reason' in found) return outsideCode(none, names, found.reason);

  const judge = found.value;
  const acted = cases.map((load) => ({ ...load, ...resultantsOf(outline, acting(doc, load)) }));
  const inService = acted.filter(({ service }) => service);
  const warmed = doc.temperatureProfile?.length && inService.length > 0 ? outlineOf(doc) : outline;
  const flags = judge.crackedUnder(warmed, inService);
  const cracked = new Set(inService.filter((_, i) => flags[i]));
  const resultOf = (i: number, showsWorking: boolean): CaseResult => {
    const load = acted[i];
    const own = load.service
      ? judge.service(warmed, load.service, { ...load, cracked: cracked.has(load) || load.cracked })
      : judge.strength(load);
    return concreteResult(names[i], own, showsWorking);
  };
  const loads = cases.map((_, i) => resultOf(i, i < WORKED_CASES));
  const governing = governingOf(loads);
  if (governing && governing >= WORKED_CASES) loads[governing] = resultOf(governing, true);

  const capacities: CheckAnswer['capacities'] = Object.fromEntries(
    Object.entries(casesOnly ? {} : CAPACITIES).flatMap(([name, [action, sign, scope]]) =>
      scope === 'section' ? [[name, capacityOf(judge, name, action, sign)]] : [],
    ),
  );
  const meridians = casesOnly ? [] : judge.surface();
  const curve = (axis: number): [number, number][] =>
    curveAbout(meridians, ((axis - 1) * Math.PI) / 2).map((state) => [state[0], state[axis]]);
  const { steelParts } = judge.section;
  const notChecked = [
    ...judge.rules.notChecked,
    ...(inService.length > 0 ? [] : ['Stresses and cracks in service: no case is marked for them']),
    ...(steelParts.length > 0 ? ['Local buckling of the steel, and its shear connection'] : []),
    'The least and greatest reinforcement, cover, anchorage and other detailing',
    'Deflection, fatigue and fire',
  ];
  const slenderness: Warning[] =
    Object.keys(design.lengths ?? {}).length > 0 || design.criticalLoads === 'beam'
      ? [
          {
            code: 'left-out',
            message: 'Buckling lengths and the beam are not used for concrete: this checks the section alone.',
          },
        ]
      : [];
  return {
    ...none,
    route: 'plane sections at the strain limits',
    loads,
    governing,
    utilisation: loads[governing ?? 0]?.utilisation ?? null,
    capacities,
    notChecked,
    leavesOut: `${notChecked.join('. ')}.`,
    warnings: [
      ...reasonWarnings(loads),
      ...slenderness,
      ...(cases.length > 0 ? restraintWarnings(doc) : []),
      ...prestressWarnings(doc, ({ service }) => service),
      ...none.warnings,
    ],
    ...(!casesOnly && {
      interaction: { Mx: curve(1), My: curve(2) },
      surface: {
        meridians,
        forces: acted.map(({ service, N, Mx, My }) => (service ? null : [N, Mx, My])),
        bodies: materialOutlines(toModel(doc)),
      },
    }),
  };
}

/** Every check is proportional to one action alone. */
function capacityOf(judge: ConcreteJudge, name: string, action: string, sign: number): Capacity {
  const unit = judge.strength({ [action]: sign });
  if (unit.fault) {
    const result = concreteResult(name, unit);
    return { ...result, value: result.fails ? 0 : null };
  }
  const value = unit.multiple ?? 1 / greatestOf(unit.checks);
  return { ...concreteResult(name, judge.strength({ [action]: sign * value })), block: undefined, value };
}
