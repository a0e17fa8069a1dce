import type { Point } from '../geometry/curve';

export type Vector = readonly [x: number, y: number, z: number];

export const AXES = ['x', 'y', 'z'] as const;
export type AxisName = (typeof AXES)[number];

// These stand apart from `BeamSection`, so that a picture can name them without loading the solver.
/** Every basis starts with the six rigid motions. Twist is about Trefftz's centre, and slopes about the centroid. */
export const RIGID_MOTIONS = ['alongX', 'alongY', 'twist', 'alongZ', 'slopeX', 'slopeY'] as const;
export const [ALONG_X, ALONG_Y, TWIST, ALONG_Z, SLOPE_X, SLOPE_Y, RIGID] = [0, 1, 2, 3, 4, 5, 6];

/** Supports that act on a whole section. docs/format.md says what each holds. */
export const SECTION_SUPPORTS = ['clamped', 'guided', 'diaphragm', 'end-plate', 'stiffener'] as const;

export type Support =
  | { kind: (typeof SECTION_SUPPORTS)[number]; z: number }
  | { kind: 'bearing'; z: number; at: Point; holds?: AxisName[] };

export const NAMED_POINTS = ['centroid', 'shear-centre'] as const;

/** Where on the section a force acts. Off the material it needs a `bracket`: an arm that spreads it over the section. */
export interface Attachment {
  at: Point | (typeof NAMED_POINTS)[number];
  bracket?: boolean;
}

export interface Stretch {
  from?: number;
  to?: number;
}

export type BeamLoad =
  | { kind: 'section'; z: number; force?: Vector; moment?: Vector; bimoment?: number }
  | ({ kind: 'point'; z: number; force: Vector } & Attachment)
  | ({ kind: 'line'; force: Vector } & Attachment & Stretch)
  | ({ kind: 'surface'; edge: readonly [Point, Point]; traction: Vector } & Stretch)
  | ({ kind: 'body'; force: Vector } & Stretch)
  | ({ kind: 'torque'; torque: number } & Stretch)
  | ({ kind: 'free-strain'; factor: number } & Stretch)
  | ({ kind: 'weight'; acceleration: Vector } & Stretch);

/** At one station if it has a `z`, and per length otherwise. `rotational` is about z, per radian. */
export type BeamSpring = { z?: number; stiffness: Vector; rotational?: number } & Attachment & Stretch;

/** In the drawing's units. */
export interface BeamModel {
  length: number;
  supports: Support[];
  loads: BeamLoad[];
  springs?: BeamSpring[];
}

export const THEORY_NAMES = [
  'euler-bernoulli',
  'timoshenko',
  'vlasov',
  'benscoter',
  'warping',
  'distortion',
  'taylor',
  'solid',
  'automatic',
] as const;
export type TheoryName = (typeof THEORY_NAMES)[number];

export interface Theory {
  name: TheoryName;
  /** The number of warping or of distortion modes, or the degree of the polynomials. */
  order?: number;
}

/** For the theories that have an order. */
export const ORDERS: Partial<Record<TheoryName, { least: number; usual: number; most: number }>> = {
  warping: { least: 1, usual: 9, most: 36 },
  distortion: { least: 1, usual: 6, most: 30 },
  taylor: { least: 1, usual: 4, most: 12 },
};

export const BEAM_LIMITS = { supports: 100, loads: 100, springs: 100, probes: 10_000 } as const;
