import * as z from 'zod/mini';
import { LIMITS } from '../engine/limits';
import { notNegative, number, positive } from './schemaParts';

export const stageIndex = z.optional(z.int().check(z.gte(0), z.lt(LIMITS.stages)));

const bond = z.strictObject({
  /** The names of two parts or plies. One name twice means between the plies, or the materials, of that part. */
  between: z.tuple([z.string(), z.string()]),
  stiffness: positive,
  strength: z.optional(positive),
  toughness: z.optional(positive),
  peel: z.optional(positive),
});

const target = z.optional(number);

const stage = z.strictObject({
  name: z.optional(z.string()),
  N: target,
  strain: z.optional(number.check(z.gt(-1))),
  Mx: target,
  curvatureX: target,
  My: target,
  curvatureY: target,
  T: target,
  twistRate: target,
  Vx: target,
  Vy: target,
  /** In seconds. */
  duration: z.optional(notNegative),
  freeStrainFactor: target,
  /** In kV/m or kA/m, by the name of a part, a ply or a material. */
  fields: z.optional(z.record(z.string(), number)),
});

export const bondsSchema = z.array(bond).check(z.maxLength(LIMITS.bonds));
export const historySchema = z.array(stage).check(z.maxLength(LIMITS.stages));

export type BondEntry = z.infer<typeof bond>;
export type StageEntry = z.infer<typeof stage>;
