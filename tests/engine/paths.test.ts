import { describe, expect, test } from 'vitest';
import { analyseLargeDeflection, analysePushover } from '../../src/api';
import { rodOf } from '../../src/document/analyses/largeDeflection';
import { beamSolverOf } from '../../src/document/analyses/beam';
import { collapsePath, memberAt } from '../../src/engine/collapse/collapsePath';
import { toBeamModel } from '../../src/document/model/toBeamModel';
import { toModel } from '../../src/document/model/toModel';
import { combine, dot, largestMagnitude } from '../../src/engine/arrays';
import { beamProblem } from '../../src/engine/beam/axis/beamProblem';
import { BeamSection } from '../../src/engine/beam/beamSection';
import { lastOf, soFar } from '../../src/engine/drain';
import { System } from '../../src/engine/fem/system';
import { followPath } from '../../src/engine/path/followPath';
import { ForceBasedBeam } from '../../src/engine/plastic/forceBasedBeam';
import { followHistory } from '../../src/engine/response/history';
import { DeformingSection } from '../../src/engine/response/deformingSection';
import { toStrainedModel } from '../../src/document/model/toStrainedModel';
import { finiteStrainMesh } from '../../src/engine/plastic/yieldMesh';
import { E, G, relative } from '../support/beams';
import { steelDocument } from '../support/documents';

const shaped = (kind, dimensions, more = {}) => ({
  regions: [{ material: 'steel', shape: { kind, dimensions, ...more } }],
});
const IPE_300 = shaped('i', { h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15 });
/** From the steel tables, in mm; J from sectionproperties. */
const IPE = { Ix: 8356e4, Iy: 603.8e4, J: 19.75e4, Iw: 124.2e9, Wel: 557.1e3, Wpl: 628.4e3 };
const spans = (count, span, loads) => ({
  length: count * span,
  supports: Array.from({ length: count + 1 }, (_, i) => ({ kind: 'diaphragm', z: i * span })),
  loads,
});
const lineLoad = (size, at: unknown = 'shear-centre') => [{ kind: 'line', at, force: [0, -size, 0] }];
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe('the driver', () => {
  /** Separate springs, each with a force and a stiffness at its displacement and the load factor. */
  const springs = (loads: number[], law) => {
    const size = loads.length;
    const system = new System({ size, width: 1, unknowns: Int32Array.from(loads.keys()) }, {});
    return {
      advance: (u, change, share) => combine([u, change], [1, share]),
      balance: (u, factor) => ({
        residual: u.map((own, i) => factor * loads[i] - law(own, i, factor)[0]),
        loads: Float64Array.from(loads),
        tangent: () => system.factor((i, out) => out.fill(law(u[i], i, factor)[1]), { indefinite: true }),
        isSettled: (correction) => largestMagnitude(correction) < 1e-11,
      }),
    };
  };
  const run = (structure, size, control, end, step) =>
    lastOf(soFar(followPath(structure, { start: new Float64Array(size), control, end, longest: () => step })));
  // P = u³ − 3u² + 2.5u peaks at u = 1 − 1/√6.
  const arch = springs([1], (u) => [u ** 3 - 3 * u * u + 2.5 * u, 3 * u * u - 6 * u + 2.5]);
  const peak = 0.5 + 1 / (3 * Math.sqrt(6));

  test.each([0.03, 0.11, 0.3])('finds a peak and passes it, by arc length or displacement, in steps of %d', (step) => {
    const one = Float64Array.of(1);
    for (const control of [
      { kind: 'arc', weights: one },
      { kind: 'displacement', measure: one },
    ]) {
      const { items, end } = run(arch, 1, control, 2, step);
      expect([end, items.filter(({ critical }) => critical).length, items.at(-1).stable]).toEqual(['reached', 1, true]);
      expect(items.find(({ critical }) => critical).factor).toBeCloseTo(peak, 4);
      for (const { state, factor } of items)
        expect(state[0] ** 3 - 3 * state[0] ** 2 + 2.5 * state[0]).toBeCloseTo(factor, 8);
    }
  });

  test('sees two modes that buckle at once, which leave the determinant positive', () => {
    const column = springs([1, 0, 0], (u, i, factor) => (i === 0 ? [u, 1] : [(0.7 - factor) * u, 0.7 - factor]));
    const { items } = run(column, 3, { kind: 'load' }, 2, 0.37);
    expect(items.find(({ critical }) => critical).factor).toBeCloseTo(0.7, 3);
    expect(items.at(-1)).toMatchObject({ factor: 2, stable: false });
  });

  test('ends where there is no equilibrium', () => {
    const { items, end } = run(
      springs([1], (u) => [Math.tanh(u), Math.cosh(u) ** -2]),
      1,
      { kind: 'load' },
      2,
      0.3,
    );
    expect([end, Math.max(...items.map(({ factor }) => factor)) <= 1]).toEqual(['not-converged', true]);
  });
});

describe('the tangent agrees with differences', () => {
  /** Along the tangent's answer to some forces, the residual has to fall by just those forces. */
  function expectTangent(structure, state, factor, nudge, forces?) {
    const { loads, tangent } = structure.balance(state, factor);
    const { solve } = tangent(0);
    const [change] = solve([forces ?? loads]);
    const share = nudge / largestMagnitude(change);
    const [above, below] = [share, -share].map(
      (own) => structure.balance(structure.advance(state, change, own), factor).residual,
    );
    const [again] = solve([combine([below, above], [0.5 / share, -0.5 / share])]);
    const miss = combine([again, change], [1, -1]);
    expect(Math.sqrt(dot(miss, miss) / dot(change, change))).toBeLessThan(1e-3);
  }
  const hardening = {
    materials: { steel: { E, nu: 0.3, yield: 355, hardening: 0.05 * E } },
    mesh: { accuracy: 'draft' },
  };
  const ANGLE = shaped('angle', { h: 100, b: 60, t: 8 });

  const RUBBER = { materials: { steel: { E: 5, nu: 0.4999, rubber: { kind: 'arruda-boyce', links: 8 } } } };
  const BONDED = {
    regions: ['upper', 'lower'].map((name, i) => ({
      name,
      material: 'steel',
      outline: [
        [0, 0],
        [60, 0],
        [50, i ? -20 : 30],
      ],
    })),
    bonds: [{ between: ['upper', 'lower'], stiffness: 300 }],
  };
  test.each([
    ['past yield at small strain', 'warping', {}, 1],
    ['past yield at finite strain', 'finite', {}, 1],
    ['of rubber', 'finite', RUBBER, 0],
    ['with a bond', 'finite', BONDED, 5],
  ])('in a section that bends and twists, %s', (_, freedom, fields, far) => {
    const doc = steelDocument({ ...ANGLE, ...hardening, ...fields });
    const section = new DeformingSection(finiteStrainMesh(toStrainedModel(doc), { size: 15 }), freedom, { angle: 0.3 });
    const none = section.meshed.geometry.materials.map(() => 0);
    const from = { targets: [0, 0, 0, 0], shear: [0, 0], fields: none, freeStrainFactors: none };
    const structure = section.under({ isImposed: [false, false, false, false], from, to: from, duration: 0 });
    const [state, forces] = [new Float64Array(section.size), new Float64Array(section.size)];
    state.set([0, 0.01 * far, 0, 0.004 * far]);
    forces.set([1, 2, -1, 0.5]);
    // Rubber is taken far, by way of equilibrium: elsewhere its pressure would make it unstable.
    const stages = [{ strain: 0.5, curvatureX: 0.003, twistRate: 0.003 }];
    if (fields === RUBBER) state.set(lastOf(followHistory(section, stages)).state);
    expectTangent(structure, state, 0, 1e-8, forces);
  });

  test('in a pushover', () => {
    const doc = steelDocument({ ...ANGLE, ...hardening, beam: spans(2, 1500, lineLoad(1, [0, 50])) });
    doc.beam.loads[0].bracket = true;
    const beam = new ForceBasedBeam(beamProblem(new BeamSection(toModel(doc), doc.mesh), toBeamModel(doc)));
    const [elastic] = beam
      .balance(
        beam.loads.map(() => 0),
        0,
      )
      .tangent(0)
      .solve([beam.loads]);
    expectTangent(
      beam,
      elastic.map((strain) => 80 * strain),
      80,
      1e-9,
    );
  });

  test.each([{}, { radius: { y: -900 }, profile: [{ z: 0 }, { z: 600, scale: [1, 0.7], rotation: 30 }] }])(
    'in a solid member %j',
    (shape) => {
      const springs = [{ z: 600, at: 'centroid', stiffness: [5, 5, 0] }];
      const beam = { length: 600, supports: [{ z: 0, kind: 'clamped' }], springs, loads: lineLoad(1), ...shape };
      const doc = steelDocument({ ...shaped('rectangle', { b: 20, h: 10 }), ...hardening, beam });
      const problem = beamSolverOf(doc).problem(toBeamModel(doc));
      const member = memberAt(problem, 0, 30);
      const { state, factor } = lastOf(collapsePath(member, new Float64Array(member.size), Infinity, 0.2, 0.5));
      expectTangent(member, state.slice(), factor, 1e-7);
    },
  );

  test('in a rod that is bent and twisted far, under a moment of fixed axis and on a bearing', () => {
    const loads = [{ kind: 'section', z: 2000, force: [300, -2000, -500], moment: [2e6, 1e6, 2e5] }, ...lineLoad(1)];
    const supports = [
      { kind: 'clamped', z: 0 },
      { kind: 'bearing', z: 500, at: [-26, -46] },
    ];
    const rod = rodOf(
      steelDocument({ ...ANGLE, mesh: { accuracy: 'draft' }, beam: { length: 2000, supports, loads } }),
    );
    const { state, factor } = lastOf(soFar(rod.path(3))).items.at(-1);
    expectTangent(rod, state, factor, 1e-6);
  });
});

describe('large deflection', () => {
  const moments = [0, 6000].map((z) => ({ kind: 'section', z, moment: [z ? -1e7 : 1e7, 0, 0] }));
  const torsion = G * IPE.J + (Math.PI ** 2 * E * IPE.Iw) / 6000 ** 2;
  // The critical moment between forks, raised by the bending before it.
  const Mcr =
    ((Math.PI / 6000) * Math.sqrt(E * IPE.Iy * torsion)) /
    Math.sqrt((1 - IPE.Iy / IPE.Ix) * (1 - torsion / (E * IPE.Ix)));

  test.each([12, 14, 70])('finds the critical moment on the way to %d times the load, and stays unstable', (end) => {
    const { items } = lastOf(soFar(rodOf(steelDocument({ ...IPE_300, beam: spans(1, 6000, moments) })).path(end)));
    const critical = items.findIndex((point) => point.critical);
    expect(relative(items[critical].factor, Mcr / 1e7)).toBeLessThan(5e-3);
    expect(items.slice(critical).some(({ stable }) => stable)).toBe(false);
  });

  test.each([0, 30])('warns of a perfect beam, turned by %d°, that is loaded past buckling', (rotation) => {
    const [sin, cos] = [Math.sin((rotation * Math.PI) / 180), Math.cos((rotation * Math.PI) / 180)];
    const loads = [{ kind: 'line', at: [-150 * sin, 150 * cos], force: [23 * sin, -23 * cos, 0] }];
    const section = shaped('i', IPE_300.regions[0].shape.dimensions, { rotation });
    const result = analyseLargeDeflection(steelDocument({ ...section, beam: spans(1, 6000, loads) }));
    // C1 = 1.13 and C2 = 0.46 for an even load on the top flange; the bending before it adds a few per cent.
    const euler = (Math.PI ** 2 * E * IPE.Iy) / 6000 ** 2;
    const classical = (8 / 6000 ** 2) * 1.13 * euler * (Math.sqrt(torsion / euler + 69 ** 2) - 69);
    expect(codes(result)).toEqual(['unstable']);
    expect(relative(23 * result.beam.criticalFactor, classical)).toBeLessThan(0.05);
  });

  test('takes first yield from the path', () => {
    const stocky = analyseLargeDeflection(
      steelDocument({
        ...IPE_300,
        beam: spans(
          1,
          2000,
          moments
            .with(1, { ...moments[1], z: 2000 })
            .map((load) => ({ ...load, moment: load.moment.map((M) => 30 * M) })),
        ),
      }),
    );
    expect(relative(stocky.beam.firstYield.factor, (355 * IPE.Wel) / 3e8)).toBeLessThan(5e-3);
    // A bowed beam twists and yields near its buckling load, at less than half the moment of linear theory.
    const bowed = analyseLargeDeflection(
      steelDocument({ ...IPE_300, beam: { ...spans(1, 6000, lineLoad(30, [0, 150])), imperfection: 6 } }),
    );
    expect(codes(bowed)).toEqual(['yields']);
    expect((bowed.beam.firstYield.factor * 30 * 6000 ** 2) / 8).toBeLessThan(0.5 * 355 * IPE.Wel);
  });

  test('converges under a load of 1 N on a bridge', () => {
    const beam = { ...spans(1, 40000, [{ kind: 'section', z: 20000, force: [0, -1, 0] }]), probes: [[0, 0, 20000]] };
    const result = analyseLargeDeflection(steelDocument({ ...shaped('rectangle', { h: 2000, b: 6000 }), beam }));
    const bending = 40000 ** 3 / (48 * E * 4e12);
    expect([codes(result), result.beam.criticalFactor]).toEqual([[], null]);
    expect(relative(-result.beam.probes[0].u[1], bending)).toBeLessThan(0.02);
  });

  test('is no stiffer over 99 spans', () => {
    const rod = rodOf(
      steelDocument({ ...shaped('rectangle', { h: 20, b: 10 }), beam: spans(99, 3000, lineLoad(0.01)) }),
    );
    const { lengthUnit } = rod.problem.section;
    const poses = rod.advance(rod.unloaded, rod.linearAnswer(), 1);
    // An inner span is fixed at both ends: w·L⁴/384EI.
    const middle = -lengthUnit * rod.poseAt(poses, (49.5 * 3000) / lengthUnit).shift[1];
    expect(relative(middle, (0.01 * 3000 ** 4) / (384 * E * ((10 * 20 ** 3) / 12)))).toBeLessThan(5e-3);
  });
});

test.each([2, 8])('the pushover of %d spans levels off at the mechanism of an end span', (count) => {
  const { pushover, warnings } = analysePushover(steelDocument({ ...IPE_300, beam: spans(count, 9000, lineLoad(1)) }));
  expect(relative(pushover.limit, ((6 + 4 * Math.SQRT2) * 355 * IPE.Wpl) / 9000 ** 2)).toBeLessThan(0.01);
  expect([warnings, pushover.curve.length < 30]).toEqual([[], true]);
});
