import { combine, largestMagnitude, scale } from '../arrays';
import { elementAt, shapesIn } from '../beam/axis/axisMesh';
import { amplitudesAt, BeamForm, stiffnessTerms, VALUES, type Term } from '../beam/axis/beamForm';
import { solidResiduals } from '../beam/axis/residual';
import type { AutomaticModes } from '../beam/modes/automatic';
import type { ModeSet } from '../beam/modes/orthonormal';
import type { Space } from '../beam/space';
import { supportedBeam } from '../beam/statics';
import { drawnSpace, modalBasis } from '../beam/varyingBasis';
import type { BeamProblem } from '../beam/axis/beamProblem';
import { largestEigenpairs } from '../linalg/eigen';
import { BracketForm, type Bracket } from './brackets';
import type { VaryingPrestress } from './varyingPrestress';
import { meshWarnings } from '../beam/results/beamWarnings';
import { brief, type Warning } from '../problems';

/** The lowest solutions of K·x = λ·B·x on a supported beam. */
export interface BeamModes extends BeamProblem {
  /** Positive and ascending; fewer than were asked for if there are no more. */
  values: number[];
  vectors: Float64Array[];
  space: Space;
  ends: number[];
  /** The largest relative change in a value when the basis was last enriched; null before that. */
  change: number | null;
  converged: boolean;
  final: boolean;
}

export interface Eigenproblem {
  problem: BeamProblem;
  modes: AutomaticModes;
  /** Has to hold something of every mode that is to be found: enrichment improves modes, and discovers none. */
  set: ModeSet;
  ends: number[];
  /** B, on the section's elements. */
  terms: Term[];
  /** The rest of B. */
  prestress?: VaryingPrestress;
  brackets?: Bracket[];
  count: number;
}

/** Enrichment ends when it changes no value by more than this. The next change is about a tenth of the last. */
const SETTLED = 0.01;
const MOST_LEVELS = 4;

/** Ever better answers, each on a basis enriched by what the one before leaves unbalanced in the solid. */
export function* beamEigenPasses({
  problem,
  modes,
  set: first,
  ends,
  terms,
  prestress,
  brackets = [],
  count,
}: Eigenproblem): Generator<BeamModes, void> {
  const { section, member, restraints } = problem;
  let last = null as BeamModes | null;
  for (let level = 0, set = first; ; level++) {
    const basis = modalBasis(section, set.modes, member);
    const space = drawnSpace(section, set.modes, member);
    const supported = supportedBeam(problem, basis, ends);
    const form = new BeamForm(space, ends, [
      ...terms.map((term) => ({ ...term, values: space.reduce(term.values) })),
      ...(prestress?.terms(set.modes, ends) ?? []),
    ]);
    const arms = new BracketForm(section, basis.space, ends, brackets);
    const multiply = (vectors: Float64Array[]): Float64Array[] => {
      const products = form.multiply(vectors);
      vectors.forEach((vector, i) => arms.addProduct(vector, products[i]));
      return products;
    };
    const pencil = { size: form.size, solve: (loads: Float64Array[]) => supported.solve(loads), multiply };
    const start: Float64Array[] = last
      ? last.vectors.map((vector) => widened(vector, last?.space ?? space, space))
      : [];
    const found = largestEigenpairs(pencil, count, {
      tolerance: 2e-5,
      block: Math.max(4, start.length),
      start,
      mostVectors: 320,
    });
    const positive = found.values.filter((mu) => mu > 1e-9 * Math.abs(found.values[0]));
    const values = positive.map((mu) => 1 / mu);
    const before: number[] | undefined = last?.values;
    const change: number | null = before
      ? Math.max(0, ...values.map((value, i) => Math.abs((before[i] ?? 2 * value) / value - 1)))
      : null;
    const converged: boolean = found.converged && change !== null && change < SETTLED;
    const final: boolean = converged || level === MOST_LEVELS || values.length === 0;
    last = {
      ...problem,
      values,
      vectors: found.vectors.slice(0, values.length),
      space,
      ends,
      change,
      converged,
      final,
    };
    yield last;
    if (final) return;

    // A varying member's residual costs a pass over the whole solid, so its modes are taken as two sums.
    const { vectors } = last;
    const weights = (member ? [0, 1] : vectors).map((_, k) =>
      vectors.map((_, i) => Number(member ? i % 2 === k : i === k)),
    );
    const [sums, loaded] = [() => 1, (i: number) => values[i]].map((factorOf) =>
      weights.map((own) =>
        combine(
          vectors,
          own.map((weight, i) => weight * factorOf(i)),
        ),
      ),
    );
    const tieForces: number[][] = [];
    supported.solve(multiply(loaded), tieForces);
    const residuals = sums.map((amplitudes, i) => {
      // In a prism the stiffness is among the terms, so all of them take the same amplitudes.
      const moved = terms.map((term) => ({
        ...term,
        along: Float64Array.from(form.points, (_, p) => -(member ? 1 : values[i]) * (term.along?.[p] ?? 1)),
      }));
      return solidResiduals({
        section,
        modes: [...section.rigid, ...set.modes],
        form,
        amplitudes: member ? loaded[i] : amplitudes,
        terms: [...(member ? [] : stiffnessTerms(basis.law.stiffness)), ...moved],
        varying: member && { space: basis.space, amplitudes, more: prestress?.loadsUnder(space, loaded[i]) },
        loadings: [
          ...supported.tieLoads(tieForces[i]),
          ...supported.form.springs.flatMap((spring) => spring.loadings(amplitudes)),
          ...arms.loadings(loaded[i]),
        ],
        restraints,
      });
    });
    set = modes.enriched(set, ends, residuals);
  }
}

/** The same displacement in a basis that has more modes after the ones that it had. */
function widened(vector: Float64Array, from: Space, to: Space): Float64Array {
  const [few, more] = [from.cliques.size, to.cliques.size];
  const wide = new Float64Array((vector.length / few) * more);
  for (let station = 0; station * few < vector.length; station++)
    wide.set(vector.subarray(station * few, (station + 1) * few), station * more);
  return wide;
}

/** A mode's nodal vectors at stations along the beam, in each section's own axes, scaled so that the largest entry among them is 1. */
export function modeShape(
  { space, ends, vectors }: BeamModes,
  index: number,
  stations: readonly number[],
): Float64Array[] {
  const shapes = space.expand(
    stations.map((z) => {
      const element = elementAt(ends, z);
      return amplitudesAt(space, vectors[index], { element, shapes: shapesIn(ends, element, z), z }, VALUES);
    }),
  );
  const largest = Math.max(...shapes.map(largestMagnitude));
  return shapes.map((shape) => scale(shape, 1 / largest));
}

export function eigenWarnings(found: BeamModes): Warning[] {
  const warnings = meshWarnings(found.section);
  if (found.final && !found.converged && found.values.length > 0) {
    const by = found.change === null ? '' : `: the last step changed them by ${brief(100 * found.change, 2)}%`;
    warnings.push({ code: 'not-converged', message: `The values have not settled${by}. The true ones may be lower.` });
  }
  return warnings;
}
