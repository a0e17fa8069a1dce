import { describe, expect, test } from 'vitest';
import { valuesOf } from '../../src/engine/fem/operators';
import { quadratureOf } from '../../src/engine/fem/quadrature';
import { arrange } from '../../src/engine/geometry/arrange';
import { findCorners } from '../../src/engine/section/peaks/corners';
import { sectionResults } from '../../src/engine/section/results/sectionResults';
import { sectionWarnings } from '../../src/engine/section/results/sectionWarnings';
import { singularExponent } from '../../src/engine/section/peaks/singularity';
import { solveSection } from '../../src/engine/section/solveSection';
import { stressesUnder } from '../../src/engine/section/results/stresses';
import { TORSION } from '../support/closedForms';
import { circle, CONCRETE, model, moved, movedPoint, rectangle, STEEL } from '../support/models';
import { seeded } from '../support/random';
import { star } from '../support/randomSections';

const results = (section, options?) => sectionResults(solveSection(section, options));
const codes = (section) => sectionWarnings(solveSection(section)).map(({ code }) => code);
const near = (found, wanted, share, scale = Math.abs(wanted)) =>
  expect(Math.abs(found - wanted) / scale).toBeLessThan(share);

describe('closed forms', () => {
  test('a turned rectangle has its own properties about its principal axes', () => {
    const { principal, principalAngle, I1, I2, perimeter, mass } = results(
      moved(model([rectangle(0, 0, 2, 6)]), { angle: Math.PI / 6 }),
    );
    const found = [
      principalAngle,
      I1,
      I2,
      perimeter,
      mass,
      principal.elasticModulus,
      principal.plasticModulus,
      principal.shapeFactor,
      principal.radiusOfGyration,
    ];
    const wanted = [30, 36, 4, 16, 12 * STEEL.density, 12, 4, 18, 6, 1.5, 1.5, Math.sqrt(3), Math.sqrt(1 / 3)];
    found.flat().forEach((value, i) => near(value, wanted[i], 1e-11));
  });

  test("a triangle's plastic neutral axis lies at h(1 − 1/√2), with the shape factor 8 − 4√2", () => {
    const { plasticCentre, shapeFactor } = results(TORSION.triangle.section);
    near(plasticCentre[0], 1, 1e-11);
    near(plasticCentre[1], Math.sqrt(3) * (1 - Math.SQRT1_2), 1e-11);
    near(shapeFactor[0], 8 - 4 * Math.SQRT2, 1e-11);
  });

  test("a half circle's shear centres lie at 8R/5π and 8R(3 + ν(40/π² − 1))/15π(1 + ν)", () => {
    const { shearCentre, shearCentreElastic } = results(TORSION['half circle'].section);
    near(shearCentre[1], 8 / (5 * Math.PI), 4e-4, 1);
    near(shearCentreElastic[1], (8 * (3 + 0.3 * (40 / Math.PI ** 2 - 1))) / (15 * Math.PI * 1.3), 4e-4, 1);
  });

  test("the peak stress in Weber's keyway is Gθ′(2a − b)", () => {
    const { section, J } = TORSION['keyed shaft'];
    const { torsionModulus, torsionPeakAt } = results(section);
    near(torsionModulus, J / 1.7, 0.01);
    near(torsionPeakAt[0], 0.3, 0.01);
  });

  test('two materials weight the moduli by stiffness and by strength', () => {
    const { elasticModulus, plasticModulus } = results(
      model([rectangle(0, -2, 3, 2), { outline: rectangle(0, -1, 3, 1), material: 1 }]),
    );
    near(elasticModulus[0], (14 + 2 / 7) / 2, 1e-11);
    near(plasticModulus[0], 9 + (3 * 30) / 355, 1e-11);
  });
});

describe('corners', () => {
  test('exponents match those of a wedge and of a square inclusion', () => {
    near(
      singularExponent(
        [
          { angle: Math.PI, modulus: 1 },
          { angle: Math.PI / 2, modulus: 1 },
        ],
        false,
      ),
      2 / 3,
      1e-4,
    );
    const inclusion = [
      { angle: Math.PI / 2, modulus: 7 },
      { angle: 1.5 * Math.PI, modulus: 1 },
    ];
    near(singularExponent(inclusion, true), (2 / Math.PI) * Math.acos(6 / 16), 1e-4);
  });

  test('the disc at a T-junction is half the thinner wall', () => {
    const geometry = arrange(model([rectangle(0, 0, 100, 30), rectangle(45, 30, 55, 100)]));
    const { singular } = findCorners(geometry);
    expect(singular).toHaveLength(2);
    for (const { radius } of singular) near(radius * geometry.frame.scale, 5, 1e-3);
  });

  test('the facets of a traced bore do not hide its stress', () => {
    const bore = Array.from({ length: 72 }, (_, i) => [
      0.4 + 0.4 * Math.cos((i * Math.PI) / 36),
      0.4 * Math.sin((i * Math.PI) / 36),
    ]);
    const shaft = (hole) => model([{ outline: circle(0, 0, 1), holes: [hole] }]);
    near(results(shaft(bore)).torsionModulus, results(shaft(circle(0.4, 0, 0.4))).torsionModulus, 0.02);
    expect(codes(shaft(bore))).toEqual(['slight-kink']);
  });
});

test('refuses stiffnesses that rounding cannot tell apart from nothing', () => {
  const regions = [0, 1, 2].map((i) => ({ outline: rectangle(i, 0, i + 1, 1), material: i % 2 }));
  const materials = [STEEL, { ...CONCRETE, E: 1e-14 }];
  expect(() => solveSection(model(regions, { materials }))).toThrow(/rounding swamps/);
});

test('says why a result is missing or approximate', () => {
  const materials = [STEEL, { ...CONCRETE, nu: 0.2, yield: undefined, density: undefined }];
  const slab = model([rectangle(0, 0, 1, 1), { outline: rectangle(-1, 1, 2, 2), material: 1 }], { materials });
  expect(codes(slab)).toEqual(['sharp-corner', 'no-yield', 'no-density']);
  expect(results(slab)).toMatchObject({ plasticModulus: null, mass: null });
});

describe.each(Array.from({ length: 12 }, (_, seed) => seed))('random section %i', (seed) => {
  const random = seeded(seed);
  const outline = star(random, 0, 0, 1, { count: random.whole(5, 9), least: 0.55 });
  const holes = random.chance(0.6) ? [star(random, 0.05, 0, 0.18, { least: 0.6 })] : [];
  const inlay = random.chance(0.4) ? [{ outline: circle(outline[0][0], outline[0][1], 0.3), material: 1 }] : [];
  const section = model([{ outline, holes }, ...inlay]);
  const element = seed % 2 ? 'q9' : 't6';

  test('is the same turned, mirrored, scaled, moved and split into touching parts', () => {
    const scale = random.power(-6, 6);
    const motion = { angle: random.between(0, 7), scale, mirror: random.chance(0.5), by: [scale * 300, -scale * 70] };
    const halves = [-3, 3].map((side) => ({
      outline,
      holes: [
        ...holes,
        [
          [0.1, -3],
          [side, -3],
          [side, 3],
          [-0.2, 3],
        ],
      ],
    }));
    const before = results(section);
    const after = results(moved(model([...halves, ...inlay]), motion), { element });
    for (const [name, power, share] of [
      ['area', 2, 1e-9],
      ['I1', 4, 1e-9],
      ['I2', 4, 1e-9],
      ['J', 4, 1e-3],
      ['Iw', 6, 2e-3],
      ['torsionModulus', 3, 1e-2],
    ]) {
      near(after[name], before[name] * scale ** power, share);
    }
    near(after.principal.plasticModulus[0], before.principal.plasticModulus[0] * scale ** 3, 1e-7);
    const flexibility = ({ shearArea }) => 1 / shearArea[0] + 1 / shearArea[1];
    near(flexibility(after), flexibility(before) / scale ** 2, 2e-3);
    for (const name of ['centroid', 'shearCentre', 'shearCentreElastic']) {
      movedPoint(before[name], motion).forEach((value, axis) => near(after[name][axis], value, 2e-4, scale));
    }
  });

  test('has stresses that add up to the actions', () => {
    const actions = Object.fromEntries(
      ['N', 'Vx', 'Vy', 'Mx', 'My', 'T', 'B'].map((name) => [name, random.between(-1, 1)]),
    );
    actions.B *= 0.1;
    const solution = solveSection(section, { element });
    const { mesh, geometry, area, whole, warping } = solution;
    const { normal, shear } = stressesUnder(solution, actions);
    const quadrature = quadratureOf(mesh);
    const { x, y } = quadrature;
    const [zz, zx, zy] = [normal, ...shear].map((field) => valuesOf(quadrature, field, mesh.slots));
    const omega = valuesOf(quadrature, warping);
    const integral = (power, f) =>
      quadrature.area.reduce((sum, a, q) => sum + a * f(q), 0) * geometry.frame.scale ** power;
    const found = {
      N: integral(2, (q) => zz[q]),
      Vx: integral(2, (q) => zx[q]),
      Vy: integral(2, (q) => zy[q]),
      Mx: integral(3, (q) => zz[q] * (y[q] - area.centroid[1])),
      My: integral(3, (q) => -zz[q] * (x[q] - area.centroid[0])),
      T: integral(3, (q) => zy[q] * (x[q] - whole.centre[0]) - zx[q] * (y[q] - whole.centre[1])),
      B: integral(4, (q) => zz[q] * omega[q]),
    };
    for (const name in actions) near(found[name], actions[name], 1e-3, 1);
  });
});
