import { norm } from '../../../engine/geometry/curve';
import { cosSin } from '../../paths/degrees';
import { makeVertex } from '../../paths/vertex';
import type { Vertex } from '../../schema';
import { across, bounded, corner, defineShape, length, overall, thickness, upright } from '../definition';
import { centredRectangle, circleOfDiameter, rounded } from '../outlines';

export const solidRectangle = defineShape({
  kind: 'rectangle',
  name: 'Rectangle',
  dimensions: { h: length('Depth', 200), b: length('Width', 120), r: corner('Corner radius', 0, 60) },
  bodies: ({ h, b, r }) => [{ outline: centredRectangle(b, h, r) }],
  measures: overall,
});

export const solidCircle = defineShape({
  kind: 'circle',
  name: 'Circle',
  dimensions: { d: length('Diameter', 100) },
  bodies: ({ d }) => [{ outline: circleOfDiameter(d) }],
  measures: ({ d }) => ({ d: across(-d / 2, d / 2, d / 2, 1) }),
});

export const solidEllipse = defineShape({
  kind: 'ellipse',
  name: 'Ellipse',
  dimensions: { h: length('Depth', 100), b: length('Width', 180) },
  bodies: ({ h, b }) => {
    const quarter = (angle: number): Vertex => {
      const [cos, sin] = cosSin(angle);
      return makeVertex((cos * b) / 2, (sin * h) / 2, Math.SQRT2 - 1, { ellipse: { ratio: h / b, angle: 0 } });
    };
    return [{ outline: [0, 90, 180, 270].map(quarter) }];
  },
  measures: overall,
});

export const polygon = defineShape({
  kind: 'polygon',
  name: 'Polygon',
  dimensions: {
    n: bounded('count', 'Number of sides', 6, 3, 64),
    d: length('Diameter over corners', 100),
    r: corner('Corner radius', 0, 40),
  },
  bodies: ({ n, d, r }) => {
    const corners = Array.from({ length: n }, (_, i) => cosSin(((2 * i + 1) * 180) / n - 90));
    return [{ outline: corners.map(([cos, sin]) => rounded((cos * d) / 2, (sin * d) / 2, r)) }];
  },
  measures: ({ d }) => ({ d: across(-d / 2, d / 2, d / 2, 1) }),
});

export const tube = defineShape({
  kind: 'tube',
  name: 'Tube',
  dimensions: { d: length('Outside diameter', 120), t: thickness('Wall thickness', 8) },
  rules: ({ d, t }) => [[2 * t < d, '{t} has to be less than half {d}, or no bore is left.']],
  bodies: ({ d, t }) => [{ outline: circleOfDiameter(d), holes: [circleOfDiameter(d - 2 * t)] }],
  measures: ({ d, t }) => ({ d: across(-d / 2, d / 2, d / 2, 1), t: across(d / 2 - t, d / 2, 0) }),
  midlines: ({ d, t }) => [{ path: circleOfDiameter(d - t), thickness: t, closed: true }],
});

export const box = defineShape({
  kind: 'box',
  name: 'Box',
  dimensions: {
    h: length('Depth', 200),
    b: length('Width', 120),
    tw: thickness('Web thickness', 8),
    tf: thickness('Flange thickness', 8),
    ro: corner('Outside radius', 16),
    ri: corner('Inside radius', 8, 48),
  },
  rules: ({ h, b, tw, tf, ro, ri }) => [
    [2 * tw < b, '{tw} has to be less than half {b}, or no cell is left.'],
    [2 * tf < h, '{tf} has to be less than half {h}, or no cell is left.'],
    [
      ro - ri <= Math.max(tw, tf) || norm(ro - ri - tw, ro - ri - tf) < ro - ri,
      '{ro} cuts through the wall at the corners. Make it smaller, or {ri} larger.',
    ],
  ],
  bodies: ({ h, b, tw, tf, ro, ri }) => [
    { outline: centredRectangle(b, h, ro), holes: [centredRectangle(b - 2 * tw, h - 2 * tf, ri)] },
  ],
  measures: (d) => ({
    ...overall(d),
    tw: across(d.b / 2 - d.tw, d.b / 2, 0),
    tf: upright(d.tf - d.h / 2, -d.h / 2, 0),
  }),
  midlines: ({ h, b, tw, tf, ro, ri }) => {
    const path = centredRectangle(b - tw, h - tf);
    const radius = Math.min((ro + ri) / 2, (b - tw) / 2, (h - tf) / 2) - tw / 2;
    if (tw === tf) return [{ path, thickness: tw, closed: true, ...(radius > 0 && { radius }) }];
    return path.map((start, i) => ({ path: [start, path[(i + 1) % 4]], thickness: i % 2 ? tf : tw }));
  },
});
