import * as z from 'zod/mini';
import { AXES, BEAM_LIMITS, NAMED_POINTS, SECTION_SUPPORTS, THEORY_NAMES } from '../engine/beam/model';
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

const load = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('section'),
    z: number,
    force: z.optional(vector),
    moment: z.optional(vector),
    bimoment: z.optional(number),
  }),
  z.strictObject({ kind: z.literal('point'), z: number, force: vector, ...attachment }),
  z.strictObject({ kind: z.literal('line'), force: vector, ...attachment, ...stretch }),
  z.strictObject({ kind: z.literal('surface'), edge: z.tuple([point, point]), traction: vector, ...stretch }),
  z.strictObject({ kind: z.literal('body'), force: vector, ...stretch }),
  z.strictObject({ kind: z.literal('torque'), torque: number, ...stretch }),
  /** The section's free strains, temperature profile and prestress, times `factor`. */
  z.strictObject({ kind: z.literal('free-strain'), factor: z.optional(number), ...stretch }),
  /** Standard gravity along −y, times `factor`. */
  z.strictObject({ kind: z.literal('weight'), factor: z.optional(number), ...stretch }),
]);

const spring = z.strictObject({
  ...attachment,
  stiffness: z.tuple([notNegative, notNegative, notNegative]),
  rotational: z.optional(notNegative),
  z: z.optional(number),
  ...stretch,
});

export const beamSchema = z.strictObject({
  length: positive,
  supports: z.array(support).check(z.maxLength(BEAM_LIMITS.supports)),
  springs: z.optional(z.array(spring).check(z.maxLength(BEAM_LIMITS.springs))),
  loads: z.optional(z.array(load).check(z.maxLength(BEAM_LIMITS.loads))),
  probes: z.optional(z.array(vector).check(z.maxLength(BEAM_LIMITS.probes))),
  /** The height of an initial bow, for large deflection. */
  imperfection: z.optional(number),
  theory: z.optional(z.enum(THEORY_NAMES)),
  /** For the theories that have one. */
  order: z.optional(z.int().check(z.gte(1))),
});

export type Beam = z.infer<typeof beamSchema>;

export type BeamSupport = Beam['supports'][number];
export type BeamLoadEntry = NonNullable<Beam['loads']>[number];
export type BeamSpringEntry = z.infer<typeof spring>;
