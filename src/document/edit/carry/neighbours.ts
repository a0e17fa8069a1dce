import { middleOf } from '../../../engine/geometry/box';
import { pointAt, type Point } from '../../../engine/geometry/curve';
import { direction, distance, dot, minus, plus } from '../../../engine/geometry/points';
import { hasConcrete } from '../../materials/materialEdits';
import { translation } from '../../paths/matrix';
import { denoised, tidy } from '../../rounding';
import type { SectionDocument, Vertex } from '../../schema';
import { shapeFault } from '../../shapes/faults';
import { definitionOf, withDimensions } from '../../shapes/registry';
import { bodiesOf, type Body } from '../bodies';
import { changePath } from '../itemPaths';
import { allItems, partOf, withPart, type Item, type Part } from '../items';
import { asCircle } from '../primitives';
import { traceOf } from '../trace';
import { transformItems } from '../transformItems';
import { movedPath } from '../transformParts';
import { placeVertices } from '../vertices';
import { closingShift, contactBetween, pullsOf, shareKept, type Contact, type Pull } from './contacts';
import { changeBetween, type Change, type Correspondence } from './correspondence';
import { coverKept } from './cover';
import { meanOf } from './morphs';
import { hold, isOn, rimsOf, settle } from './rims';

// Holes and parts that an edit left alone follow the part that they lie in or on. Dimensions say nothing of where
// those go, so they keep their shares. One who redraws an outline sees them, and they move only as far as they must.

type PartChange = Change & { items: [Item, Item] };

const isOfPart = (change: Change): change is PartChange => change.items !== undefined;

/** The new loop for each hole that has to move, by its old one as JSON: twins in other parts go with it. */
export function holeMoves(
  before: SectionDocument,
  after: SectionDocument,
  { changes, near }: Correspondence,
): HoleMoves {
  const moves: HoleMoves = new Map();
  for (const { kind, items, from, to } of changes.filter(isOfPart)) {
    const [old, now] = [partOf(before, items[0]), partOf(after, items[1])] as Part[];
    const left = now.holes?.filter((hole) => old.holes?.includes(hole)) ?? [];
    if (kind === 'kept' || left.length === 0) continue;
    const unpierced = (bodies: Body[], { holes }: Part): Body[] =>
      bodies.map((body) => ({ ...body, holes: body.holes.filter((hole) => !holes?.includes(hole.vertices as never)) }));
    const bodies: [Body[], Body[]] = [unpierced(from, old), unpierced(to, now)];
    const { morph, matrix } = changeBetween({ ...old, holes: undefined }, { ...now, holes: undefined }, bodies, near);
    for (const hole of left) {
      const trace = traceOf(hole, true);
      const plug: Body = { material: '', loops: [trace.curves], holes: [], box: trace.box };
      const [was, is] = bodies.map((own) => contactBetween(own, [plug], near)?.kind);
      if (!was || ('outline' in old && was === 'inside' && is === 'inside')) continue;
      const middle = middleOf(trace.box);
      let moved = movedPath(hole, true, matrix ?? translation(minus(morph(middle), middle)));
      // A slot that went right through a plate still does.
      if (!matrix && hole.every((vertex) => vertex.length === 2))
        moved = moved.map(([x, y], i) => {
          const corner: Point = [hole[i][0], hole[i][1]];
          if (hold(bodies[0], corner, near) || !hold(bodies[1], [x, y], near)) return [x, y];
          const outwards = direction(settle(bodies[0], corner, near), corner);
          return denoised(plus([x, y], outwards, dot(outwards, minus(morph(corner), [x, y]))), 1e8 * near);
        });
      if (moved.some((vertex, i) => distance(vertex, hole[i]) > 1e-3 * near)) moves.set(JSON.stringify(hole), moved);
    }
  }
  return moves;
}

type HoleMoves = Map<string, Vertex[]>;

/** `origin` is the same drawing with the holes where they were. */
export function withHoleMoves(doc: SectionDocument, origin: SectionDocument, moves: HoleMoves): SectionDocument {
  if (moves.size === 0) return doc;
  return allItems(doc).reduce((document, item) => {
    const part = partOf(document, item);
    const moved = partOf(origin, item)?.holes?.map((hole) => moves.get(JSON.stringify(hole))) ?? [];
    if (!part?.holes || !moved.some(Boolean)) return document;
    return withPart(document, item, { ...part, holes: part.holes.map((hole, i) => moved[i] ?? hole) });
  }, doc);
}

export interface Followed {
  document: SectionDocument;
  /** Parts that went with a shape that was replaced. */
  moved: Item[];
  /** Parts that shared a face, and no longer do. */
  parted: [Item, Item][];
}

/** Contact passes from part to part, outwards from those that were edited. A part that is moved whole lets go. */
export function withNeighbours(
  before: SectionDocument,
  after: SectionDocument,
  pairing: Correspondence,
  start: SectionDocument,
): Followed {
  const { near } = pairing;
  const changes = pairing.changes.filter(isOfPart);
  const free = new Set(changes.filter(({ kind }) => kind === 'kept'));
  const placed = changes
    .filter(({ kind }) => kind !== 'kept')
    .map((change) => {
      const [old, now] = [partOf(before, change.items[0]), partOf(start, change.items[1])] as Part[];
      const isPierced = now !== partOf(after, change.items[1]);
      const again = isPierced && changeBetween(old, now, [change.from, bodiesOf(start, change.items[1])], near);
      return { ...change, ...again, letsGo: change.kind === 'moved', isByRole: change.kind === 'replaced' };
    });
  const result: Followed = { document: start, moved: [], parted: [] };
  const meshedBars = new Map(
    (hasConcrete(before) ? [...free] : []).flatMap((guest) => {
      const body = guest.from.length === 1 ? guest.from[0] : undefined;
      const round = body?.outline && !before.materials[body.material]?.noTension && asCircle(body.outline);
      return round ? [[guest, round.centre] as const] : [];
    }),
  );
  const contactOf = (host: (typeof placed)[number], guest: PartChange): Contact | undefined => {
    if (areJoined(before, host.items[0], guest.items[0], near)) {
      const point = middleOf(host.from[0].box);
      return host.matrix && !host.letsGo ? { kind: 'overlap', touches: [{ point, length: 1 }] } : undefined;
    }
    const contact = contactBetween(host.from, guest.from, near);
    return host.letsGo && contact?.kind !== 'inside' ? undefined : contact;
  };

  // A wall that has followed its joints counts as redrawn, so that nothing moves it again.
  const redrawn = placed.filter(({ kind }) => kind === 'redrawn');
  for (const { items } of free)
    for (const host of redrawn.filter((own) => areJoined(before, own.items[0], items[0], near)))
      result.document = withJoints(result.document, items[1], before, host, near);
  for (const guest of free) {
    const item = guest.items[1];
    const [old, now] = [partOf(start, item), partOf(result.document, item)] as Part[];
    if (now === old) continue;
    free.delete(guest);
    const change = changeBetween(old, now, [guest.from, bodiesOf(result.document, item)], near);
    placed.push({ ...guest, ...change, letsGo: false, isByRole: false });
  }

  for (const leader of placed) {
    if (leader.kind === 'kept') continue;
    for (const guest of free) {
      const item = guest.items[1];
      if (!contactOf(leader, guest)) continue;
      const ties = placed.flatMap((host) => {
        const contact = contactOf(host, guest);
        return contact ? [{ host, contact }] : [];
      });
      const kept = (doc: SectionDocument): number[] =>
        ties.map(({ host, contact }) => shareKept(contact, contactBetween(host.to, bodiesOf(doc, item), near)));
      let best = { document: result.document, shares: [-1] };
      const total = (shares: number[]): number => shares.reduce((a, b) => a + b);
      const centre = ties.length === 1 && ties[0].contact.kind === 'inside' && meshedBars.get(guest);
      const shift = centre && minus(coverKept(ties[0].host, centre, [...meshedBars.values()], near), centre);
      for (const document of placesFor(result.document, item, ties, near, shift || undefined)) {
        const shares = kept(document);
        if (total(shares) > total(best.shares) + 1e-6) best = { document, shares };
        if (total(best.shares) > ties.length - 1e-6) break;
      }
      ties.forEach(({ host, contact }, i) => {
        if (contact.kind === 'face' && best.shares[i] <= 1e-3) result.parted.push([host.items[1], item]);
      });
      const [old, now] = [partOf(result.document, item), partOf(best.document, item)] as Part[];
      if (leader.isByRole && old !== now) result.moved.push(item);
      result.document = best.document;
      free.delete(guest);
      const change = changeBetween(old, now, [guest.from, bodiesOf(best.document, item)], near);
      placed.push({ ...guest, ...change, letsGo: leader.letsGo, isByRole: leader.isByRole });
    }
  }
  return result;
}

/** The drawings in which a part might keep its contacts, the most natural first. A bar has the shift that keeps its cover. */
function* placesFor(
  doc: SectionDocument,
  item: Item,
  ties: { host: Change; contact: Contact }[],
  near: number,
  covered?: Point,
): Generator<SectionDocument> {
  const shifted = (shift: Point, from = doc): SectionDocument =>
    distance(shift, [0, 0]) > 1e-3 * near
      ? transformItems(from, [item], translation(denoised(shift, 1e8 * near)))
      : from;
  const [{ host: first }] = ties;
  if (ties.length === 1 && first.matrix) return yield transformItems(doc, [item], first.matrix);
  if (covered) yield shifted(covered);
  const pulls = ties.flatMap(({ host, contact }) => pullsOf(contact, host.morph));
  const whole = closingShift(pulls, meanOf(pulls.map(({ shift }) => shift)));
  const shifts: Point[] = [[0, 0], closingShift(pulls, [0, 0]), whole];
  for (const shift of ties.some(({ host }) => host.kind === 'redrawn') ? shifts : shifts.toReversed())
    yield shifted(shift);

  // Held from two sides, it has to change its size.
  const part = partOf(doc, item) as Part;
  if (!('shape' in part)) {
    return yield changePath(doc, item, (path) =>
      placeVertices(path, ([x, y]) => {
        const reach = near + ('path' in part ? part.thickness / 2 : 0);
        const tie = ties.find(({ host }) =>
          host.from.flatMap(rimsOf).some(({ curves }) => isOn(curves, [x, y], reach)),
        );
        return tie && denoised(tie.host.morph([x, y]), 1e8 * near);
      }),
    );
  }
  const growth = 2 * gapLeft(pulls, whole);
  for (const [key, { kind }] of Object.entries(definitionOf(part.shape.kind).dimensions)) {
    const shape = withDimensions(part.shape, { [key]: tidy(part.shape.dimensions[key] + growth) });
    if (kind === 'length' && !part.shape.size && shape.dimensions[key] > 0 && !shapeFault(shape))
      yield shifted(whole, withPart(doc, item, { ...part, shape }));
  }
}

/** The widest gap that a shift leaves at any face; negative for an overlap. */
function gapLeft(pulls: readonly Pull[], shift: Point): number {
  const gaps = pulls.map(({ normal = [0, 0], shift: own }) => dot(normal, minus(shift, own)));
  return gaps.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
}

function midlineOf(doc: SectionDocument, { list, index }: Item): ReturnType<typeof traceOf> | undefined {
  const wall = list === 'walls' ? doc.walls?.[index] : undefined;
  return wall && traceOf(wall.path, wall.closed ?? false);
}

/** Walls that meet on their midlines are mitred to each other, and have no faces in contact. */
function areJoined(doc: SectionDocument, a: Item, b: Item, near: number): boolean {
  const [first, second] = [midlineOf(doc, a), midlineOf(doc, b)];
  if (!first || !second) return false;
  return [
    [first, second],
    [second, first],
  ].some(([own, other]) => own.curves.some((curve) => [0, 1].some((t) => isOn(other.curves, pointAt(curve, t), near))));
}

/** A wall's vertices that lay on another's midline stay on it. */
function withJoints(
  doc: SectionDocument,
  item: Item,
  before: SectionDocument,
  host: PartChange,
  near: number,
): SectionDocument {
  const [old = [], now = []] = [midlineOf(before, host.items[0])?.curves, midlineOf(doc, host.items[1])?.curves];
  const isLeft = ([x, y]: Vertex): boolean => isOn(old, [x, y], near) && !isOn(now, [x, y], near);
  if (!midlineOf(doc, item)?.vertices.some(isLeft)) return doc;
  return changePath(doc, item, (path) =>
    placeVertices(path, (vertex) =>
      isLeft(vertex) ? denoised(host.morph([vertex[0], vertex[1]]), 1e8 * near) : undefined,
    ),
  );
}
