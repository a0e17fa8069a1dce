import { addScaled, dot, scale } from '../../arrays';
import { System, type Solver } from '../../fem/system';
import type { Progress } from '../../linalg/cholesky';
import { applyRows, invert } from '../../linalg/small';
import { InputError } from '../../problems';
import { RIGID } from '../beamSection';
import type { Loading } from '../loads/loading';
import { AXIS_DEGREE, projectAt } from '../space';
import { nearestEnd } from './axisMesh';
import type { BeamForm } from './beamForm';
import { DISTORTION, WARPING, type Restraint } from './restraints';

/** One held measure of displacement, on the whole beam's unknowns. */
export interface Tie {
  restraint: Restraint;
  /** The first unknown of its station. */
  first: number;
  /** As nodal weights, and as the space's. */
  pattern: Float64Array;
  weights: Float64Array;
}

/** In numbers of 8 bytes. */
const LARGEST_FACTOR = 1.6e8;

/**
 * The beam's matrix, factored with its supports. Held modes are left out of it.
 *
 * A tie cᵀu = 0 would couple many unknowns, so it stays outside, with a multiplier λ. In its place a spring κ on
 * its rigid part r keeps the matrix definite, and is taken back out: (K + κrrᵀ)u = f − cλ + κr(rᵀu).
 */
export class SupportedBeam {
  /** For each of the beam's unknowns, the restraint that holds it. */
  readonly heldBy = new Map<number, Restraint>();
  readonly ties: Tie[] = [];
  readonly unknowns: number;
  private readonly solveSprung: Solver;
  /** c for each tie, then √κ·r for each; their answers; and the inverse of the small system that joins them. */
  private readonly borders: Float64Array[];
  private readonly answers: Float64Array[];
  private readonly joining: number[][];

  constructor(
    readonly form: BeamForm,
    restraints: readonly Restraint[],
    progress?: Progress,
  ) {
    const { space, ends } = form;
    const { size, width, unknowns } = space.cliques;
    const stationOf = ({ z }: Restraint): number => AXIS_DEGREE * nearestEnd(ends, z);
    for (const restraint of restraints) {
      space.axial.forEach((axial, i) => {
        const u = stationOf(restraint) * size + i;
        if (restraint.holds.includes(i < RIGID ? i : axial ? WARPING : DISTORTION) && !this.heldBy.has(u))
          this.heldBy.set(u, restraint);
      });
    }
    for (const restraint of restraints)
      for (const tie of restraint.ties)
        this.addTie({
          restraint,
          first: stationOf(restraint) * size,
          pattern: tie,
          weights: projectAt(space, { pattern: tie }, restraint.z),
        });

    const elements = ends.length - 1;
    const all = new Int32Array(elements * unknowns.length * (AXIS_DEGREE + 1));
    for (let e = 0, k = 0; e < elements; e++) {
      for (let first = 0; first < unknowns.length; first += width) {
        for (let station = AXIS_DEGREE * e; station <= AXIS_DEGREE * (e + 1); station++) {
          for (let i = first; i < first + width; i++) all[k++] = unknowns[i] < 0 ? -1 : station * size + unknowns[i];
        }
      }
    }
    const cliques = { size: form.size, width: width * (AXIS_DEGREE + 1), unknowns: all };
    const system = new System(cliques, { held: this.heldBy.keys(), ranks: space.ranks(elements) });
    const { plan } = system;
    this.unknowns = system.size;
    if (plan.factorStart[plan.childCount.length] > LARGEST_FACTOR) {
      throw new InputError(
        'too-many-unknowns',
        `This beam has ${system.size} unknowns, and solving it would pass the limit of 1.3 GB. Use draft accuracy, or another theory.`,
      );
    }

    const springs = this.ties.map((tie) => this.springOf(tie));
    const matrixOf = form.cliqueMatrix();
    const perElement = unknowns.length / width;
    const withSprings = (clique: number, out: Float64Array): void => {
      matrixOf(clique, out);
      this.ties.forEach(({ first }, t) => {
        const element = Math.min(elements - 1, first / size / AXIS_DEGREE);
        if (clique !== element * perElement) return;
        const at = width * (first / size - AXIS_DEGREE * element);
        for (let i = 0; i < RIGID; i++)
          for (let j = 0; j <= i; j++) out[plan.cliques.width * (at + i) + at + j] += springs[t][i] * springs[t][j];
      });
    };
    this.solveSprung = system.factor(withSprings, { progress }).solve;

    this.borders = [...this.ties.map(({ weights }) => weights), ...springs].map((weights, b) => {
      const border = new Float64Array(form.size);
      border.set(weights, this.ties[b % this.ties.length].first);
      return border;
    });
    this.answers = this.solveSprung(this.borders);
    this.joining = invert(
      this.borders.map((border, i) =>
        this.answers.map((answer, j) => dot(border, answer) - Number(i === j && i >= this.ties.length)),
      ),
    );
  }

  /** The displacements under each load. What the supports carry is taken out of the loads given. */
  solve(loads: Float64Array[], tieForces: number[][] = []): Float64Array[] {
    return this.solveSprung(loads).map((displacement, l) => {
      const multipliers = applyRows(
        this.joining,
        this.borders.map((border) => dot(border, displacement)),
      );
      multipliers.forEach((multiplier, b) => addScaled(displacement, -multiplier, this.answers[b]));
      this.ties.forEach((_, t) => addScaled(loads[l], -multipliers[t], this.borders[t]));
      for (const u of this.heldBy.keys()) loads[l][u] = 0;
      tieForces[l] = multipliers.slice(0, this.ties.length).map((multiplier) => -multiplier);
      return displacement;
    });
  }

  tieLoads(forces: readonly number[]): Loading[] {
    return this.ties.map(({ pattern, restraint: { z } }, t) => ({
      pattern: scale(pattern.slice(), forces[t]),
      from: z,
      to: z,
    }));
  }

  /** Leaves out a tie that holds nothing new, as a third bearing in line under a rigid section doesn't. */
  private addTie(tie: Tie): void {
    const loose = ({ weights, first }: Tie): Float64Array =>
      weights.map((weight, i) => (this.heldBy.has(first + i) ? 0 : weight));
    const basis: Float64Array[] = [];
    for (const other of [...this.ties.filter(({ first }) => first === tie.first), tie]) {
      const rest = loose(other);
      for (const known of basis) addScaled(rest, -dot(known, rest) / dot(known, known), known);
      basis.push(rest);
    }
    const rest = basis[basis.length - 1];
    if (dot(rest, rest) > 1e-14 * dot(tie.weights, tie.weights)) this.ties.push(tie);
  }

  /** About as stiff as the section is over its own size, in local units where that size and E are near 1. */
  private springOf({ weights }: Tie): Float64Array {
    const { width } = this.form.space.cliques;
    const { values } = this.form.terms[0];
    let area = 0;
    for (let first = 0; first < values.length; first += width * width) area += values[first + 3 * width + 3];
    return weights.slice(0, RIGID).map((weight) => weight * Math.sqrt(area));
  }
}
