import { describe, expect, test } from 'vitest';
import * as api from '../../src/api';
import { answerOf } from '../../src/document/analyses/analysis';
import { solution } from '../../src/document/analyses/solution';
import { convertDocument } from '../../src/document/edit/convertDocument';
import { valueAt } from '../../src/document/edit/numbers';
import { numberAt, variableOf, variablesOf, withValues } from '../../src/document/edit/variables';
import { NAMED_RESULTS } from '../../src/document/optimise/results';
import { asStiffAs, usualOutline, usualVariables } from '../../src/document/optimise/wishes';
import { checkDocument } from '../../src/document/parse/parse';
import { resultQuantity } from '../../src/document/units/resultQuantities';
import { unitFactor } from '../../src/document/units/units';
import { curvesOf, nearestOn, pointAt } from '../../src/engine/geometry/curve';
import { turnBetween } from '../../src/engine/geometry/fillet';
import { ANALYSES } from '../../src/formats/results/registry';
import { CANTILEVER, E, relative, shaped, solid } from '../support/beams';
import { venant } from '../support/cli';
import { steelDocument } from '../support/documents';
import { PLY_MATERIALS, plyWall } from '../support/fibres';
import { circle, rectangle } from '../support/models';
import { seeded } from '../support/random';

const ranges = (given) =>
  Object.entries<number[]>(given).map(([key, [min, max]]) => ({ path: `regions.0.shape.dimensions.${key}`, min, max }));
const asked = (section, optimise, more = {}) => steelDocument({ ...section, optimise, ...more });
const optimum = (...given: Parameters<typeof asked>) => api.optimise(asked(...given)).optimise;
const BAR = shaped('rectangle', { h: 50, b: 20 });
const INCHES = { length: 'in', force: 'kip' } as const;

describe('dimensions', () => {
  test('the strongest rectangle of a given perimeter is twice as deep as wide', () => {
    const { values } = optimum(BAR, {
      maximise: 'section.elasticModulus.0',
      variables: ranges({ h: [1, 500], b: [1, 500] }),
      require: [{ result: 'section.perimeter', max: 300 }],
    });
    expect(values.map(Math.round)).toEqual([100, 50]);
  });

  test('the stiffest box in torsion is square and as thin as it may be', () => {
    const { values, met, converged } = optimum(shaped('box', { h: 100, b: 50, tw: 5, tf: 4, ro: 6, ri: 3 }), {
      maximise: 'section.J',
      variables: ranges({ h: [20, 200], b: [20, 200], tw: [3, 10], tf: [3, 10] }),
      require: [{ result: 'section.area', max: 1400 }],
    });
    const side = (1400 + (4 - Math.PI) * 27) / 12 + 3;
    expect([relative(values[0], side), relative(values[1], side)].every((miss) => miss < 5e-3)).toBe(true);
    expect([values[2], values[3], met, converged]).toEqual([3, 3, true, true]);
  });

  test('a shaft under a moment and a torque takes the diameter of its closed form', () => {
    const [Mx, T] = [3e6, 4e6];
    const require = [{ result: 'stress.envelope.vonMises.value', max: 200 }];
    const loads = [{ Mx: 1e6 }, { Mx, T }];
    const found = optimum(
      shaped('circle', { d: 30 }),
      { minimise: 'section.mass', variables: ranges({ d: [5, 200] }), require },
      { loads },
    );
    const d = Math.cbrt((32 * Math.sqrt(Mx ** 2 + 0.75 * T ** 2)) / (Math.PI * 200));
    expect(relative(found.values[0], d)).toBeLessThan(1e-3);
    expect(relative(found.gradients[1][0], (-3 * found.requirements[0].start) / 30)).toBeLessThan(1e-3);
    expect(found.requirements[0].value).toBeLessThanOrEqual(200);
  });

  test('it slides along the limit of a shape, and names it: the least inertia of an area is a solid bar’s', () => {
    const doc = asked(shaped('tube', { d: 100, t: 5 }), {
      minimise: 'section.Ixx',
      variables: ranges({ d: [20, 120], t: [1, 60] }),
      require: [{ result: 'section.area', min: 2000 }],
    });
    const { verdict } = answerOf(ANALYSES.optimise, { doc });
    expect(relative(verdict!.results[0], 2000 ** 2 / (4 * Math.PI))).toBeLessThan(5e-4);
    expect(verdict!.limits).toEqual([expect.stringMatching(/thickness/i)]);
  });

  test('a thin channel’s shear centre goes where it is asked to', () => {
    const path = [
      [50, 100],
      [0, 100],
      [0, -100],
      [50, -100],
    ];
    const { values, objective } = optimum(
      { walls: [{ material: 'steel', thickness: 2, path }] },
      {
        variables: [{ path: 'walls.0.path.0.0', with: ['walls[0].path[3][0]'], min: 10, max: 200 }],
        require: [{ result: 'section.shearCentre.0', min: -37.5, max: -37.5 }],
      },
    );
    // e = 3b²/(6b + h)
    expect(relative(values[0], 100)).toBeLessThan(2e-3);
    expect(objective).toBeNull();
  });

  test('a deflection and a check are met by differences', () => {
    const beam = {
      length: 2000,
      supports: CANTILEVER,
      theory: 'euler-bernoulli',
      loads: [{ kind: 'section', z: 2000, force: [0, -1000, 0] }],
    };
    const depth = { minimise: 'section.area', variables: ranges({ h: [20, 200] }) };
    const stiff = optimum(
      BAR,
      { ...depth, require: [{ result: 'beam.extremes.uy', max: 5 }] },
      { beam, mesh: { size: 60 } },
    );
    expect(relative(stiff.values[0], Math.cbrt((4 * 1000 * 2000 ** 3) / (E * 20 * 5)))).toBeLessThan(1e-3);

    const I = shaped('i', { h: 200, b: 100, tw: 10, tf: 15 });
    const strong = optimum(
      I,
      { ...depth, variables: ranges({ h: [100, 300] }), require: [{ result: 'check.utilisation', max: 1 }] },
      { loads: [{ Mx: 1e8 }] },
    );
    const [h] = strong.values;
    expect(relative(355 * (1500 * (h - 15) + (10 * (h - 30) ** 2) / 4), 1e8)).toBeLessThan(5e-4);
  });

  test('plies that start along the beam, where nothing changes at first, turn to 45° for shear', () => {
    const wall = { ...plyWall(circle(0, 0, 3), 0, 0), closed: true };
    const variables = [{ path: 'walls.0.plies.0.angle', against: ['walls.0.plies.1.angle'], min: 0, max: 90 }];
    const more = { materials: PLY_MATERIALS, mesh: { size: 3 } };
    const { values, document } = optimum({ walls: [wall] }, { maximise: 'section.stiffness.5.5', variables }, more);
    expect(Math.abs(values[0] - 45)).toBeLessThan(1);
    expect(document.walls![0].plies![1].angle).toBe(-values[0]);
  });

  test('a requirement that is out of reach is named, and the nearest section given', () => {
    const require = [{ result: 'section.Ixx', min: 1e7 }];
    const { optimise, warnings } = api.optimise(
      asked(BAR, { minimise: 'section.area', variables: ranges({ h: [5, 60], b: [5, 30] }), require }),
    );
    expect([optimise.values, optimise.met]).toEqual([[60, 30], false]);
    expect(warnings).toEqual([{ code: 'not-met', message: 'section.Ixx is 540000, and has to be at least 10000000.' }]);
  });

  test.each([1, 2, 3])(
    'the gradients of dimensions, vertices and spline points are those of full solves, %i',
    (seed) => {
      const random = seeded(seed);
      const spline = {
        degree: 3,
        points: [
          [random.between(50, 70), 50],
          [10, random.between(50, 70)],
        ],
        weights: [1, 1.3, 1, 1],
      };
      const section = [
        shaped('channel', { h: random.between(80, 120), b: random.between(40, 60), tw: 8, tf: 10, r1: 8 }),
        solid([
          [0, 0],
          [random.between(50, 70), -5, 0, { spline }],
          [-10, 40],
        ]),
        {
          walls: [
            {
              material: 'steel',
              thickness: 6,
              radius: 6,
              path: [
                [40, random.between(50, 70)],
                [0, 60],
                [0, 0],
                [60, 5],
              ],
            },
          ],
        },
      ][seed - 1];
      const doc = steelDocument({ ...section, mesh: { accuracy: 'fine' } });
      const variables = [0, 1]
        .map(() => random.pick(variablesOf(doc).filter(({ value }) => value !== 0)))
        .filter((own, i, both) => !i || own.path !== both[0].path);
      const results = [
        'area',
        'Ixx',
        'elasticModulus.1',
        'plasticModulus.0',
        'J',
        'Iw',
        'shearArea.0',
        'shearCentre.0',
      ];
      const { gradients } = optimum(section, {
        variables: variables.map(({ path, value, with: along, against }) => ({
          path,
          min: value,
          max: value,
          with: along,
          against,
        })),
        require: results.map((name) => ({ result: `section.${name}`, max: 1e30 })),
      });
      variables.forEach((variable, i) => {
        const nudge = 0.01 * Math.min(10, Math.abs(variable.value));
        const [ahead, behind] = [nudge, -nudge].map(
          (step) => api.analyseSection(withValues(doc, [variable], [variable.value + step], false)).section,
        );
        results.forEach((name, r) => {
          const [a, b] = [ahead, behind].map((own) => valueAt(own, name.split('.')) as number);
          const difference = (a - b) / (2 * nudge);
          const size = Math.abs(difference) + (name.includes('Centre') ? 0.1 : Math.abs(a) / 100);
          expect(Math.abs(gradients[r + 1][i] - difference) / size, `${name} by ${variable.path}`).toBeLessThan(0.01);
        });
      });
    },
  );
});

describe('a free outline', () => {
  const [outside, hole] = [rectangle(-30, -20, 30, 20), rectangle(-22, -12, 22, 12)];
  const box = steelDocument(solid(outside, [hole]));
  const lighter = {
    ...box,
    optimise: {
      minimise: 'section.area',
      outline: { fixed: ['outside'], wall: 3, spacing: 3 },
      require: [{ result: 'section.Ixx', min: 2e5 }],
    },
  };

  test('keeps its fixed edges, its least wall and its symmetry, and has no kink', () => {
    const { document, met, objective, start } = api.optimise(lighter).optimise;
    const [{ outline, holes }] = document.regions as { outline; holes }[];
    const curves = curvesOf(holes[0], true);
    const points = curves.flatMap((curve) => [0, 0.25, 0.5, 0.75].map((t) => pointAt(curve, t)));
    const nearest = (x, y) => Math.min(...curves.map((curve) => nearestOn(curve, x, y).distance));
    expect(outline.toSorted()).toEqual(outside.toSorted());
    expect(Math.min(...points.flatMap(([x, y]) => [30 - Math.abs(x), 20 - Math.abs(y)]))).toBeGreaterThanOrEqual(3);
    expect(Math.max(...points.flatMap(([x, y]) => [nearest(-x, y), nearest(x, -y)]))).toBeLessThan(1e-4);
    expect(Math.max(...curves.map((curve, i) => Math.abs(turnBetween(curves.at(i - 1)!, curve))))).toBeLessThan(1e-3);
    // The best has webs of 3 and even flanges, round a hole of the depth d.
    const d = Math.cbrt((60 * 40 ** 3 - 12 * 2e5) / 54);
    expect([met, start]).toEqual([true, expect.closeTo(1344)]);
    expect(objective! / (2400 - 54 * d) - 1).toSatisfy((more: number) => more > 0 && more < 0.015);
  });

  test('a step on the way is mended before it is said to meet anything', () => {
    const { doc, steps, warnings } = answerOf(ANALYSES.optimise, { doc: lighter, steps: 2 });
    expect(warnings.map(({ code }) => code)).toContain('not-converged');
    const short = {
      ...doc,
      optimise: { ...doc.optimise, require: [{ result: 'section.Ixx', min: 1.005 * steps[2].results[1] }] },
    };
    const { verdict } = answerOf(ANALYSES.optimise, { doc: short, judge: { start: steps[0], step: steps[2] } });
    expect(api.analyseSection(verdict!.document).section.Ixx).toBeGreaterThan(1.005 * steps[2].results[1]);
    expect([verdict!.met, verdict!.document.optimise]).toEqual([[true, true], short.optimise]);
  });

  test('by default a hollow drawing keeps its outside and its bores', () => {
    const doc = steelDocument(solid(rectangle(-40, -20, 40, 20), [hole, circle(31, 0, 3)]));
    expect(usualOutline(doc, answerOf(solution, { doc })).fixed).toEqual([
      'outside',
      expect.any(Array),
      expect.any(Array),
    ]);
  });
});

describe('variables and results', () => {
  test('symmetry ties vertices, and holds those on its axis', () => {
    const variables = variablesOf(
      steelDocument(
        solid([
          [-10, 0],
          [10, 0],
          [0, 30],
        ]),
      ),
    );
    expect(
      variables.filter(({ kind }) => kind === 'place').map(({ path, with: along, against }) => [path, along, against]),
    ).toEqual([
      ['regions.0.outline.0.0', undefined, ['regions.0.outline.1.0']],
      ['regions.0.outline.0.1', ['regions.0.outline.1.1'], undefined],
      ['regions.0.outline.2.1', undefined, undefined],
    ]);
  });

  test('symmetry ties the sizes of twin parts and holes', () => {
    const twins = [-30, 30].map((x) => ({
      material: 'steel',
      shape: { kind: 'circle', dimensions: { d: 20 }, at: [x, 0] },
    }));
    const plate = {
      material: 'steel',
      outline: rectangle(-30, -5, 30, 5),
      holes: [-9, 0, 9].map((x) => circle(x, 0, 2)),
    };
    const tied = usualVariables(steelDocument({ regions: [...twins, plate] })).filter((own) => own.with);
    expect(tied.map(({ path, with: along }) => [path, ...along!])).toEqual([
      ['regions.0.shape.dimensions.d', 'regions.1.shape.dimensions.d'],
      ['regions.2.holes.0.diameter', 'regions.2.holes.2.diameter'],
    ]);
  });

  test('a sweep of the span plots a result of the beam', () => {
    const beam = {
      length: 1000,
      supports: CANTILEVER,
      theory: 'euler-bernoulli',
      loads: [{ kind: 'section', z: 1000, force: [0, -100, 0] }],
    };
    const doc = steelDocument({ ...BAR, beam });
    const variable = variableOf(doc, { path: 'beam.length' })!;
    const { steps } = answerOf(ANALYSES.sweep, { doc, variable, values: [500, 2000], results: ['beam.extremes.uy'] });
    for (const { value, outcome } of steps)
      expect(relative(outcome['value'].results[0], (4 * 100 * value ** 3) / (E * 20 * 50 ** 3))).toBeLessThan(1e-4);
  });

  test('other units ask for the same thing', () => {
    const doc = asked(BAR, {
      variables: [
        ...ranges({ h: [25.4, 254] }),
        { path: 'regions.0.shape.rotation', min: 0, max: 30 },
        { path: 'materials.steel.E', max: 6894.757293168 },
      ],
      require: [
        { result: 'section.Ixx', min: 25.4 ** 4 },
        { result: 'buckling.factors.0', min: 2 },
      ],
      outline: { fixed: ['outside', [25.4, 0]], wall: 2.54 },
    });
    const { variables, require, outline } = convertDocument(doc, INCHES).optimise!;
    expect([...variables!, ...require!].map(({ min, max }) => [min, max && Number(max.toFixed(6))])).toEqual([
      [1, 10],
      [0, 30],
      [undefined, 1000],
      [1, undefined],
      [2, undefined],
    ]);
    expect(outline).toEqual({ fixed: ['outside', [1, 0]], wall: 0.1 });
  });

  test('every result that has a kind changes with the units as that kind does', () => {
    const doc = steelDocument({
      ...shaped('channel', { h: 100, b: 60, tw: 8, tf: 10, r1: 8 }),
      loads: [{ N: -1e4, Mx: 2e6, Vy: 1e4, T: 1e5 }],
      design: { code: 'en1993' },
    });
    const [ours, theirs] = [doc, convertDocument(doc, INCHES)].map((own) => ({
      ...api.analyseSection(own),
      check: api.analyseCheck(own).check,
    }));
    const paths = NAMED_RESULTS.map(({ path }) => path).filter(
      (path) => Math.abs(valueAt(ours, path.split('.')) as number) > 1e-2,
    );
    expect(paths.length).toBeGreaterThan(25);
    for (const path of paths) {
      const [a, b] = [ours, theirs].map((own) => valueAt(own, path.split('.')) as number);
      expect(relative(b, a * unitFactor(resultQuantity(path)!, doc.units, INCHES)), path).toBeLessThan(0.02);
    }
    expect(NAMED_RESULTS.filter(({ path }) => !resultQuantity(path))).toEqual([]);
  });

  test('a pinned section of another material, in other units, gives its stiffness', () => {
    const now = steelDocument({ ...BAR, materials: { steel: { E: E / 3, nu: 0.3 } } });
    const [own, pinned] = [now, convertDocument(steelDocument(BAR), INCHES)].map((doc) => answerOf(solution, { doc }));
    const { minimise, require } = asStiffAs(own, pinned);
    expect([minimise, require![0]]).toEqual([
      'section.trueArea',
      { result: 'section.Ixx', min: expect.closeTo(625_000, -1) },
    ]);
    expect(checkDocument({ ...now, optimise: { variables: usualVariables(now) } }).optimise!.variables).toEqual(
      ranges({ h: [25, 75], b: [10, 30] }),
    );
  });

  test.each(['__proto__.x', 'regions.length', 'constructor.length', 'regions.0.width', 'regions.5.width', 'name'])(
    '%s is no number',
    (path) => expect(numberAt(steelDocument(BAR), path)).toBeUndefined(),
  );
});

describe('the command', () => {
  const variables = ranges({ h: [5, 200] });
  const minimise = 'section.area';
  test.each([
    [undefined, /no "optimise"/],
    [{ variables }, /what to minimise or maximise/],
    [{ minimise, maximise: 'section.J', variables }, /not both/],
    [{ minimise }, /what may vary/],
    [{ minimise: 'area', variables }, /no result "area"/],
    [{ minimise: 'section.weight', variables }, /"section.weight" is no number/],
    [{ minimise: 'optimise.objective', variables }, /no result/],
    [
      { minimise, variables: ranges({ q: [1, 2] }) },
      /variables\[0\][^]*leads to no number|leads to no number[^]*variables\[0\]/,
    ],
    [{ minimise, variables: ranges({ h: [9, 2] }) }, /more than its greatest/],
    [{ minimise, variables: [...variables, ...variables] }, /varies twice/],
    [{ minimise, variables, require: [{ result: 'section.J' }] }, /needs a "min"/],
    [{ minimise, outline: { fixed: ['outside'] } }, /Every edge has to stay/],
    [{ minimise, outline: { fixed: [[1, 1]] } }, /No edge passes through \(1, 1\)/],
    [{ minimise, outline: { spacing: 1e-9 } }, /more control points than the limit/],
    [{ minimise: 'section.perimeter', outline: {} }, /Vary dimensions for that/],
  ])('refuses %j', (optimise, message) => {
    const { status, stderr } = venant('optimise', asked(BAR, optimise));
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });

  test('prints the result beside the start, with what limits it', () => {
    const { stdout } = venant(
      'optimise',
      asked(BAR, { minimise, variables, require: [{ result: 'section.Ixx', min: 360_000 }] }),
    );
    expect(stdout).toMatch(/Depth h +50 +60\.0/);
    expect(stdout).toMatch(/A local optimum[^]*Only just met: Inertia Ixx/);
  });
});
