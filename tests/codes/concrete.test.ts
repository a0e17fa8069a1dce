import { describe, expect, test } from 'vitest';
import { analyseCheck, writeReport } from '../../src/api';
import { convertDocument } from '../../src/document/edit/convertDocument';
import { initialShape } from '../../src/document/shapes/registry';
import { relative } from '../support/beams';
import { areaOf, AWKWARD, box, CONCRETE, concreteDocument, plainBeam, REBAR, row, tee } from '../support/concrete';
import { stepOf } from '../support/design';

const check = (doc, code, loads = [], design = {}) =>
  analyseCheck({ ...doc, loads, design: { code, ...design } }).check;
const caseOf = (doc, code, load, design) => check(doc, code, [load], design).loads[0];
const usage = ({ checks }, name) => checks.find((own) => name.test(own.name))?.utilisation;
const expectNear = (pairs, share = 1e-5) =>
  pairs.forEach(([got, wanted], i) => expect(relative(got, wanted), `${i}: ${got} for ${wanted}`).toBeLessThan(share));

const [As, fyd, stirrups] = [4 * areaOf(20), 500 / 1.15, { diameter: 10, spacing: 200 }];
const COLUMN = concreteDocument(box(-200, -200, 200, 200), [...row(3, 25, -150, 150), ...row(3, 25, 150, 150)]);
const Ast = 6 * areaOf(25);

describe('EN 1992', () => {
  test('squashes at the strain εc2, and pulls to the bars’ design strength', () => {
    const { resistance } = check(COLUMN, 'en1992');
    expectNear([
      [resistance.N, 20 * (160_000 - Ast) + 400 * Ast],
      [resistance.reversed.N, fyd * Ast],
    ]);
  });

  test('takes the strains and the exponent of a strong concrete, and other factors', () => {
    const [c2, cu, n] = [2 + 0.085 * 20 ** 0.53, 2.6 + 35 * 0.2 ** 4, 1.4 + 23.4 * 0.2 ** 4];
    const [filled, first] = [1 - c2 / cu / (n + 1), 0.5 - (c2 / cu) ** 2 / ((n + 1) * (n + 2))];
    const x = (As * 500) / (filled * 300 * ((0.85 * 70) / 1.2));
    const { resistance } = check(plainBeam({ concrete: { yield: 70 } }), 'en1992', [], {
      factors: { gammaC: 1.2, gammaS: 1, alphaCC: 0.85 },
    });
    expectNear([[resistance.reversed.Mx, As * 500 * (450 - x * (1 - first / filled))]], 1e-4);
  });

  test('shear is the concrete’s, or the stirrups’ at the flattest struts, or where both give out together', () => {
    const concrete = 0.12 * (1 + Math.sqrt(200 / 450)) * ((100 * As * 30) / 135_000) ** (1 / 3) * 135_000;
    const [perCot, struts] = [(spacing) => ((2 * areaOf(10)) / spacing) * 405 * fyd, 300 * 405 * 0.528 * 20];
    const at = (spacing) =>
      check(plainBeam(), 'en1992', [], spacing && { stirrups: { diameter: 10, spacing } }).resistance.Vy;
    expectNear([
      [at(undefined), concrete],
      [at(200), 2.5 * perCot(200)],
      [at(60), perCot(60) * Math.sqrt(struts / perCot(60) - 1)],
      [at(2000), concrete],
    ]);
  });

  test('takes the web of a tee, both webs of a box, and the side that the moment stretches', () => {
    const flanged = concreteDocument(tee(1000, 120, 250, 600), [...row(3, 25, 50, 70), ...row(6, 12, 560, 400)]);
    const [sagging, hogging] = [-1, 1].map((Mx) => caseOf(flanged, 'en1992', { Vy: 1e5, Mx }));
    expectNear([
      [stepOf(sagging, 'b_w'), 250],
      [stepOf(sagging, 'd'), 550],
      [stepOf(hogging, 'd'), 560],
      [stepOf(hogging, 'A_sl'), 6 * areaOf(12)],
    ]);
    expectNear([[stepOf(caseOf(AWKWARD['a hollow pier'], 'en1992', { Vy: 1e5 }), 'b_w'), 350]]);
    expect(caseOf(plainBeam(), 'en1992', { Vy: 1e5, Mx: 1e6 })).toMatchObject({
      utilisation: null,
      reason: expect.stringMatching(/needs bars/),
    });
  });

  test('torsion runs round a thin wall, in the stirrups, the struts and the bars', () => {
    const own = caseOf(COLUMN, 'en1992', { T: 5e7 }, { stirrups });
    const [Ak, cot] = [300 ** 2, stepOf(own, 'cotθ')];
    expectNear([
      [usage(own, /stirrups/), 5e7 / (((2 * Ak * areaOf(10)) / 200) * fyd * cot)],
      [usage(own, /struts/), (5e7 * (cot + 1 / cot)) / (2 * 0.528 * 20 * Ak * 100)],
      [usage(own, /tension of torsion/), (5e7 * 1200 * cot) / (2 * Ak) / (Ast * fyd)],
    ]);
    expectNear([[usage(own, /stirrups/), usage(own, /struts/)]]);
    const flanged = concreteDocument(tee(1000, 120, 250, 600), row(3, 25, 50, 70));
    expectNear([[stepOf(caseOf(flanged, 'en1992', { T: 1e6 }), 'A'), 250 * 600]]);
  });

  test('gives the crack width of 7.3.4 and the stresses of 7.2, and no crack below the tensile strength', () => {
    const [n, fct] = [(3 * REBAR.E) / CONCRETE.E, 0.3 * 30 ** (2 / 3)];
    const x = ((n * As) / 300) * (Math.sqrt(1 + (600 * 450) / (n * As)) - 1);
    const [σ, ρ] = [1.2e8 / As / (450 - x / 3), As / 300 / Math.min(125, (500 - x) / 3)];
    const width = ((3.4 * 40 + (0.17 * 20) / ρ) * (σ - ((0.4 * fct) / ρ) * (1 + (n / 3) * ρ))) / REBAR.E;
    const own = caseOf(plainBeam(), 'en1992', { Mx: -1.2e8, creep: 2, service: 'quasi-permanent' });
    expectNear([
      [own.crackWidth, width],
      [usage(own, /Crack/), width / 0.3],
      [usage(own, /bars/), σ / 400],
      [usage(own, /concrete/), (2 * σ * As) / (300 * x) / 13.5],
    ]);
    const slight = { Mx: -2e7, service: 'quasi-permanent' };
    expect(caseOf(plainBeam(), 'en1992', slight).crackWidth).toBe(0);
    expect(
      check(plainBeam(), 'en1992', [slight, { Mx: -1e8, service: 'characteristic' }]).loads[0].crackWidth,
    ).toBeGreaterThan(0);
  });

  test('a steel section under a slab has no partial factor, and carries the shear', () => {
    const girder = {
      kind: 'composite-girder',
      dimensions: { h: 300, b: 150, tw: 8, tf: 10, bc: 3000, hc: 150 },
      secondMaterial: 'concrete',
    };
    const doc = { ...plainBeam({ bars: [], steel: { yield: 235 } }), regions: [{ material: 'bars', shape: girder }] };
    const force = 235 * (3000 + 280 * 8);
    const { resistance } = check(doc, 'en1992');
    expectNear([
      [resistance.reversed.Mx, force * (300 - ((99 / 238) * force) / ((17 / 21) * 20 * 3000))],
      [resistance.Vy, (2400 * 235) / Math.sqrt(3)],
    ]);
  });

  test('meshed bars count as bars', () => {
    const shape = { ...initialShape('reinforced-rectangle', COLUMN.units), secondMaterial: 'bars' };
    const meshed = {
      ...plainBeam({ bars: [] }),
      regions: [{ material: 'concrete', shape: { ...shape, dimensions: { ...shape.dimensions, db: 20, nt: 0 } } }],
    };
    const [a, b] = [meshed, plainBeam()].map((doc) => check(doc, 'en1992').resistance);
    expectNear([
      [a.reversed.Mx, b.reversed.Mx],
      [a.Vy, b.Vy],
    ]);
  });

  test('prestress that would crush the section alone needs a moment', () => {
    const doc = plainBeam({ steel: { yield: 1600 } }, { diameter: 30, prestress: 1200 });
    expect(caseOf(doc, 'en1992', { Mx: -1e6 }).utilisation ?? Infinity).toBeGreaterThan(1);
    expect(caseOf(doc, 'en1992', { Mx: 1e6 })).toMatchObject({ utilisation: null, fails: true });
  });
});

describe('ACI 318', () => {
  const inInches = (outline, bars) => ({
    ...concreteDocument(outline, bars, { concrete: { E: 3600, yield: 4 }, steel: { E: 29_000, yield: 60 } }),
    units: { length: 'in', force: 'kip' },
  });
  const beam = (diameter) => inInches(box(-6, 0, 6, 24), row(3, diameter, 2.5, 3.5));
  const [root, ties] = [Math.sqrt(4000) / 1000, { stirrups: { diameter: 0.5, spacing: 8 } }];

  test('caps compression, by ties or a spiral', () => {
    const column = inInches(box(-8, -8, 8, 8), [...row(3, 1, -5.5, 5.5), ...row(3, 1, 5.5, 5.5)]);
    const P0 = 3.4 * (256 - 6 * areaOf(1)) + 360 * areaOf(1);
    const [tied, wound] = [{}, { spiral: true }].map((design) => check(column, 'aci318', [], design));
    expectNear([
      [tied.resistance.N, 0.8 * 0.65 * P0],
      [wound.resistance.N, 0.85 * 0.75 * P0],
      [tied.resistance.reversed.N, 0.9 * 360 * areaOf(1)],
    ]);
    expectNear([[Math.min(...tied.interaction.Mx.map(([N]) => N)), -0.8 * 0.65 * P0]]);
  });

  test('lowers φ between the strains of yield and of tension control', () => {
    const force = 180 * areaOf(1.6);
    const a = force / (3.4 * 12);
    const φ = 0.65 + (0.25 * (0.003 * ((21.5 * 0.85) / a - 1) - 60 / 29_000)) / 0.003;
    expect(φ).toBeLessThan(0.8);
    expectNear([[check(beam(1.6), 'aci318').resistance.reversed.Mx, φ * force * (21.5 - a / 2)]]);
  });

  test('shear has the size effect without stirrups, and none with them', () => {
    const bare = 8 * Math.sqrt(2 / 3.15) * ((3 * areaOf(1)) / 258) ** (1 / 3) * root * 258;
    expectNear([
      [check(beam(1), 'aci318').resistance.Vy, 0.75 * bare],
      [check(beam(1), 'aci318', [], ties).resistance.Vy, 0.75 * (2 * root * 258 + (120 * areaOf(0.5) * 21.5) / 8)],
    ]);
  });

  test('torsion is passed over below its threshold, and else taken by the stirrups', () => {
    const [slight, great] = [20, 300].map((T) => caseOf(beam(1), 'aci318', { T }, T > 20 ? ties : {}));
    const Aoh = 8.5 * 20.5;
    expectNear([
      [slight.utilisation, 20 / ((0.75 * root * 288 ** 2) / 72)],
      [usage(great, /stirrups/), 300 / ((0.75 * 1.7 * Aoh * areaOf(0.5) * 60) / 8)],
      [usage(great, /struts/), (300 * 58) / (1.7 * Aoh ** 2) / (7.5 * root)],
    ]);
  });

  test('limits the spacing of bars by their stress', () => {
    const own = caseOf(beam(1), 'aci318', { Mx: -1600, service: 'characteristic' });
    const fs = stepOf(own, 'f_s');
    expectNear([[usage(own, /Spacing/), ((3.5 + 2.5 * 2) / 15) * (fs / 40)]]);
    expect(fs).toBeCloseTo(1600 / (3 * areaOf(1) * 0.894 * 21.5), 0);
  });
});

test.each(['en1992', 'aci318'])(
  '%s gives one verdict in any units, and on any drawing a number that its working gives too',
  (code) => {
    const loads = [
      { N: -3e5, Mx: -6e7, My: 1e7, Vy: 9e4, T: 8e6 },
      { Mx: -9e7, My: 5e6, service: 'frequent', creep: 1.5, freeStrainFactor: 1 },
    ];
    for (const doc of Object.values(AWKWARD)) {
      const given = { ...doc, loads, design: { code, stirrups } };
      const [metric, us] = [given, convertDocument(given, { length: 'ft', force: 'kip' })].map(
        (own) => analyseCheck(own).check,
      );
      for (const [i, { checks }] of metric.loads.entries()) {
        expect(checks.length).toBeGreaterThan(0);
        expectNear(
          checks.map(({ utilisation, name }) => [
            1 + us.loads[i].checks.find((own) => own.name === name).utilisation,
            1 + utilisation,
          ]),
          1e-3,
        );
      }
      const bending = metric.loads[0].checks.filter(({ name }) => name === 'Bending with compression');
      expectNear([
        [
          stepOf({ checks: bending }, 'M_Ed') / stepOf({ checks: bending }, code === 'en1992' ? 'M_Rd' : 'φM_n'),
          bending[0].utilisation,
        ],
      ]);
    }
  },
);

test.each([
  [plainBeam({ bars: [] }), /Plain concrete/],
  [plainBeam({ concrete: { noTension: false } }), /for concrete/],
  [plainBeam({ concrete: { yield: 120 } }), /C12 to C90/],
  [plainBeam({ steel: { E: 45_000 } }), /neither concrete nor steel/],
])('what is outside the code is said to be: %#', (doc, message) => {
  const { warnings, check: found } = analyseCheck({ ...doc, design: { code: 'en1992' } });
  expect(warnings[0]).toMatchObject({ code: 'outside-code', message: expect.stringMatching(message) });
  expect(found.resistance.Mx).toBeNull();
});

test('a round column, and a filled tube, resist N alone', () => {
  const circle = (r) => [
    [r, 0, 1],
    [-r, 0, 1],
  ];
  const ring = Array.from({ length: 8 }, (_, i) => ({
    material: 'bars',
    diameter: 25,
    at: [195 * Math.cos((Math.PI * i) / 4), 195 * Math.sin((Math.PI * i) / 4)],
  }));
  const column = analyseCheck(concreteDocument(circle(250), ring)).check.resistance;
  const regions = [
    { material: 'bars', outline: circle(200) },
    { material: 'concrete', outline: circle(190) },
  ];
  const loads = [{ Mx: 1e8, service: 'frequent' }];
  const tube = analyseCheck({ ...concreteDocument([], undefined), regions, loads }).check;
  const [bars, wall] = [8 * areaOf(25), areaOf(400) - areaOf(380)];
  expectNear([
    [column.N, 20 * (areaOf(500) - bars) + 400 * bars],
    [column.reversed.N, fyd * bars],
    [tube.resistance.N, 20 * areaOf(380) + 400 * wall],
    [tube.resistance.reversed.N, 500 * wall],
  ]);
  expect(tube.loads[0].crackWidth).toBe(0);
});

test('a crack in service stays open under other cases that stretch its side', () => {
  const doc = concreteDocument(box(-150, 0, 150, 500), [...row(4, 20, 50, 100), ...row(2, 12, 450, 100)]);
  const loads = [-1.2e8, -2e7, 2e7].map((Mx) => ({ Mx, service: 'frequent' }));
  expect(analyseCheck({ ...doc, loads }).check.loads.map(({ crackWidth }) => crackWidth > 0)).toEqual([
    true,
    true,
    false,
  ]);
});

test('a report lists the bars, and plots the concrete on a scale of its own', () => {
  const n = (REBAR.E / CONCRETE.E) * As;
  const x = (n / 300) * (Math.sqrt(1 + (600 * 450) / n) - 1);
  const { html } = writeReport(plainBeam({ loads: [{ Mx: -1e8, cracked: true }] }));
  expect(html).toContain('4 × ⌀20');
  expect(html).toContain(`Least <b>−${(2e8 / (300 * x * (450 - x / 3))).toFixed(2)}</b>`);
});
