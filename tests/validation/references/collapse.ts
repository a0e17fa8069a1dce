import assert from 'node:assert/strict';
import { analyseCollapse } from '../../../src/api/analyses';
import { beamSolverOf } from '../../../src/document/analyses/beam';
import { toBeamModel } from '../../../src/document/model/toBeamModel';
import { collapsePath, memberAt } from '../../../src/engine/collapse/collapsePath';
import { collapseStep } from '../../../src/engine/collapse/collapseSteps';
import { lastOf } from '../../../src/engine/drain';
import { CANTILEVER, forks, solid } from '../../support/beams';
import { steelDocument } from '../../support/documents';
import { rectangle } from '../../support/models';
import { near, type Reference } from '../reference';

const [E, NU, FY] = [210_000, 0.3, 355];
const ELASTIC = { steel: { E, nu: NU } };
const SQUARE = { ...solid(rectangle(-5, -5, 5, 5)), materials: ELASTIC, mesh: { accuracy: 'draft' } };
const EI = (E * 10 ** 4) / 12;
const pushedBy = (force, z) => [{ kind: 'section', z, force: [0, 0, -force] }];

/** The work of the loads at a factor of 1, on the finer of the usual models. */
function workAtFullLoad(doc) {
  const problem = beamSolverOf(doc).problem(toBeamModel(doc));
  const { section } = problem;
  const member = memberAt(problem, 1, doc.beam.length / section.lengthUnit);
  const perfect = new Float64Array(member.size);
  const point = lastOf(collapsePath(member, perfect, Infinity, 0.2, 1));
  assert.equal(point.factor, 1);
  return collapseStep(section, member, perfect, point).work;
}

/** Southwell: δ/λ rises with δ at a slope of 1/λcr. */
function southwell(supports, length, euler) {
  const beam = {
    length,
    supports,
    loads: pushedBy(euler, length),
    imperfections: [{ mode: 1, amplitude: length / 500 }],
  };
  const flat = { ...SQUARE, ...solid(rectangle(-5.5, -5, 5.5, 5)) };
  const { curve } = analyseCollapse(steelDocument({ ...flat, beam })).collapse;
  const [a, b] = [0.5, 0.9].map((least) => curve.find(({ factor }) => factor > least));
  return (b.deflection - a.deflection) / (b.deflection / b.factor - a.deflection / a.factor);
}

/** Three square buckles long, with walls of this thickness on a midline of side 100. The load is the plates' critical one. */
function tube(t, materials, imperfections?) {
  const critical = ((4 * Math.PI ** 2 * E) / (12 * (1 - NU ** 2))) * (t / 100) ** 2;
  const square = (side) => rectangle(-side / 2, -side / 2, side / 2, side / 2);
  const supports = [
    { z: 0, kind: 'clamped' },
    { z: 300, kind: 'guided' },
  ];
  const beam = { length: 300, supports, loads: pushedBy(400 * t * critical, 300), imperfections };
  return {
    critical,
    ...analyseCollapse(steelDocument({ ...solid(square(100 + t), [square(100 - t)]), materials, beam })).collapse,
  };
}

export const COLLAPSE: Reference[] = [
  {
    title: 'The elastica, with a deforming section',
    source: 'Pagani and Carrera, table 1',
    compare() {
      const force = (3 * EI) / 1000 ** 2;
      const beam = { length: 1000, supports: CANTILEVER, loads: [{ kind: 'section', z: 1000, force: [0, force, 0] }] };
      return [
        near('tip deflection over L', workAtFullLoad(steelDocument({ ...SQUARE, beam })) / force / 1000, 0.603, 0.005),
      ];
    },
  },
  {
    title: 'Solid members that curve and taper, under a slight load',
    source: 'closed form',
    compare() {
      const [R, length] = [200, 100 * Math.PI];
      const tipOf = (shape) => {
        const beam = {
          length,
          supports: CANTILEVER,
          loads: [{ kind: 'section', z: length, force: [0, 0.1, 0] }],
          ...shape,
        };
        return (workAtFullLoad(steelDocument({ ...SQUARE, beam })) * EI) / 0.1 ** 2;
      };
      const halved = { profile: [{ z: 0 }, { z: length, scale: [1, 0.5] }] };
      return [
        near('quarter ring, δ·EI/PR³', tipOf({ radius: { y: -R } }) / R ** 3, Math.PI / 4, 0.015),
        near('depth halved, δ·EI/PL³', tipOf(halved) / length ** 3, 8 * Math.LN2 - 5, 0.015),
      ];
    },
  },
];

export const SLOW_COLLAPSE: Reference[] = [
  {
    title: 'Critical loads from the paths of imperfect columns',
    source: 'Pagani and Carrera, tables 2 and 3',
    note: "By Southwell's plot, at L/h = 100. The section is a tenth wider than deep, so that it has one lowest mode.",
    compare() {
      const euler = (1.1 * Math.PI ** 2 * EI) / 1000 ** 2;
      return [
        near("cantilever, over Euler's load", southwell(CANTILEVER, 1000, euler / 4), 1.003, 0.01),
        near("between pins, over Euler's load", southwell(forks(0, 1000), 1000, euler), 1, 0.01),
      ];
    },
  },
  {
    title: 'A square tube after buckling',
    source: 'Hemp (1945), as quoted for plates whose edges may wave',
    note: 'The slope between 1.15 and 1.5 times the critical load. The classical figure is that at the critical load, and the stiffness falls from there.',
    compare() {
      const { curve, criticalFactor } = tube(1, ELASTIC, [{ mode: 1, amplitude: 0.03 }]);
      const [a, b] = [1.15, 1.5].map((least) => curve.find(({ factor }) => factor > least * criticalFactor));
      const share = ((b.factor - a.factor) / (b.work - a.work)) * (curve[1].work / curve[1].factor);
      return [near('share of its stiffness that is left', share, 0.408, 0.05)];
    },
  },
  {
    title: "Square tubes against Winter's curve",
    source: 'Winter (1947)',
    note: "With the usual imperfections. Winter's curve is a fit to tests.",
    compare: () =>
      [2, 1.5, 1].map((t) => {
        const { limit, critical } = tube(t, { steel: { E, nu: NU, yield: FY, hardening: E / 1000 } });
        const slenderness = Math.sqrt(FY / critical);
        return near(
          `share of the squash load, b/t = ${Math.round(100 / t)}`,
          (limit * critical) / FY,
          (1 - 0.22 / slenderness) / slenderness,
          0.1,
        );
      }),
  },
];
