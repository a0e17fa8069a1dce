import * as z from 'zod/mini';
import { CODE_NAMES } from '../codes/design';
import { number, positive } from './schemaParts';

const [size, flag] = [z.optional(positive), z.optional(z.boolean())];
const equivalent = z.optional(number.check(z.gte(0.4), z.lte(1)));
const factor = z.optional(number.check(z.gte(1), z.lte(3)));
const legs = z.optional(z.int().check(z.gte(1), z.lte(200)));

export const designSchema = z.strictObject({
  code: z.optional(z.enum(CODE_NAMES)),
  lengths: z.optional(z.strictObject({ x: size, y: size, torsion: size, lateral: size })),
  momentFactor: size,
  equivalentMoment: z.optional(z.strictObject({ x: equivalent, y: equivalent, lateral: equivalent })),
  criticalLoads: z.optional(z.enum(['lengths', 'beam'])),
  welded: flag,
  weld: size,
  coldFormed: flag,
  stiffeners: size,
  rigidEndPosts: flag,
  restrained: flag,
  factors: z.optional(
    z.strictObject({
      gammaM0: factor,
      gammaM1: factor,
      eta: factor,
      gammaC: factor,
      gammaS: factor,
      alphaCC: z.optional(number.check(z.gte(0.7), z.lte(1))),
    }),
  ),
  asd: flag,
  stirrups: z.optional(z.strictObject({ diameter: positive, spacing: positive, legs, legsX: legs, yield: size })),
  spiral: flag,
  crackWidth: size,
});
