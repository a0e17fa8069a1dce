import { ELEMENTS } from '../elements';
import { arrange, type Geometry } from '../geometry/arrange';
import { localSize } from '../geometry/frame';
import type { SectionModel } from '../model';
import { InputError } from '../problems';
import { areaProperties } from '../section/area/areaProperties';
import { plainArea } from '../section/area/moments';
import type { Accuracy } from '../section/errors/accuracy';
import { materialsUsed } from '../section/materials';
import { evenMesh, solveSection, type MeshSettings, type SectionSolution } from '../section/solveSection';

/** Stress turns sharply in the middle of a wall, so the mesh needs a few elements across it. */
const ACROSS_WALL = { draft: 1.5, normal: 2.5, fine: 5 };
const ELEMENT_COUNTS = { draft: [400, 2000], normal: [1000, 6000], fine: [4000, 25_000] };

/** In the drawing's units. */
function elementSize(geometry: Geometry, accuracy: Accuracy, across = ACROSS_WALL[accuracy]): number {
  const area = plainArea(geometry);
  const [coarsest, finest] = ELEMENT_COUNTS[accuracy].map((count) => Math.sqrt((2 * area) / count));
  const wall = (2 * area) / areaProperties(geometry).perimeter;
  const local = Math.min(localSize(geometry.frame) / 8, coarsest, Math.max(finest, wall / across));
  return local * geometry.frame.scale;
}

/** Bonds are left rigid. */
export function yieldMesh(
  model: SectionModel,
  { element, accuracy = 'normal', size, meshes }: MeshSettings = {},
): SectionSolution {
  const whole = { ...model, bonds: [] };
  return solveSection(whole, {
    element,
    meshes,
    size: size ?? elementSize(arrange(whole), accuracy),
    withErrors: false,
  });
}

/** With three unknowns a node, it is coarser by about one accuracy. Linear elements would lock. */
const FINITE_SIZES = { draft: 1.5, normal: 1, fine: 0.5 };
const MOST_FINITE_NODES = 30_000;

export function finiteStrainMesh(
  model: SectionModel,
  { element = 't6', accuracy = 'normal', size }: MeshSettings = {},
): Pick<SectionSolution, 'geometry' | 'mesh' | 'area'> {
  const geometry = arrange(model);
  const yields = materialsUsed(geometry).some((material) => material.yield);
  const own = size ?? FINITE_SIZES[accuracy] * elementSize(geometry, 'draft', yields ? 1 : 0.5);
  const mesh = evenMesh(geometry, ELEMENTS[element].corners === 4 ? 'q9' : 't6', own);
  if (mesh.nodeCount > MOST_FINITE_NODES) {
    throw new InputError(
      'too-many-nodes',
      `The section needs ${mesh.nodeCount} nodes, and a history takes up to ${MOST_FINITE_NODES}. Simplify it, or use larger elements.`,
    );
  }
  return { geometry, mesh, area: areaProperties(geometry) };
}
