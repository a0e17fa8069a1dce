import type { SectionDocument } from '../../document/schema';
import { toModel } from '../../document/model/toModel';
import { localSize } from '../../engine/geometry/frame';
import { checkYields } from '../../engine/plastic/fibres';
import { yieldMesh } from '../../engine/plastic/yieldMesh';
import type { SectionSolution } from '../../engine/section/solveSection';
import type { SectionOutline } from '../shared/outline';
import { materialsBySlot } from '../shared/strength';

/** A section's mesh, with what the page has to know of its materials past yield. */
export interface YieldSection extends SectionOutline {
  /** By slot. */
  strengths: Float64Array;
  noTension: Uint8Array;
  /** The different yield stresses in it, ascending. */
  grades: number[];
}

let last: { key: string; solution: SectionSolution } | undefined;

/** The same solution for as long as the section stays the same, so that a new load meshes nothing. */
export function yieldSolution(doc: SectionDocument): SectionSolution {
  const key = JSON.stringify(doc);
  if (last?.key !== key) last = { key, solution: yieldMesh(toModel(doc), doc.mesh) };
  checkYields(last.solution.geometry);
  return last.solution;
}

export function yieldSectionOf(solution: SectionSolution): YieldSection {
  const { mesh, geometry, area, whole } = solution;
  const materials = materialsBySlot(solution);
  const strengths = Float64Array.from(materials, (material) => material.yield ?? 0);
  return {
    mesh,
    frame: geometry.frame,
    size: localSize(geometry.frame),
    centroid: area.centroid,
    shearCentre: whole?.trefftzCentre ?? area.centroid,
    strengths,
    noTension: Uint8Array.from(materials, (material) => Number(material.noTension ?? false)),
    grades: [...new Set(strengths)].sort((a, b) => a - b),
  };
}
