import { addScaled } from '../arrays';
import { invert } from '../linalg/small';
import { basisOn, type Basis } from './basis';
import { ALONG_X, ALONG_Y, RIGID, SLOPE_X, SLOPE_Y, TWIST, type BeamSection } from './beamSection';
import { modalSpace } from './space';

/** A constraint is a spring this many times stiffer than what it acts against. */
const STIFFER = 1e7;

export interface Classical {
  shearFlexible: boolean;
  /** Whether torsion warping is an unknown of its own, which supports can hold. */
  restrainsWarping: boolean;
}

/**
 * Rigid sections with the section's own J and shear areas. The shear energy is
 *
 *     ½γᵀ·GAs·γ + ½GJ·θ′² + ½G(Ip − J)(θ′ − α)²,    γ = u′ + slope,
 *
 * α being the amplitude of ω. Euler–Bernoulli and Vlasov hold γ and θ′ − α at zero.
 */
export function classicalBasis(
  section: BeamSection,
  { shearFlexible, restrainsWarping }: Classical,
  span: number,
  warps = restrainsWarping && section.whole.warps,
): Basis {
  const { solution, whole, G, problem } = section;
  const space = modalSpace(section, warps ? [section.axialMode(solution.warping)] : []);
  const basis = basisOn(section, space, 'uncoupled');
  const { size } = space.cliques;
  const { shear } = basis.stiffness;
  const GJ = G * solution.J;
  const [body] = problem.bodies;

  const rigidly = STIFFER / span ** 2;
  const shearStiffness = shearFlexible
    ? invert(trefftzFlexibility(section)).map((row) => row.map((value) => G * value))
    : [
        [rigidly * body.xx, rigidly * body.xy],
        [rigidly * body.xy, rigidly * body.yy],
      ];
  // ∫G|∇ω|² less its mean slope, which a shear strain would take up, is G(Ip − J).
  const ofWarping = (i: number): number => shear[size * RIGID + i];
  const secondary = !warps
    ? 0
    : shearFlexible
      ? Math.max(1e-6 * GJ, ofWarping(RIGID) - (ofWarping(SLOPE_X) ** 2 + ofWarping(SLOPE_Y) ** 2) / shear[0])
      : STIFFER * GJ + rigidly * whole.Iw;

  const strain = (...terms: [number, number][]): Float64Array => {
    const weights = new Float64Array(size);
    for (const [unknown, weight] of terms) weights[unknown] = weight;
    return weights;
  };
  const addSpring = (stiffness: number, a: Float64Array, b = a): void =>
    a.forEach((weight, i) => addScaled(shear.subarray(size * i, size * (i + 1)), stiffness * weight, b));
  const gammas = [strain([ALONG_X, 1], [SLOPE_X, 1]), strain([ALONG_Y, 1], [SLOPE_Y, 1])];
  shear.fill(0);
  gammas.forEach((a, i) => gammas.forEach((b, j) => addSpring(shearStiffness[i][j], a, b)));
  addSpring(GJ, strain([TWIST, 1]));
  if (warps) addSpring(secondary, strain([TWIST, 1], [RIGID, -1]));

  const decay = warps ? Math.sqrt(whole.Iw * (1 / GJ + 1 / secondary)) : Infinity;
  return { ...basis, detail: decay / 3, classical: { restrainsWarping: warps, shearOf: () => shear } };
}

/** The lever of each unit shear force at Trefftz's centre, about the elastic one. */
export function shearLevers({ whole: { trefftzCentre, centre } }: BeamSection): [number, number] {
  return [centre[1] - trefftzCentre[1], trefftzCentre[0] - centre[0]];
}

/** 1/As for forces that act at Trefftz's centre, where shear and torsion share no energy. */
export function trefftzFlexibility(section: BeamSection): number[][] {
  const [xx, xy, yy] = section.whole.flexibility;
  const levers = shearLevers(section);
  return [
    [xx, xy],
    [xy, yy],
  ].map((row, i) => row.map((value, j) => value - (levers[i] * levers[j]) / section.solution.J));
}
