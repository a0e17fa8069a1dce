import { describe, expect, test } from 'vitest';
import { analysePlastic, analysePushover } from '../../src/api/analyses';
import { toModel } from '../../src/document/model/toModel';
import { yieldMesh } from '../../src/engine/plastic/yieldMesh';
import { CANTILEVER, E, G, relative, solid } from '../support/beams';
import { steelDocument } from '../support/documents';
import { circle, rectangle } from '../support/models';
import { BLOCK, curve, FY, ROUND, TY } from '../support/yielding';

const plastic = (fields) => analysePlastic(steelDocument(fields)).plastic;

describe('curves of the section', () => {
  test('twist is counted from first yield wherever the centre of twist lies', () => {
    const regions = [0, 100].flatMap((x) => solid(circle(x, 0, 10)).regions);
    expect(relative(curve({ regions }, { twisting: 1, upTo: 2 }).at(-1).twist, (2 * TY) / (G * 10))).toBeLessThan(0.03);

    // A slit ring turns about a point two radii away, and as a thin strip it first yields at τy / (G·t).
    const ring = solid([
      [51, 0.5, 1],
      [-51, 0, 1],
      [51, -0.5],
      [49, -0.5, -1],
      [-49, 0, -1],
      [49, 0.5],
    ]);
    expect(relative(curve(ring, { twisting: 1, upTo: 1 }).at(-1).twist, TY / (G * 2))).toBeLessThan(0.2);
  });

  test("a round bar's torque follows Tp(1 − (θy/θ)³/4), and leaves −τy/3 at its rim", () => {
    const points = curve(ROUND, { twisting: 1, unload: true });
    const [limit, first] = [(2 * Math.PI * 1000 * TY) / 3, TY / (G * 10)];
    for (const { twist, T } of points.filter(({ phase, twist: rate }) => phase === 'loading' && rate > 0)) {
      expect(
        relative(T, twist < first ? (0.75 * limit * twist) / first : limit * (1 - (first / twist) ** 3 / 4)),
      ).toBeLessThan(1e-3);
    }
    expect(Math.abs(points.at(-1).T) / limit).toBeLessThan(1e-4);
    const solution = yieldMesh(toModel(steelDocument(ROUND)));
    const rim = solution.mesh.point.indexOf(0);
    const { zx, zy } = points.at(-1);
    const [x, y] = solution.mesh.xy.subarray(2 * rim);
    expect(relative((x * zy[rim] - y * zx[rim]) / Math.hypot(x, y), -TY / 3)).toBeLessThan(0.01);
  });

  test('a rectangle in bending, with hardening, and under an axial force', () => {
    const [first, limit] = [FY / (E * 30), (FY * 20 * 60 ** 2) / 4];
    const hardening = { ...BLOCK, materials: { steel: { E, nu: 0.3, yield: FY, hardening: 0.02 * E } } };
    for (const { curvature, M } of curve(hardening, { bending: 1 }).filter((point) => point.curvature > first)) {
      expect(
        relative(M, 0.98 * limit * (1 - (first / curvature) ** 2 / 3) + (0.02 * E * curvature * 20 * 60 ** 3) / 12),
      ).toBeLessThan(1e-3);
    }
    const aboutY = curve(BLOCK, { bending: 1, angle: Math.PI / 2, N: -0.5 * FY * 1200, upTo: 40 }).at(-1);
    expect(relative(aboutY.M, (0.75 * limit) / 3)).toBeLessThan(3e-3);
    expect(() => curve(BLOCK, { bending: 1, N: 1.01 * FY * 1200 })).toThrow(/more than the section can carry/);
  });
});

describe('capacities', () => {
  test('a heap over a hole is level with its thinnest wall, and a slit takes that away', () => {
    const box = solid(rectangle(0, 0, 100, 100), [rectangle(4, 4, 96, 96)]);
    expect(relative(plastic(box).T, (TY * (100 ** 3 - 92 ** 3)) / 3)).toBeLessThan(1e-3);
    expect(
      relative(
        plastic({
          ...box,
          cuts: [
            [
              [50, -1],
              [50, 10],
            ],
          ],
        }).T,
        (TY * 384 * 16) / 2,
      ),
    ).toBeLessThan(0.02);
    const thinOnOneSide = solid(rectangle(0, 0, 100, 100), [rectangle(2, 4, 96, 96)]);
    // A frustum of height 2, and a ridge of height 1 along the three thicker walls.
    expect(relative(plastic(thinOnOneSide).T, 2 * TY * ((100 ** 3 - 96 ** 3) / 6 + 282))).toBeLessThan(1e-3);
  });

  test('a core and a sleeve of two strengths add up', () => {
    const materials = { steel: { E, nu: 0.3, yield: FY }, core: { E: E / 3, nu: 0.3, yield: 100 } };
    const { T } = plastic({ materials, regions: [...ROUND.regions, { material: 'core', outline: circle(0, 0, 7) }] });
    expect(relative(T, ((2 * Math.PI) / 3 / Math.sqrt(3)) * (FY * 657 + 100 * 343))).toBeLessThan(1e-3);
  });

  test('reinforced concrete has the moment of the rectangular stress block', () => {
    const materials = {
      concrete: { E: 30000, nu: 0.2, yield: 25, noTension: true },
      steel: { E, nu: 0.3, yield: 500 },
    };
    const regions = [
      { material: 'concrete', outline: rectangle(0, 0, 300, 500) },
      ...[75, 225].map((x) => ({ material: 'steel', outline: circle(x, 50, 12) })),
    ];
    const tension = 500 * 2 * Math.PI * 144;
    const sagging = tension * (450 - tension / (2 * 25 * 300));
    const found = plastic({ materials, regions });
    expect(
      [relative(found.reversed.Mx, sagging), relative(found.reversed.N, tension)].every((error) => error < 1e-9),
    ).toBe(true);
    expect(found.T).toBeNull();
    expect(
      relative(
        -curve({ materials, regions }, { bending: -1, upTo: 150, unload: true }).findLast(
          ({ phase }) => phase === 'loading',
        ).M,
        sagging,
      ),
    ).toBeLessThan(3e-3);
  });

  test('a pushover says that it cannot find concrete failing in torsion', () => {
    const materials = { steel: { E: 30000, nu: 0.2, yield: 25, noTension: true } };
    const beam = { length: 600, supports: CANTILEVER, loads: [{ kind: 'section', z: 600, force: [0, 0, -1200] }] };
    const { pushover, warnings } = analysePushover(
      steelDocument({ ...BLOCK, materials, beam, mesh: { accuracy: 'draft' } }),
    );
    expect(relative(pushover.limit, 25)).toBeLessThan(1e-3);
    expect(warnings.map(({ code }) => code)).toEqual(['cracks']);
  });

  test('plain concrete carries no moment', () => {
    const fields = {
      ...BLOCK,
      materials: { steel: { E: 30000, nu: 0.2, yield: 25, noTension: true } },
      mesh: { accuracy: 'draft' },
    };
    expect(plastic(fields)).toMatchObject({ Mx: 0, My: 0, reversed: { N: 0, Mx: 0, My: 0 } });
    const beam = { length: 600, supports: CANTILEVER, loads: [{ kind: 'section', z: 600, force: [0, -1, 0] }] };
    expect(() => analysePushover(steelDocument({ ...fields, beam }))).toThrow(/would need tension/);
  });

  test("load cases are measured against a rectangle's parabola and a circle's curve", () => {
    const [squash, limit] = [FY * 1200, (FY * 20 * 3600) / 4];
    const loads = [{ N: -0.25 * squash, Mx: 0.375 * limit }, { N: 2 * squash }, { My: -limit / 3 }, {}];
    [0.5, 2, 1, 0].forEach((wanted, i) =>
      expect(plastic({ ...BLOCK, loads: [loads[i]] }).loads[0].utilisation).toBeCloseTo(wanted, 5),
    );
    const [n, m] = [(2 / Math.PI) * (0.4 + Math.sin(0.4) * Math.cos(0.4)), (FY * 4000 * Math.cos(0.4) ** 3) / 3];
    expect(
      plastic({ ...ROUND, loads: [{ N: n * FY * Math.PI * 100, Mx: 0.6 * m, My: -0.8 * m }] }).loads[0].utilisation,
    ).toBeCloseTo(1, 5);
  });
});

describe.each([0, 1000])('the pushover of a cantilever clamped at z = %d', (clamp) => {
  const loadedAt = (z: number) =>
    analysePushover(
      steelDocument({
        regions: [{ material: 'steel', shape: { kind: 'rectangle', dimensions: { h: 20, b: 10, r: 0 } } }],
        beam: {
          length: 1000,
          supports: [{ kind: 'clamped', z: clamp }],
          loads: [{ kind: 'section', z, force: [0, -100, 0] }],
        },
      }),
    );

  test('collapses at Mp/L under a load at its free end', () => {
    expect(relative(loadedAt(1000 - clamp).pushover.limit, (355 * 10 * 20 ** 2) / 4 / 1000 / 100)).toBeLessThan(0.01);
  });

  test('refuses a load on the clamp', () => {
    expect(() => loadedAt(clamp)).toThrow(/needs a load that stresses/);
  });
});
