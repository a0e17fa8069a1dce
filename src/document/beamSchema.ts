import * as z from 'zod/mini';
import { AXES, BEAM_LIMITS, NAMED_POINTS, SECTION_SUPPORTS, THEORY_NAMES } from '../engine/beam/model';
import { region, wall } from './partSchema';
import { notNegative, number, point, positive, vector } from './schemaParts';

const support = z.discriminatedUnion('kind', [
  z.strictObject({ z: number, kind: z.enum(SECTION_SUPPORTS) }),
  /** Holds x and y unless `holds` says otherwise. */
  z.strictObject({
    z: number,
    kind: z.literal('bearing'),
    at: point,
    holds: z.optional(z.array(z.enum(AXES)).check(z.minLength(1))),
  }),
]);

const stretch = { from: z.optional(number), to: z.optional(number) };
const attachment = { at: z.union([point, z.enum(NAMED_POINTS)]), bracket: z.optional(z.boolean()) };

/** The name of its case. Without one a load is in every combination, as it is. */
const inCase = { case: z.optional(z.string()) };

const load = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('section'),
    ...inCase,
    z: number,
    force: z.optional(vector),
    moment: z.optional(vector),
    bimoment: z.optional(number),
  }),
  z.strictObject({ kind: z.literal('point'), ...inCase, z: number, force: vector, ...attachment }),
  z.strictObject({ kind: z.literal('line'), ...inCase, force: vector, ...attachment, ...stretch }),
  z.strictObject({
    kind: z.literal('surface'),
    ...inCase,
    edge: z.tuple([point, point]),
    traction: vector,
    ...stretch,
  }),
  z.strictObject({ kind: z.literal('body'), ...inCase, force: vector, ...stretch }),
  z.strictObject({ kind: z.literal('torque'), ...inCase, torque: number, ...stretch }),
  /** The section's free strains, temperature profile and prestress, times `factor`. */
  z.strictObject({ kind: z.literal('free-strain'), ...inCase, factor: z.optional(number), ...stretch }),
  /** Standard gravity along −y, times `factor`. */
  z.strictObject({ kind: z.literal('weight'), ...inCase, factor: z.optional(number), ...stretch }),
]);

const spring = z.strictObject({
  ...attachment,
  stiffness: z.tuple([notNegative, notNegative, notNegative]),
  rotational: z.optional(notNegative),
  z: z.optional(number),
  ...stretch,
});

/** The drawn section with these parts in place of its own, scaled and turned about the drawing's origin, then moved. */
const station = z.strictObject({
  z: number,
  regions: z.optional(z.array(region)),
  walls: z.optional(z.array(wall)),
  cuts: z.optional(z.array(z.tuple([point, point]))),
  scale: z.optional(z.tuple([positive, positive])),
  rotation: z.optional(number),
  offset: z.optional(point),
  parabolic: z.optional(z.boolean()),
});

const combination = z.strictObject({ name: z.string(), factors: z.record(z.string(), number) });

export const beamSchema = z.strictObject({
  length: positive,
  profile: z.optional(z.array(station).check(z.maxLength(BEAM_LIMITS.profile))),
  radius: z.optional(z.strictObject({ x: z.optional(number), y: z.optional(number), level: z.optional(number) })),
  supports: z.array(support).check(z.maxLength(BEAM_LIMITS.supports)),
  springs: z.optional(z.array(spring).check(z.maxLength(BEAM_LIMITS.springs))),
  loads: z.optional(z.array(load).check(z.maxLength(BEAM_LIMITS.loads))),
  combinations: z.optional(z.array(combination).check(z.maxLength(BEAM_LIMITS.combinations))),
  /** The one that acts wherever a single set of loads does. By default, the first. */
  combination: z.optional(z.string()),
  travel: z.optional(
    z.strictObject({
      cases: z.array(z.string()),
      ...stretch,
      positions: z.optional(z.int().check(z.gte(2), z.lte(BEAM_LIMITS.positions))),
    }),
  ),
  probes: z.optional(z.array(vector).check(z.maxLength(BEAM_LIMITS.probes))),
  /** The height of an initial bow, for large deflection. */
  imperfection: z.optional(number),
  /** For collapse. Without them it takes the usual ones. */
  imperfections: z.optional(
    z.array(z.strictObject({ mode: z.int().check(z.gte(1), z.lte(12)), amplitude: number })).check(z.maxLength(12)),
  ),
  theory: z.optional(z.enum(THEORY_NAMES)),
  /** For the theories that have one. */
  order: z.optional(z.int().check(z.gte(1))),
});

export type Beam = z.infer<typeof beamSchema>;

export type BeamSupport = Beam['supports'][number];
export type BeamLoadEntry = NonNullable<Beam['loads']>[number];
export type BeamSpringEntry = z.infer<typeof spring>;
export type StationEntry = z.infer<typeof station>;
export type CombinationEntry = z.infer<typeof combination>;
