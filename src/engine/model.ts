import type { ArcVertex, Curve, Point } from './geometry/curve';
import type { Bond } from './laws/bond';
import type { Orthotropic } from './laws/orthotropy';
import type { LawValues } from './laws/registry';

export interface Material extends LawValues {
  name: string;
  E: number;
  nu: number;
  yield?: number;
  density?: number;
  orthotropic?: Orthotropic;
  /** The strain along the beam that it would take unrestrained. A material is listed once for each such strain. */
  freeStrain?: number;
  /** Per kelvin. */
  thermalExpansion?: number;
  /** Set on a geometry's materials, listed once for each band of a temperature profile: the strain at y = 0, and its slope. */
  thermalStrain?: [atZero: number, slope: number];
  /** Set where a part or a ply has an entry of its own: it is bonded, joins at a stage, or is driven by a field. */
  piece?: { id: number; names: string[]; joins: number };
  /** Set on a geometry's material whose law has a direction: the entry as it was given, and how it is laid. */
  ply?: { given: Material; angle: number; guide: Curve[] };
  /** Set on the thin layer that stands for one of a geometry's bonds. Its thickness is local. */
  bond?: BondModel & { index: number; thickness: number; contact: number };
  /** Where it doesn't follow from E and nu. */
  G?: number;
  /** Set on a geometry's materials, where E and G are then those of a free ply along the beam. */
  fibres?: {
    compliance: number[][];
    angle: number;
    /** Curves, in local coordinates, that the ply is parallel to. */
    guide: Curve[];
  };
}

interface Part {
  /** Index into the model's materials. */
  material: number;
  holes: ArcVertex[][];
  /** Radians from z towards the ply's direction in the section. */
  fibreAngle?: number;
  /** Where the part came from, for messages: `regions[2]`. */
  source: string;
  /** What the user calls it. */
  name?: string;
}

export interface RegionModel extends Part {
  outline: ArcVertex[];
  /** The ply's direction in the section, in radians from x. In a wall it is that of the path. */
  plyAngle?: number;
  /** A path whose direction the ply follows instead. */
  guide?: ArcVertex[];
}

export interface WallModel extends Part {
  path: ArcVertex[];
  thickness: number;
  closed: boolean;
  /** Inside bend radius; corners are mitred without it. */
  radius?: number;
  /** From the path's right face to its left, in place of the one material. */
  plies?: { material: number; thickness: number; angle: number }[];
}

/** A bar or a tendon: a point of its circle's area. */
export interface BarModel {
  material: number;
  at: Point;
  diameter: number;
  freeStrain?: number;
}

export interface BondModel extends Bond {
  /** Names of pieces. */
  between: readonly [string, string];
}

/** A section in lines and arcs alone, in drawing coordinates. Walls lie over regions, later entries over earlier. */
export interface SectionModel {
  materials: Material[];
  /** Index of the material that weighted properties refer to. */
  reference: number;
  regions: RegionModel[];
  walls: WallModel[];
  cuts: (readonly [Point, Point])[];
  bars?: BarModel[];
  bonds?: BondModel[];
  /** Warming in kelvin at each height, linear between and constant beyond. */
  temperatures?: (readonly [y: number, kelvin: number])[];
  /** Even those in the middle of a straight edge, which may be corners elsewhere along a member. */
  keepsVertices?: boolean;
}

/** Of a geometry's material, at a local height. */
export function freeStrainAt({ freeStrain = 0, thermalStrain }: Material, y: number): number {
  return thermalStrain ? freeStrain + thermalStrain[0] + thermalStrain[1] * y : freeStrain;
}

export function shearModulus({ E, nu, G }: Material): number {
  return G ?? E / (2 * (1 + nu));
}
