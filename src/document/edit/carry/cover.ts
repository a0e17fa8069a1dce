import { once } from '../../../engine/drain';
import type { Point } from '../../../engine/geometry/curve';
import { cross, distance, dot, minus, plus } from '../../../engine/geometry/points';
import { tidy } from '../../rounding';
import type { SectionDocument } from '../../schema';
import { boxOfItems } from '../itemPaths';
import { allItems, isWholePart } from '../items';
import type { Change, Correspondence } from './correspondence';
import { normalAt, rimsOf, spotsAlong, spotsOn, type Spot } from './rims';

/** A row's end bars belong to the side faces if they are within this share of its length from them. */
const BY_THE_SIDE = 0.3;

/**
 * Where a bar goes when its part changes: as far from its nearest face as it was. Along a straight face its row keeps
 * its distance from both sides, and stays even if it was. `others` are all the bars, before.
 */
export function coverKept(
  { from, to, morph, matrix, kind }: Change,
  bar: Point,
  others: readonly Point[],
  near: number,
): Point {
  if (matrix || kind === 'kept' || to.length === 0) return morph(bar);
  const [old, now] = [from.flatMap(rimsOf), to.flatMap(rimsOf)];
  const chord = (along: Point): [Spot?, Spot?] => {
    const spots = spotsAlong(old, bar, along, near);
    return [spots.findLast((spot) => spot.distance < 0), spots.find((spot) => spot.distance > 0)];
  };
  // A bar midway between two faces belongs to neither.
  const face = spotsOn(old, bar)
    .slice(0, 6)
    .find((spot) => {
      const [behind, ahead] = chord(normalAt(spot));
      return (
        behind && ahead && Math.abs(ahead.distance - spot.distance) < near && -behind.distance > 1.02 * ahead.distance
      );
    });
  const [image] = face ? spotsOn(now, morph(face.point), 0) : [];
  if (!face || !image) return morph(bar);
  const [outwards, turned] = [normalAt(face), normalAt(image)];
  const held = plus(image.point, turned, -face.distance);
  const [along, heading]: Point[] = [outwards, turned].map(([x, y]) => [-y, x]);
  const [start, end] = chord(along);
  if (face.curve.bulge || image.curve.bulge || !start || !end) return held;

  const crossings = spotsAlong(now, held, heading, near);
  const [first, last] = [start, end].map(({ point }) => {
    const wanted = morph(point);
    return crossings.toSorted((a, b) => distance(a.point, wanted) - distance(b.point, wanted)).at(0)?.distance;
  });
  if (first === undefined || last === undefined || !(last > first)) return held;
  const [length, place] = [end.distance - start.distance, -start.distance];
  const row = others
    .flatMap((other) =>
      Math.abs(cross(along, minus(other, bar))) < 0.1 * face.distance ? place + dot(along, minus(other, bar)) : [],
    )
    .filter((own) => own > 0 && own < length)
    .sort((a, b) => a - b);
  const [left, right] = [row[0], length - row[row.length - 1]].map((side) => (side < BY_THE_SIDE * length ? side : 0));
  const share = (place - left) / (length - left - right);
  const isEven = row.every(
    (own, i) => Math.abs(own - row[0] - (i * (row[row.length - 1] - row[0])) / (row.length - 1 || 1)) < 0.01 * length,
  );
  // Bars that crowd one end of a row are further layers of that side.
  if (!(isEven && left && right) && Math.abs(share - 0.5) > 0.3 && (share < 0.5 ? left : right))
    return plus(held, heading, share < 0.5 ? first + place : last - (length - place));
  return plus(held, heading, first + left + share * (last - first - left - right));
}

export function barPlaces(
  before: SectionDocument,
  pairing: Correspondence,
): (at: readonly unknown[]) => Point | undefined {
  const all = before.bars?.map(({ at }) => at) ?? [];
  return (at) => {
    const host = pairing.hostOf(at as Point);
    return host && coverKept(host, at as Point, all, pairing.near);
  };
}

const heightsOf = once((doc: SectionDocument): number[] => {
  const [, bottom, , top] = boxOfItems(doc, allItems(doc).filter(isWholePart));
  return [bottom, top];
});

/** Each point of a temperature profile keeps its distance from the nearer of the top and the bottom, or else its share. */
export function withProfileKept(before: SectionDocument, after: SectionDocument): SectionDocument {
  const profile = before.temperatureProfile;
  if (!profile || profile !== after.temperatureProfile) return after;
  const [[bottom, top], [low, high]] = [heightsOf(before), heightsOf(after)];
  if (!(top > bottom && high > low) || (bottom === low && top === high)) return after;
  const kept = profile.map(([y]) => (y < (bottom + top) / 2 ? y - bottom + low : y - top + high));
  const keepsOrder = kept.every(
    (y, i) => i === 0 || Math.sign(y - kept[i - 1]) === Math.sign(profile[i][0] - profile[i - 1][0]),
  );
  const shared = (y: number): number => low + ((y - bottom) * (high - low)) / (top - bottom);
  return {
    ...after,
    temperatureProfile: profile.map(([y, kelvin], i) => [tidy(keepsOrder ? kept[i] : shared(y)), kelvin]),
  };
}
