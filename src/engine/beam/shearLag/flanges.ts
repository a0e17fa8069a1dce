import { VOID, type Geometry } from '../../geometry/arrange';
import { boundsOf, type Point } from '../../geometry/curve';
import { materialAlong, type Interval } from '../../geometry/materialAt';

export type FlangeSide = 'top' | 'bottom';

/** In local units. */
export interface Flange {
  side: FlangeSide;
  from: number;
  to: number;
  /** Where the webs' centre lines meet it, in rising order. */
  webs: number[];
  /** Places on its mid-thickness from tip to tip, the webs among them, with the thickness there. */
  samples: { at: Point; thickness: number }[];
}

/** A face may slope this much, as a deck's crossfall does. */
const LEVEL = 0.08;
/** A flange's face comes within this share of the depth of the section's top or bottom. */
const OUTERMOST = 0.02;
const LEAST_WIDTH_OVER_THICKNESS = 3;
/** Webs are looked for at these shares of the depth under the flange: past lips, fillets and haunches. */
const WEB_LEVELS = [0.35, 0.5];
const SAMPLES = 48;

/** The widest level plate at the top, and that at the bottom, where they stand on webs. */
export function flangesOf(geometry: Geometry): Flange[] {
  return (['top', 'bottom'] as const).flatMap((side) => flangeOn(geometry, side) ?? []);
}

function flangeOn(geometry: Geometry, side: FlangeSide): Flange | null {
  const up = side === 'top' ? 1 : -1;
  const [, minY, , maxY] = boundsOf(geometry.edges);
  const depth = maxY - minY;
  const face = widestFace(geometry, up, up > 0 ? maxY : minY, depth);
  if (!face) return null;

  const margin = 1e-4 * (face[1] - face[0]);
  const plateAt = (x: number): { y: number; thickness: number } => {
    const inside = Math.min(face[1] - margin, Math.max(face[0] + margin, x));
    const [low, high] = materialAlong(geometry, 'upright', inside).at(up > 0 ? -1 : 0) ?? [0, 0];
    return { y: up > 0 ? high : low, thickness: high - low };
  };
  const usual = evenly(face, 20)
    .map((x) => plateAt(x).thickness)
    .sort((a, b) => a - b)[10];
  if (usual > depth / 2.5) return null;
  // Over a web or a haunch the line keeps the level of the plate beside it.
  const sampleAt = (x: number): Flange['samples'][number] => {
    const plate = plateAt(x);
    const thickness = Math.min(usual, plate.thickness);
    return { at: [x, plate.y - (up * thickness) / 2], thickness };
  };

  // Rounded corners carry the plate on past its flat face.
  const [middle, level] = sampleAt((face[0] + face[1]) / 2).at;
  const plate = materialAlong(geometry, 'level', level).find(([a, b]) => a <= middle && middle <= b) ?? face;
  const [from, to] = [Math.min(face[0], plate[0]), Math.max(face[1], plate[1])];
  if (to - from < LEAST_WIDTH_OVER_THICKNESS * usual) return null;

  const webs = websUnder(geometry, level - (up * usual) / 2, -up * (depth - usual), level).filter(
    ({ x, width }) => x > from - 2 * (width + usual) && x < to + 2 * (width + usual),
  );
  if (webs.length === 0 || webs.reduce((total, { width }) => total + width, 0) > 0.6 * (to - from)) return null;
  const within = (x: number): number => Math.min(to - margin, Math.max(from + margin, x));
  const centres = webs.map(({ x }) => within(x));
  const places = new Set([...evenly([from, to], SAMPLES).map(within), ...centres]);
  return { side, from, to, webs: centres, samples: [...places].sort((a, b) => a - b).map(sampleAt) };
}

function evenly([from, to]: Interval, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => from + ((to - from) * i) / steps);
}

/** The range in x of the widest run of straight, level edges that face outwards at the section's extreme. */
function widestFace({ edges, frame }: Geometry, up: number, extreme: number, depth: number): Interval | null {
  const level = edges
    .filter(({ ax, ay, bx, by, bulge, left, right }) => {
      const outside = up * (bx - ax) > 0 ? left : right;
      return outside === VOID && bulge === 0 && Math.abs(by - ay) <= LEVEL * Math.abs(bx - ax);
    })
    .map(({ ax, ay, bx, by }) => (ax < bx ? [ax, ay, bx, by] : [bx, by, ax, ay]))
    .sort((a, b) => a[0] - b[0]);
  const runs: { from: number; to: number; y: number; reaches: boolean }[] = [];
  for (const [ax, ay, bx, by] of level) {
    const reaches = Math.min(Math.abs(ay - extreme), Math.abs(by - extreme)) <= OUTERMOST * depth;
    const run = runs.find(({ to, y }) => Math.hypot(to - ax, y - ay) <= frame.tolerance);
    if (run) Object.assign(run, { to: bx, y: by, reaches: reaches || run.reaches });
    else runs.push({ from: ax, to: bx, y: by, reaches });
  }
  const [widest] = runs.filter(({ reaches }) => reaches).sort((a, b) => b.to - b.from - (a.to - a.from));
  return widest ? [widest.from, widest.to] : null;
}

/** Each web's centre line is taken through two levels, and carried on to the flange's. */
function websUnder(geometry: Geometry, under: number, reach: number, level: number): { x: number; width: number }[] {
  const [nearY, farY] = WEB_LEVELS.map((share) => under + share * reach);
  const [near, far] = [nearY, farY].map((y) => materialAlong(geometry, 'level', y));
  return near.map(([from, to], i) => {
    const lean = near.length === far.length ? (far[i][0] + far[i][1] - from - to) / (2 * (farY - nearY)) : 0;
    return { x: (from + to) / 2 + lean * (level - nearY), width: to - from };
  });
}
