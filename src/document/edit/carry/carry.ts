import type { Point } from '../../../engine/geometry/curve';
import { followNames, followParts } from '../../model/pieces';
import type { SectionDocument } from '../../schema';
import { attachmentsOf, mapAttachments } from '../attachments';
import { kindOf } from '../itemKinds';
import { itemName } from '../items';
import { Correspondence } from './correspondence';
import { barPlaces, withProfileKept } from './cover';
import { isRetouched } from './morphs';
import { holeMoves, withHoleMoves, withNeighbours } from './neighbours';

export interface Carried {
  document: SectionDocument;
  /** The names of what went to its place on another shape, which is a guess that the user should hear of. */
  moved: string[];
  /** The names of parts that shared a face, and could not be kept together. */
  parted: [string, string][];
  /** Whether nothing is left of the section that was there. */
  isAnother: boolean;
}

/**
 * Completes an edit: holes, touching parts, cuts, probes, lines, loads and bearings that it left alone go with the
 * material that they were placed on. With `isWhole` the new drawing, its holes and cuts included, is taken as it is.
 */
export function carry(before: SectionDocument, after: SectionDocument, isWhole = false): Carried {
  const isRedrawn = before.regions !== after.regions || before.walls !== after.walls;
  if (!isRedrawn || before.units !== after.units) return { document: after, moved: [], parted: [], isAnother: false };

  let pairing = new Correspondence(before, after);
  const holes = isWhole ? new Map() : holeMoves(before, after, pairing);
  const followed = isWhole
    ? { document: after, moved: [], parted: [] }
    : withNeighbours(before, after, pairing, withHoleMoves(after, after, holes));
  // A neighbour has taken its copy of a hole along, which has to stay with its twins.
  const drawn = withHoleMoves(followed.document, after, holes);
  if (drawn !== after) pairing = new Correspondence(before, drawn);

  const moved = followed.moved.map((item) => itemName(drawn, item));
  const carried = attachmentsOf(before).filter(({ list }) => !isWhole || kindOf(list).role === 'placed');
  const untouched = new Set(carried.flatMap(({ points }) => points));
  const covered = barPlaces(before, pairing);
  const attached = mapAttachments(drawn, ({ list, name, points, lies }) => {
    if (!points.every((point) => untouched.has(point))) return undefined;
    const old = points.map(([x, y]): Point => [x, y]);
    const now =
      lies === 'across'
        ? pairing.crossing([old[0], old[1]])
        : old.map((point) => pairing.point(point, list === 'bars' ? covered(points[0]) : undefined));
    if (now.every((point, i) => point === old[i])) return undefined;
    if (old.some((point) => pairing.hostOf(point)?.kind === 'replaced')) moved.push(name);
    return now;
  });
  const document = isWhole ? attached : withProfileKept(before, attached);
  const parted = followed.parted.map(([a, b]): [string, string] => [itemName(drawn, a), itemName(drawn, b)]);
  const isAnother = pairing.changes.every(
    ({ kind, from, to }) => kind === 'replaced' && !isRetouched(from, to, pairing.near),
  );
  return { document: followParts(before, followNames(before, document)), moved, parted, isAnother };
}
