import { LAW_PARAMETERS, withStresses, type LawValues } from '../../engine/laws/registry';
import type { MaterialEntry, Units } from '../schema';
import { convert, type Quantity } from './units';

export type Scale = (value: number, quantity: Quantity) => number;

/**
 * What each number in a value measures. A quantity covers every number below it, one rule covers every item of a list,
 * and null leaves a value alone. Every field has to be named, so a new one in the schema doesn't compile without its line.
 */
export type QuantityRule<T> = Quantity | null | ((value: T, scale: Scale) => T) | Fields<NonNullable<T>>;
type Fields<T> = [T] extends [readonly (infer Item)[]]
  ? Fields<Item>
  : [T] extends [object]
    ? { [Key in KeysOfAny<T>]-?: QuantityRule<FieldOfAny<T, Key>> }
    : never;
type KeysOfAny<T> = T extends unknown ? keyof T : never;
type FieldOfAny<T, Key> = T extends unknown ? (Key extends keyof T ? NonNullable<T[Key]> : never) : never;

export function scaledBy<T>(value: T, rule: QuantityRule<T>, scale: Scale): T {
  return walk(value, rule, scale) as T;
}

export function walk(value: unknown, rule: unknown, scale: Scale): unknown {
  if (!rule || value === undefined) return value;
  if (typeof rule === 'function') return rule(value, scale);
  if (typeof value === 'number') return scale(value, rule as Quantity);
  if (Array.isArray(value)) return value.map((item) => walk(item, rule, scale));
  const ruleOf = (key: string): unknown => (typeof rule === 'string' ? rule : (rule as Record<string, unknown>)[key]);
  return Object.fromEntries(
    Object.entries(value as object).map(([key, field]) => [key, walk(field, ruleOf(key), scale)]),
  );
}

function lawRule(key: string): (value: unknown, scale: Scale) => unknown {
  return (value, scale) => withStresses({ [key]: value }, (stress) => scale(stress, 'stress'))[key];
}

export const MATERIAL_RULE: QuantityRule<MaterialEntry> = {
  thermalExpansion: null,
  E: 'stress',
  nu: null,
  yield: 'stress',
  density: 'density',
  ...(Object.fromEntries(Object.keys(LAW_PARAMETERS).map((key) => [key, lawRule(key)])) as Record<
    keyof LawValues,
    never
  >),
  orthotropic: {
    E2: 'stress',
    G12: 'stress',
    E3: 'stress',
    G13: 'stress',
    G23: 'stress',
    nu13: null,
    nu23: null,
    strengths: 'stress',
  },
};

export function convertMaterial(material: MaterialEntry, from: Units, to: Units): MaterialEntry {
  return scaledBy(material, MATERIAL_RULE, (value, quantity) => convert(value, quantity, from, to));
}
