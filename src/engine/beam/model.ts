import type { Point } from '../geometry/curve';
import type { SectionModel } from '../model';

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

/** The section at one z of a member that varies: scaled and turned about the drawing's origin, then moved. */
export interface ProfileStation {
  z: number;
  /** In place of the drawn one. */
  section?: SectionModel;
  /** The section halfway to the next station's, where its vertices may not go there in straight lines. */
  halfway?: SectionModel;
  scale: Point;
  /** In radians. */
  rotation: number;
  offset: Point;
  /** The change has no slope here, and grows as a parabola. */
  parabolic?: boolean;
  /** Where it came from, for messages: `beam.profile[1]`. */
  source: string;
}

/** In the drawing's units. */
export interface BeamModel {
  length: number;
  /** Rising in z. */
  profile?: ProfileStation[];
  /** The line x = y = 0 is an arc about the point at this x, or at this y. Weight is along −y at the z of `level`. */
  radius?: { x?: number; y?: number; level?: number };
  supports: Support[];
  loads: BeamLoad[];
  springs?: BeamSpring[];
}

/** Loads in cases that are combined by factors, of which some may travel along the span together. */
export interface LoadCases {
  /** For each load its case, or −1 if it always acts as it is. */
  caseOf: number[];
  /** Each has a factor for each case. */
  combinations: { name: string; factors: number[] }[];
  /** The places are those of the travelling load that is nearest the start. */
  travel?: { cases: number[]; from?: number; to?: number; positions: number };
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

/** Those that take a member which tapers, twists or curves. */
export const VARYING_THEORIES: readonly TheoryName[] = ['automatic', 'solid', 'benscoter', 'timoshenko'];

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

export const BEAM_LIMITS = {
  supports: 100,
  loads: 100,
  springs: 100,
  probes: 10_000,
  profile: 60,
  combinations: 50,
  positions: 500,
} as const;
