import { concreteDocument, row, tee } from './concrete';
import { curveOf } from './yielding';

const plain = concreteDocument(
  tee(800, 120, 250, 800),
  [...row(3, 25, 50, 75), ...row(2, 20, 150, 50, { material: 'strand', prestress: 1100 })],
  {
    concrete: { E: 35_000, yield: 40, tensileStrength: 3.5, peakStrain: 0.0023, crushingStrain: 0.0035 },
  },
);

export const PRESTRESSED_TEE = {
  ...plain,
  materials: { ...plain.materials, strand: { E: 195_000, nu: 0.3, yield: 1640, hardening: 5000 } },
};

/** In 10⁻⁶/mm and kNm, sagging. tests/programs/concrete.spec.ts runs OpenSees 3.8 for them. */
export const OPENSEES_CURVE = {
  camber: -0.351,
  // prettier-ignore
  moments: [[0, 221.1], [0.5, 514.2], [1, 574.8], [2, 699.7], [4, 1013], [6, 1135], [10, 1151], [20, 1179]],
  crushing: 45.95,
};

export const ourCurve = () => curveOf(PRESTRESSED_TEE, { bending: 1, angle: Math.PI });

export function momentAt(points, millionths) {
  const curvature = millionths / 1e6;
  const i = points.findIndex((point) => point.curvature > curvature);
  const [a, b] = [points[i - 1], points[i]];
  return (a.M + ((curvature - a.curvature) * (b.M - a.M)) / (b.curvature - a.curvature)) / 1e6;
}
