import { describe, expect, test } from 'vitest';
import { analyseSection } from '../../src/document/analyses/section';
import { beamResult, CANTILEVER, CHANNEL, E, forks, G, relative } from '../support/beams';
import { steelDocument } from '../support/documents';

const constants = analyseSection(steelDocument({ ...CHANNEL, mesh: { accuracy: 'fine' } })).section;

describe('classical closed forms', () => {
  const { J, Iw, Ixx, shearArea } = constants;
  const L = 2000;
  const k = Math.sqrt((G * J) / (E * Iw));

  test('Vlasov: a cantilever under an end torque', () => {
    const { stations } = beamResult(CHANNEL, {
      length: L,
      theory: 'vlasov',
      supports: CANTILEVER,
      loads: [{ kind: 'section', z: L, moment: [0, 0, 1e5] }],
    }).beam;
    for (const { z, twist, B, Tw } of stations) {
      const decay = Math.sinh(k * (L - z)) / Math.cosh(k * L);
      expect(Math.abs((twist * G * J) / 1e5 - (z - (Math.tanh(k * L) - decay) / k)) / L).toBeLessThan(3e-4);
      expect(Math.abs((B * k) / 1e5 - decay)).toBeLessThan(1e-3);
      expect(Math.abs(Tw / 1e5 - Math.cosh(k * (L - z)) / Math.cosh(k * L))).toBeLessThan(1e-3);
    }
  });

  test.each([
    ['euler-bernoulli', 0],
    ['timoshenko', 1],
  ])('%s: a tip force at the shear centre bends without twist', (theory, shear) => {
    const loads = [{ kind: 'point', z: L, at: 'shear-centre', force: [0, -1000, 0] }];
    const tip = beamResult(CHANNEL, { length: L, theory, supports: CANTILEVER, loads }).beam.stations.at(-1);
    expect(relative(tip.uy, -1000 * (L ** 3 / (3 * E * Ixx) + (shear * L) / (G * shearArea[1])))).toBeLessThan(1e-4);
    expect(Math.abs(tip.twist)).toBeLessThan(1e-10);
  });

  test('two equal spans under their own weight put 10/8 on the middle support', () => {
    const { reactions, stations } = beamResult(CHANNEL, {
      length: 2 * L,
      theory: 'euler-bernoulli',
      supports: forks(0, L, 2 * L),
      loads: [{ kind: 'weight' }],
    }).beam;
    const w = constants.mass * 9806.65;
    [3, 10, 3].forEach((eighths, i) =>
      expect(relative(reactions[i].force[1], (eighths * w * L) / 8)).toBeLessThan(1e-5),
    );
    expect(relative(stations.find(({ z }) => z === L).Mx, (w * L * L) / 8)).toBeLessThan(1e-5);
  });
});
