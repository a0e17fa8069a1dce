import type { Mesh } from '../../engine/mesh/mesh';
import type { Warning } from '../../engine/problems';
import type { Units } from '../schema';

export interface Analysis {
  units: Units;
  warnings: Warning[];
  /** What the model doesn't account for. */
  leavesOut: string;
}

export interface MeshSummary {
  element: string;
  elements: number;
  nodes: number;
}

export function meshSummary({ element, count, nodeCount }: Mesh): MeshSummary {
  return { element, elements: count, nodes: nodeCount };
}
