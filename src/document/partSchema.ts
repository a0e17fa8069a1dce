import * as z from 'zod/mini';
import { stageIndex } from './historySchema';
import { notNegative, number, point, positive } from './schemaParts';

/** A clamped NURBS whose first and last control points are the edge's own ends. */
const spline = z.strictObject({
  degree: z.int().check(z.gte(1), z.lte(11)),
  /** The control points between the two ends. */
  points: z.array(point),
  /** One for each control point, the ends included. */
  weights: z.optional(z.array(positive)),
  /** Uniform where absent. */
  knots: z.optional(z.array(number)),
});

const vertexExtras = z.strictObject({
  /** Rounds this corner with that radius. */
  fillet: z.optional(positive),
  /** Cuts this corner off, that far along both edges. */
  chamfer: z.optional(positive),
  /** The outline passes through this vertex without a kink: its plain edges become cubics. */
  smooth: z.optional(z.boolean()),
  /**
   * The edge to the next vertex is part of an ellipse: the arc of this bulge, seen in a plane that is squeezed by
   * `ratio` across the axis at `angle` degrees.
   */
  ellipse: z.optional(z.strictObject({ ratio: positive, angle: number })),
  /** The edge to the next vertex is this spline. */
  spline: z.optional(spline),
});

const vertex = z.tuple([number, number, z.optional(number), z.optional(vertexExtras)]);
const loop = z.array(vertex).check(z.minLength(1));

/** The strain along the beam that a part would take on its own, as from shrinkage, and its warming in kelvin. */
const freeStrain = z.strictObject({ freeStrain: z.optional(number), temperatureChange: z.optional(number) });

const part = {
  ...freeStrain.shape,
  name: z.optional(z.string()),
  material: z.string(),
  /** In drawing coordinates, whatever the part is made from. */
  holes: z.optional(z.array(loop)),
  /** For an orthotropic material: degrees from z towards the ply's direction in the section. */
  fibreAngle: z.optional(number),
  /** The stage of the history, from 0, before which it is absent. */
  joins: stageIndex,
};

/** Drawn about its own origin, mirrored in its y axis, turned by `rotation` degrees, then moved to `at`. */
const shape = z.strictObject({
  kind: z.string(),
  dimensions: z.record(z.string(), number),
  /** The catalogue size that the dimensions came from, for as long as they are unchanged. */
  size: z.optional(z.string()),
  /** For shapes of two materials, such as a slab on a girder. */
  secondMaterial: z.optional(z.string()),
  /** The second material's, in place of the part's. */
  secondStrain: z.optional(freeStrain),
  secondJoins: stageIndex,
  at: z.optional(point),
  rotation: z.optional(number),
  mirror: z.optional(z.boolean()),
});

/** The ply's direction in the section, in degrees from the drawing's x. In a wall it is that of the path. */
const plyAngle = z.optional(number);

const ply = z.strictObject({
  name: z.optional(z.string()),
  material: z.string(),
  thickness: positive,
  angle: z.optional(number),
});
const plies = z.array(ply).check(z.minLength(1), z.maxLength(64));

const ofChord = notNegative.check(z.lte(100));

/** Makes an airfoil hollow: plies laid inwards from its surface, others over zones of its chord, and webs across it. */
const skin = z.strictObject({
  plies,
  zones: z.optional(
    z
      .array(z.strictObject({ from: ofChord, to: ofChord, side: z.optional(z.enum(['upper', 'lower'])), plies }))
      .check(z.maxLength(16)),
  ),
  webs: z.optional(z.array(z.strictObject({ at: ofChord, plies })).check(z.maxLength(8))),
});

const freeRegion = z.strictObject({ ...part, plyAngle, skin: z.optional(skin), outline: loop });
const shapeRegion = z.strictObject({ ...part, plyAngle, skin: z.optional(skin), shape });
export const region = z.union([freeRegion, shapeRegion]);

export const wall = z.strictObject({
  ...part,
  path: loop,
  thickness: positive,
  closed: z.optional(z.boolean()),
  radius: z.optional(notNegative),
  /** From the path's right face to its left. They add up to the wall's thickness. */
  plies: z.optional(plies),
});

export type Vertex = z.infer<typeof vertex>;
export type VertexExtras = z.infer<typeof vertexExtras>;
export type Spline = z.infer<typeof spline>;
export type Shape = z.infer<typeof shape>;
export type FreeRegion = z.infer<typeof freeRegion>;
export type ShapeRegion = z.infer<typeof shapeRegion>;
export type Region = FreeRegion | ShapeRegion;
export type Wall = z.infer<typeof wall>;
export type FreeStrain = z.infer<typeof freeStrain>;
export type Skin = z.infer<typeof skin>;
