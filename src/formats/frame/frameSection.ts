import { pointAt, turningPoints, type Point } from '../../engine/geometry/curve';
import { toDrawing } from '../../engine/geometry/frame';
import { invert } from '../../engine/linalg/small';
import { brief, InputError } from '../../engine/problems';
import type { Pair } from '../../engine/section/area/areaProperties';
import { materialsUsed } from '../../engine/section/materials';
import { sectionResults, type SectionResults } from '../../engine/section/results/sectionResults';
import { sectionWarnings } from '../../engine/section/results/sectionWarnings';
import { MX, MY, N, T, VX, VY } from '../../engine/section/solid/solidWarping';
import { isFibrous } from '../../engine/section/solveOnMesh';
import type { SectionSolution } from '../../engine/section/solveSection';
import { couplingsOf } from '../results/matrixReadings';
import { LINE_NAMES, referenceOf, type ReferenceLine } from './stations';

/**
 * A section as the beam of one isotropic material that frame programs take. Pairs and points are in u and v: the
 * principal axes nearest to x and y, so that no product of inertia, and no program's sign for it, comes in.
 */
export interface FrameSection {
  /** Degrees from x to u, anticlockwise. */
  angle: number;
  E: number;
  G: number;
  nu: number;
  density: number | null;
  area: number;
  /** About u, then about v. */
  inertia: Pair;
  J: number;
  Iw: number | null;
  /** For a force along u, then along v, at the shear centre. */
  shearArea: Pair;
  /** In drawing coordinates. */
  centres: { centroid: Point; shearCentre: Point };
  /** From the centroid, like `corners`. */
  shearCentre: Point;
  /** The same, of the line that the nodes are to lie on, if one was chosen. */
  reference?: { name: string; at: Point };
  /** Its number among a varying member's sections. */
  station?: number;
  /** The points of the outline that reach farthest into the four quadrants. */
  corners: Point[];
  extent: Pair;
  elasticModulus: Pair;
  plasticModulus: Pair | null;
  hasFibres: boolean;
  /** What the numbers rest on or leave out, in ASCII. */
  notes: string[];
}

/** Couplings up to this are left out with a note, and stiffen the beam by at most its square. */
const MOST_COUPLING = 0.05;
const NOTED_COUPLING = 0.002;
/** Of the isotropic material that stands in for fibres. */
const STAND_IN_POISSON = 0.3;

function complianceOf({ compliance, parts }: SectionResults): number[][] {
  if (compliance) return compliance;
  throw new InputError(
    'separate-parts',
    `The section is ${parts} separate parts, so it has no shear centre or shear areas. Join them, or export each by itself.`,
  );
}

/** Where a shear force causes no twist. */
export function twistCentreOf(s: SectionResults): Point {
  const C = complianceOf(s);
  return [s.centroid[0] - C[VY][T] / C[T][T], s.centroid[1] + C[VX][T] / C[T][T]];
}

export function frameSection(solution: SectionSolution, line?: ReferenceLine): FrameSection {
  const s = sectionResults(solution);
  const C = complianceOf(s);
  const { geometry } = solution;
  const reference = geometry.materials[geometry.reference];
  const hasFibres = isFibrous(solution);
  const nu = hasFibres || reference.orthotropic ? STAND_IN_POISSON : reference.nu;
  const { E } = reference;
  const G = E / (2 * (1 + nu));

  const bending = hasFibres ? bendingOfFibres(s, C, E) : s;
  const { area, centroid, Ixx, Iyy, Ixy } = bending;
  const radians = nearestPrincipal(bending);
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  const axes: Point[] = [
    [cos, sin],
    [-sin, cos],
  ];
  const along = (xx: number, xy: number, yy: number, [a, b] = axes[0], [c, d]: Point = [a, b]): number =>
    xx * a * c + xy * (a * d + b * c) + yy * b * d;
  const local = ([x, y]: Point): Point => both((i) => (x - centroid[0]) * axes[i][0] + (y - centroid[1]) * axes[i][1]);

  // With the twist taken out, the shear compliance is that at Trefftz's centre.
  const free = (i: number, j: number): number => C[i][j] - (C[i][T] * C[j][T]) / C[T][T];
  const shear = [free(VX, VX), free(VX, VY), free(VY, VY)] as const;
  const flexibility = both((i) => along(...shear, axes[i]));
  const shearCoupling = along(...shear, axes[0], axes[1]) / Math.sqrt(flexibility[0] * flexibility[1]);
  const shearCentre = twistCentreOf(s);

  const farthest = (a: number, b: number): Point =>
    local(farthestPoint(solution, a * cos - b * sin, a * sin + b * cos));
  const extent: Pair = [farthest(1, 0)[0] - farthest(-1, 0)[0], farthest(0, 1)[1] - farthest(0, -1)[1]];
  const resolution = (s.errors?.shearCentre ?? 1e-5) * Math.max(...extent);
  const inOwnOrder = ([first, second]: Pair): Pair =>
    Math.abs(Math.cos(radians - (s.principalAngle * Math.PI) / 180)) > 0.7 ? [first, second] : [second, first];
  const moduli = radians === 0 ? s : s.principal;
  const ordered = radians === 0 ? (pair: Pair) => pair : inOwnOrder;

  const notes = accuracyNotes(solution, s);
  if (hasFibres) notes.push(...fibreNotes(C));
  else if (materialsUsed(geometry).some(({ name }) => name !== reference.name))
    notes.push(
      'Of several materials: this is the equivalent section of the reference, and stresses need scaling by E/Eref.',
    );
  if (Math.abs(shearCoupling) > 0.01)
    notes.push(`The coupling of ${brief(100 * Math.abs(shearCoupling), 2)}% between the two shears is left out.`);
  if (s.mass === null) notes.push('There is no density, since a material has none.');

  return {
    angle: (radians * 180) / Math.PI,
    E,
    G,
    nu,
    density: s.mass === null ? null : s.mass / area,
    area,
    inertia: both((i) => along(Iyy, Ixy, Ixx, axes[1 - i])),
    J: hasFibres || reference.orthotropic ? 1 / (G * C[T][T]) : s.J,
    Iw: hasFibres ? null : s.Iw,
    shearArea: both((i) => 1 / (G * flexibility[i])),
    centres: { centroid, shearCentre },
    shearCentre: both((i) => (Math.abs(local(shearCentre)[i]) > resolution ? local(shearCentre)[i] : 0)),
    reference: line && { name: LINE_NAMES[line], at: local(referenceOf(line, { centroid, shearCentre })) },
    corners: QUADRANTS.map(([a, b]) => farthest(a / extent[0], b / extent[1])),
    extent,
    elasticModulus: ordered(moduli.elasticModulus),
    plasticModulus: moduli.plasticModulus && ordered(moduli.plasticModulus),
    hasFibres,
    notes,
  };
}

const QUADRANTS: Point[] = [
  [1, 1],
  [-1, 1],
  [-1, -1],
  [1, -1],
];

function both(valueOf: (axis: number) => number): Pair {
  return [valueOf(0), valueOf(1)];
}

type Bending = Pick<SectionResults, 'area' | 'centroid' | 'Ixx' | 'Iyy' | 'Ixy'>;

/** What gives the true EA and EI with the modulus E. */
function bendingOfFibres(s: SectionResults, C: number[][], E: number): Bending {
  const K = invert([N, MX, MY].map((i) => [C[i][N], C[i][MX], C[i][MY]]));
  const central = (i: number, j: number): number => (K[i][j] - (K[0][i] * K[0][j]) / K[0][0]) / E;
  const centroid = s.tensionCentre ?? s.centroid;
  return { area: K[0][0] / E, centroid, Ixx: central(1, 1), Iyy: central(2, 2), Ixy: -central(1, 2) };
}

/** In [−45°, 45°]. A product of inertia within the mesh's error must not turn the axes of a square box. */
function nearestPrincipal({ Ixx, Iyy, Ixy }: Bending): number {
  if (Math.abs(Ixy) < 1e-5 * Math.sqrt(Ixx * Iyy)) return 0;
  return Math.abs(Ixx - Iyy) < 1e-10 * Ixx ? Math.PI / 4 : Math.atan((2 * Ixy) / (Iyy - Ixx)) / 2;
}

function farthestPoint({ geometry }: SectionSolution, dx: number, dy: number): Point {
  const points = geometry.edges.flatMap((edge) => [0, 1, ...turningPoints(edge, dx, dy)].map((t) => pointAt(edge, t)));
  const best = points.reduce((a, b) => (b[0] * dx + b[1] * dy > a[0] * dx + a[1] * dy ? b : a));
  return toDrawing(geometry.frame, best);
}

function fibreNotes(compliance: number[][]): string[] {
  const strongest = couplingsOf(compliance).reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
  const size = Math.abs(strongest.value);
  const coupling = `${strongest.name.toLowerCase().replace('–', '-')} coupling of ${brief(100 * size, 2)}%`;
  if (size > MOST_COUPLING) {
    throw new InputError(
      'coupled-section',
      `The fibres give the section ${/^[aeiou]/.test(coupling) ? 'an' : 'a'} ${coupling}, which this program's section has no place for. Export it for BeamDyn, or copy its 6×6 matrix.`,
    );
  }
  return [
    'With fibres, an isotropic material stands in: only the products EA, EI, GJ and GAs, taken from the 6x6 matrix, are true. The centroid is the tension centre. There is no warping constant. Do not use the stresses that the program works out.',
    ...(size > NOTED_COUPLING ? [`The ${coupling} is left out.`] : []),
  ];
}

/** Of the warnings, those that put a stiffness in doubt. */
export function accuracyNotes(solution: SectionSolution, { errors }: SectionResults): string[] {
  const doubts = sectionWarnings(solution).filter(({ code }) => ['not-converged', 'mixed-poisson'].includes(code));
  const percent = (share?: number | null): string => `${brief(Math.max(1e-4, 100 * (share ?? 0)), 1)}%`;
  return [
    ...(errors ? [`Mesh error: about ${percent(errors.J)} in J and ${percent(errors.shearArea)} in shear.`] : []),
    ...doubts.map(({ message }) => `WARNING: ${message.replace('½', '0.5')}`),
  ];
}
