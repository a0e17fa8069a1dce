import * as z from 'zod/mini';
import { SERVICE_KINDS } from '../codes/design';
import { ELEMENT_NAMES } from '../engine/elements';
import { MOST_ENTRIES, type Parameter, type Parameters } from '../engine/laws/law';
import { LAW_PARAMETERS, type LawValues } from '../engine/laws/registry';
import { LIMITS } from '../engine/limits';
import { ACCURACIES } from '../engine/section/errors/accuracy';
import { beamSchema } from './beamSchema';
import { designSchema } from './designSchema';
import { bondsSchema, historySchema } from './historySchema';
import { optimiseSchema } from './optimiseSchema';
import { region, wall } from './partSchema';
import { number, point, positive, notNegative } from './schemaParts';

export const FORMAT_VERSION = 1;
export const LENGTH_UNITS = ['mm', 'cm', 'm', 'in', 'ft'] as const;
export const FORCE_UNITS = ['N', 'kN', 'MN', 'lbf', 'kip'] as const;

/** With it, E is along the fibres (axis 1) and nu is ν12. Axis 2 lies across them in the ply, and 3 through it. */
const orthotropic = z.strictObject({
  E2: positive,
  G12: positive,
  E3: z.optional(positive),
  G13: z.optional(positive),
  G23: z.optional(positive),
  nu13: z.optional(number),
  nu23: z.optional(number.check(z.gt(-1))),
  strengths: z.optional(
    z.strictObject({
      tension1: positive,
      compression1: positive,
      tension2: positive,
      compression2: positive,
      shear: positive,
    }),
  ),
});

function fieldOf(own: Parameter): z.ZodMiniType {
  if (own.kind === 'switch') return z.optional(z.boolean());
  if (own.kind === 'choice') return z.enum(Object.keys(own.options));
  if ('fields' in own) {
    const entry = z.strictObject(fieldsOf(own.fields));
    return z.optional(own.kind === 'list' ? z.array(entry).check(z.maxLength(MOST_ENTRIES)) : entry);
  }
  const value = own.sign === 'any' ? number : own.sign === 'positive' ? positive : notNegative;
  return own.required ? value : z.optional(value);
}

function fieldsOf(parameters: Parameters): Record<string, z.ZodMiniType> {
  return Object.fromEntries(Object.entries(parameters).map(([key, own]) => [key, fieldOf(own)]));
}

const lawFields = fieldsOf(LAW_PARAMETERS) as unknown as {
  [Key in keyof LawValues]-?: z.ZodMiniOptional<z.ZodMiniType<NonNullable<LawValues[Key]>>>;
};

const material = z.strictObject({
  E: positive,
  nu: number.check(z.gt(-1), z.lte(0.5)),
  yield: z.optional(positive),
  density: z.optional(notNegative),
  /** Per kelvin, along the beam. */
  thermalExpansion: z.optional(number),
  ...lawFields,
  orthotropic: z.optional(orthotropic),
});

/** A tendon is a bar with a prestress, given in any of these three ways. They add up. */
const bar = z.strictObject({
  material: z.string(),
  at: point,
  diameter: positive,
  freeStrain: z.optional(number),
  /** Its stress, and its force, while the concrete round it has no strain. */
  prestress: z.optional(notNegative),
  force: z.optional(notNegative),
});

const action = z.optional(number);
const load = z.strictObject({
  name: z.optional(z.string()),
  N: action,
  Vx: action,
  Vy: action,
  Mx: action,
  My: action,
  T: action,
  /** The torque that warping carries, beside Saint-Venant's T. */
  Tw: action,
  B: action,
  /** Where N, Vx and Vy act. Without it N acts at the centroid, and the shears at the elastic shear centre. */
  at: z.optional(point),
  /** How much of the parts' free strains the case takes. */
  freeStrainFactor: action,
  /** Materials with `noTension` carry none. */
  cracked: z.optional(z.boolean()),
  /** The creep coefficient φ: those materials have the modulus E / (1 + φ). */
  creep: z.optional(notNegative.check(z.lte(20))),
  /** A concrete code checks it in service, under that combination, and not for strength. */
  service: z.optional(z.enum(SERVICE_KINDS)),
});

/** A line through the section, for the stress along it and the shear flow across it. */
const line = z.strictObject({ name: z.optional(z.string()), from: point, to: point });

const mesh = z.strictObject({
  element: z.optional(z.enum(ELEMENT_NAMES)),
  accuracy: z.optional(z.enum(ACCURACIES)),
  /** A fixed element size, in place of refining to the accuracy. */
  size: z.optional(positive),
});

export const documentSchema = z.strictObject({
  $schema: z.optional(z.string()),
  version: z.literal(FORMAT_VERSION),
  name: z.optional(z.string()),
  notes: z.optional(z.string()),
  units: z.strictObject({ length: z.enum(LENGTH_UNITS), force: z.enum(FORCE_UNITS) }),
  materials: z.record(z.string(), material),
  reference: z.optional(z.string()),
  regions: z.optional(z.array(region)),
  walls: z.optional(z.array(wall)),
  cuts: z.optional(z.array(z.tuple([point, point]))),
  bars: z.optional(z.array(bar).check(z.maxLength(LIMITS.bars))),
  /** Heights and their warming in kelvin. */
  temperatureProfile: z.optional(z.array(point).check(z.maxLength(LIMITS.temperatures))),
  bonds: z.optional(bondsSchema),
  mesh: z.optional(mesh),
  loads: z.optional(z.array(load)),
  probes: z.optional(z.array(point)),
  lines: z.optional(z.array(line)),
  history: z.optional(historySchema),
  beam: z.optional(beamSchema),
  design: z.optional(designSchema),
  optimise: z.optional(optimiseSchema),
});

export type {
  FreeRegion,
  FreeStrain,
  Region,
  Shape,
  ShapeRegion,
  Skin,
  Spline,
  Vertex,
  VertexExtras,
  Wall,
} from './partSchema';
export type SectionDocument = z.infer<typeof documentSchema>;
export type Units = SectionDocument['units'];
export type LengthUnit = Units['length'];
export type ForceUnit = Units['force'];
export type MaterialEntry = z.infer<typeof material>;
export type Cut = NonNullable<SectionDocument['cuts']>[number];
export type BarEntry = z.infer<typeof bar>;
export type Load = z.infer<typeof load>;
