import { tensileStrengthOf } from '../../../src/codes/tensileStrength';
import { analyseCheck, analyseSection } from '../../../src/api';
import { outlineOf } from '../../../src/document/analyses/concreteCheck';
import { elasticPlastic, stressBlock, UltimateSection } from '../../../src/engine/plastic/ultimate';
import { PlaneSection } from '../../../src/engine/section/planeSection';
import { ElasticState } from '../../../src/engine/stress/cracked';
import { box, concreteDocument, diameterOf, row, tee } from '../../support/concrete';
import { stepOf } from '../../support/design';
import { momentAt, OPENSEES_CURVE, ourCurve } from '../../support/momentCurvature';
import { near, type Reference } from '../reference';

const layer = (area, y, half = 100, count = 4) => row(count, diameterOf(area / count), y, half);
const crackedUnder = (doc, Mx) => analyseSection({ ...doc, loads: [{ Mx, cracked: true }] }).loads[0];
const checkOf = (doc, code, loads = [], design = {}) =>
  analyseCheck({ ...doc, loads, design: { code, ...design } }).check;

const EUROCODE = [
  ['300 × 500', box(-150, 0, 150, 500), row(4, 20, 50, 100), 30, [220.3, 183.13, 1956.6]],
  ['tee', tee(1000, 120, 300, 600), row(4, 32, 60, 100), 25, [694.98, 192.92, 8115.9]],
  ['over-reinforced 250 × 400', box(-125, 0, 125, 400), row(4, 36, 53, 72), 25, [211.34, 234.47, 1847.6]],
].map(([name, outline, bars, fck, [MRd, x, Icr]]): Reference => ({
  title: `EN 1992: ${name}`,
  source: 'structuralcodes',
  compare() {
    const doc = concreteDocument(outline, bars, { concrete: { E: 200_000 / 15, yield: fck } });
    const { cracked } = crackedUnder(doc, -1e8);
    return [
      near('MRd, kNm', checkOf(doc, 'en1992').resistance.reversed.Mx / 1e6, MRd, 2e-4),
      near('cracked depth', cracked.depth, x, 1e-4),
      near('Icr, 10⁶ mm⁴', cracked.Ixx / 1e6, Icr, 2e-4),
    ];
  },
}));

const COLUMN: Reference = {
  title: 'EN 1992: 400 × 400 column',
  source: 'structuralcodes',
  disagreement: 'Its bars displace no concrete, and ours do.',
  compare() {
    const doc = concreteDocument(box(-200, 0, 200, 400), [...row(3, 25, 50, 150), ...row(3, 25, 350, 150)], {
      concrete: { E: 200_000 / 15 },
    });
    const loads = [201.77, 327.85, 301.7, 208.94].map((M, i) => ({ N: -1e6 * i, Mx: 1e6 * M }));
    const { cracked } = crackedUnder(doc, 1e8);
    return [
      ...checkOf(doc, 'en1992', loads).loads.map(({ utilisation }, i) =>
        near(`utilisation at its MRd under ${i} MN`, utilisation, 1, 0.016),
      ),
      near('cracked depth', cracked.depth, 126.99, 0.01),
      near('Icr, 10⁶ mm⁴', cracked.Ixx / 1e6, 1502.6, 0.01),
    ];
  },
};

const SHEAR: Reference = {
  title: 'EN 1992: shear',
  source: 'structuralcodes',
  note: 'From its own tests of 6.2.2 and 6.2.3, which allow 1%.',
  compare() {
    const beam = (h, d, area, fck) =>
      concreteDocument(box(-50, 0, 50, h), layer(area, h - d, 20, 2), { concrete: { yield: fck } });
    const [plain] = checkOf(beam(300, 250, 200, 20), 'en1992', [{ N: -5e4, Vy: 1e6 }]).loads;
    const [crushed] = checkOf(beam(400, 300 / 0.9, 200, 20), 'en1992', [{ Vy: 1e5 }], {
      stirrups: { diameter: 16, spacing: 50 },
    }).loads;
    return [
      near('VRd,c under 50 kN, N', stepOf(plain, 'V_Rd,c,y'), 20_538, 0.002),
      near('VRd,max at 45°, over its αcw of 1.1875, N', stepOf(crushed, 'V_Rd,max,y'), 131_100 / 1.1875, 1e-6),
    ];
  },
};

const inInches = (h, bars, strength, E) => ({
  ...concreteDocument(box(-6, 0, 6, h), bars, { concrete: { E, yield: strength }, steel: { E: 29_000, yield: 60 } }),
  units: { length: 'in', force: 'kip' },
});

const ACI: Reference[] = [
  {
    title: 'ACI 318: 12 × 22 in, cracked',
    source: 'PCA Notes, example 10.1',
    note: 'Ig and Mcr are of the plain concrete. Ec is 3320 ksi.',
    compare() {
      const [plain, doc] = [[], [...layer(1.8, 2.5, 3), ...layer(0.6, 19.5, 3)]].map((bars) =>
        inInches(22, bars, 3, 3320),
      );
      const Mcr = new ElasticState(outlineOf(plain), { Mx: -1 }).crackingMoment((own) =>
        tensileStrengthOf(own, 0.1450377, true),
      );
      return [
        near('Ig, in⁴', analyseSection(plain).section.Ixx, 10_650, 0.001),
        near('Mcr, kip·ft', Mcr / 12, 33.2, 0.003),
        near('Icr, in⁴', crackedUnder(doc, -1).cracked.Ixx, 3770, 0.005),
      ];
    },
  },
  {
    title: 'ACI 318: 12 × 20 in',
    source: 'Kodestruct',
    compare() {
      const [own] = checkOf(inInches(20, layer(4, 2.5, 3), 4, 3600), 'aci318', [{ Mx: -1 }]).loads;
      return [near('Mn, kip·ft', 1 / own.utilisation / stepOf(own, 'φ') / 12, 291, 0.002)];
    },
  },
];

const australian = (outline, bars) => concreteDocument(outline, bars, { concrete: { E: 30_100 } });

/** Sagging, with a block of 0.85 f′c over γ·dn: the neutral axis's depth, and the moment in kNm. */
function withBlock(doc, strength, γ, N = 0) {
  const { geometry, area } = outlineOf(doc);
  const laws = [stressBlock(0.85 * strength, γ, 0.003), elasticPlastic(200_000, 500)];
  // The book takes nothing off for the concrete that a bar displaces, so each bar is given it back.
  const bars = laws.map((law) => ({ ...law, stress: (strain) => law.stress(strain) + laws[0].stress(strain) }));
  const limited = new UltimateSection(new PlaneSection(geometry, area.centroid, () => 0), { parts: laws, bars });
  const { plane, forces } = limited.under(-Math.PI / 2, -N);
  return { dn: (-0.003 * geometry.frame.scale) / plane[2], M: -forces[1] / 1e6 };
}

const warner = (example, compare): Reference => ({
  title: `Reinforced Concrete Basics, example ${example}`,
  source: 'Warner',
  compare,
});
const BEAM = box(-150, 0, 150, 450);
const ultimate = ({ dn, M }, wanted) => [near('dn', dn, wanted[0], 0.005), near('Mu, kNm', M, wanted[1], 0.003)];

const WARNER = [
  warner('3.1', () => {
    const doc = australian(BEAM, layer(1350, 60));
    const { cracked, peaks } = crackedUnder(doc, -1e8);
    return [
      near('I, uncracked', analyseSection(doc).section.Ixx, 2.47e9, 0.003),
      near('dn', cracked.depth, 125, 0.01),
      near('Icr', cracked.Ixx, 821e6, 0.01),
      near('σ in the concrete', -peaks.zzMin.value, 15.3, 0.005),
      near('σ in the bars', peaks.zzMax.value, 213, 0.005),
    ];
  }),
  warner('3.2', () => {
    const doc = australian(tee(1000, 120, 300, 800), [...layer(2170, 740), ...layer(1860, 120), ...layer(1860, 60)]);
    const { cracked } = crackedUnder(doc, -1e8);
    return [
      near('I, uncracked', analyseSection(doc).section.Ixx, 24.1e9, 0.005),
      near('dn', cracked.depth, 160, 0.005),
      near('Icr', cracked.Ixx, 8.9e9, 0.01),
    ];
  }),
  warner('3.8', () => ultimate(withBlock(australian(BEAM, layer(1800, 60)), 32, 0.83), [133, 302])),
  warner('3.9', () =>
    ultimate(withBlock(australian(BEAM, [...layer(1800, 60), ...layer(900, 390)]), 32, 0.83), [100.7, 309]),
  ),
  warner('3.11', () =>
    ultimate(
      withBlock(australian(tee(1100, 120, 400, 726), [...layer(3200, 106, 140), ...layer(3200, 46, 140)]), 25, 0.85),
      [196, 1860],
    ),
  ),
  warner('5.2', () => {
    const doc = australian(box(-200, 0, 200, 600), [...layer(1200, 74), ...layer(1200, 526)]);
    const [bent, balanced, decompressed] = [0, 2939e3, 6108e3].map((N) => withBlock(doc, 40, 0.77, N));
    return [
      near('Mu alone, kNm', bent.M, 306, 0.005),
      near('Mu under 2939 kN', balanced.M, 826, 0.005),
      near('dn there', balanced.dn, 287, 0.005),
      near('Mu under 6108 kN', decompressed.M, 672, 0.005),
      near('dn at that', decompressed.dn, 526, 0.005),
    ];
  }),
];

const CURVE: Reference = {
  title: 'Moment-curvature of a prestressed tee with bars',
  source: 'OpenSees',
  note: 'Its concrete is nonlinear but elastic, and ours keeps its cracks and its set.',
  compare() {
    const points = ourCurve();
    return [
      near('curvature under prestress alone, 10⁻⁶/mm', 1e6 * points[0].curvature, OPENSEES_CURVE.camber, 0.005),
      ...OPENSEES_CURVE.moments.map(([curvature, M]) =>
        near(`M at ${curvature}×10⁻⁶/mm, kNm`, momentAt(points, curvature), M, 0.01, 'M'),
      ),
      near('curvature at crushing, 10⁻⁶/mm', 1e6 * points.at(-1).curvature, OPENSEES_CURVE.crushing, 0.01),
    ];
  },
};

WARNER[0].note = 'The book’s figures follow from a modular ratio of 6.6, and its moduli give 6.645.';
WARNER[2].note = 'In this and the next three, bars displace no concrete, as in the book.';

export const CONCRETE: Reference[] = [...EUROCODE, COLUMN, SHEAR, ...ACI, ...WARNER, CURVE];
