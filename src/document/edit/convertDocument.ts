import type { Beam } from '../beamSchema';
import type { Optimise, Requirement, VariableEntry } from '../optimiseSchema';
import type { SectionDocument, Units } from '../schema';
import { MATERIAL_RULE, scaledBy, walk, type QuantityRule, type Scale } from '../units/quantityRules';
import { resultQuantity } from '../units/resultQuantities';
import { convert, type Quantity } from '../units/units';
import { kindOf, LISTS, mapEntries, type ListsIn } from './itemKinds';
import { keysOf, valueAt, withValueAt } from './numbers';

type WithoutLists<Owner> = Omit<Owner, ListsIn<Owner>>;

/** The lists of items have their rules in the table of kinds. */
const DOCUMENT: QuantityRule<Omit<WithoutLists<SectionDocument>, 'beam'> & { beam?: WithoutLists<Beam> }> = {
  $schema: null,
  version: null,
  name: null,
  notes: null,
  units: null,
  reference: null,
  materials: (materials, scale) =>
    Object.fromEntries(Object.entries(materials).map(([name, entry]) => [name, scaledBy(entry, MATERIAL_RULE, scale)])),
  temperatureProfile: (profile, scale) => profile?.map(([y, kelvin]) => [scale(y, 'length'), kelvin]),
  mesh: { element: null, accuracy: null, size: 'length' },
  beam: {
    ...{ length: 'length', imperfection: 'length', theory: null, order: null, combination: null },
    radius: { x: 'length', y: 'length', level: 'length' },
    travel: { cases: null, from: 'length', to: 'length', positions: null },
  },
  // Its numbers measure whatever their paths lead to.
  optimise: null,
  design: {
    ...{ lengths: 'length', weld: 'length', stiffeners: 'length', crackWidth: 'length', spiral: null },
    stirrups: { diameter: 'length', spacing: 'length', legs: null, legsX: null, yield: 'stress' },
    ...{ code: null, momentFactor: null, equivalentMoment: null, criticalLoads: null, factors: null },
    ...{ welded: null, coldFormed: null, rigidEndPosts: null, restrained: null, asd: null },
  },
};

const OUTLINE: QuantityRule<NonNullable<Optimise['outline']>> = {
  fixed: (marks, scale) => marks.map((mark) => (mark === 'outside' ? mark : scaledBy(mark, 'length', scale))),
  ...{ wall: 'length', radius: 'length', spacing: 'length', box: 'length', symmetry: null },
};

function scaledDocument(doc: SectionDocument, scale: Scale): SectionDocument {
  return LISTS.reduce(
    (converted, list) => mapEntries(converted, list, (entry) => scaledBy(entry, kindOf(list).units, scale)),
    scaledBy(doc, DOCUMENT, scale) as SectionDocument,
  );
}

/** What the number at a path measures; undefined for one that no unit changes. It is found by a mark in its place. */
export function quantityAt(doc: SectionDocument, path: string): Quantity | undefined {
  const keys = keysOf(path);
  if (/^(regions|walls)\b.*\.(width|height|diameter)$/.test(keys.join('.'))) return 'length';
  let found: Quantity | undefined;
  if (!valueAt(doc, keys.slice(0, -1))) return found;
  scaledDocument(withValueAt(doc, keys, Number.MIN_VALUE), (value, quantity) => {
    if (value === Number.MIN_VALUE) found = quantity;
    return value;
  });
  return found;
}

/** The same section, materials and loads in other units. */
export function convertDocument(doc: SectionDocument, units: Units): SectionDocument {
  const scale: Scale = (value, quantity) => convert(value, quantity, doc.units, units);
  const converted = { ...scaledDocument(doc, scale), units };
  if (!doc.optimise) return converted;
  const ranged = <Own extends Requirement | VariableEntry>(own: Own, quantity: Quantity | null = null): Own =>
    walk(own, { min: quantity, max: quantity }, scale) as Own;
  const rule: QuantityRule<Optimise> = {
    variables: (list) => list.map((own) => ranged(own, quantityAt(doc, own.path))),
    require: (list) => list.map((own) => ranged(own, resultQuantity(keysOf(own.result).join('.')))),
    ...{ outline: OUTLINE, minimise: null, maximise: null, carry: null },
  };
  return { ...converted, optimise: scaledBy(doc.optimise, rule, scale) };
}
