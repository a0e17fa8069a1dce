import { InputError } from '../problems';
import { active } from './active';
import type { Addition, Elastic, Law, LawDefinition, Parameter, Parameters, Setting, Strengths, ValuesOf } from './law';
import { noTension } from './noTension';
import { reinforcement } from './reinforcement';
import { relaxation } from './relaxation';
import { rubber } from './rubber';
import { vonMises } from './vonMises';

/** A material follows the last law that it chooses, or else the first. */
const DEFINITIONS = [vonMises, noTension, rubber, active] as const;
/** In the order in which they are added: a matrix relaxes without its fibres. */
const ON_TOP = [relaxation, reinforcement] as const;

type AllOf<Each> = (Each extends unknown ? (each: Each) => void : never) extends (all: infer All) => void ? All : never;

/** The laws' fields of a material. */
export type LawValues = ValuesOf<AllOf<(typeof DEFINITIONS | typeof ON_TOP)[number]['parameters']>>;

export const LAWS = DEFINITIONS as readonly unknown[] as readonly LawDefinition[];
export const ADDITIONS = ON_TOP as readonly unknown[] as readonly Addition[];

export function parametersOf({ parameters }: { parameters: Parameters }): [keyof LawValues, Parameter][] {
  return Object.entries(parameters) as [keyof LawValues, Parameter][];
}

export const LAW_PARAMETERS: Parameters = Object.fromEntries([...LAWS, ...ADDITIONS].flatMap(parametersOf));

function isChosen(material: LawValues, definition: { parameters: Parameters }): boolean {
  const value = material[parametersOf(definition)[0][0]];
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function lawOf(material: LawValues): LawDefinition {
  return LAWS.findLast((law) => isChosen(material, law)) ?? LAWS[0];
}

/** Its own law, or `base` in place of that, with all that it has on top. */
export function wholeLaw(material: Elastic & LawValues, setting: Setting, base?: Law): Law {
  const values = { ...material, yield: material.yield ?? Infinity };
  return ADDITIONS.filter((addition) => isChosen(material, addition)).reduce(
    (law, { add }) => add(law, values, setting),
    base ?? lawOf(material).make(values, setting),
  );
}

type Values = Record<string, unknown>;

/** The same values, with `change` made to every stress among them. */
export function withStresses<Own extends object>(
  values: Own,
  change: (stress: number) => number,
  parameters = LAW_PARAMETERS,
): Own {
  const changed = Object.entries(values).map(([key, value]) => {
    const own = parameters[key] as Parameter | undefined;
    if (value === undefined || !own) return [key, value];
    if (!('fields' in own)) return [key, own.kind === 'stress' ? change(value) : value];
    const each = (entry: object): object => withStresses(entry, change, own.fields);
    return [key, Array.isArray(value) ? value.map(each) : each(value)];
  });
  return Object.fromEntries(changed);
}

/** With every stress over `unit`. */
export function inStressUnit<Own extends Elastic & LawValues>(material: Own, unit: number): Own {
  const scaled = withStresses(material, (stress) => stress / unit);
  return { ...scaled, E: material.E / unit, yield: material.yield && material.yield / unit };
}

/** Refuses parameters that make no law, by name. */
export function checkLaw(material: Elastic & LawValues & { name: string }): void {
  const refuse = (path: string, fault: string): never => {
    throw new InputError(`bad-${path.split(/[.[]/)[0]}`, `In the material "${material.name}", at "${path}": ${fault}`, {
      path: `materials.${material.name}.${path}`,
    });
  };
  const check = (parameters: Parameters, values: Values, owner: Elastic, within: string): void => {
    for (const [key, own] of Object.entries(parameters)) {
      const value = values[key];
      if (value === undefined) continue;
      const fault = 'fault' in own && own.fault?.(value as never, owner);
      if (fault) refuse(within + key, fault);
      if (!('fields' in own)) continue;
      // A fibre family has its own E and yield stress.
      for (const [i, entry] of ([value].flat() as Values[]).entries())
        check(own.fields, entry, { ...owner, ...entry }, `${within}${key}${own.kind === 'list' ? `[${i}]` : ''}.`);
    }
  };
  const [first, second] = LAWS.slice(1).filter((law) => isChosen(material, law));
  if (second) refuse(parametersOf(second)[0][0], `It cannot also be "${parametersOf(first)[0][0]}".`);
  for (const { parameters } of [lawOf(material), ...ADDITIONS]) check(parameters, { ...material }, material, '');
}

/** Zero where it has no yield stress. */
export function strengthsOf(material: Elastic & LawValues): Strengths {
  const { tension, compression, shear } = lawOf(material).strengths;
  const fy = material.yield ?? 0;
  return { tension: fy * tension, compression: fy * compression, shear: shear && fy * shear };
}

/** Whether it is concrete or the like, of which only compression is known. */
export function cracks(material: LawValues): boolean {
  return lawOf(material).strengths.tension === 0;
}

export function withoutLaw<Entry extends LawValues>(material: Entry): Entry {
  const kept = Object.entries(material).filter(([key]) => !LAWS.some(({ parameters }) => key in parameters));
  return Object.fromEntries(kept) as Entry;
}
