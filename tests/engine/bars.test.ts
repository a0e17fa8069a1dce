import { describe, expect, test } from 'vitest';
import { analyseBeam, analyseBuckling, analyseLargeDeflection, analyseSection, analyseVibration } from '../../src/api';
import { relative } from '../support/beams';
import { areaOf, box, CONCRETE, concreteDocument, plainBeam, REBAR, row } from '../support/concrete';

// The transformed section of plainBeam, by hand.
const [E, steel] = [CONCRETE.E, 4 * areaOf(20)];
const added = (REBAR.E / E - 1) * steel;
const A = 150_000 + added;
const yc = (150_000 * 250 + added * 50) / A;
const I = (300 * 500 ** 3) / 12 + 150_000 * (250 - yc) ** 2 + added * (yc - 50) ** 2;
const Iyy = (500 * 300 ** 3) / 12 + (added / 2) * (100 ** 2 + (100 / 3) ** 2);
const mass = 150_000 * CONCRETE.density + steel * (REBAR.density - CONCRETE.density);

const forks = (...places) => places.map((z) => ({ z, kind: 'diaphragm' }));
const draft = { mesh: { accuracy: 'draft' } };

describe('bars', () => {
  test('count in the transformed section and its mass, and leave the mesh and J alone', () => {
    const { section, mesh } = analyseSection(plainBeam({ mesh: { size: 60 } }));
    const bare = analyseSection(plainBeam({ bars: [], mesh: { size: 60 } }));
    for (const [got, wanted] of [
      [section.area, A],
      [section.centroid[1], yc],
      [section.Ixx, I],
      [section.Iyy, Iyy],
      [section.mass, mass],
      [section.J, bare.section.J],
    ])
      expect(relative(got, wanted)).toBeLessThan(1e-9);
    expect(mesh).toEqual(bare.mesh);
  });

  test('take their share of the shear flow, V·Q/I, and the mesh settles', () => {
    const lines = [{ from: [-200, 250], to: [200, 250] }];
    const { loads, warnings } = analyseSection(plainBeam({ loads: [{ Vy: 1e5 }], lines, probes: [[75, 250]] }));
    const flow = (1e5 * 300 * 250 * (375 - yc)) / I;
    expect(relative(loads[0].lines[0].shearFlow, flow)).toBeLessThan(1e-6);
    expect(relative(loads[0].probes[0].zy, flow / 300)).toBeLessThan(0.02);
    expect(warnings.map(({ code }) => code)).not.toContain('not-converged');
  });

  test.each([
    [[200, 50], /Bar 2.*outside the concrete/],
    [[145, 50], /Bar 2.*partly outside/],
    [[10, 55], /Bar 2.*overlaps bar 1/],
  ])('one at %j is refused at its place', (at, message) => {
    const bars = [...row(1, 20, 50, 0), { material: 'bars', diameter: 20, at }];
    const place = { path: 'bars[1]', point: at };
    expect(() => analyseSection(plainBeam({ bars }))).toThrow(
      expect.objectContaining({ message: expect.stringMatching(message), place }),
    );
  });

  test('stiffen and weigh the beam', () => {
    const beam = { length: 10_000, supports: forks(0, 10_000), loads: [{ kind: 'weight' }] };
    const doc = plainBeam({ beam, ...draft });
    const sag = (5 * mass * 9806.65 * 1e16) / (384 * E * I);
    expect(relative(-analyseBeam(doc, { theory: 'euler-bernoulli' }).beam.extremes.uy[0], sag)).toBeLessThan(1e-4);
    expect(relative(-analyseBeam(doc).beam.extremes.uy[0], sag)).toBeLessThan(0.01);
    const lowest = (Math.PI / 2e8) * Math.sqrt((E * Iyy) / mass);
    expect(relative(analyseVibration(doc).vibration.frequencies[0], lowest)).toBeLessThan(0.005);
  });

  test('carry their share of a column’s load', () => {
    const euler = (Math.PI ** 2 * E * Iyy) / 9e8;
    const loads = [{ kind: 'point', z: 30_000, at: 'centroid', force: [0, 0, -1.2 * euler] }];
    const doc = plainBeam({ beam: { length: 30_000, supports: forks(0, 30_000), loads }, ...draft });
    expect(relative(analyseBuckling(doc).buckling.factors[0], 1 / 1.2)).toBeLessThan(0.005);
    expect(relative(analyseLargeDeflection(doc).beam.criticalFactor, 1 / 1.2)).toBeLessThan(0.005);
  });
});

describe('free strains', () => {
  const slab = (temperatureProfile, fields = {}) =>
    concreteDocument(box(0, 0, 300, 500), [], { temperatureProfile, ...fields });

  test('a linear temperature bends without stress, whichever way it is listed', () => {
    for (const profile of [
      [
        [0, 0],
        [500, 20],
      ],
      [
        [600, 24],
        [250, 10],
        [-100, -4],
      ],
    ]) {
      // prettier-ignore
      const { elongation, curvature, zzMax, zzMin } = analyseSection(slab(profile)).stress.freeStrain;
      expect([elongation * 1e4, curvature[0] * 1e7, zzMax.value, zzMin.value]).toEqual(
        [1, 4, 0, 0].map((value) => expect.closeTo(value, 8)),
      );
    }
  });

  test('a step of temperature is a warm part', () => {
    const regions = [
      { material: 'concrete', outline: box(0, 0, 300, 400) },
      { material: 'concrete', outline: box(0, 400, 300, 500), temperatureChange: 15 },
    ];
    const [stepped, parts] = [slab([[400, 0], [400, 15]]), slab([], { regions })].map((doc) => analyseSection(doc).stress); // prettier-ignore
    for (const peak of ['zzMax', 'zzMin'])
      expect(stepped.freeStrain[peak].value).toBeCloseTo(parts.freeStrain[peak].value, 9);
    expect(stepped.interfaces).toEqual([]);
  });

  test.each(['euler-bernoulli', 'automatic'])('a warm top gives two spans the moment 1.5·EI·κ: %s', (theory) => {
    const beam = { length: 30_000, supports: forks(0, 15_000, 30_000), loads: [{ kind: 'free-strain' }], theory };
    const doc = slab([[300, 0], [500, 20]], { beam: { ...beam, probes: [[150, 500, 7500]] }, ...draft }); // prettier-ignore
    const { section, stress } = analyseSection(doc);
    const moment = -1.5 * E * section.Ixx * stress.freeStrain.curvature[0];
    const { extremes, probes } = analyseBeam(doc).beam;
    expect(relative(extremes.Mx[0], moment)).toBeLessThan(0.003);
    expect(Math.abs(extremes.N[0])).toBeLessThan(1);
    expect(relative(probes[0].stress.zz, stress.freeStrain.zzMin.value + (moment * 125) / section.Ixx)).toBeLessThan(
      0.003,
    );
  });

  test('prestress cambers a span by P·e·L²/8EI, with no moment', () => {
    const beam = { length: 10_000, supports: forks(0, 10_000), loads: [{ kind: 'free-strain' }] };
    const { extremes } = analyseBeam(plainBeam({ beam, ...draft }, { force: 100_000 })).beam;
    expect(relative(extremes.uy[1], (4e5 * (yc - 50) * 1e8) / (8 * E * I))).toBeLessThan(0.005);
    expect(Math.max(...extremes.Mx.map(Math.abs))).toBeLessThan(1e-6 * 4e5 * yc);
  });
});
