import { bodyCovers, traceEncloses } from '../../../document/edit/bodies';
import { itemKey, type Item, type VertexRef } from '../../../document/edit/items';
import type { Trace } from '../../../document/edit/trace';
import type { SectionDocument } from '../../../document/schema';
import { boxHolds, grown } from '../../../engine/geometry/box';
import { nearestOn, type Point } from '../../../engine/geometry/curve';
import { distance } from '../../../engine/geometry/points';
import type { Camera } from '../../state/camera';
import type { TabPoint } from '../../state/drawing';
import { figuresOf, type Figure } from './figures';
import { gripsOf, handlesOf, type Handle } from './handles';
import { mayReach } from './snapTargets';
import { PIXELS } from './thresholds';

/** What lies under the pointer. A fillet stands for the vertex that it rounds. */
export type Hit =
  | Handle
  | { kind: 'tab'; point: Point; target: TabPoint }
  | { kind: 'edge' | 'corner'; point: Point; ref: VertexRef }
  | { kind: 'item'; item: Item };

export function itemOf(hit: Hit | undefined): Item | undefined {
  return hit && ('item' in hit ? hit.item : 'ref' in hit ? hit.ref.item : undefined);
}

interface Surroundings {
  doc: SectionDocument;
  camera: Camera;
  selected: readonly Item[];
  tabPoints: readonly TabPoint[];
  device: 'mouse' | 'touch';
}

/** Handles come before edges, and edges before insides; among equals the selected, and then the uppermost. */
export function hitAt(point: Point, { doc, camera, selected, tabPoints, device }: Surroundings): Hit | undefined {
  const keys = new Set(selected.map(itemKey));
  const topFirst = figuresOf(doc).all.toReversed();
  const chosen = topFirst.filter(({ key }) => keys.has(key));
  const reachOf = (kind: 'grip' | 'handle' | 'edge'): number => PIXELS[kind][device] / camera.scale;
  const near = topFirst.filter(({ key, box }) => !keys.has(key) && boxHolds(grown(box, reachOf('handle')), point));

  const nearestOf = <Found extends { point: Point }>(found: Found[], reach: number): Found | undefined =>
    found
      .filter((own) => distance(own.point, point) <= reach)
      .sort((a, b) => distance(a.point, point) - distance(b.point, point))[0];

  const draggable = tabPoints
    .filter(({ move }) => move)
    .map((target) => ({ kind: 'tab' as const, point: target.point, target }));
  const bars = (doc.bars ?? []).flatMap(({ at, diameter }, index) =>
    distance(at, point) <= Math.max(diameter / 2, reachOf('edge')) ? { point: at, index } : [],
  );
  const bar = nearestOf(bars, Infinity);
  const isAlone = chosen.length === 1;
  return (
    nearestOf(draggable, reachOf('handle')) ??
    (bar && { kind: 'item', item: { list: 'bars', index: bar.index } }) ??
    nearestOf(
      [...chosen, ...near].flatMap((figure) => handlesOf(figure, camera, isAlone && keys.has(figure.key))),
      reachOf('handle'),
    ) ??
    nearestOf(gripsOf(chosen, camera), reachOf('grip')) ??
    nearestOf(
      [...chosen, ...near].flatMap((figure) => edgesNear(figure, point, reachOf('edge'))),
      reachOf('edge'),
    )?.hit ??
    insideOf(topFirst, point)
  );
}

function edgesNear({ item, traces, path }: Figure, at: Point, reach: number): { point: Point; hit: Hit }[] {
  const found: { point: Point; hit: Hit }[] = [];
  const search = ({ edges, corners }: Trace): void =>
    edges.forEach((edge, vertex) => {
      const corner = corners[vertex];
      for (const curve of corner ? [...edge, corner] : edge) {
        if (!mayReach(curve, at, reach)) continue;
        const { point } = nearestOn(curve, ...at);
        const kind = curve === corner ? 'corner' : 'edge';
        found.push({ point, hit: path ? { kind, point, ref: { item, vertex } } : { kind: 'item', item } });
      }
    });
  if (item.list !== 'bars') traces.filter(({ box }) => boxHolds(grown(box, reach), at)).forEach(search);
  return found;
}

/** The uppermost material at a point; where there is none, the hole that took it away. */
function insideOf(topFirst: readonly Figure[], point: Point): Hit | undefined {
  const found =
    topFirst.find(({ bodies }) =>
      bodies.some((body) => bodyCovers(body, point) && !body.holes.some((hole) => traceEncloses(hole, point))),
    ) ?? topFirst.find(({ item, path }) => item.hole !== undefined && path && traceEncloses(path, point));
  return found && { kind: 'item', item: found.item };
}
