import { analyseLargeDeflection, analyseResponse } from '../../../src/api/analyses';
import { toStrainedModel } from '../../../src/document/model/toStrainedModel';
import { combine, dot, largestMagnitude } from '../../../src/engine/arrays';
import { lastOf } from '../../../src/engine/drain';
import { valuesOf } from '../../../src/engine/fem/operators';
import { recover } from '../../../src/engine/fem/recovery';
import { finiteStrainMesh } from '../../../src/engine/plastic/yieldMesh';
import { DeformingSection } from '../../../src/engine/response/deformingSection';
import { followHistory } from '../../../src/engine/response/history';
import { CANTILEVER } from '../../support/beams';
import { rectangle } from '../../support/models';
import { unitSquare } from '../../support/yielding';
import { near, type Reference } from '../reference';

const PLASTIC = { yield: 0.01, hardening: 0.3 };
const SOURCE = 'Morandini';
const TWO_DIGITS = 'The paper prints the greatest values of its solid model to two digits.';

/** What the paper prints of the unit square, whose local units are its own. Its section has no mean rotation. */
function greatest(law, stage) {
  const section = new DeformingSection(finiteStrainMesh(toStrainedModel(unitSquare(law)), { size: 0.11 }), 'finite');
  const { state } = lastOf(followHistory(section, [stage]));
  const { quadrature, stations, points, shear, kinematics } = section;
  const { nodeCount, xy } = quadrature.mesh;
  const [here, there] = [0, stations.length - 1].map((s) => section.partOf(state, s));
  const ahead = (z) => combine([here, there], [1 - z / (shear?.apart ?? 1), z / (shear?.apart ?? 1)]);
  const fieldsOf = (own) =>
    [0, 1, 2].map((c) => own.subarray(kinematics.unknowns.shared.length + c * nodeCount).subarray(0, nodeCount));
  const tilt =
    12 *
    dot(
      quadrature.area,
      valuesOf(quadrature, fieldsOf(here)[2]).map((w, q) => w * quadrature.y[q]),
    );
  const moved = (z) => {
    const [[u, v, w], [strain, bend, , twist]] = [fieldsOf(ahead(z)), ahead(z / 2)];
    const [turn, slope] = [twist * z, bend * z - tilt];
    const distances = u.map((_, n) => {
      const [x, y] = [xy[2 * n] + u[n], xy[2 * n + 1] + v[n]];
      const across = [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn)];
      return Math.hypot(
        across[0] - xy[2 * n],
        across[1] - xy[2 * n + 1] + tilt * z - (bend * z * z) / 2,
        w[n] + strain * z + slope * y,
      );
    });
    return largestMagnitude(distances);
  };
  const [{ tractions, before }] = stations;
  const [traction, flow] = recover(quadrature, [
    quadrature.area.map((_, q) => Math.hypot(...tractions.subarray(3 * q, 3 * q + 3))),
    quadrature.area.map((_, q) => points.laws[q].law.flow?.(before, points.start[q]) ?? 0),
  ]).map(largestMagnitude);
  return { moved: [moved(0), moved(0.2)], traction, flow };
}

function printed(law, stage, share, { moved, traction, flow }) {
  const ours = greatest(law, stage);
  return [
    near('displacement at z = 0', ours.moved[0], moved[0], share),
    near('displacement at z = 0.2', ours.moved[1], moved[1], share),
    ...(traction ? [near('traction', ours.traction, traction, share)] : []),
    ...(flow ? [near('plastic strain', ours.flow, flow, share)] : []),
  ];
}

/** A square tube with a glued seam, twisted until that has broken, and let go. The glue is so compliant that it never runs. */
function brokenBond() {
  const [t, toughness] = [4, 2e-3];
  const history = [...Array.from({ length: 4 }, (_, i) => ({ twistRate: 1e-5 * (i + 1) })), { T: 0 }];
  const doc = {
    ...unitSquare({ E: 8000, nu: 0 }, history),
    regions: [
      { material: 'own', outline: rectangle(0, 0, 40, 40), holes: [rectangle(t, t, 40 - t, 40 - t)] },
      ...[10, 20].map((x, i) => ({ name: `side ${i}`, material: 'own', outline: rectangle(x, 0, x + 10, t) })),
    ],
    bonds: [{ between: ['side 0', 'side 1'], stiffness: 10, strength: 0.1, toughness }],
    mesh: { size: 4 },
  };
  const { curve, stages } = analyseResponse(doc).response;
  const work = curve
    .slice(1)
    .reduce((total, { T, twistRate }, i) => total + ((T + curve[i].T) / 2) * (twistRate - curve[i].twistRate), 0);
  return [
    near('work done, per length', work, toughness * t, 0.02),
    near('share broken', stages[4].bonds[0].broken, 1, 1e-9),
  ];
}

export const HISTORIES: Reference[] = [
  {
    title: 'Finite torsion of an elastic square',
    source: `${SOURCE}, section 4.1`,
    note: TWO_DIGITS,
    compare: () => printed({}, { T: 0.03 }, 0.1, { moved: [0.023, 0.083], traction: 0.15 }),
  },
  {
    title: 'Elastoplastic torsion of a square',
    source: `${SOURCE}, section 4.1.2`,
    compare: () => printed(PLASTIC, { T: 0.009 }, 0.1, { moved: [0.021, 0.074], traction: 0.044, flow: 0.14 }),
  },
  {
    title: 'Shear and bending of an elastic square',
    source: `${SOURCE}, section 4.2`,
    compare: () => printed({}, { Vy: 0.01, Mx: 0.008 }, 0.1, { moved: [0.0081, 0.015], traction: 0.051 }),
  },
  {
    title: 'Elastoplastic bending of a square',
    source: `${SOURCE}, section 4.2.1: the uniaxial model that the paper plots beside its own`,
    note: 'That model is one of small strains, and the outer fibres here reach 6.5%.',
    compare: () => {
      const [{ curvatureX }] = analyseResponse({ ...unitSquare(PLASTIC, [{ Mx: 0.005 }]), mesh: { size: 0.11 } })
        .response.stages;
      return [near('curvature', curvatureX, 0.130548, 0.012)];
    },
  },
  {
    title: 'Elastoplastic shear and bending of a square',
    source: `${SOURCE}, section 4.2.2`,
    note: 'The paper’s own section differs from its solid by up to 20% here.',
    compare: () => printed(PLASTIC, { Vy: 0.006, Mx: 0.0048 }, 0.2, { moved: [0.014, 0.026], flow: 0.041 }),
  },
  {
    title: 'Root moment of a far-bent cantilever',
    source: `${SOURCE}, section 5`,
    note: 'By `large-deflection`, whose section is rigid. The paper’s is a solid.',
    compare: () => {
      const beam = {
        length: 10,
        supports: CANTILEVER,
        loads: [{ kind: 'section', z: 10, force: [0, 10, 0] }],
        probes: [[0, 0, 10]],
      };
      const [{ u }] = analyseLargeDeflection({ ...unitSquare({ E: 1200, nu: 0.3 }), beam }).beam.probes;
      return [near('moment', 10 * (10 + u[2]), 43.5, 0.03)];
    },
  },
  {
    title: 'The work that breaks a bond',
    source: 'The area under torque against twist, out and back, is the toughness times the bond’s width',
    compare: brokenBond,
  },
];
