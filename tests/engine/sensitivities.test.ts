import { describe, expect, test } from 'vitest';
import { dot } from '../../src/engine/arrays';
import { arrange } from '../../src/engine/geometry/arrange';
import { toDrawing } from '../../src/engine/geometry/frame';
import { sideCurve } from '../../src/engine/mesh/cells';
import { pointAt } from '../../src/engine/geometry/curve';
import { countedPoints } from '../../src/engine/optimise/adjoints';
import { paysOf } from '../../src/engine/optimise/pays';
import { solveQuadratic } from '../../src/engine/optimise/quadratic';
import { SENSITIVE_NAMES, Sensitivities } from '../../src/engine/optimise/sensitivities';
import { Morph } from '../../src/engine/section/morph';
import { findCorners } from '../../src/engine/section/peaks/corners';
import { sectionResults } from '../../src/engine/section/results/sectionResults';
import { firstMesh, solveSection } from '../../src/engine/section/solveSection';
import { circle, model, rectangle } from '../support/models';
import { seeded } from '../support/random';
import { star } from '../support/randomSections';

/** A star with arcs, and by turns a hole in it or a core of another material. */
function randomSection(seed: number) {
  const random = seeded(seed);
  const [outline, inner] = [star(random, 3, -2, 50, { least: 0.6 }), star(random, 5, 0, 9, { least: 0.6 })];
  return {
    random,
    section: model(seed % 2 ? [{ outline, holes: [inner] }] : [outline, { outline: inner, material: 1 }]),
  };
}

describe.each([1, 2, 3, 4, 5, 6])('section %i', (seed) => {
  const { random, section } = randomSection(seed);
  const geometry = arrange(section);
  const mesh = firstMesh(geometry);
  const counts = countedPoints(mesh, findCorners(geometry).singular);
  const amount = (size) => random.between(-size, size);
  const actions = {
    N: amount(3e3),
    Mx: amount(5e4),
    My: amount(5e4),
    Vx: amount(2e3),
    Vy: amount(2e3),
    T: amount(5e4),
  };
  const all = (own: Sensitivities) => ({
    ...Object.fromEntries(SENSITIVE_NAMES.map((name) => [name, own.of(name)!])),
    peak: own.adjoints!.peak({ actions, normal: 1, shear: 3, weights: [1, 4], power: 20, counts })!,
  });

  test('every gradient, pulled back to the edges, is that of differences on the morphed mesh', () => {
    const morph = Morph.linear(geometry, mesh);
    const waves = [0, 1].map(() => [amount(5), amount(5), amount(3)]);
    const velocity = ([x, y]) => waves.map(([a, b, c]) => Math.sin(a * x + b * y + c));
    // Away from the first mesh too, where its sheet is no longer the present one.
    const [away, nudge] = [0.01, 1e-6];
    const at = (t) => morph.moved((_, __, point) => [0, 1].map((i) => point[i] + t * velocity(point)[i]) as never).mesh;
    const [here, ahead, behind] = [away, away + nudge, away - nudge].map((t) =>
      all(new Sensitivities(geometry, at(t))),
    );
    const names = Object.keys(here);
    const pulls = morph.pulledBack(
      at(away),
      names.map((name) => here[name].gradient()),
    );
    names.forEach((name, k) => {
      const works = pulls.map(
        ({ point, forces }) => forces[k][0] * velocity(point)[0] + forces[k][1] * velocity(point)[1],
      );
      const [work, size] = [works.reduce((a, b) => a + b), works.reduce((a, b) => a + Math.abs(b), 0)];
      const difference = (ahead[name].value - behind[name].value) / (2 * nudge);
      expect(Math.abs(work - difference) / size, name).toBeLessThan(1e-3);
    });
  });

  test('the adjoint gradients are exact for the mesh, however its nodes move', () => {
    const motion = [0, 1].map(() => Float64Array.from({ length: mesh.nodeCount }, () => amount(1)));
    // No element stays affine.
    const bulge = mesh.bulge.map((own) => own || 1e-20);
    const at = (t) =>
      all(
        new Sensitivities(geometry, { ...mesh, bulge, xy: mesh.xy.map((own, i) => own + t * motion[i % 2][i >> 1]) }),
      );
    const [here, ahead, behind] = [0, 1e-8, -1e-8].map(at);
    for (const name of Object.keys(here).filter((own) => /^(J|Iw|shear|peak)/.test(own))) {
      const [x, y] = here[name].gradient();
      const miss = dot(x, motion[0]) + dot(y, motion[1]) - (ahead[name].value - behind[name].value) / 2e-8;
      expect(Math.abs(miss) / Math.sqrt(dot(x, x) + dot(y, y)), name).toBeLessThan(1e-4);
    }
  });

  test('the values are those of the solver', () => {
    const solution = solveSection(section, { withErrors: false });
    const [own, results] = [new Sensitivities(solution.geometry, solution.mesh), sectionResults(solution)];
    for (const name of SENSITIVE_NAMES)
      expect(own.of(name)!.value / name.split('.').reduce((at, key) => at[key], results as never), name).toBeCloseTo(
        1,
        8,
      );
  });
});

describe('where material pays', () => {
  const gainsOf = (section, name, options = {}) => {
    const solution = solveSection(section, options);
    const { sides, gains } = paysOf(solution, name);
    return Array.from(sides, (side, i) => ({
      at: toDrawing(solution.geometry.frame, pointAt(sideCurve(solution.mesh, side), 0.5)),
      gain: gains[i],
    }));
  };

  test.each(['t6', 'q9', 't3', 'q4'])('a tube gains r²A/J on either face, on %s', (element) => {
    const gains = gainsOf(model([{ outline: circle(0, 0, 10), holes: [circle(0, 0, 5)] }]), 'J', { element, size: 1 });
    expect(gains.length).toBeGreaterThan(40);
    for (const { at, gain } of gains) expect(gain / ((at[0] ** 2 + at[1] ** 2) / 62.5)).toBeCloseTo(1, 1);
  });

  test('an ellipse gains the square of its shear stress', () => {
    const [a, b] = [20, 10];
    const outline = Array.from({ length: 200 }, (_, i) => [
      a * Math.cos((i * Math.PI) / 100),
      b * Math.sin((i * Math.PI) / 100),
    ]);
    const JoverA = (a * a * b * b) / (a * a + b * b);
    for (const { at, gain } of gainsOf(model([outline]), 'J')) {
      const stress = (2 * Math.hypot(a * a * at[1], b * b * at[0])) / (a * a + b * b);
      expect(Math.abs(gain / (stress ** 2 / JoverA) - 1)).toBeLessThan(0.04);
    }
  });

  test('the top of a rectangle gains 3 in its inertia and 2 in its modulus, as h³ and h² do', () => {
    const top = (name) => gainsOf(model([rectangle(0, 0, 20, 60)]), name).filter(({ at }) => at[1] > 59.99);
    for (const { gain } of top('Ixx')) expect(gain).toBeCloseTo(3, 6);
    for (const { gain } of [...top('elasticModulusX'), ...top('plasticModulusX')]) expect(gain).toBeCloseTo(2, 6);
  });

  test('a disc has no warping to gain', () => expect(gainsOf(model([circle(0, 0, 1)]), 'Iw')).toEqual([]));
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])('programme %i ends where its conditions of optimality hold', (seed) => {
  const random = seeded(seed);
  const n = random.whole(1, 12);
  const vector = () => Float64Array.from({ length: n }, () => random.between(-1, 1));
  const [root, g] = [Array.from({ length: n }, vector), vector()];
  const H = Float64Array.from(
    { length: n * n },
    (_, k) => dot(root[k % n], root[Math.floor(k / n)]) + (k % (n + 1) ? 0 : 0.01),
  );
  const rows = Array.from({ length: random.whole(1, 30) }, () => ({
    value: random.between(-1, 0.5),
    slopes: vector(),
    price: random.power(-1, 4),
  }));
  const { step, multipliers } = solveQuadratic(H, g, rows);
  g.forEach((own, i) => {
    const pull = rows.reduce((total, { slopes }, j) => total + multipliers[j] * slopes[i], 0);
    expect(own + dot(H.subarray(i * n, (i + 1) * n), step) + pull).toBeCloseTo(0, 4);
  });
  rows.forEach(({ value, slopes, price }, j) => {
    const reached = value + dot(slopes, step);
    expect(reached * (reached < 0 ? multipliers[j] : price - multipliers[j])).toBeCloseTo(0, 4);
  });
});
