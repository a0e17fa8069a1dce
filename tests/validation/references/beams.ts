import assert from 'node:assert/strict';
import { analyseSection } from '../../../src/document/analyses/section';
import { beamResult, CANTILEVER, CHANNEL, E, forks, G, solid } from '../../support/beams';
import { steelDocument } from '../../support/documents';
import { atMidspan, BOX, shearLagOfBox } from '../../support/flangedBox';
import { circle, rectangle } from '../../support/models';
import { near, type Reference } from '../reference';

const vlasov: Reference = {
  title: 'Channel in restrained torsion, theory `vlasov`',
  source: 'closed form (Vlasov)',
  compare() {
    const { J, Iw } = analyseSection(steelDocument({ ...CHANNEL, mesh: { accuracy: 'fine' } })).section;
    const L = 2000;
    const k = Math.sqrt((G * J) / (E * Iw));
    const stations = (supports, loads) =>
      beamResult(CHANNEL, { length: L, theory: 'vlasov', supports, loads }).beam.stations;
    // In two halves, so that a station lies at midspan.
    const torque = [
      { kind: 'torque', torque: 50, to: L / 2 },
      { kind: 'torque', torque: 50, from: L / 2 },
    ];
    const middle = (supports) => stations(supports, torque).find(({ z }) => z === L / 2).twist;
    const plates = [0, L].map((z) => ({ z, kind: 'end-plate' }));
    const [unit, half] = [50 / (G * J * k * k), (k * L) / 2];
    const loaded = stations(CANTILEVER, [{ kind: 'section', z: L, bimoment: 1e7 }]);
    return [
      near('twist between forks', middle(forks(0, L)), unit * (half ** 2 / 2 - 1 + 1 / Math.cosh(half)), 1e-3),
      near(
        'twist between end plates',
        middle([...forks(0, L), ...plates]),
        unit * (half ** 2 / 2 - half * Math.tanh(half / 2)),
        1e-3,
      ),
      near('twist under an end bimoment', loaded.at(-1).twist, (1e7 / (G * J)) * (1 - 1 / Math.cosh(k * L)), 1e-3),
      near('the bimoment at its root', loaded[0].B, 1e7 / Math.cosh(k * L), 1e-3),
    ];
  },
};

const wire: Reference = {
  title: 'Round wire',
  source: 'closed form (Euler)',
  compare: () =>
    [1e3, 2e4, 1e5].map((length) => {
      const beam = { length, supports: CANTILEVER, loads: [{ kind: 'section', z: length, force: [0, 1, 0] }] };
      const { uy } = beamResult(solid(circle(0, 0, 0.5)), beam).beam.stations.at(-1);
      return near(
        `deflection, ${length.toLocaleString('en')} diameters long`,
        uy,
        length ** 3 / ((3 * E * Math.PI) / 64),
        5e-4,
      );
    }),
};

const shearLag: Reference = {
  title: 'Shear lag in a simply supported box, theory `warping`',
  source: 'closed form (Reissner)',
  note: "Reissner's solution is itself approximate: it takes a parabola across the flange, and thin walls. The rows compare only the small departures from the plane section, at midspan.",
  compare() {
    const { b, h, t, length } = BOX;
    const lag = shearLagOfBox({ theory: 'warping' });
    const { z, peakFactor, effectiveWidth } = atMidspan(lag);
    assert.equal(lag.flanges[0].twisted, false);
    // With n = 1/(1 − 5Is/6I) and k = √(5nG/2E)/b, the stress at the web and the flange's mean differ from the plane
    // section's by the multiples of U′ below.
    const share = (b * t * h ** 2) / (b * t * h ** 2 + (2 * t * h ** 3) / 12);
    const n = 1 / (1 - (5 * share) / 6);
    const k = Math.sqrt((5 * n * G) / (2 * E)) / b;
    const decay = 1 - Math.cosh(k * (z - length / 2)) / Math.cosh((k * length) / 2);
    const slope = ((5 * n) / (4 * k * k)) * (decay / ((z * (length - z)) / 2));
    const peak = 1 + (2 / 3) * share * slope;
    return [
      near('peakFactor − 1', peakFactor - 1, peak - 1, 0.1),
      near('share of the width lost', 1 - effectiveWidth / lag.flanges[0].width, ((2 / 3) * slope) / peak, 0.1),
    ];
  },
};

/** The tip twist with eight elements on their Q16 section, and that of their model on a fine mesh. */
const YOON = [
  { shape: 'tube', t: 0.05, printed: 1.6376e-9, converged: 1.65145e-9 },
  { shape: 'tube', t: 0.25, printed: 5.0642e-10, converged: 5.08623e-10 },
  { shape: 'tube', t: 0.4995, printed: 4.343e-10, converged: 4.34747e-10 },
  { shape: 'angle', t: 0.1, printed: 9.594e-8, converged: 9.79648e-8 },
  { shape: 'angle', t: 0.5, printed: 9.8484e-10, converged: 1.00037e-9 },
  { shape: 'angle', t: 0.999, printed: 2.1437e-10, converged: 2.14635e-10 },
];

function yoonTwists(against: 'printed' | 'converged', share: number) {
  return YOON.map(({ shape, t, [against]: wanted }) => {
    const [section, load] =
      shape === 'tube'
        ? [
            solid(rectangle(-0.5, -1, 0.5, 1), [rectangle(t - 0.5, t - 1, 0.5 - t, 1 - t)]),
            { kind: 'section', z: 20, moment: [0, 0, 1] },
          ]
        : [
            solid([
              [0, 0],
              [1, 0],
              [1, t],
              [t, t],
              [t, 2],
              [0, 2],
            ]),
            { kind: 'torque', torque: 0.05 },
          ];
    const beam = { length: 20, theory: 'benscoter', supports: CANTILEVER, loads: [load] };
    const { twist } = beamResult({ ...section, materials: { steel: { E: 2e11, nu: 0 } } }, beam).beam.stations.at(-1);
    return near(`twist, t = ${t}`, twist, wanted, share, `${shape}s`);
  });
}

const yoon: Reference[] = [
  {
    title: "Yoon's cantilevers, theory `benscoter`",
    source: 'separate script',
    compare: () => yoonTwists('converged', 1e-3),
  },
  {
    title: "Yoon's cantilevers as printed",
    source: 'Yoon, tables 2 and 4',
    disagreement:
      "The paper's section meshes are coarse; under [Beams](#beams) the same model is converged. Its angles are reproduced with a torque of 0.05 per length, where the text says 1.",
    compare: () => yoonTwists('printed', 0.022),
  },
];

// A square of side 1 and span 10. The paper's y and z are x and y here, and it divides displacements by 25.
const SQUARE = { ...solid(rectangle(-0.5, -0.5, 0.5, 0.5)), materials: { steel: { E: 1, nu: 0.33 } } };
const CLAMPS = [0, 10].map((z) => ({ z, kind: 'clamped' }));
const FACE = [
  {
    kind: 'surface',
    edge: [
      [0.5, -0.5],
      [0.5, 0.5],
    ],
    traction: [1, 0, 0],
  },
];
const COUPLE = [1, -1].map((side) => ({ kind: 'line', at: [side / 2, side / 2], force: [side, 0, 0] }));
const probed = (order, supports, loads, ...probes) =>
  beamResult(SQUARE, { length: 10, theory: 'taylor', order, supports, loads, probes }).beam.probes;
const atOrder = (order) => (name, ours, printed, share, group) =>
  near(`${name} at order ${order}`, Math.abs(ours), printed, share, group);

const giunta: Reference[] = [
  {
    title: 'Square beam in bending, theory `taylor`',
    source: 'Giunta, tables 5, 9 and 10',
    compare: () => [
      ...[
        [2, 9.99, 63.4, 0.5002, 75.0, 5.751],
        [4, 10.01, 63.62, 0.5016, 75.08, 8.372],
        [6, 10.02, 63.62, 0.5018, 75.1, 8.567],
      ].flatMap(([order, uz, ux, uy, zz, zx]) => {
        const p = probed(
          order,
          forks(0, 10),
          FACE,
          [-0.5, 0.5, 0],
          [0.5, 0, 5],
          [0.5, 0.5, 5],
          [-0.5, 0.5, 5],
          [0, 0.5, 0],
        );
        const row = atOrder(order);
        return [
          row('uz', (p[0].u[2] - p[3].u[2]) / 25, uz, 1e-3, 'displacements'),
          row('ux', p[1].u[0] / 25, ux, 1e-3, 'displacements'),
          row('uy', p[2].u[1] / 25, uy, 1e-3, 'displacements'),
          row('zz', p[3].stress.zz, zz, 1e-3, 'normal stresses'),
          row('zx', p[4].stress.zx, zx, 0.015, 'shear stresses'),
        ];
      }),
      ...[
        [2, 13.43],
        [4, 13.69],
        [7, 13.71],
      ].map(([order, ux]) =>
        atOrder(order)('ux', probed(order, CLAMPS, FACE, [0.5, 0, 5])[0].u[0] / 25, ux, 3e-3, 'with clamped ends'),
      ),
    ],
  },
  {
    title: 'Square beam in torsion, theory `taylor`',
    source: 'Giunta, tables 11, 14 and 15',
    compare: () =>
      [
        [2, 4.023, 3.983, 4.021, 3.985],
        [4, 4.846, 4.776, 4.799, 4.733],
        [7, 4.941, 4.835, 4.906, 4.804],
      ].flatMap(([order, ...printed]) =>
        [forks(0, 10), CLAMPS].flatMap((supports, i) => {
          const [p, q] = probed(order, supports, COUPLE, [0.5, 0.5, 5], [-0.5, -0.5, 5]);
          const [row, group] = [atOrder(order), i === 0 ? 'between forks' : 'with clamped ends'];
          return [
            row('ux', p.u[0] / 25, printed[2 * i], 1e-3, group),
            row('uy', q.u[1] / 25, printed[2 * i + 1], 1e-3, group),
          ];
        }),
      ),
  },
];

export const BEAMS = [wire, vlasov, shearLag, ...yoon, ...giunta];
