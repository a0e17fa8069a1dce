import * as z from 'zod/mini';
import { LIMITS } from '../engine/limits';
import { number, point, positive } from './schemaParts';

const path = z.string().check(z.minLength(1), z.maxLength(200));
const paths = z.optional(z.array(path).check(z.maxLength(200)));
const range = { min: z.optional(number), max: z.optional(number) };

/** The numbers `with` it change by as much as it does, and those `against` it by as much the other way. */
const variable = z.strictObject({ path, ...range, with: paths, against: paths });
const requirement = z.strictObject({ result: path, ...range });

const outline = z.strictObject({
  fixed: z.optional(z.array(z.union([point, z.literal('outside')])).check(z.maxLength(LIMITS.vertices))),
  wall: z.optional(positive),
  radius: z.optional(positive),
  spacing: z.optional(positive),
  box: z.optional(z.tuple([point, point])),
  symmetry: z.optional(z.boolean()),
});

export const optimiseSchema = z.strictObject({
  minimise: z.optional(path),
  maximise: z.optional(path),
  variables: z.optional(z.array(variable).check(z.maxLength(200))),
  outline: z.optional(outline),
  require: z.optional(z.array(requirement).check(z.maxLength(50))),
  /** Holes and touching parts follow the variables, as they follow an edit. */
  carry: z.optional(z.boolean()),
});

export type Optimise = z.infer<typeof optimiseSchema>;
export type VariableEntry = z.infer<typeof variable>;
export type Requirement = z.infer<typeof requirement>;
