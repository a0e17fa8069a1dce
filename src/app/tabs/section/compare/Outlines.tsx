import { useMemo, type ReactElement } from 'react';
import type { Solved } from '../../../../document/analyses/solution';
import { convert } from '../../../../document/units/units';
import { VOID } from '../../../../engine/geometry/arrange';
import { boundsOf, curveBetween, type Curve, type Point } from '../../../../engine/geometry/curve';
import { curveToDrawing } from '../../../../engine/geometry/frame';
import { SKETCH_SIZE, sketcher } from '../../../../formats/display/sketcher';

export type Outlined = Pick<Solved, 'results' | 'units' | 'geometry'>;

/** In metres from the centroid. */
function outlineOf({ geometry: { edges, frame }, results: { centroid }, units }: Outlined): Curve[] {
  const metres = convert(1, 'length', units, { ...units, length: 'm' });
  const place = (x: number, y: number): Point => [(x - centroid[0]) * metres, (y - centroid[1]) * metres];
  return edges
    .filter(({ left, right, cut }) => left === VOID || right === VOID || cut)
    .map((edge) => curveToDrawing(frame, edge))
    .map(({ ax, ay, bx, by, bulge }) => curveBetween(place(ax, ay), place(bx, by), bulge));
}

/** Both sections at one scale, centroid on centroid. */
export function Outlines({ now, pinned }: { now: Outlined; pinned: Outlined }): ReactElement {
  const { paths, view } = useMemo(() => {
    const outlines = [pinned, now].map(outlineOf);
    const box = boundsOf(outlines.flat());
    const { path, scale } = sketcher(box);
    const [width, height] = [box[2] - box[0], box[3] - box[1]].map((side) => side * scale + 0.04 * SKETCH_SIZE);
    return {
      paths: outlines.map((curves) => curves.map((curve) => path([curve], false)).join('')),
      view: [-width / 2, -height / 2, width, height].join(' '),
    };
  }, [now, pinned]);
  return (
    <svg className="compare-outlines" viewBox={view} role="img" aria-label="The pinned section, dashed, and this one">
      <path className="compare-pinned" d={paths[0]} />
      <path d={paths[1]} />
    </svg>
  );
}
