import type { ElementName } from '../elements';
import type { Cells } from './cells';

/**
 * Finite elements on cells, in the geometry's local coordinates. The cells' vertices are the first nodes. Plain
 * data: it crosses to the page as it is.
 */
export interface Mesh extends Cells {
  element: ElementName;
  nodeCount: number;
  /** The nodes of each element, end to end. */
  nodes: Int32Array;
  /** Bodies that no material connects. */
  parts: number;
  /** For each element, its body. Bodies are numbered in the order of their elements. */
  part: Int32Array;
  /**
   * Like `nodes`, but with a separate number for each material at a node. Stresses jump at an interface, so they
   * are stored by slot. A slot below `nodeCount` is that node's own.
   */
  slots: Int32Array;
  slotCount: number;
  /** For each element the direction of its ply, x and y, where that has moved with the nodes and left its guide. */
  plies?: Float64Array;
}
