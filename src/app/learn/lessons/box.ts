import type { Beam } from '../../../document/beamSchema';
import type { Wall } from '../../../document/schema';

export function box(width: number, depth: number, thickness: number): Wall {
  const path: Wall['path'] = [
    [0, 0],
    [width, 0],
    [width, depth],
    [0, depth],
  ];
  return { material: 'steel', thickness, closed: true, path };
}

/** Upwards, per length, all along the span. */
export function lineLoad(x: number, y: number, force: number): NonNullable<Beam['loads']>[number] {
  return { kind: 'line', at: [x, y], force: [0, force, 0] };
}
