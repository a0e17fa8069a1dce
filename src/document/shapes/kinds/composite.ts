import type { Point } from '../../../engine/geometry/curve';
import {
  across,
  bounded,
  defineShape,
  length,
  overall,
  thickness,
  upright,
  type Body,
  type Measure,
} from '../definition';
import { centredRectangle, circleOfDiameter } from '../outlines';
import { tube } from './basic';
import { flangeRules, iDimensions, iOutline } from './flanged';

const STEEL = { role: 'Steel', preset: 'S355' };
const CONCRETE = { role: 'Concrete', preset: 'Concrete C30/37' };
const BARS = { role: 'Bars', preset: 'Rebar B500' };

export const compositeGirder = defineShape({
  kind: 'composite-girder',
  name: 'Composite girder',
  dimensions: { ...iDimensions, bc: length('Slab width', 700, 3000), hc: length('Slab thickness', 120) },
  materials: [STEEL, CONCRETE],
  rules: flangeRules,
  bodies: (d) => [
    { outline: iOutline(d) },
    { outline: centredRectangle(d.bc, d.hc, 0, (d.h + d.hc) / 2), isSecondMaterial: true },
  ],
  measures: ({ h, b, tw, tf, bc, hc }) => ({
    h: upright(-h / 2, h / 2, -Math.max(b, bc) / 2, 1),
    b: across(-b / 2, b / 2, -h / 2, -1),
    tw: across(-tw / 2, tw / 2, h / 8),
    tf: upright(-h / 2, tf - h / 2, -0.4 * b),
    bc: across(-bc / 2, bc / 2, h / 2 + hc, 1),
    hc: upright(h / 2, h / 2 + hc, bc / 2, -1),
  }),
});

export const filledTube = defineShape({
  kind: 'filled-tube',
  name: 'Filled tube',
  dimensions: { d: length('Outside diameter', 220), t: thickness('Wall thickness', 12) },
  materials: [STEEL, CONCRETE],
  rules: tube.rules,
  bodies: (d) => [...tube.bodies(d), { outline: circleOfDiameter(d.d - 2 * d.t), isSecondMaterial: true }],
  measures: tube.measures,
});

/** Evenly spaced about the origin, the outer two `width` apart. */
function spread(count: number, width: number): number[] {
  return Array.from({ length: count }, (_, i) => (count === 1 ? 0 : width * (i / (count - 1) - 0.5)));
}

export const reinforcedRectangle = defineShape({
  kind: 'reinforced-rectangle',
  name: 'Reinforced beam',
  dimensions: {
    h: length('Depth', 500),
    b: length('Width', 300),
    c: length('Cover to bars', 40),
    nb: bounded('count', 'Bottom bar count', 4, 0, 40),
    db: length('Bottom bar diameter', 25),
    nt: bounded('count', 'Top bar count', 2, 0, 40),
    dt: length('Top bar diameter', 16, 62.5),
  },
  materials: [CONCRETE, BARS],
  rules: ({ h, b, c, nb, db, nt, dt }) => [
    [nb === 0 || nb * db + 2 * c < b, '{nb} with {db} and {c} does not fit in {b}.'],
    [nt === 0 || nt * dt + 2 * c < b, '{nt} with {dt} and {c} does not fit in {b}.'],
    [2 * c + db + dt < h, '{c} with {db} and {dt} does not fit in {h}.'],
  ],
  bodies: ({ h, b, c, nb, db, nt, dt }) => {
    const row = (count: number, d: number, side: number): Body[] =>
      spread(count, b - 2 * c - d).map((x) => ({
        outline: circleOfDiameter(d, x, side * (h / 2 - c - d / 2)),
        isSecondMaterial: true,
      }));
    return [{ outline: centredRectangle(b, h) }, ...row(nb, db, -1), ...row(nt, dt, 1)];
  },
  measures: ({ h, b, c, nb, db, nt, dt }) => {
    const bar = (count: number, d: number, side: number): Measure | undefined => {
      const x = spread(count, b - 2 * c - d)[0];
      const y = side * (h / 2 - c);
      return count > 0 ? upright(y, y - side * d, x) : undefined;
    };
    return { ...overall({ h, b }), c: upright(-h / 2, c - h / 2, b / 2, -1), db: bar(nb, db, -1), dt: bar(nt, dt, 1) };
  },
  handles: ({ h, b, c }) => [
    ...centredRectangle(b, h).map(([x, y]) => ({ at: [x, y] as Point, keys: ['b' as const, 'h' as const] })),
    { at: [0, c - h / 2], keys: ['c'] },
  ],
});

export const bars = defineShape({
  kind: 'bars',
  name: 'Rows of bars',
  dimensions: {
    n: bounded('count', 'Number per row', 4, 1, 40),
    m: bounded('count', 'Number of rows', 2, 1, 10),
    d: length('Bar diameter', 20),
    sx: length('Bar spacing', 60, 300),
    sy: length('Row spacing', 60, 600),
  },
  materials: [BARS],
  rules: ({ n, m, d, sx, sy }) => [
    [n === 1 || d < sx, '{d} has to be less than {sx}, or the bars meet.'],
    [m === 1 || d < sy, '{d} has to be less than {sy}, or the rows meet.'],
  ],
  bodies: ({ n, m, d, sx, sy }) =>
    spread(m, (m - 1) * sy).flatMap((y) =>
      spread(n, (n - 1) * sx).map((x) => ({ outline: circleOfDiameter(d, x, y) })),
    ),
  measures: ({ n, m, d, sx, sy }) => {
    const [x, y] = [((n - 1) * sx) / 2, ((m - 1) * sy) / 2];
    return {
      d: across(x - d / 2, x + d / 2, y),
      sx: n > 1 ? across(-x, sx - x, y + d / 2, 1) : undefined,
      sy: m > 1 ? upright(y - sy, y, -x - d / 2, 1) : undefined,
    };
  },
  handles: ({ n, m, d, sx, sy }) => {
    const [x, y] = [((n - 1) * sx) / 2, ((m - 1) * sy) / 2];
    const spacings = [...(n > 1 ? ['sx' as const] : []), ...(m > 1 ? ['sy' as const] : [])];
    return [
      { at: [x + d / 2, y], keys: ['d'] },
      { at: [-x, -y], keys: spacings },
    ];
  },
});
