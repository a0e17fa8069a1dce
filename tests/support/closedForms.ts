import { circle, model, rectangle } from './models';

/** Saint-Venant's series for a rectangle of sides a ≥ b. */
function rectangleJ(a, b) {
  let series = 0;
  for (let n = 1; n < 2000; n += 2) series += Math.tanh((n * Math.PI * a) / (2 * b)) / n ** 5;
  return ((a * b ** 3) / 3) * (1 - ((192 * b) / (Math.PI ** 5 * a)) * series);
}

/** Weber's shaft of radius 1 with a round keyway of radius b. */
function keyedShaftJ(b) {
  const a = Math.acos(b / 2);
  const k = (Math.sin(4 * a) + 8 * Math.sin(2 * a) + 12 * a) / 24 - (b ** 2 * (Math.sin(2 * a) + 2 * a)) / 2;
  return 2 * (k + (4 * b ** 3 * Math.sin(a)) / 3 - (b ** 4 * a) / 4);
}

export const TORSION = {
  triangle: {
    section: model([
      [
        [0, 0],
        [2, 0],
        [1, Math.sqrt(3)],
      ],
    ]),
    J: Math.sqrt(3) / 5,
  },
  rectangle: { section: model([rectangle(0, 0, 2, 0.5)]), J: rectangleJ(2, 0.5) },
  circle: { section: model([circle(0, 0, 1)]), J: Math.PI / 2 },
  'half circle': {
    section: model([
      [
        [1, 0, 1],
        [-1, 0],
      ],
    ]),
    J: Math.PI / 2 - 4 / Math.PI,
  },
  'slit circle': {
    section: model([circle(0, 0, 1)], {
      cuts: [
        [
          [0, 0],
          [2, 0],
        ],
      ],
    }),
    J: Math.PI - 64 / (9 * Math.PI),
  },
  'thin tube': {
    section: model([{ outline: circle(0, 0, 1), holes: [circle(0, 0, 0.99, 0.2)] }]),
    J: (Math.PI / 2) * (1 - 0.99 ** 4),
  },
  'filled tube': {
    section: model([circle(0, 0, 1), { outline: circle(0, 0, 0.8), material: 1 }]),
    J: (Math.PI / 2) * (1 - (6 / 7) * 0.8 ** 4),
  },
  'keyed shaft': { section: model([{ outline: circle(1, 0, 1), holes: [circle(0, 0, 0.3)] }]), J: keyedShaftJ(0.3) },
};
