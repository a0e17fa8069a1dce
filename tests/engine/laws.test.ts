import { describe, expect, test } from 'vitest';
import { presetFor, presetIn } from '../../src/document/materials/presets';
import { bondLaw } from '../../src/engine/laws/bond';
import { Coupon } from '../../src/engine/laws/coupon';
import { condensed } from '../../src/engine/laws/fibre';
import { AT_ONCE, emptyResponse, firstStiffness, PLAIN } from '../../src/engine/laws/law';
import { ADDITIONS, checkLaw, lawOf, LAWS, wholeLaw } from '../../src/engine/laws/registry';
import { ON_FIBRE, PAIRS, XX, YY, ZX, ZZ } from '../../src/engine/laws/tensor';
import { FiniteStrain } from '../../src/engine/response/finiteStrain';
import { seeded } from '../support/random';

const STEEL = { E: 1, nu: 0.3, yield: 1e-3 };
const DAY = 86_400;
const SETTING = { along: [0.6, 0.8], angle: 0.2, pascal: 1 / 68e9 };

const typical = (parameters) =>
  Object.fromEntries(
    Object.entries(parameters).map(([key, own]) => {
      if (own.fields) return [key, own.kind === 'list' ? [typical(own.fields)] : typical(own.fields)];
      return [key, own.options ? Object.keys(own.options)[0] : own.kind === 'switch' || own.typical];
    }),
  );

/** Each law alone and with each addition, and what the typical values leave out. */
const MATERIALS = [
  ...LAWS.flatMap((law) =>
    [{ name: 'nothing', parameters: {} }, ...ADDITIONS].map((addition) => [
      `${law.name} with ${addition.name}`,
      { ...STEEL, ...typical(law.parameters), ...typical(addition.parameters) },
    ]),
  ),
  ['elastic', { E: 1, nu: 0.3 }],
  ['linear hardening', { ...STEEL, hardening: 0.05 }],
  ['neo-Hookean', { E: 1, nu: 0.45, rubber: { kind: 'neo-hookean' } }],
  ['fibres that yield both ways', { ...STEEL, reinforcement: [{ angle: -50, E: 2, yield: 1e-3 }] }],
];

/** Random strain paths; `visit` gets each step with the history before it. */
function walk({ firstState }, update, count, size, visit) {
  for (let seed = 0; seed < 10; seed++) {
    const random = seeded(seed);
    let before = Float64Array.from(firstState);
    for (let k = 0; k < 4; k++) {
      const [history, after] = [before, before.slice()];
      const step = { duration: random.between(0, 60) * DAY, field: random.between(-700, 700) };
      const answer = (strain, to = history.slice()) => {
        const out = emptyResponse(count);
        update(strain, step, history, to, 0, out);
        return out;
      };
      const strain = Float64Array.from({ length: count }, () => random.between(-size, size));
      visit(strain, answer);
      answer(strain, after);
      before = after;
    }
  }
}

function expectTangent(strain, answer) {
  const [{ tangent }, count] = [answer(strain), strain.length];
  const differences = new Float64Array(tangent.length);
  for (let j = 0; j < count; j++) {
    const [above, below] = [1e-8, -1e-8].map((nudge) => answer(strain.with(j, strain[j] + nudge)).stress);
    for (let i = 0; i < count; i++) differences[count * i + j] = (above[i] - below[i]) / 2e-8;
  }
  expect(Math.max(...tangent.map((own, k) => Math.abs(own - differences[k])))).toBeLessThan(1e-5);
}

/** The work done along closed paths from no strain, and that of the first leg. It is at least what has been dissipated. */
function expectNoWorkGained({ firstState, update }, count, size) {
  for (let seed = 0; seed < 6; seed++) {
    const random = seeded(seed);
    const [history, out] = [Float64Array.from(firstState), emptyResponse(count)];
    const corners = [1, 1, 1, 0].map((is) =>
      Float64Array.from({ length: count }, () => is * random.between(-size, size)),
    );
    let [strain, work, most] = [new Float64Array(count), 0, 0];
    for (const corner of corners) {
      const [from, duration] = [strain, random.between(0, 0.5) * DAY];
      for (let k = 1; k <= 200; k++) {
        const [last, stress] = [strain, out.stress.slice()];
        strain = from.map((own, i) => own + ((corner[i] - own) * k) / 200);
        update(strain, { duration, field: 0 }, history.slice(), history, 0, out);
        strain.forEach((own, i) => (work += ((stress[i] + out.stress[i]) / 2) * (own - last[i])));
        most = Math.max(most, work);
      }
    }
    expect(work).toBeGreaterThan(-1e-4 * most);
  }
}

describe.each(MATERIALS)('%s', (_, material) => {
  const law = wholeLaw(material, SETTING);
  const size = material.rubber ? 0.15 : 5e-3;

  test('makes a law', () => expect(() => checkLaw({ name: 'typical', ...material })).not.toThrow());

  test('has the derivative of its stress as its tangent', () => walk(law, law.update, 6, size, expectTangent));

  test('has that as a fibre too', () =>
    walk(law, law.fibre ?? condensed(law.update), 3, Math.min(size, 0.05), expectTangent));

  test('gives back no more work than it was given', () => expectNoWorkGained(law, 6, size));

  test('is objective: turning the deformed body turns its true stress', () => {
    const random = seeded(3);
    const cauchyOf = (F) => {
      // With no displacement and no curvature, the third column of F is z and the slope along the bar.
      const terms = Float64Array.from({ length: 13 }, (_, k) =>
        k < 6 ? F[k % 3][(k / 3) | 0] - Number(k % 4 === 0) : 0,
      );
      const [finite, out, stress] = [new FiniteStrain(), emptyResponse(6), new Float64Array(6)];
      const history = Float64Array.from(law.firstState);
      const measures = finite.deform(
        terms,
        0,
        0,
        Float64Array.from(F, (row, i) => row[2] - Number(i === 2)),
        0,
      );
      law.update(measures, { duration: DAY, field: 500 }, history, history.slice(), 0, out);
      finite.pullBack(out.stress, 0, new Float64Array(13));
      finite.writeCauchy(stress, 0);
      return [0, 1, 2].map((i) =>
        [0, 1, 2].map((j) => stress[PAIRS.findIndex((pair) => `${pair.toSorted()}` === `${[i, j].sort()}`)]),
      );
    };
    const times = (a, b) => a.map((row) => b[0].map((_, j) => row.reduce((total, own, k) => total + own * b[k][j], 0)));
    // prettier-ignore
    const turn = [[2, -1, 2], [2, 2, -1], [-1, 2, 2]].map((row) => row.map((own) => own / 3));
    const back = turn.map((_, i) => turn.map((row) => row[i]));
    const F = [0, 1, 2].map((i) => [0, 1, 2].map((j) => Number(i === j) + random.between(-size, size)));
    const expected = times(times(turn, cauchyOf(F)), back).flat();
    expect(cauchyOf(times(turn, F)).flat()).toEqual(expected.map((own) => expect.closeTo(own, 10)));
  });

  test('starts with the moduli E and G, and with those of its fibres along their axes', () => {
    const reinforcement = material.reinforcement?.map((family) => ({ ...family, angle: 0, tensionOnly: false }));
    const [own, out] = [wholeLaw({ ...material, reinforcement }, PLAIN), emptyResponse(3)];
    const history = Float64Array.from(own.firstState);
    condensed(own.update)(Float64Array.of(-1e-8, 1e-8, 0), AT_ONCE, history, history.slice(), 0, out);
    const expected = [-1 - (reinforcement?.[0].E ?? 0), 0.5 / (1 + material.nu), 0];
    expect([...out.stress].map((value) => 1e8 * value)).toEqual(expected.map((value) => expect.closeTo(value, 5)));
  });

  if (law.fibre)
    test('has as its fibre the condensed three-dimensional law', () => {
      for (let seed = 0; seed < 20; seed++) {
        const random = seeded(seed);
        const histories = [0, 1].map(() => Float64Array.from(law.firstState));
        for (let step = 0; step < 4; step++) {
          const strain = Float64Array.from(ON_FIBRE, () => random.between(-5e-3, 5e-3));
          const [closed, general] = [law.fibre, condensed(law.update)].map((update, i) => {
            const out = emptyResponse(3);
            update(strain, AT_ONCE, histories[i].slice(), histories[i], 0, out);
            return [...out.stress.map((value) => 1e3 * value), ...out.tangent];
          });
          expect(closed).toEqual(general.map((value) => expect.closeTo(value, 7)));
        }
      }
    });
});

test.each(LAWS.map((law) => [law.name, law]))(
  '%s is chosen by its parameters, and has its strengths on its surface',
  (_, law) => {
    expect(lawOf({ ...STEEL, ...typical(law.parameters) })).toBe(law);
    const { tension, compression, shear } = law.strengths;
    for (const [component, strength] of [
      [ZZ, tension],
      [ZZ, -compression],
      [ZX, shear],
    ])
      if (strength) expect(law.equivalent(new Float64Array(6).with(component, strength))).toBeCloseTo(1, 12);
  },
);

describe('a bond', () => {
  const given = { stiffness: 1, strength: 1e-3, toughness: 3e-6, peel: 6e-4 };
  const law = bondLaw(given, 5);

  test('has the derivative of its tractions as its tangent', () => walk(law, law.update, 3, 4e-3, expectTangent));

  test('gives back no more work than it was given', () => expectNoWorkGained(law, 3, 4e-3));

  test.each([
    ['slip', [0, 1, 0], [0, 1e-3, 0]],
    ['opening', [0, 0, 1], [0, 0, 6e-4]],
    ['a mix', [0.6, 0.3, 0.8]],
  ])('uses its toughness in %s', (_, direction, peak) => {
    const [history, out, most] = [new Float64Array(1), emptyResponse(3), [0, 0, 0]];
    let work = 0;
    for (let k = 0.5; k < 6000; k++) {
      law.update(
        Float64Array.from(direction, (own) => own * k * 2e-6),
        AT_ONCE,
        history.slice(),
        history,
        0,
        out,
      );
      direction.forEach((own, i) => (work += out.stress[i] * own * 2e-6));
      out.stress.forEach((own, i) => (most[i] = Math.max(most[i], own)));
    }
    expect([work / 3e-6, law.used(history, 0) / 3e-6, law.damage(history, 0)]).toEqual(
      [1, 1, 1].map((own) => expect.closeTo(own, 3)),
    );
    if (peak) expect(most).toEqual(peak.map((own) => expect.closeTo(own, 6)));
    law.update(Float64Array.of(0, 0, -1e-3), AT_ONCE, history, history.slice(), 0, out);
    expect(out.stress[2]).toBe(-5e-3);
  });
});

describe('a coupon', () => {
  const pulled = (material, ...turns) => {
    const coupon = new Coupon(wholeLaw(material, PLAIN));
    return turns.map((to, i) => {
      const from = turns[i - 1] ?? 0;
      return Array.from({ length: 40 }, (_, k) => coupon.pull(from + ((to - from) * (k + 1)) / 40, AT_ONCE)).at(-1);
    });
  };
  // So that Green's strain is the plain one.
  const TINY = { E: 1, nu: 0.3, yield: 1e-6 };

  test('yields again at twice the yield stress below its peak if it hardens kinematically, and at minus the peak if not', () => {
    const [kinematic, isotropic] = [1, 0].map((share) =>
      pulled({ ...TINY, hardening: 0.1, kinematic: share }, 5e-6, 0),
    );
    expect(kinematic.map((own) => 1e6 * own)).toEqual([1.4, -0.6 - 0.3].map((own) => expect.closeTo(own, 4)));
    expect(isotropic.map((own) => 1e6 * own)).toEqual([1.4, -1.4 - 0.22].map((own) => expect.closeTo(own, 4)));
  });

  test.each([0, 0.4, 1])('follows Voce’s curve with a kinematic share of %s', (kinematic) => {
    const stress = 2e-6 - 1e-6 * Math.exp(-1);
    const [reached] = pulled({ ...TINY, saturation: { stress: 2e-6, rate: 1e5 }, kinematic }, 1e-5 + stress);
    expect(reached / stress).toBeCloseTo(1, 4);
  });

  test('of neo-Hookean rubber has G(λ − 1/λ²)', () => {
    const [stress] = pulled({ E: 2.9998, nu: 0.4999, rubber: { kind: 'neo-hookean' } }, 0.5);
    expect(stress).toBeCloseTo(1.5 - 1 / 1.5 ** 2, 2);
  });

  test('relaxes by its terms, and keeps its strength', () => {
    const relaxation = [
      { share: 0.3, time: 10 },
      { share: 0.2, time: 1000 },
    ];
    for (const material of [
      { E: 1, nu: 0.3, relaxation },
      { ...TINY, relaxation },
    ]) {
      const coupon = new Coupon(wholeLaw(material, PLAIN));
      coupon.pull(5e-7, AT_ONCE);
      expect(coupon.pull(5e-7, { duration: 20, field: 0 }) / 5e-7).toBeCloseTo(
        0.5 + 0.3 * Math.exp(-2) + 0.2 * Math.exp(-0.02),
        5,
      );
      if (material.yield) expect(coupon.pull(1e-5, { duration: 1e9, field: 0 }) / 1e-6).toBeCloseTo(1, 4);
    }
  });

  // Linnemann, Klinkel and Wagner's tables 4 and 1: Pc/ε or Mc/μ, ε·Es or μ·Hs, and the saturation strain.
  test.each([
    ['PLZT', 800, 0.405e-3 / 1.125e-9 / 1000, 1.125e-9 * 0.215e9, 1.44e-3, YY],
    ['Terfenol-D', 100, 8.2e-3 / 2.8025e-6 / 1000, 2.8025e-6 * 185e3, 1.08e-3, ZZ],
  ])('of %s reaches its table’s coercive and saturation values', (name, most, coercive, saturation, strain, axis) => {
    const units = { length: 'm', force: 'N' };
    const material = presetIn(presetFor(name, units), units);
    const coupon = new Coupon(wholeLaw(material, PLAIN));
    const loop = [];
    for (let k = 0; k <= 5000; k++) {
      const field = (most * 2 * Math.asin(Math.sin((k * Math.PI) / 2000))) / Math.PI;
      coupon.pull(null, { duration: 0, field });
      const [share, flux] = coupon.history;
      loop.push({
        field,
        share,
        flux,
        strain: coupon.strain[axis],
        volume: coupon.strain[XX] + coupon.strain[YY] + coupon.strain[ZZ],
      });
    }
    const crossing = loop.findIndex(({ share }, k) => k > 1000 && share < 0);
    expect(loop[crossing].field / -coercive).toBeCloseTo(1, 1);
    expect(Math.abs(loop[crossing].field + coercive)).toBeLessThan(most / 500);
    expect(loop[1000].share).toBeGreaterThan(1);
    expect(loop[1000].share).toBeLessThan(1.04);
    const kept = loop[2000];
    expect([kept.flux / saturation / kept.share, kept.strain / strain / kept.share ** 2, 1e3 * kept.volume]).toEqual(
      [1, 1, 0].map((own) => expect.closeTo(own, 3)),
    );
    // The loop closes, and takes work.
    expect(loop[5000].flux).toBeCloseTo(loop[1000].flux, 8);
    const work = loop.slice(1001).reduce((total, own, k) => total + own.field * (own.flux - loop[1000 + k].flux), 0);
    expect(work / (4 * coercive * saturation * loop[1000].share)).toBeGreaterThan(0.97);
  });

  // EN 1992-1-1 Annex B, and kdef: tests/validation/references/creepPresets.py.
  test.each([
    ['Concrete C30/37, creeping', 1.8239],
    ['Glulam GL24h, creeping', 0.5417],
  ])('of %s has its creep coefficient after thirty years', (name, coefficient) => {
    const { relaxation } = presetFor(name, { length: 'm', force: 'N' }).values;
    const { firstState, update } = wholeLaw({ E: 1, nu: 0, relaxation }, PLAIN);
    const [history, after, out, strain] = [
      Float64Array.from(firstState),
      Float64Array.from(firstState),
      emptyResponse(6),
      new Float64Array(6),
    ];
    for (let k = 0, time = 0; k <= 200; k++) {
      const step = { duration: k && 30 * 365.25 * DAY * 1e-7 ** (1 - k / 200) - time, field: 0 };
      time += step.duration;
      for (let twice = 0; twice < 2; twice++) {
        update(strain, step, history, after, 0, out);
        strain[ZZ] += (1 - out.stress[ZZ]) / out.tangent[7 * ZZ];
      }
      history.set(after);
    }
    expect(strain[ZZ] / (1 + coefficient)).toBeCloseTo(1, 1.8);
  });
});

test('a law’s first stiffness is Hooke’s', () =>
  expect(firstStiffness(wholeLaw({ E: 2.5, nu: 0.25 }, PLAIN)).slice(0, 7)).toEqual(
    Float64Array.of(3, 1, 1, 0, 0, 0, 1),
  ));

test.each([
  [{ hardening: 1 }, 'hardening'],
  [{ kinematic: 1.2 }, 'kinematic'],
  [{ saturation: { stress: 1e-4, rate: 5 } }, 'saturation.stress'],
  [
    {
      relaxation: [
        { share: 0.6, time: 1 },
        { share: 0.6, time: 2 },
      ],
    },
    'relaxation',
  ],
  [{ rubber: { kind: 'arruda-boyce' } }, 'rubber'],
  [{ rubber: { kind: 'arruda-boyce', links: 0.5 } }, 'rubber.links'],
  [{ noTension: true, rubber: { kind: 'neo-hookean' } }, 'rubber'],
  [{ reinforcement: [{ E: 3 }, { E: 0.1, hardening: 0.2 }] }, 'reinforcement[1].hardening'],
])('%j is refused by name', (values, path) =>
  expect(() => checkLaw({ name: 'odd', ...STEEL, ...values })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(`"odd", at "${path}"`),
      place: { path: `materials.odd.${path}` },
    }),
  ),
);
