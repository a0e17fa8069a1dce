import type { Point } from '../../../engine/geometry/curve';
import { cosSin } from '../../paths/degrees';
import {
  across,
  bounded,
  corner,
  defineShape,
  length,
  overall,
  thickness,
  upright,
  type Body,
  type Midline,
  type Values,
} from '../definition';
import { bentSheet, plate } from '../outlines';

const sheet = { t: thickness('Thickness', 2.5), r: corner('Inside bend radius', 4) };
const lipped = { h: length('Depth', 150), b: length('Flange width', 65), c: length('Lip length', 20) };

/** Outline and wall of one sheet bent along a midline. */
function bentAlong<D extends Values<'t' | 'r'>>(
  midline: (d: D) => Point[],
): { bodies(d: D): Body[]; midlines(d: D): Midline[] } {
  const wall = (d: D): Midline => ({ ...plate(d.t, ...midline(d)), ...(d.r > 0 && { radius: d.r }) });
  return { bodies: (d) => [{ outline: bentSheet(wall(d)) }], midlines: (d) => [wall(d)] };
}

type Sheet = Values<'h' | 'b' | 'c' | 't' | 'r'>;

export const lippedC = defineShape({
  kind: 'lipped-c',
  name: 'Lipped C',
  dimensions: { ...lipped, ...sheet },
  rules: ({ h, b, c, t }) => [
    [2 * t < b, '{t} has to be less than half {b}.'],
    [c > t, '{c} has to be more than {t}.'],
    [2 * c < h, '{c} has to be less than half {h}, or the lips meet.'],
  ],
  ...bentAlong(({ h, b, c, t }: Sheet) => {
    const [x, y] = [(b - t) / 2, (h - t) / 2];
    return [
      [x, h / 2 - c],
      [x, y],
      [-x, y],
      [-x, -y],
      [x, -y],
      [x, c - h / 2],
    ];
  }),
  measures: (d) => ({
    ...overall(d),
    c: upright(d.h / 2 - d.c, d.h / 2, d.b / 2, -1),
    t: across(-d.b / 2, d.t - d.b / 2, 0),
  }),
});

/** How far the outside corner of a bend lies beyond the midline's, along either leg. */
function setback({ t, angle }: Values<'t' | 'angle'>): number {
  const [cos, sin] = cosSin(angle);
  return ((t / 2) * sin) / (1 + cos);
}

export const lippedZ = defineShape({
  kind: 'lipped-z',
  name: 'Lipped Z',
  dimensions: { ...lipped, angle: bounded('angle', 'Lip angle', 90, 20, 90), ...sheet },
  rules: ({ h, b, c, t }) => [
    [2 * t < b, '{t} has to be less than half {b}.'],
    [c > t, '{c} has to be more than {t}.'],
    [c < h, '{c} has to be less than {h}.'],
    [2 * t < h, '{t} has to be less than half {h}.'],
  ],
  ...bentAlong((d: Sheet & Values<'angle'>) => {
    const [cos, sin] = cosSin(d.angle);
    const [x, y, lip] = [d.b - d.t / 2 - setback(d), (d.h - d.t) / 2, d.c - setback(d)];
    const top: Point[] = [
      [x + lip * cos, y - lip * sin],
      [x, y],
      [0, y],
    ];
    return [...top, ...top.toReversed().map(([px, py]): Point => [-px, -py])];
  }),
  measures: ({ h, b, c, t, angle }) => {
    const [cos, sin] = cosSin(angle);
    const x = b - t / 2;
    return {
      h: upright(-h / 2, h / 2, -x - c * cos, 1),
      b: across(-t / 2, x, h / 2, 1),
      c: { from: [x, h / 2], to: [x + c * cos, h / 2 - c * sin], lane: 1 },
      t: across(-t / 2, t / 2, 0),
    };
  },
});

export const hat = defineShape({
  kind: 'hat',
  name: 'Hat',
  dimensions: { h: length('Depth', 80), b: length('Crown width', 70), c: length('Brim width', 30), ...sheet },
  rules: ({ h, b, c, t }) => [
    [2 * t < b, '{t} has to be less than half {b}.'],
    [2 * t < h, '{t} has to be less than half {h}.'],
    [c > t, '{c} has to be more than {t}.'],
  ],
  ...bentAlong(({ h, b, c, t }: Sheet) => {
    const [x, y, tip] = [(b - t) / 2, (h - t) / 2, b / 2 - t + c];
    return [
      [-tip, -y],
      [-x, -y],
      [-x, y],
      [x, y],
      [x, -y],
      [tip, -y],
    ];
  }),
  measures: ({ h, b, c, t }) => ({
    h: upright(-h / 2, h / 2, t - c - b / 2, 1),
    b: across(-b / 2, b / 2, h / 2, 1),
    c: across(b / 2 - t, b / 2 - t + c, -h / 2, -1),
    t: across(b / 2 - t, b / 2, 0),
  }),
});
