import type { Beam } from '../beamSchema';
import type { SectionDocument, Units } from '../schema';
import { MATERIAL_RULE, scaledBy, type QuantityRule, type Scale } from '../units/quantityRules';
import { convert } from '../units/units';
import { kindOf, LISTS, mapEntries, type ListsIn } from './itemKinds';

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
  design: {
    ...{ lengths: 'length', weld: 'length', stiffeners: 'length', crackWidth: 'length', spiral: null },
    stirrups: { diameter: 'length', spacing: 'length', legs: null, legsX: null, yield: 'stress' },
    ...{ code: null, momentFactor: null, equivalentMoment: null, criticalLoads: null, factors: null },
    ...{ welded: null, coldFormed: null, rigidEndPosts: null, restrained: null, asd: null },
  },
};

/** The same section, materials and loads in other units. */
export function convertDocument(doc: SectionDocument, units: Units): SectionDocument {
  const scale: Scale = (value, quantity) => convert(value, quantity, doc.units, units);
  return LISTS.reduce(
    (converted, list) => mapEntries(converted, list, (entry) => scaledBy(entry, kindOf(list).units, scale)),
    { ...scaledBy(doc, DOCUMENT, scale), units } as SectionDocument,
  );
}
