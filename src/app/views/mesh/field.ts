import { interpolate, type Location } from '../../../engine/mesh/locate';
import type { Mesh } from '../../../engine/mesh/mesh';
import type { Scale } from '../../../formats/display/scale';

/** Numbers on a mesh, and how to colour them. */
export interface Field {
  /** By slot, or by node for a field that is continuous. Of two components or three, the magnitude is shown. */
  components: readonly [Float64Array, ...Float64Array[]];
  /** The components are by element instead. */
  byElement?: boolean;
  /** Takes the components to the unit shown, which is the scale's. */
  factor: number;
  scale: Scale;
  /** Lines at every `step` of this function, by node, take the place of the field's own contour lines. Not with three components. */
  stream?: { values: Float64Array; step: number };
  /** The true value at a place, in the unit shown, where the components have been altered for their colours. */
  read?: (at: Location) => number;
  /** In these `{Vx}` stands for a symbol. */
  name: string;
  symbol: string;
  unit: string;
  /** What else it takes to read the legend, such as the load. */
  note?: string;
}

/** The mesh's `slots` or its `nodes`, whichever the values are stored by. */
function numberingOf(mesh: Mesh, values: ArrayLike<number>): Int32Array {
  return values.length === mesh.slotCount ? mesh.slots : mesh.nodes;
}

/** In the unit shown. */
export function valueAt(mesh: Mesh, { components, byElement, factor, read }: Field, at: Location): number {
  if (read) return read(at);
  const values = components.map((component) =>
    byElement ? component[at.element] : interpolate(mesh, numberingOf(mesh, component), component, at),
  );
  return factor * (values.length > 1 ? Math.hypot(...values) : values[0]);
}
