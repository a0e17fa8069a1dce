import { lift, placeCopies } from '../../../document/edit/copies';
import { independent } from '../../../document/edit/holes';
import { boxOfItems } from '../../../document/edit/itemPaths';
import { itemKey, type Item, type VertexRef } from '../../../document/edit/items';
import { transformItems } from '../../../document/edit/transformItems';
import { rotation, scaling, translation } from '../../../document/paths/matrix';
import { roundTo } from '../../../document/rounding';
import type { SectionDocument } from '../../../document/schema';
import { boxAround, boxHolds, boxWithin, middleOf, sizeOf } from '../../../engine/geometry/box';
import type { Point } from '../../../engine/geometry/curve';
import { degreesOf, distance, minus } from '../../../engine/geometry/points';
import { unlessRefused } from '../../../engine/problems';
import { select, useSelection } from '../../state/selection';
import { figuresFor, figuresOf } from '../figures/figures';
import { landmarksOf } from '../figures/landmarks';
import { panBy } from '../figures/navigation';
import { ANGLE_STEP, MOST } from '../figures/thresholds';
import { carried, settleSelectedHoles, SNAP_HINT, targetsBeside, type Drag } from './drags';
import { offsets, snapPointer } from './snapper';
import type { Pointer } from './tool';

/** The points of the items that are nearest the grab: whichever of them catches on something leads the move. */
function leadingPoints(doc: SectionDocument, items: readonly Item[], grab: Point): Point[] {
  const points = figuresFor(doc, items)
    .flatMap(({ path, traces }) => (path ? [path] : traces).flatMap(landmarksOf))
    .flatMap(({ point, aligns }) => (aligns ? { point, away: distance(point, grab) } : []));
  const nearest = points.sort((a, b) => a.away - b.away).slice(0, MOST.carriedPoints);
  return nearest.length > 0 ? nearest.map(({ point }) => point) : [grab];
}

/** With Alt held at the press, a copy is dragged away. */
export function moveDrag(doc: SectionDocument, items: readonly Item[], pressed: Pointer): Drag {
  const targets = targetsBeside(doc, pressed.alt ? {} : { items });
  const points = leadingPoints(doc, items, pressed.point);
  let copies: Item[] = [];
  return {
    hint: SNAP_HINT,
    move(pointer) {
      const tries = points.map((from, i) => {
        const at = carried(from, pressed, pointer);
        const extra = i === 0 ? [{ point: from, name: 'Start', aligns: true }] : [];
        const snap = snapPointer(pointer, targets, { at, from, extra });
        return { from, snap, miss: snap.strength > 0 ? distance(at, snap.point) : i };
      });
      const [{ from, snap }] = tries.sort((a, b) => b.snap.strength - a.snap.strength || a.miss - b.miss);
      const matrix = translation(minus(snap.point, from));
      const shown = { snap, cursor: 'grabbing', readings: { at: snap.point, values: offsets(from, snap.point) } };
      if (!pressed.alt)
        return { ...shown, document: distance(from, snap.point) > 0 ? transformItems(doc, items, matrix) : doc };
      const copied = unlessRefused(() => placeCopies(doc, lift(doc, items), [matrix]));
      copies = copied?.items ?? [];
      return { ...shown, document: copied?.document ?? doc };
    },
    end: () => (pressed.alt ? select(copies) : settleSelectedHoles()),
  };
}

export function rotateDrag(doc: SectionDocument, items: readonly Item[], pressed: Pointer): Drag {
  const centre = middleOf(boxOfItems(doc, items));
  return {
    hint: 'Shift keeps to steps of 15°. Escape puts it back.',
    move({ point, shift }) {
      const turned = degreesOf(minus(point, centre)) - degreesOf(minus(pressed.point, centre));
      const degrees = roundTo(((turned + 540) % 360) - 180, shift ? ANGLE_STEP : 1);
      return {
        document: degrees ? transformItems(doc, items, rotation(centre, degrees)) : doc,
        cursor: 'grabbing',
        helper: [centre, point],
        readings: { at: point, values: [['∠', degrees, 'angle']] },
      };
    },
    end: settleSelectedHoles,
  };
}

export function scaleDrag(doc: SectionDocument, items: readonly Item[], pressed: Pointer): Drag {
  const box = boxOfItems(doc, items);
  const centre = middleOf(box);
  const start = distance(centre, pressed.point) || sizeOf(box);
  return {
    hint: 'Drag away from the middle to enlarge. Shift keeps to steps of a quarter. Escape puts it back.',
    move({ point, shift }) {
      const step = shift ? 0.25 : 0.01;
      const factor = Math.max(step, roundTo(distance(centre, point) / start, step));
      return {
        document: factor === 1 ? doc : transformItems(doc, items, scaling(centre, factor)),
        cursor: 'grabbing',
        helper: [centre, point],
        readings: { at: point, values: [['×', factor, 'number']] },
      };
    },
    end: settleSelectedHoles,
  };
}

/** Selects the items wholly inside a box or, if there are none, the vertices inside it. Shift adds to the selection. */
export function marqueeDrag(doc: SectionDocument, pressed: Pointer): Drag {
  const { all } = figuresOf(doc);
  const before = pressed.shift ? useSelection.getState() : { items: [], vertices: [] };
  return {
    hint: 'Enclose whole parts, or some of their vertices.',
    move({ point }) {
      const marquee = boxAround([pressed.point, point]);
      const whole = all.filter(({ box }) => sizeOf(box) >= 0 && boxWithin(box, marquee)).map(({ item }) => item);
      const inside =
        whole.length > 0
          ? []
          : all.flatMap(({ item, path }) =>
              (path?.vertices ?? []).flatMap((own, vertex): VertexRef[] =>
                boxHolds(marquee, own) ? [{ item, vertex }] : [],
              ),
            );
      const vertices = whole.length > 0 ? [] : [...before.vertices, ...inside];
      const owners = [...new Set(inside.map(({ item }) => item))];
      select(distinct([...before.items, ...independent(doc, whole), ...owners]), vertices);
      return { marquee };
    },
  };
}

function distinct(items: Item[]): Item[] {
  return [...new Map(items.map((item) => [itemKey(item), item])).values()];
}

export function panDrag(pressed: Pointer): Drag {
  let last = pressed.pixel;
  return {
    hint: 'Pinch to zoom.',
    move({ pixel }) {
      panBy(minus(pixel, last));
      last = pixel;
      return {};
    },
  };
}
