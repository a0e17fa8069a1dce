import { dot, largestMagnitude, scale } from '../arrays';
import type { BeamSection } from '../beam/beamSection';
import { Harmonic } from '../beam/modes/harmonic';
import { RigidFit } from '../beam/modes/rigidFit';
import { once } from '../drain';
import { massOf } from '../fem/form';
import { valuesOf } from '../fem/operators';
import { InputError } from '../problems';
import { stressesUnder, type Actions } from '../section/results/stresses';
import type { CliqueValues } from '../linalg/cliques';
import { isLocal } from './folds';

export type BucklingKind = 'local' | 'distortional' | 'global';

export type NormalActions = Pick<Actions, 'N' | 'Mx' | 'My'>;

export interface SignaturePoint {
  /** In the drawing's units. */
  halfWavelength: number;
  /** The multiple of the actions at which an endless member buckles in such waves; null if it doesn't. */
  factor: number | null;
  kind: BucklingKind;
  isMinimum: boolean;
  /** A nodal vector, at most 1: its in-plane part goes as sin(πz/L), and its axial part as cos(πz/L). */
  shape: Float64Array;
}

const POINTS_PER_DECADE = 12;
/** Longer waves than this many section sizes are lost in rounding. */
export const LONGEST = 100;
/** A mode is global if the section moves as a body by this share. */
const RIGID_SHARE = 0.75;

/** The signature curve, from short waves to long. Each minimum follows the point after it, so sort them to draw. */
export function* signaturePoints(
  section: BeamSection,
  actions: NormalActions,
  springs: readonly Float64Array[] = [],
): Generator<SignaturePoint, void> {
  const { lengthUnit, wall, size } = section;
  const compression = compressionOf(section, actions);
  if (!compression) {
    throw new InputError(
      'no-compression',
      'These actions compress no part of the section, so it cannot buckle. Compression is negative.',
    );
  }
  const harmonic = new Harmonic(section, springs);
  let start: Float64Array[] = [];
  const at = (length: number): SignaturePoint => {
    const k = Math.PI / length;
    // One vector of the block is always new, so that a mode of another symmetry is not missed.
    const {
      values: [mu],
      vectors,
    } = harmonic.eigenpairs(harmonic.at(k), compression, 1, { tolerance: 2e-5, block: 4, start });
    start = vectors;
    const [shape] = harmonic.split(vectors[0]);
    return {
      halfWavelength: lengthUnit * length,
      factor: mu > 0 ? 1 / (k * k * mu) : null,
      kind: kindOf(section, shape),
      isMinimum: false,
      shape: scale(shape.slice(), 1 / largestMagnitude(shape)),
    };
  };

  const shortest = Math.max(size / 100, Math.min(3 * wall, size));
  const steps = Math.ceil(POINTS_PER_DECADE * Math.log10((LONGEST * size) / shortest));
  const ratio = ((LONGEST * size) / shortest) ** (1 / steps);
  const logs: number[] = [];
  for (let i = 0; i <= steps; i++) {
    const point = at(shortest * ratio ** i);
    yield point;
    logs.push(Math.log(point.factor ?? Infinity));
    const [a, b, c] = logs.slice(-3);
    if (i < 2 || !(b < a && b < c && Number.isFinite(a + c))) continue;
    const vertex = at(shortest * ratio ** (i - 1 + (a - c) / (2 * (a - 2 * b + c))));
    yield { ...(Math.log(vertex.factor ?? Infinity) <= b ? vertex : at(shortest * ratio ** (i - 1))), isMinimum: true };
  }
}

/** −∫σzz·NᵀN, on scalar elements. Null where nothing is compressed. */
export function compressionOf(section: BeamSection, { N, Mx, My }: NormalActions): CliqueValues | null {
  const { quadrature, mesh, solution, stressUnit } = section;
  const { normal } = stressesUnder(solution, { N, Mx, My });
  const least = normal ? -1e-9 * largestMagnitude(normal) : 0;
  if (!normal?.some((stress) => stress < least)) return null;
  const { bars, barAreas, e } = section.problem;
  const compression = scale(normal, -1 / stressUnit);
  const ofBars = bars
    .valuesOf(compression, mesh.slots)
    .map((stress, b) => (stress / e[quadrature.points * bars.sites[b].element]) * barAreas[b]);
  return bars.addProducts(massOf(quadrature, valuesOf(quadrature, compression, mesh.slots)), ofBars);
}

const fitOf = once((section: BeamSection) => new RigidFit(section, false));

function kindOf(section: BeamSection, shape: Float64Array): BucklingKind {
  const fit = fitOf(section);
  const whole = dot(shape, section.weigh({ axial: false, shape }));
  if (fit.squareOf(fit.productsOf(shape)) > RIGID_SHARE * whole) return 'global';
  return isLocal(section, [shape]) ? 'local' : 'distortional';
}
