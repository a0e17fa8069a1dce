import { meanTensileStrength, ruptureModulus } from '../../codes/tensileStrength';
import { convertMaterial, MATERIAL_RULE, scaledBy } from '../units/quantityRules';
import { tidy } from '../rounding';
import type { MaterialEntry, Units } from '../schema';
import { convert, isUsCustomary, SI } from '../units/units';

export interface MaterialPreset {
  /** Its name in a document. */
  name: string;
  group: 'Steel' | 'Aluminium' | 'Concrete' | 'Timber' | 'Fibre composite' | 'Rubber' | 'Active';
  /** Where the values come from, and what they leave out. */
  note: string;
  /** In pascals and kg/m³. */
  values: MaterialEntry;
}

const MPA = 1e6;
const KSI = convert(1, 'stress', { length: 'in', force: 'kip' }, SI);
const POUNDS_PER_CUBIC_FOOT = 0.45359237 / 0.3048 ** 3;

function euroSteel(strength: number): MaterialPreset {
  return {
    name: `S${strength}`,
    group: 'Steel',
    note: 'EN 1993-1-1, for plates up to 40 mm thick.',
    values: { E: 210_000 * MPA, nu: 0.3, yield: strength * MPA, density: 7850 },
  };
}

function usSteel(name: string, strength: number): MaterialPreset {
  return {
    name,
    group: 'Steel',
    note: 'The modulus of AISC 360, with the minimum yield stress of the ASTM grade.',
    values: { E: 29_000 * KSI, nu: 0.3, yield: strength * KSI, density: 490 * POUNDS_PER_CUBIC_FOOT },
  };
}

function aluminium(name: string, proof: number, thickness: number): MaterialPreset {
  return {
    name,
    group: 'Aluminium',
    note: `EN 1999-1-1: 0.2% proof stress of extrusions up to ${thickness} mm thick, away from welds.`,
    values: { E: 70_000 * MPA, nu: 0.3, yield: proof * MPA, density: 2700 },
  };
}

function concrete(name: string, strength: number, gigapascals: number): MaterialPreset {
  return {
    name,
    group: 'Concrete',
    note: 'EN 1992-1-1:2004, table 3.1: mean modulus and tensile strength, and the cylinder strength with no factors.',
    values: {
      E: gigapascals * 1000 * MPA,
      nu: 0.2,
      yield: strength * MPA,
      noTension: true,
      tensileStrength: tidy(Number(meanTensileStrength(strength).toFixed(1)) * MPA),
      peakStrain: Number((0.0007 * (strength + 8) ** 0.31).toPrecision(3)),
      crushingStrain: 0.0035,
      density: 2400,
    },
  };
}

function usConcrete(strength: number): MaterialPreset {
  return {
    name: `Concrete ${strength} ksi`,
    group: 'Concrete',
    note: 'ACI 318: E = 57,000 √f′c and a modulus of rupture of 7.5 √f′c, in psi, and f′c with no factors.',
    values: {
      E: Math.round(57 * Math.sqrt(1000 * strength)) * KSI,
      nu: 0.2,
      yield: strength * KSI,
      noTension: true,
      tensileStrength: (Math.round(ruptureModulus(1000 * strength)) / 1000) * KSI,
      peakStrain: 0.002,
      crushingStrain: 0.003,
      density: 145 * POUNDS_PER_CUBIC_FOOT,
    },
  };
}

/** The same in every direction across the fibres. Moduli and strengths are in MPa. */
function fibrous(
  [E, E2, G12, G23]: number[],
  [nu, nu23]: number[],
  [tension1, compression1, tension2, compression2, shear]: number[],
  density: number,
): MaterialEntry {
  const strengths = { tension1, compression1, tension2, compression2, shear };
  const material: MaterialEntry = { E, nu, density, orthotropic: { E2, G12, G23, nu23, strengths } };
  return scaledBy(material, MATERIAL_RULE, (value, quantity) => (quantity === 'stress' ? tidy(value * MPA) : value));
}

function timber(
  name: string,
  standard: string,
  moduli: number[],
  strengths: number[],
  density: number,
): MaterialPreset {
  return {
    name,
    group: 'Timber',
    note: `${standard}: mean moduli, and characteristic strengths with no factors. ν and a rolling shear modulus of G/10 are assumed.`,
    values: fibrous([...moduli, moduli[2] / 10], [0.3, 0.4], strengths, density),
  };
}

function ply(name: string, ...values: Parameters<typeof fibrous>): MaterialPreset {
  const note =
    'A typical unidirectional ply of 55% fibres, from NTNU’s course TMM4175. Design with your supplier’s values.';
  return { name, group: 'Fibre composite', note, values: fibrous(...values) };
}

/** With the shares of E and their times, in seconds, that tests/validation/references/creepPresets.py fits. */
function creeping(preset: MaterialPreset, fit: string, terms: number[][]): MaterialPreset {
  const values = { ...preset.values, relaxation: terms.map(([share, time]) => ({ share, time })) };
  return {
    ...preset,
    name: `${preset.name}, creeping`,
    note: `${preset.note} Creep is fitted from 1 day to 50 years to ${fit}`,
    values,
  };
}

const LINNEMANN =
  'From the tables of Linnemann, Klinkel and Wagner (2008), with their powers of ten and signs rebuilt from the loops. Its density is assumed.';
const GL24H = timber('Glulam GL24h', 'EN 14080', [11_500, 300, 650], [19.2, 24, 0.5, 2.5, 3.5], 420);

export const MATERIAL_PRESETS: MaterialPreset[] = [
  euroSteel(235),
  euroSteel(275),
  euroSteel(355),
  euroSteel(460),
  usSteel('A36', 36),
  usSteel('A992', 50),
  usSteel('A500 Grade C', 50),
  {
    name: 'Stainless 1.4301',
    group: 'Steel',
    note: 'EN 1993-1-4: 0.2% proof stress of hot-rolled plate.',
    values: { E: 200_000 * MPA, nu: 0.3, yield: 210 * MPA, density: 7900 },
  },
  {
    name: 'Rebar B500',
    group: 'Steel',
    note: 'EN 1992-1-1, reinforcing steel.',
    values: { E: 200_000 * MPA, nu: 0.3, yield: 500 * MPA, density: 7850 },
  },
  usSteel('Rebar Grade 60', 60),
  {
    name: 'Strand Y1860',
    group: 'Steel',
    note: 'Seven-wire strand: the modulus of EN 1992-1-1, and a usual 0.1% proof stress.',
    values: { E: 195_000 * MPA, nu: 0.3, yield: 1640 * MPA, density: 7850 },
  },
  {
    name: 'Strand Grade 270',
    group: 'Steel',
    note: 'Low-relaxation strand: a usual modulus, and a yield stress of 90% of 270 ksi.',
    values: { E: 28_500 * KSI, nu: 0.3, yield: 243 * KSI, density: 490 * POUNDS_PER_CUBIC_FOOT },
  },
  aluminium('Aluminium 6061-T6', 240, 25),
  aluminium('Aluminium 6063-T6', 160, 25),
  aluminium('Aluminium 6082-T6', 250, 5),
  concrete('Concrete C25/30', 25, 31),
  concrete('Concrete C30/37', 30, 33),
  concrete('Concrete C40/50', 40, 35),
  concrete('Concrete C50/60', 50, 37),
  creeping(
    concrete('Concrete C30/37', 30, 33),
    'Annex B, for loading at 28 days, 70% humidity and a notional size of 200 mm. It doesn’t age.',
    [
      [0.1559, 7305],
      [0.1222, 148_300],
      [0.1525, 1.374e6],
      [0.1491, 9.518e6],
      [0.06506, 8.695e7],
    ],
  ),
  usConcrete(4),
  usConcrete(6),
  timber('Timber C24', 'EN 338', [11_000, 370, 690], [14, 21, 0.4, 2.5, 4], 420),
  GL24H,
  timber('Glulam GL28h', 'EN 14080', [12_600, 300, 650], [22.3, 28, 0.5, 2.5, 3.5], 460),
  creeping(GL24H, 'EN 1995-1-1’s kdef of 0.6 for service class 1, assumed to grow as the fifth root of time.', [
    [0.06243, 8102],
    [0.04588, 246_500],
    [0.06835, 4.789e6],
    [0.08549, 6.201e7],
    [0.1397, 8.39e8],
  ]),
  ply('Carbon epoxy', [130_000, 10_000, 4500, 3500], [0.28, 0.5], [1800, 1200, 40, 180, 70], 1600),
  ply('Carbon epoxy HM', [330_000, 8000, 4000, 2700], [0.28, 0.5], [1000, 800, 40, 100, 70], 1700),
  ply('E-glass epoxy', [40_000, 10_000, 3800, 3400], [0.3, 0.4], [1000, 700, 40, 120, 70], 2000),
  {
    name: 'Rubber',
    group: 'Rubber',
    note: 'The Arruda–Boyce rubber of Sansour, Feih and Wagner (2003), nearly incompressible. Its density is assumed.',
    values: { E: 5.1 * MPA, nu: 0.4999, density: 1100, rubber: { kind: 'arruda-boyce', links: 8 } },
  },
  {
    name: 'PLZT',
    group: 'Active',
    note: LINNEMANN,
    values: {
      E: 68_000 * MPA,
      nu: 0.35,
      density: 7800,
      active: {
        ...{ kind: 'piezoelectric', axis: 'through', coercive: 360, saturation: 0.2419, strain: 1.44e-3 },
        ...{ e33: 50.116, e31: -14.96, permittivity: 1.125e-9, backField: 444.4, backSlope: -43 },
      },
    },
  },
  {
    name: 'Terfenol-D',
    group: 'Active',
    note: LINNEMANN,
    values: {
      E: 29_000 * MPA,
      nu: 0.25,
      density: 9250,
      active: {
        ...{ kind: 'magnetostrictive', axis: 'beam', coercive: 2.926, saturation: 0.5185, strain: 1.08e-3 },
        ...{ e33: 40.9, e31: -43.95, permittivity: 2.8025e-6, backField: 53.52, backSlope: 5.55 },
      },
    },
  },
];

export function presetIn({ values }: MaterialPreset, units: Units): MaterialEntry {
  return convertMaterial(values, SI, units);
}

const US_COUNTERPARTS: Record<string, string> = {
  S355: 'A992',
  'Rebar B500': 'Rebar Grade 60',
  'Strand Y1860': 'Strand Grade 270',
  'Concrete C30/37': 'Concrete 4 ksi',
  'Concrete C40/50': 'Concrete 6 ksi',
};

/** The preset of that name, or its American counterpart in inches and feet. */
export function presetFor(name: string, units: Units): MaterialPreset {
  const local = (isUsCustomary(units) && US_COUNTERPARTS[name]) || name;
  const preset = MATERIAL_PRESETS.find((candidate) => candidate.name === local);
  if (!preset) throw new Error(`There is no material preset "${local}".`);
  return preset;
}

export function steelIn(units: Units): MaterialEntry {
  return presetIn(presetFor('S355', units), units);
}
