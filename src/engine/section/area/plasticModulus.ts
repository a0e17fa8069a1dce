import { curveBetween, lensArea, projectOnto, subCurve, turningPoints, type Curve } from '../../geometry/curve';
import { carrierCrossings } from '../../geometry/intersect';
import { inAxes, momentsOf, type WeightedCurve } from './moments';

const lowOf = ({ curve }: WeightedCurve): number => Math.min(curve.ay, curve.by);
const highOf = ({ curve }: WeightedCurve): number => Math.max(curve.ay, curve.by);

/** For bending about an axis parallel to x: the level that halves the weighted area, and ∫|y − level| dA. */
export function plasticModulus(outline: readonly WeightedCurve[]): { level: number; modulus: number } {
  const pieces = monotone(outline);
  const level = halvingLevel(pieces);
  const upper = partAbove(pieces, level);
  const firstMoment = (part: readonly WeightedCurve[]): number => momentsOf(inAxes(part, [0, level], 0)).y;
  return { level, modulus: 2 * firstMoment(upper) - firstMoment(outline) };
}

/** The outline in pieces that each rise or fall throughout. */
export function monotone(outline: readonly WeightedCurve[]): WeightedCurve[] {
  return outline.flatMap((piece) => {
    const { curve, weight, isPoint } = piece;
    if (isPoint) return piece;
    const stops = [0, ...turningPoints(curve, 0, 1), 1];
    return stops.slice(1).map((to, i) => ({ curve: subCurve(curve, stops[i], to), weight }));
  });
}

export function partAbove(pieces: readonly WeightedCurve[], level: number): WeightedCurve[] {
  return pieces.filter((piece) => highOf(piece) > level).map((piece) => above(piece, level));
}

/** Bisection, dropping pieces as they leave the bracket. */
function halvingLevel(pieces: WeightedCurve[]): number {
  const areaOf = (part: WeightedCurve[]): number =>
    part.reduce(
      (sum, { curve: c, weight, isPoint }) =>
        sum + weight * (isPoint ? 1 : ((c.ax + c.bx) * (c.by - c.ay)) / 2 + lensArea(c)),
      0,
    );
  const half = areaOf(pieces) / 2;
  let low = pieces.reduce((least, piece) => Math.min(least, lowOf(piece)), Infinity);
  let high = pieces.reduce((most, piece) => Math.max(most, highOf(piece)), -Infinity);
  let level = (low + high) / 2;
  for (let active = pieces, settled = 0; high - low > 1e-14; level = (low + high) / 2) {
    const upper = partAbove(active, level);
    const excess = settled + areaOf(upper) - half;
    if (Math.abs(excess) < 1e-12 * half) break;
    if (excess > 0) low = level;
    else high = level;
    settled += areaOf(active.filter((piece) => lowOf(piece) >= high));
    active = active.filter((piece) => lowOf(piece) < high && highOf(piece) > low);
  }
  if (pieces.some((piece) => lowOf(piece) <= level && level <= highOf(piece))) return level;
  // Any level in a gap between bodies halves the area: take its middle.
  const under = pieces.reduce(
    (most, piece) => (highOf(piece) < level ? Math.max(most, highOf(piece)) : most),
    -Infinity,
  );
  const over = pieces.reduce(
    (least, piece) => (lowOf(piece) > level ? Math.min(least, lowOf(piece)) : least),
    Infinity,
  );
  return (under + over) / 2;
}

function above(piece: WeightedCurve, level: number): WeightedCurve {
  if (lowOf(piece) >= level) return piece;
  const { curve, weight } = piece;
  const t = shareAtLevel(curve, level);
  return { curve: curve.by > curve.ay ? subCurve(curve, t, 1) : subCurve(curve, 0, t), weight };
}

function shareAtLevel(curve: Curve, level: number): number {
  const alongChord = (level - curve.ay) / (curve.by - curve.ay);
  if (curve.bulge === 0) return alongChord;
  const shares = carrierCrossings(curve, curveBetween([0, level], [1, level]), 0).map(([x, y]) =>
    projectOnto(curve, x, y),
  );
  const [nearest = alongChord] = shares.sort((a, b) => Math.abs(a - 0.5) - Math.abs(b - 0.5));
  return Math.min(1, Math.max(0, nearest));
}
