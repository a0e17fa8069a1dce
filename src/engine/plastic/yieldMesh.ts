import { arrange } from '../geometry/arrange';
import { localSize } from '../geometry/frame';
import type { SectionModel } from '../model';
import { areaProperties } from '../section/area/areaProperties';
import { plainArea } from '../section/area/moments';
import { solveSection, type MeshSettings, type SectionSolution } from '../section/solveSection';

/** Stress turns sharply in the middle of a wall, so the mesh needs a few elements across it. */
const ACROSS_WALL = { draft: 1.5, normal: 2.5, fine: 5 };
const ELEMENT_COUNTS = { draft: [400, 2000], normal: [1000, 6000], fine: [4000, 25_000] };

export function yieldMesh(
  model: SectionModel,
  { element, accuracy = 'normal', size }: MeshSettings = {},
): SectionSolution {
  const geometry = arrange(model);
  const area = plainArea(geometry);
  const [coarsest, finest] = ELEMENT_COUNTS[accuracy].map((count) => Math.sqrt((2 * area) / count));
  const wall = (2 * area) / areaProperties(geometry).perimeter;
  const local = Math.min(localSize(geometry.frame) / 8, coarsest, Math.max(finest, wall / ACROSS_WALL[accuracy]));
  return solveSection(model, { element, size: size ?? local * geometry.frame.scale, withErrors: false });
}
