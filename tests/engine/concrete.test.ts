import { describe, expect, test } from 'vitest';
import { analysePlastic, analysePushover, analyseSection } from '../../src/api';
import { toStrainedModel } from '../../src/document/model/toStrainedModel';
import { arrange } from '../../src/engine/geometry/arrange';
import { toLocal } from '../../src/engine/geometry/frame';
import { elasticPlastic, parabolaRectangle, UltimateSection } from '../../src/engine/plastic/ultimate';
import { areaProperties } from '../../src/engine/section/area/areaProperties';
import { PlaneSection, strainAt } from '../../src/engine/section/planeSection';
import { ElasticState } from '../../src/engine/stress/cracked';
import { relative } from '../support/beams';
import { areaOf, AWKWARD, box, CONCRETE, concreteDocument, plainBeam, REBAR, row } from '../support/concrete';
import { fibreGrid } from '../support/fibreGrid';
import { seeded } from '../support/random';
import { curveOf } from '../support/yielding';

function outlineOf(doc) {
  const geometry = arrange(toStrainedModel(doc));
  return { geometry, area: areaProperties(geometry) };
}

const onDrawing =
  ({ geometry, area: { centroid } }, plane) =>
  (x, y) => {
    const [u, v] = toLocal(geometry.frame, [x, y]);
    return strainAt(plane, u - centroid[0], v - centroid[1]);
  };

/** With moments over a length, so that they compare with forces. */
const sizeOf = ([N, Mx, My]) => Math.hypot(N, Mx / 300, My / 300);
const gap = (a, b) => sizeOf(a.map((own, i) => own - b[i]));
const codes = ({ warnings }) => warnings.map(({ code }) => code);

const [n, As] = [REBAR.E / CONCRETE.E, 4 * areaOf(20)];

describe('a cracked case', () => {
  test.each([0, 2])('has the textbook’s depth, inertia and stresses, with a creep of %d', (creep) => {
    const m = n * (1 + creep);
    const x = ((m * As) / 300) * (Math.sqrt(1 + (600 * 450) / (m * As)) - 1);
    const I = 100 * x ** 3 + m * As * (450 - x) ** 2;
    const probes = [[0, 500 - 0.98 * x], [0, 500 - 1.02 * x]]; // prettier-ignore
    const [own] = analyseSection(plainBeam({ loads: [{ Mx: -1e8, cracked: true, creep }], probes })).loads;
    for (const [got, wanted] of [
      [own.cracked.depth, x],
      [own.cracked.compressedArea, 300 * x],
      [own.cracked.Ixx, I],
      [own.neutralAxis.through[1], 500 - x],
      [own.peaks.zzMin.value, (-1e8 * x) / I],
      [own.peaks.zzMax.value, (m * 1e8 * (450 - x)) / I],
      [own.bars[3].force, 1e8 / (450 - x / 3) / 4],
      [own.probes[0].zz, (-2e6 * x) / I],
    ])
      expect(relative(got, wanted)).toBeLessThan(1e-7);
    expect(own.probes[1].zz).toBe(0);
  });

  test('cracks where its edge reaches the tensile strength, prestress and N included', () => {
    const loads = [{ N: -2e5, Mx: -1e7, cracked: true, freeStrainFactor: 1 }];
    const result = analyseSection(plainBeam({ loads, concrete: { tensileStrength: 3 } }, { force: 1e5 }));
    const {
      area,
      Ixx,
      centroid: [, y],
    } = result.section;
    expect(
      relative(result.loads[0].cracked.crackingMoment, ((3 + 6e5 / area) * Ixx) / y + 4e5 * (y - 50)),
    ).toBeLessThan(1e-8);
  });

  test.each([
    [{ N: 1000 }, false],
    [{ Mx: 1e6 }, false],
    [{ N: -1e5, Mx: 2.51e7 }, false],
    [{ N: -1e5, Mx: 2.49e7 }, true],
  ])('without bars, under %j, has an equilibrium: %s', (load, holds) => {
    const result = analyseSection(plainBeam({ bars: [], loads: [{ ...load, cracked: true }] }));
    expect(codes(result).includes('no-equilibrium')).toBe(!holds);
    // A triangle of stress, three times as deep as the force is from the edge.
    expect(result.loads[0].peaks.zzMin?.value ?? null).toEqual(holds ? expect.closeTo(-2e5 / 900, 3) : null);
  });

  test('of a circle is exact: half of it carries a force at 3πr/16', () => {
    const doc = concreteDocument([[200, 0, 1], [-200, 0, 1]], []); // prettier-ignore
    const state = new ElasticState(outlineOf(doc), { N: -1e5, My: (1e5 * 3 * Math.PI * 200) / 16, cracked: true });
    expect(relative(state.properties().compressedArea, areaOf(400) / 2)).toBeLessThan(1e-6);
  });

  test.each(Object.entries(AWKWARD))('of %s balances any actions on a grid of fibres', (_, doc) => {
    const [outline, integrate, random] = [outlineOf(doc), fibreGrid(doc, 400), seeded(3)];
    for (let i = 0; i < 8; i++) {
      const [N, Mx, My] = [1e6, 2e8, 1e8].map((size) => size * random.between(-1, 0.6));
      const { plane } = new ElasticState(outline, { N, Mx, My, cracked: true, freeStrainFactor: 1 });
      const stressOf = (name, strain) => doc.materials[name].E * (name === 'concrete' ? Math.min(0, strain) : strain);
      expect(gap(integrate(onDrawing(outline, plane), stressOf), [N, Mx, My]) / sizeOf([N, Mx, My])).toBeLessThan(0.03);
    }
  });
});

describe('the strain limits', () => {
  test.each(Object.entries(AWKWARD))('of %s are met on the ray of any actions', (_, doc) => {
    const [outline, integrate, random] = [outlineOf(doc), fibreGrid(doc, 240), seeded(5)];
    const laws = {
      concrete: parabolaRectangle(20, 0.002, 0.0035),
      bars: elasticPlastic(200_000, doc.materials.bars.yield),
    };
    const parts = outline.geometry.materials.map(({ name }) => laws[name]);
    const section = new PlaneSection(outline.geometry, outline.area.centroid, () => 1);
    const limited = new UltimateSection(section, { parts, bars: parts });
    const alone = [0, 1, 2].flatMap((axis) => [1, -1].map((sign) => [0, 0, 0].with(axis, sign)));
    const mixed = Array.from({ length: 60 }, () => [1e6, 2e8, 2e8].map((size) => size * random.between(-1, 1) ** 3));
    for (const [i, actions] of [...alone, ...mixed].entries()) {
      const { forces, plane } = limited.resistance(actions);
      expect(gap(section.actionsOf(section.forces(plane, parts)), forces) / sizeOf(forces), `${actions}`).toBeLessThan(
        1e-4,
      );
      if (i % 8 > 0) continue;
      const onGrid = integrate(onDrawing(outline, plane), (name, strain) => laws[name].stress(strain));
      expect(gap(onGrid, forces)).toBeLessThan(0.01 * sizeOf(forces) + 2e4);
    }
  });
});

describe('past yield', () => {
  const plasticMoment = As * 500 * (450 - (As * 500) / (2 * 30 * 300));

  test('bars give the plastic moment, with no warning while they yield first', () => {
    const result = analysePlastic(plainBeam({ loads: [{ Mx: -1e8 }] }));
    expect(relative(result.plastic.reversed.Mx, plasticMoment)).toBeLessThan(1e-9);
    expect(relative(result.plastic.loads[0].utilisation, 1e8 / plasticMoment)).toBeLessThan(1e-4);
    expect(relative(result.plastic.N, 30 * (150_000 - As) + 500 * As)).toBeLessThan(1e-9);
    expect(result.warnings.find(({ code }) => code === 'over-reinforced')?.message ?? '').not.toMatch(/Mx/);
    expect(codes(analysePlastic(plainBeam({ bars: row(4, 40, 50, 100) })))).toContain('over-reinforced');
  });

  test('a prestressed section starts cambered, stays whole to its cracking moment, and ends as it crushes', () => {
    const concrete = { tensileStrength: 3 };
    const doc = plainBeam({ concrete, steel: { yield: 1600 }, bars: row(2, 16, 150, 60, { prestress: 1000 }) });
    const points = curveOf(doc, { bending: 1, angle: Math.PI });
    const { section, stress, loads } = analyseSection({
      ...doc,
      loads: [{ Mx: -1, cracked: true, freeStrainFactor: 1 }],
    });
    const camber = stress.freeStrain.curvature[0];
    const whole = points.filter(({ M }) => M < loads[0].cracked.crackingMoment);
    expect(whole.length).toBeGreaterThan(4);
    for (const { M, curvature } of whole)
      expect((M / (CONCRETE.E * section.Ixx) - curvature) / camber).toBeCloseTo(1, 2);
    // The centroid's strain, less the curvature over the height to the top.
    const { stretch, curvature } = points.at(-1);
    expect((curvature * (500 - section.centroid[1]) - stretch) / 0.0035).toBeCloseTo(1, 1);
    expect(points.at(-1).bars).toEqual([1600, 1600].map((own) => expect.closeTo(own, 3)));
  });

  test.each([{}, { prestress: 300 }])('a span with bars of %j collapses at its plastic moment', (bar) => {
    const supports = [0, 6000].map((z) => ({ z, kind: 'diaphragm' }));
    const loads = [{ kind: 'section', z: 3000, force: [0, -1e5, 0] }, { kind: 'free-strain' }];
    const doc = concreteDocument(box(-150, 0, 150, 500), row(4, 20, 50, 100, bar), {
      beam: { length: 6000, supports, loads },
    });
    expect(relative(analysePushover(doc).pushover.limit, plasticMoment / 1.5e8)).toBeLessThan(0.01);
  });
});
