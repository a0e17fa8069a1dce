import { analyseBeam, analyseBuckling, analyseEnvelope, analyseVibration } from '../../../src/api/analyses';
import tapered from '../../cases/members/tapered-i-cantilever.json';
import { beamResult, CANTILEVER, E, forks, G, IPE_300, solid } from '../../support/beams';
import { steelDocument } from '../../support/documents';
import { circle } from '../../support/models';
import { near, type Reference } from '../reference';

const strip = (width, depth) => [
  [-width / 2, -depth / 2],
  [width / 2, -depth / 2],
  [width / 2, depth / 2],
  [-width / 2, depth / 2],
];

/** Without Poisson's effect, plane stress is exact. */
const plane = (width, depth, beam) =>
  analyseBeam(steelDocument({ materials: { steel: { E, nu: 0 } }, ...solid(strip(width, depth)), beam })).beam;

const ring: Reference = {
  title: 'Quarter ring of round wire',
  source: 'closed form (Castigliano)',
  compare: () =>
    [50, 5000].flatMap((R) => {
      const [length, I] = [(Math.PI * R) / 2, Math.PI / 64];
      const [ux, uy] = beamResult(solid(circle(0, 0, 0.5)), {
        length,
        radius: { x: R },
        supports: CANTILEVER,
        loads: [{ kind: 'section', z: length, force: [1, 1, 0] }],
        probes: [[0, 0, length]],
      }).beam.probes[0].u;
      const bending = (Math.PI * R ** 3) / (4 * E * I);
      const torsion = (((3 * Math.PI) / 4 - 2) * R ** 3) / (2 * G * I);
      return [
        near(`in its plane, radius ${R} diameters`, ux, bending, 2e-3),
        near(`out of its plane, radius ${R} diameters`, uy, bending + torsion, 2e-3),
      ];
    }),
};

const thickRing: Reference = {
  title: 'Thick half ring in pure bending, its outer radius twice its inner',
  source: 'closed form (Golovin)',
  compare() {
    const [a, b, width, M] = [100, 200, 20, 1e6];
    const [R, log] = [(a + b) / 2, Math.log(b / a)];
    const length = Math.PI * R;
    const { probes } = plane(width, b - a, {
      length,
      radius: { y: -R },
      supports: CANTILEVER,
      loads: [{ kind: 'section', z: length, moment: [-M, 0, 0] }],
      probes: [a, b, R].map((r) => [0, r - R, length / 2]),
    });
    const unit = (-4 * M) / width / ((b * b - a * a) ** 2 - 4 * (a * b * log) ** 2);
    const shared = (r) => b * b * Math.log(r / b) + a * a * Math.log(a / r);
    const hoop = (r) => unit * (shared(r) - ((a * b) / r) ** 2 * log + b * b - a * a);
    return [
      near('hoop stress inside', probes[0].stress.zz, hoop(a), 5e-3),
      near('hoop stress outside', probes[1].stress.zz, hoop(b), 5e-3),
      near('radial stress in the middle', probes[2].stress.yy, unit * (shared(R) + ((a * b) / R) ** 2 * log), 0.02),
    ];
  },
};

const wedge: Reference = {
  title: 'Wedge under a force at its apex',
  source: 'closed form (Michell)',
  note: "The shear stress is greatest at the faces and nothing in the middle, the reverse of a prism's.",
  compare() {
    const [root, apex, length, width, P] = [400, 1000, 800, 20, 1e4];
    const [z, half] = [400, Math.atan(root / 2 / apex)];
    const shares = [1, 0.5, 0];
    // A probe goes with the material, so it is given where it lies in the drawn section.
    const { probes } = plane(width, root, {
      length,
      profile: [{ z: 0 }, { z: length, scale: [1, 1 - length / apex] }],
      supports: CANTILEVER,
      loads: [{ kind: 'section', z: length, force: [0, P, 0], moment: [-P * (apex - length), 0, 0] }],
      probes: shares.map((share) => [0, (share * root) / 2, z]),
    });
    const exact = (share) => {
      const angle = Math.atan(share * Math.tan(half));
      const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
      const radial = (-P * sin * cos) / (width * (apex - z) * (half - Math.sin(2 * half) / 2));
      return { zz: radial * cos * cos, zy: -radial * sin * cos };
    };
    const peak = exact(1).zy;
    return [
      near('normal stress at a face', probes[0].stress.zz, exact(1).zz, 5e-3),
      ...['at a face', 'halfway to a face', 'in the middle'].map((where, i) => ({
        ...near(`shear stress ${where}`, probes[i].stress.zy, exact(shares[i]).zy, 0),
        scale: Math.abs(peak),
        tolerance: 0.01 * Math.abs(peak),
      })),
    ];
  },
};

const twisted: Reference = {
  title: 'Cantilever twisted through 90°',
  source: 'MacNeal and Harder',
  compare() {
    const tip = (force) =>
      analyseBeam({
        version: 1,
        units: { length: 'in', force: 'lbf' },
        materials: { steel: { E: 29e6, nu: 0.22 } },
        ...solid(strip(1.1, 0.32)),
        beam: {
          length: 12,
          profile: [{ z: 0 }, { z: 12, rotation: 90 }],
          supports: CANTILEVER,
          loads: [{ kind: 'section', z: 12, force }],
          probes: [[0, 0, 12]],
        },
      }).beam.probes[0].u;
    return [
      near("deflection in the tip's plane", tip([0, 1, 0])[1], 0.005424, 5e-3),
      near('deflection across it', tip([1, 0, 0])[0], 0.001754, 5e-3),
    ];
  },
};

/** The values are those that taperedCantilever.py prints for a fineness of 1.6. */
function taperedCantilever() {
  const { document } = tapered;
  const profile = document.beam.profile.map((station) => ({ ...station, z: station.z && 4000 }));
  const loads = [{ kind: 'section', z: 4000, force: [0, -1e5, 0] }];
  return { ...document, beam: { length: 4000, profile, supports: CANTILEVER, loads } };
}

const taperedBuckling: Reference = {
  title: 'Tapered I cantilever, buckling',
  source: 'CalculiX',
  compare() {
    const { factors } = analyseBuckling(taperedCantilever()).buckling;
    return [3.273371, 9.790788, 12.56844].map((factor, i) => near(`factor ${i + 1}`, factors[i], factor, 0.015));
  },
};

const taperedVibration: Reference = {
  title: 'Tapered I cantilever, frequencies',
  source: 'CalculiX',
  compare() {
    const { frequencies } = analyseVibration(taperedCantilever()).vibration;
    return [8.686302, 21.32292, 41.05049, 50.98261, 70.5807, 106.6395].map((hertz, i) =>
      near(`frequency ${i + 1}`, frequencies[i], hertz, 0.01),
    );
  },
};

const axles: Reference = {
  title: 'Two axles over a simple span',
  source: 'closed form (influence lines)',
  compare() {
    const [L, a, P] = [8000, 2000, 4e4];
    const wheel = (z) => ({ kind: 'point', case: 'Crane', z, at: [0, 150], force: [0, -P, 0] });
    const beam = { length: L, supports: forks(0, L), loads: [0, a].map(wheel), travel: { cases: ['Crane'] } };
    const { extremes, stations, reactions, probes } = analyseEnvelope(
      steelDocument({ ...IPE_300, beam: { ...beam, probes: [[0, -150, L / 4]] } }),
    ).envelope;
    const moment = (z) => (P * Math.min(z, L - z) * (2 * Math.max(z, L - z) - a)) / L;
    const quarter = stations.reduce((best, own) => (Math.abs(own.z - L / 4) < Math.abs(best.z - L / 4) ? own : best));
    const shear = P * (2 - a / L);
    return [
      near('greatest moment', -extremes.Mx[0].resultants.Mx, (P * (L - a / 2) ** 2) / (2 * L), 1e-3),
      near('moment at a quarter of the span', -quarter.least.Mx, moment(quarter.z), 2e-3),
      near('greatest shear', extremes.Vy[1].resultants.Vy, shear, 1e-3),
      near('greatest reaction', reactions[0].force[1][1], shear, 1e-3),
      // The tables' elastic modulus. The wheel over the probe disturbs the stress a little.
      near('stress range under the bottom flange', probes[0].range.zz, moment(L / 4) / 557.1e3, 0.015),
    ];
  },
};

export const MEMBERS = [ring, thickRing, wedge, twisted, axles];
/** Too slow for the tests: only `npm run validation` solves them. */
export const SLOW_MEMBERS = [taperedBuckling, taperedVibration];
