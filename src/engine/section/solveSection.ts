import { lastOf } from '../drain';
import type { ElementName } from '../elements';
import { arrange, type Geometry } from '../geometry/arrange';
import { localSize } from '../geometry/frame';
import { LIMITS } from '../limits';
import type { Mesh } from '../mesh/mesh';
import { meshSection } from '../mesh/meshSection';
import { sizeField } from '../mesh/sizeField';
import { TooManyElements, type Sizing } from '../mesh/sizing';
import type { SectionModel } from '../model';
import { brief, InputError } from '../problems';
import { TOLERANCES, type Accuracy } from './errors/accuracy';
import { isGoodEnough, sizesWanted } from './errors/adapt';
import { areaProperties, type AreaProperties } from './area/areaProperties';
import { findCorners, type Corners } from './peaks/corners';
import type { Errors } from './errors/estimate';
import { hasFibres, incompressible, MOST_POISSON, poissonDiffers } from './materials';
import { plainArea } from './area/moments';
import { withSolidWarping } from './solid/solidRoute';
import { solveOnMesh, type MeshSolution, type StageListener } from './solveOnMesh';

/** Lets versions of a section share their meshes. The key tells apart those of one version that differ in accuracy. */
export interface MeshStore {
  fit(key: string, geometry: Geometry): { geometry: Geometry; mesh: Mesh } | undefined;
  keep(key: string, geometry: Geometry, mesh: Mesh): void;
}

export interface MeshSettings {
  element?: ElementName;
  accuracy?: Accuracy;
  /** A fixed element size in drawing units, in place of an accuracy. */
  size?: number;
  meshes?: MeshStore;
}

export interface SolveOptions extends MeshSettings {
  /** False leaves out the second solve, and with it the errors and all refinement. */
  withErrors?: boolean;
  /** In place of those of the accuracy. */
  tolerances?: Errors;
  /** The largest element size, as a share of the section's. */
  coarsest?: number;
  done?: StageListener;
}

/** In the geometry's local units. Plain data. */
export interface SectionSolution extends MeshSolution {
  geometry: Geometry;
  area: AreaProperties;
  corners: Corners;
  /** The accuracy that the errors are to be judged by. */
  accuracy: Accuracy;
  /** False while finer meshes are still to come. */
  final: boolean;
}

const MOST_PASSES = 10;
/** Refinement stops near this count, and the result says that it has not converged. */
const AUTOMATIC_ELEMENTS = 80_000;
/** The most that three-dimensional warping is solved on. */
const SOLID_NODES = 120_000;
/** The first mesh, in shares of the section's size. */
const FIRST_SIZE = 1 / 7;
const SLENDER = 1 / 80;
const SWEEP = Math.PI / 8;

export function solveSection(model: SectionModel, options: SolveOptions = {}): SectionSolution {
  return lastOf(solvePasses(model, options));
}

/** Solves on ever better meshes. The first is quick enough to follow a drag; the caller may stop after any. */
export function* solvePasses(model: SectionModel, options: SolveOptions = {}): Generator<SectionSolution, void> {
  const { element = 't6', accuracy = 'normal', size, withErrors = true, coarsest = FIRST_SIZE, done } = options;
  const { tolerances = TOLERANCES[accuracy], meshes } = options;
  const [drawn, key] = [arrange(model), JSON.stringify([element, !size, withErrors, coarsest, tolerances])];
  const fitted = meshes?.fit(key, drawn);
  const geometry = fitted?.geometry ?? drawn;
  const area = areaProperties(geometry);
  const corners = findCorners(geometry);
  done?.('geometry');

  const isFibrous = hasFibres(geometry);
  const mostElements = isFibrous ? AUTOMATIC_ELEMENTS / 6 : AUTOMATIC_ELEMENTS;
  let sizing = size === undefined ? firstSizing(geometry, corners, coarsest) : fixedSizing(geometry, size);
  for (let pass = 1, lastAffordable = false; ; pass++) {
    const mesh = fitted?.mesh ?? meshWithinLimit(geometry, element, sizing);
    done?.('mesh');
    let solution = solveOnMesh(geometry, corners, mesh, withErrors, done);
    if (isFibrous) solution = withSolidWarping(geometry, corners, checkedForFibres(geometry, solution));
    const estimate = size === undefined ? solution.bounded : null;
    const isSpent = pass === MOST_PASSES || lastAffordable || fitted !== undefined;
    const final = !estimate || isSpent || isGoodEnough(estimate, tolerances);
    if (final && !isFibrous && poissonDiffers(geometry) && !incompressible(geometry) && mesh.nodeCount <= SOLID_NODES) {
      solution = withSolidWarping(geometry, corners, solution);
    }
    if (final && !fitted) meshes?.keep(key, geometry, mesh);
    yield { ...solution, geometry, area, corners, accuracy, final };
    if (final) return;
    lastAffordable = mesh.count > mostElements / 2;
    const budget = Math.max(mostElements, 1.25 * mesh.count);
    const sizes = sizesWanted(mesh, estimate, corners.singular, tolerances, budget, pass > 1);
    // No size ever grows, so the passes cannot go round in circles.
    const { at } = sizing;
    const least = sizes.map((wanted, v) => Math.min(wanted, at(mesh.xy[2 * v], mesh.xy[2 * v + 1])));
    sizing = { ...sizing, at: sizeField(mesh, least) };
  }
}

/** With fibres the scalar results are no answer, so what three-dimensional warping can't take is refused. */
function checkedForFibres(geometry: Geometry, solution: MeshSolution): MeshSolution {
  const { parts, nodeCount } = solution.mesh;
  const rubbery = incompressible(geometry);
  if (parts > 1)
    throw new InputError(
      'separate-parts',
      `A section with fibres has to be one body, and this is ${parts}. Join its parts along an edge.`,
    );
  if (nodeCount > SOLID_NODES) {
    throw new InputError(
      'too-many-nodes',
      `The section needs ${nodeCount} nodes, and one with fibres takes up to ${SOLID_NODES}. Use fewer plies or larger elements.`,
    );
  }
  if (rubbery) {
    throw new InputError('incompressible', `Beside fibres, Poisson's ratio may be at most ${MOST_POISSON}.`, {
      path: `materials.${rubbery.name}.nu`,
    });
  }
  return solution;
}

/** The quadratic triangles that a solve starts on, and smaller ones wherever `finest` asks, in local units. */
export function firstMesh(geometry: Geometry, finest: Sizing['at'] = () => Infinity): Mesh {
  const sizing = firstSizing(geometry, findCorners(geometry), FIRST_SIZE);
  return meshWithinLimit(geometry, 't6', { ...sizing, at: (x, y) => Math.min(sizing.at(x, y), finest(x, y)) });
}

function firstSizing({ frame }: Geometry, { singular }: Corners, coarsest: number): Sizing {
  const size = localSize(frame);
  const atPoints = new Map(singular.filter(({ sharp }) => sharp).map(({ point, radius }) => [point, radius / 2]));
  return {
    at: () => coarsest * size,
    atPoints,
    slender: SLENDER * size,
    sweep: SWEEP,
    mostElements: LIMITS.elements,
  };
}

/** A mesh of one size in drawing units, for an analysis that needs none of the linear solution. */
export function evenMesh(geometry: Geometry, element: ElementName, size: number): Mesh {
  return meshWithinLimit(geometry, element, fixedSizing(geometry, size));
}

function fixedSizing(geometry: Geometry, size: number): Sizing {
  const { frame } = geometry;
  const local = size / frame.scale;
  if (!(size > 0) || plainArea(geometry) / local ** 2 > LIMITS.elements) {
    throw new InputError(
      'too-many-elements',
      `An element size of ${brief(size)} needs more elements than the limit, ${LIMITS.elements}.`,
    );
  }
  return { at: () => local, slender: SLENDER * localSize(frame), sweep: SWEEP, mostElements: LIMITS.elements };
}

function meshWithinLimit(geometry: Geometry, element: ElementName, sizing: Sizing): Mesh {
  try {
    return meshSection(geometry, element, sizing);
  } catch (error) {
    if (!(error instanceof TooManyElements)) throw error;
    throw new InputError(
      'too-many-elements',
      `The section needs more elements than the limit, ${LIMITS.elements}. Simplify its finest details.`,
    );
  }
}
