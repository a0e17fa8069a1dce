import { addScaled, combine, dot } from '../../arrays';
import { determinateUnknowns } from '../../fem/determinate';
import { stiffnessOf, stressesOf, type Hooke } from '../../fem/elasticity';
import { cliquesOf } from '../../fem/form';
import { addGradient, zeroVectors } from '../../fem/operators';
import { System } from '../../fem/system';
import { addProduct } from '../../linalg/cliques';
import { applyRows, invert } from '../../linalg/small';
import type { WarpingProblem } from '../warping/problem';

/** The order of the rows and columns of a section's 6 × 6 matrices. */
export const RESULTANTS = ['Vx', 'Vy', 'N', 'Mx', 'My', 'T'] as const;
export const [VX, VY, N, MX, MY, T] = [0, 1, 2, 3, 4, 5];

/** For each unit resultant about the centroid, far from the beam's ends. Moduli are over the reference E. */
export interface SolidWarping {
  /** From the strain energy. */
  compliance: number[][];
  /** The six stresses at the quadrature points. */
  stresses: Float64Array[][];
  /** The rate of twist of the fibres, in the mean over the section. */
  meanTwist: number[];
}

/** A strain B0·p + B1·d, as its two nodal vectors: a displacement, and a displacement's rate along the beam. */
type Strain = readonly [p: Float64Array, d: Float64Array];

/**
 * Saint-Venant's problem in full elasticity, after Giavotto. The displacement is a rigid motion, of strains ψ, plus
 * a warping w; all are at most linear along the beam. With σ′ the stress under the moments that the shears add,
 *
 *     σ = D(B0·w + B1(w′ + Rψ)),    B0ᵀσ = B1ᵀσ′,    RᵀB1ᵀσ = the resultants.
 */
export function solidWarping(
  { quadrature, bodies: [body], ranks, e, bars, barAreas }: WarpingProblem,
  hookeOf: (element: number) => Hooke,
): SolidWarping {
  const { mesh } = quadrature;
  const cliques = cliquesOf(quadrature, 3);
  const { size, width } = cliques;
  const { normal, shear, coupling } = stiffnessOf(quadrature, hookeOf);
  bars.addProducts(normal, barAreas, 3);
  const axialFrom = 2 * mesh.nodeCount;
  const zero = (): Float64Array => new Float64Array(size);

  /** From (p, d) to (n, s), and from their forces back: exchanging the axial parts does both. */
  const exchanged = ([a, b]: Strain): Strain => {
    const pair = [a.slice(), b.slice()] as const;
    pair[0].set(b.subarray(axialFrom), axialFrom);
    pair[1].set(a.subarray(axialFrom), axialFrom);
    return pair;
  };
  /** B0ᵀσ and B1ᵀσ. */
  const forcesOf = (strain: Strain): Strain => {
    const [n, s] = exchanged(strain);
    const forces = [addProduct(cliques, normal, n, zero()), addProduct(cliques, shear, s, zero())] as const;
    if (coupling) addProduct(cliques, coupling, s, forces[0]);
    if (coupling) addProduct(cliques, coupling, n, forces[1], { transposed: true });
    return exchanged(forces);
  };
  // B0ᵀ·D·B0: a displacement's in-plane part strains normally, and its axial part in shear.
  const isInPlane = (i: number): boolean => i < 2 * quadrature.width;
  const solve = new System(cliques, { held: determinateUnknowns(mesh), ranks }).elasticSolver((element, out) => {
    const first = width * width * element;
    for (let i = 0; i < width; i++) {
      for (let j = 0; j <= i; j++) {
        const block = isInPlane(i) ? normal : isInPlane(j) ? coupling : shear;
        out[width * i + j] = block ? block[first + width * j + i] : 0;
      }
    }
  });

  const rigid = RESULTANTS.map(zero);
  for (let node = 0; node < mesh.nodeCount; node++) {
    const x = mesh.xy[2 * node] - body.x;
    const y = mesh.xy[2 * node + 1] - body.y;
    const [alongY, alongZ] = [mesh.nodeCount + node, axialFrom + node];
    rigid[VX][node] = rigid[VY][alongY] = rigid[N][alongZ] = 1;
    rigid[MX][alongZ] = y;
    rigid[MY][alongZ] = -x;
    rigid[T][node] = -y;
    rigid[T][alongY] = x;
  }
  // D is symmetric, so the work of a strain's stress on a rigid motion is that of the motion's stress on the strain.
  const rigidForces = rigid.map((motion) => forcesOf([zero(), motion]));
  const resultantsOf = ([p, d]: Strain): number[] => rigidForces.map(([onP, onD]) => dot(p, onP) + dot(d, onD));
  const relaxed = solve(rigidForces.map(([onP]) => onP.map((force) => -force)));
  const strainsFor = invert(rigid.map((motion, r) => resultantsOf([relaxed[r], motion])));
  const under = (resultants: number[]): Strain => {
    const psi = applyRows(strainsFor, resultants);
    return [combine(relaxed, psi), combine(rigid, psi)];
  };
  const unit = (r: number, value = 1): number[] => RESULTANTS.map((_, i) => (i === r ? value : 0));

  const strains = RESULTANTS.map((_, r): Strain => {
    if (r > VY) return under(unit(r));
    const rate = under(r === VX ? unit(MY, -1) : unit(MX));
    const loads = forcesOf(rate)[1];
    addScaled(loads, -1, forcesOf([zero(), rate[0]])[0]);
    const [particular] = solve([loads]);
    const [p, d] = under(resultantsOf([particular, rate[0]]).map((carried, i) => unit(r)[i] - carried));
    addScaled(p, 1, particular);
    addScaled(d, 1, rate[0]);
    return [p, d];
  });

  const forces = strains.map(forcesOf);
  const energy = (i: number, j: number): number => dot(strains[i][0], forces[j][0]) + dot(strains[i][1], forces[j][1]);
  const meanSlope = (field: Float64Array, axis: number): number =>
    dot(addGradient(quadrature, e, field, zeroVectors(e.length))[axis], quadrature.area) / dot(e, quadrature.area);
  return {
    compliance: RESULTANTS.map((_, i) => RESULTANTS.map((_, j) => (energy(i, j) + energy(j, i)) / 2)),
    stresses: strains.map((strain) => stressesOf(quadrature, hookeOf, ...exchanged(strain))),
    meanTwist: strains.map(([, d]) => (meanSlope(d.subarray(mesh.nodeCount), 0) - meanSlope(d, 1)) / 2),
  };
}
