import { describe, expect, test } from 'vitest';
import {
  analyseBeam,
  analyseBuckling,
  analyseCheck,
  analysePlastic,
  analysePushover,
  analyseResponse,
  analyseSection,
} from '../../src/api/analyses';
import { writeReport } from '../../src/api/writing';
import { convertDocument } from '../../src/document/edit/convertDocument';
import { presetFor, presetIn } from '../../src/document/materials/presets';
import { toStrainedModel } from '../../src/document/model/toStrainedModel';
import { arrange } from '../../src/engine/geometry/arrange';
import { quadratureOf } from '../../src/engine/fem/quadrature';
import { plainArea } from '../../src/engine/section/area/moments';
import { evenMesh } from '../../src/engine/section/solveSection';
import { sum } from '../../src/engine/arrays';
import { nextSide } from '../../src/engine/mesh/cells';
import { forks } from '../support/beams';
import { circle, rectangle } from '../support/models';
import { seeded } from '../support/random';

const units = { length: 'mm', force: 'N' };
const part = (name, material, outline, rest = {}) => ({ name, material, outline, ...rest });
const documentOf = (materials, fields) => ({ version: 1, units, materials, mesh: { size: 8 }, ...fields });
const BAR = [part('bar', 'own', rectangle(0, 0, 20, 40))];
const bar = (own, history, fields = {}) => analyseResponse(documentOf({ own }, { regions: BAR, history, ...fields }));
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const expectNear = (ours, expected, share) => expect(Math.abs(ours / expected - 1)).toBeLessThan(share);

describe('at finite strain', () => {
  test('tension stiffens torsion by N·Ip/A', () => {
    const strip = { regions: [part('strip', 'own', rectangle(0, 0, 60, 2))], mesh: { size: 2 } };
    const [loose, taut] = [0, 1e5].map(
      (N) => bar({ E: 2e5, nu: 0 }, [{ N }, { twistRate: 1e-5 }], strip).response.stages[1],
    );
    expectNear(taut.T - loose.T, (1e5 * 1e-5 * (60 ** 2 + 2 ** 2)) / 12, 0.01);
  });

  test('a bent tube passes Reissner’s peak of 0.960·E·r·t²/√(1 − ν²), and says so', () => {
    const regions = [{ material: 'own', shape: { kind: 'tube', dimensions: { d: 102, t: 2 } } }];
    const result = bar({ E: 2e5, nu: 0.3 }, [{ curvatureX: 5e-4 }], { regions, mesh: { size: 6 } });
    expectNear(Math.max(...result.response.curve.map(({ Mx }) => Mx)), (0.96 * 2e5 * 50 * 4) / Math.sqrt(0.91), 0.01);
    expect(result.warnings).toEqual([{ code: 'unstable', message: expect.stringMatching(/passes a peak/) }]);
  });

  test('rubber of ν = ½ bends and twists without locking', () => {
    const [{ Mx, T }] = bar(
      { E: 3, nu: 0.5, rubber: { kind: 'neo-hookean' } },
      [{ curvatureX: 1e-4, twistRate: 1e-4 }],
      { mesh: { size: 5 } },
    ).response.stages;
    expectNear(Mx, (3 * 1e-4 * 20 * 40 ** 3) / 12, 0.005);
    expectNear(T, 1e-4 * 0.2287 * 40 * 20 ** 3, 0.005);
  });

  test('shear gives Saint-Venant’s flexure, and no twist where it acts at the shear centre', () => {
    const regions = [{ material: 'own', shape: { kind: 'channel', dimensions: { h: 100, b: 50, tw: 5, tf: 8 } } }];
    const [fields, own] = [
      {
        regions,
        probes: [
          [-22.5, 0],
          [0, 46],
        ],
        mesh: { size: 5 },
      },
      { E: 2e5, nu: 0.3 },
    ];
    const [stage] = bar(own, [{ Vy: 1000, Vx: 300 }], fields).response.stages;
    const [linear] = analyseSection(documentOf({ own }, { ...fields, loads: [{ Vy: 1000, Vx: 300 }] })).loads;
    expectNear(stage.probes[0].zy, linear.probes[0].zy, 0.005);
    expectNear(stage.probes[1].zx, linear.probes[1].zx, 0.005);
    expect(Math.abs(stage.twistRate)).toBeLessThan((1e-3 * 1000 * 30) / (77_000 * 20_000));
  });

  test('past yield the shear gathers in the elastic core, as Drucker has it', () => {
    const [fy, V] = [300, 2000];
    const fields = {
      probes: [
        [10, 20],
        [10, 38],
      ],
      mesh: { size: 3.5 },
    };
    const [, { probes }] = bar({ E: 2e5, nu: 0, yield: fy }, [{ Vy: V }, { curvatureX: fy / 2e5 / 10 }], fields)
      .response.stages;
    expectNear(probes[0].zy, (1.5 * V) / (20 * 20), 0.15);
    expect(Math.abs(probes[1].zy / probes[0].zy)).toBeLessThan(0.1);
  });
});

describe('stages', () => {
  const STEEL = { E: 2e5, nu: 0.3, yield: 200 };

  test('a cycle with kinematic hardening closes its loop', () => {
    const { stages } = bar(
      { ...STEEL, hardening: 1e4, kinematic: 1 },
      [3e-3, -3e-3, 3e-3].map((strain) => ({ strain })),
      { mesh: { size: 20 } },
    ).response;
    stages.forEach(({ N }, i) => expectNear(N, (i === 1 ? -800 : 800) * 220, 0.005));
  });

  test('one that cannot be reached ends the curve with its reason, and keeps what came before', () => {
    for (const [stage, share] of [
      [{ N: 3.2e5 }, 0.5],
      [{ N: 0, Mx: 3.2e6 }, 0.5],
    ]) {
      const { response, warnings } = bar(STEEL, [{ N: 1 }, { name: 'too much', ...stage }, { N: 0 }], {
        mesh: { size: 12 },
      });
      expect(response.stages.map((own) => own?.N ?? null)).toEqual([1, null, null]);
      expect(warnings[0]).toEqual({ code: 'not-converged', message: expect.stringMatching(/stage 2, "too much"/) });
      const last = response.curve.at(-1);
      expectNear(stage.Mx ? last.Mx / stage.Mx : last.N / stage.N, share, 0.02);
    }
  });

  test('time steps follow relaxation from seconds to decades', () => {
    const relaxation = [1, 1e4, 1e9].map((time) => ({ share: 0.3, time }));
    const { curve } = bar({ E: 1e4, nu: 0.2, relaxation }, [{ strain: 1e-5 }, { duration: 2e9 }], {
      mesh: { size: 20 },
    }).response;
    for (const { time, N } of curve.filter(({ stage }) => stage === 1))
      expectNear(N, 80 * relaxation.reduce((left, term) => left + 0.3 * Math.exp(-time / term.time), 0.1), 1e-3);
    expect(curve.length).toBeLessThan(80);
  });

  test('a slab joins two girders that were apart, and its shrinkage counts from then', () => {
    const regions = [
      part('left', 'steel', rectangle(0, 0, 10, 40)),
      part('right', 'steel', rectangle(50, 0, 60, 40)),
      part('slab', 'slab', rectangle(0, 40, 60, 50), { joins: 1, freeStrain: -1e-4 }),
    ];
    const history = [{ strain: 1e-4, curvatureX: 0 }, {}, { strain: 2e-4 }];
    const doc = documentOf(
      { steel: { E: 2e5, nu: 0 }, slab: { E: 3e4, nu: 0 } },
      { regions, history, probes: [[30, 45]] },
    );
    const stresses = (own) => analyseResponse(own).response.stages.map(({ probes }) => probes[0]?.zz ?? null);
    expect(stresses(doc)).toEqual([null, expect.closeTo(3, 2), expect.closeTo(6, 2)]);
    const staged = { ...doc, history: [...history, { freeStrainFactor: 0.5 }] };
    expect(stresses(staged)).toEqual([null, expect.closeTo(0, 2), expect.closeTo(3, 2), expect.closeTo(4.5, 2)]);
  });

  test('a tendon loses its prestress as the concrete creeps', () => {
    const materials = {
      own: { E: 3e4, nu: 0, yield: 40, noTension: true, relaxation: [{ share: 0.6, time: 100 }] },
      strand: { E: 2e5, nu: 0 },
    };
    const bars = [{ material: 'strand', at: [10, 20], diameter: 3, freeStrain: -2e-3 }];
    const { stages } = analyseResponse(
      documentOf(materials, { regions: BAR, bars, history: [{}, { duration: 1e4 }] }),
    ).response;
    const area = (Math.PI * 9) / 4;
    [3e4, 1.2e4].forEach((E, i) =>
      expectNear(stages[i].bars[0].zz, 400 / (1 + (2e5 * area) / (E * (800 - area))), 0.005),
    );
  });

  test.each([
    [[{ N: 1, strain: 0 }], /Stage 1 gives both "N" and "strain"/],
    [[{}, { fields: { bar: 1 } }], /Stage 2 gives a field of 1 to "bar", which is no active part/],
    [[], /no "history"/],
  ])('%j is refused', (history, message) => expect(() => bar(STEEL, history)).toThrow(message));
});

describe('fibres', () => {
  const own = { E: 3000, nu: 0.3, reinforcement: [{ angle: 25, E: 40_000 }] };
  const walls = [{ material: 'own', path: circle(0, 0, 20), closed: true, thickness: 1 }];
  const wound = documentOf({ own }, { walls, mesh: { size: 4 }, history: [{ N: 10 }] });

  test('off the axis twist a pulled tube, as a lamina’s compliance has it', () => {
    // In plane stress, S = S₀ − S₀·a·aᵀ·S₀ / (1/Ef + aᵀ·S₀·a).
    const [c, s] = [Math.cos, Math.sin].map((of) => of((25 * Math.PI) / 180));
    const strained = [c * c - 0.3 * s * s, s * s - 0.3 * c * c, 2.6 * c * s].map((value) => value / 3000);
    const below = 1 / 40_000 + strained[0] * c * c + strained[1] * s * s + strained[2] * c * s;
    const [stress, [{ strain, twistRate }]] = [10 / (2 * Math.PI * 20), analyseResponse(wound).response.stages];
    expectNear(strain, stress * (1 / 3000 - strained[0] ** 2 / below), 0.005);
    expectNear(twistRate * 20, (-stress * strained[0] * strained[2]) / below, 0.005);
  });

  test('count in the linear analyses', () => {
    const { area } = analyseSection(
      documentOf({ own: { ...own, reinforcement: [{ E: 6000 }] } }, { regions: BAR }),
    ).section;
    expectNear(area, 3 * 800, 1e-9);
  });
});

test('a bimorph bends under its field and keeps a set, in any units', () => {
  const materials = { PLZT: presetIn(presetFor('PLZT', units), units), shim: { E: 68_000, nu: 0.35 } };
  const regions = [part('top', 'PLZT', rectangle(0, 0, 1, 0.5)), part('shim', 'shim', rectangle(0, -0.5, 1, 0))];
  const doc = documentOf(materials, {
    regions,
    mesh: { size: 0.5 },
    history: [{ fields: { top: 1200 } }, { fields: { top: 0 } }, { fields: { top: 50 } }],
  });
  const [, kept, driven] = analyseResponse(doc).response.stages;
  // Timoshenko's bimetal, κ = 3Δε/2h. Saturated, the top has shortened by half of its strain; then by d31 times the field.
  const share = Math.sqrt(kept.curvatureX / ((-1.5 * 1.44e-3) / 2));
  expect(share).toBeGreaterThan(0.85);
  expect(share).toBeLessThan(1);
  const d31 = (-14.96 * 0.65 - 0.35 * 50.116) / 68e9;
  expectNear(driven.curvatureX - kept.curvatureX, 1.5 * share * d31 * 50e3, 0.05);
  const [, inInches] = analyseResponse(convertDocument(doc, { length: 'in', force: 'kip' })).response.stages;
  expectNear(inInches.curvatureX / 25.4, kept.curvatureX, 0.01);
});

describe('bonds', () => {
  const own = { E: 8000, nu: 0.25, yield: 40, density: 1e-9 };
  const strips = [part('upper', 'own', rectangle(0, 0, 40, 10)), part('lower', 'own', rectangle(0, -10, 40, 0))];
  const bonded = (bond, fields) =>
    documentOf({ own }, { regions: strips, bonds: [{ between: ['upper', 'lower'], ...bond }], ...fields });

  test('take J from that of one body to that of two', () => {
    const [stiff, loose] = [1e9, 1e-3].map((stiffness) => analyseSection(bonded({ stiffness }, { mesh: {} })));
    expectNear(stiff.section.J, 0.22868 * 40 * 20 ** 3, 2e-3);
    expectNear(loose.section.J, 2 * 0.28081 * 40 * 10 ** 3, 2e-3);
    expect([stiff, loose].flatMap(codesOf)).toEqual([]);
  });

  test('don’t slip between a rod and its sleeve, which have the J of the whole', () => {
    const regions = [part('upper', 'own', circle(0, 0, 20)), part('lower', 'own', circle(0, 0, 10))];
    expectNear(
      analyseSection(bonded({ stiffness: 5 }, { regions, mesh: {} })).section.J,
      (Math.PI * 20 ** 4) / 2,
      1e-3,
    );
  });

  test('give Newmark’s partial interaction in buckling', () => {
    const [L, k] = [800, 2];
    const beam = { length: L, supports: forks(0, L), loads: [{ kind: 'section', z: L, force: [0, 0, -1000] }] };
    const [EI, EA] = [(2 * 8000 * 40 * 1000) / 12, (8000 * 400) / 2];
    const composite = (EA * 100) / (1 + (EA * Math.PI ** 2) / (k * 40 * L * L));
    expectNear(
      analyseBuckling(bonded({ stiffness: k }, { beam, mesh: {} })).buckling.factors[0],
      (Math.PI ** 2 * (EI + composite)) / L ** 2 / 1000,
      0.01,
    );
  });

  test('are rigid where an analysis knows no slip, which says so', () => {
    const beam = { length: 400, supports: forks(0, 400), loads: [{ kind: 'section', z: 200, force: [0, -100, 0] }] };
    const doc = bonded({ stiffness: 1 }, { beam, loads: [{ Mx: 100 }] });
    for (const analyse of [analysePlastic, analysePushover, analyseCheck])
      expect(codesOf(analyse(doc))).toContain('bonds-rigid');
    expect(codesOf(analyseBeam(doc))).not.toContain('bonds-rigid');
  });

  test('are in the report, as the laws are', () => {
    const materials = { own: { ...own, relaxation: [{ share: 0.25, time: 3600 }] } };
    const report = writeReport(bonded({ stiffness: 123 }, { materials })).html;
    expect(report).toMatch(/upper and lower.*?123/s);
    expect(report).toMatch(/they slip elastically/);
    expect(report).toMatch(/Past the linear range.*0\.25.*3,?600 s/s);
  });

  test('between plies are named by their wall, or by the plies', () => {
    const plies = ['a', 'b', 'c'].map((name) => ({ name, material: 'own', thickness: 4 }));
    const walls = [
      {
        name: 'wall',
        material: 'own',
        thickness: 12,
        path: [
          [0, 0],
          [240, 0],
        ],
        plies,
      },
    ];
    const J = (between) =>
      analyseSection(documentOf({ own }, { walls, mesh: {}, bonds: [{ between, stiffness: 1e-5 }] })).section.J;
    const strip = (t) => (240 * t ** 3 * (1 - (0.63 * t) / 240)) / 3;
    expectNear(J(['wall', 'wall']), 3 * strip(4), 0.01);
    expectNear(J(['c', 'b']), strip(4) + strip(8), 0.01);
  });

  test.each([
    [{ between: ['upper', 'middle'], stiffness: 1 }, /called "middle", and there is none/],
    [{ stiffness: 1, strength: 2, toughness: 1 }, /toughness has to be more than the 2.00/],
    [{ stiffness: 1, toughness: 1 }, /needs a strength/],
  ])('%j is refused', (bond, message) => expect(() => analyseSection(bonded(bond))).toThrow(message));

  test('leave a valid mesh wherever they end, branch or close', () => {
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      const at = () => Math.round(random.between(0, 6)) * 10;
      const regions = ['a', 'b', 'c', 'd'].map((name, i) => {
        const [x, y] = [at(), at()];
        return part(name, 'own', i === 3 ? circle(x, y, 17) : rectangle(x - 20, y - 10, x + 10 + at(), y + 10 + at()));
      });
      const pairs = ['ab', 'ac', 'ad', 'bc', 'bd', 'cd'].filter(() => random.between(0, 1) < 0.6);
      const geometry = arrange(
        toStrainedModel(
          documentOf({ own }, { regions, bonds: pairs.map((pair) => ({ between: [...pair], stiffness: 1 })) }),
        ),
      );
      const mesh = evenMesh(geometry, 't6', 15);
      const { area } = quadratureOf(mesh);
      expect(Math.min(...area), `seed ${seed}`).toBeGreaterThan(0);
      expectNear(sum(area), plainArea(geometry), 1e-3);
      expect(
        mesh.twin.every(
          (other, h) => other < 0 || (mesh.twin[other] === h && mesh.start[other] === mesh.start[nextSide(3, h)]),
        ),
      ).toBe(true);
      expect(mesh.parts).toBe(evenMesh({ ...geometry, bonded: undefined }, 't6', 15).parts);
    }
  });
});
