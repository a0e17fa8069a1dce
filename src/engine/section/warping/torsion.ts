import { addGradient, energyOf, loadOf, valuesOf, zeroVectors, type Vectors } from '../../fem/operators';
import type { Point } from '../../geometry/curve';
import { slopesFor, type WarpingProblem } from './problem';

/** A warping problem in two halves, so that several can share one pass through the factor. */
export interface Posed<Answer> {
  load: Float64Array;
  finish(warping: Float64Array): Answer;
}

export interface Torsion {
  /** ω by node: in each body about its own Trefftz centre, with zero mean. */
  warping: Float64Array;
  /** τ at the quadrature points, for a unit Gref·θ′. */
  stress: Vectors;
  /** An upper bound, for the mesh's shape. */
  J: number;
  Iw: number;
  /** Trefftz's, of the first body. */
  shearCentre: Point;
}

/** Saint-Venant: τ = g(∇ω + (−y, x)) has no divergence and doesn't cross the edge. */
export function poseTorsion(problem: WarpingProblem): Posed<Torsion> {
  const { quadrature, g, bodies } = problem;
  const { x, y } = quadrature;
  const stress = zeroVectors(x.length);
  for (const body of bodies) {
    for (let q = body.from; q < body.to; q++) {
      stress[0][q] = -g[q] * (y[q] - body.y);
      stress[1][q] = g[q] * (x[q] - body.x);
    }
  }
  return {
    load: loadOf(quadrature, null, stress),
    finish(warping) {
      addGradient(quadrature, g, warping, stress);
      // The textbook Ip − ∫|∇ω|² would cancel for thin walls.
      const J = energyOf(quadrature, g, stress, stress);
      const { rest, slopes, squared } = withoutPlane(problem, warping);
      const [a, b] = slopes[0];
      return { warping: rest, stress, J, Iw: squared, shearCentre: [bodies[0].x - b, bodies[0].y + a] };
    },
  };
}

/** Takes from a field, in each body, the plane that fits it best: what is left carries no force or moment. */
function withoutPlane(
  { quadrature, e, bars, barAreas, bodies }: WarpingProblem,
  field: Float64Array,
): { rest: Float64Array; slopes: [number, number][]; squared: number } {
  const { mesh, x, y, area, points, width } = quadrature;
  const [values, atBars, { sites }] = [valuesOf(quadrature, field), bars.valuesOf(field), bars];
  const rest = new Float64Array(field.length);
  let squared = 0;
  const slopes = bodies.map((body) => {
    let total = 0;
    let aboutX = 0;
    let aboutY = 0;
    let squares = 0;
    for (let q = body.from; q < body.to; q++) {
      const share = e[q] * area[q] * values[q];
      total += share;
      aboutX += share * (x[q] - body.x);
      aboutY += share * (y[q] - body.y);
    }
    for (const i of body.bars) {
      total += barAreas[i] * atBars[i];
      aboutX += barAreas[i] * atBars[i] * (sites[i].x - body.x);
      aboutY += barAreas[i] * atBars[i] * (sites[i].y - body.y);
    }
    const [a, b] = slopesFor(body, aboutX, aboutY);
    const offset = total / body.area - a * body.x - b * body.y;
    for (let q = body.from; q < body.to; q++)
      squares += e[q] * area[q] * (values[q] - offset - a * x[q] - b * y[q]) ** 2;
    for (const i of body.bars) squares += barAreas[i] * (atBars[i] - offset - a * sites[i].x - b * sites[i].y) ** 2;
    for (let i = (body.from / points) * width, end = (body.to / points) * width; i < end; i++) {
      const n = mesh.nodes[i];
      rest[n] = field[n] - offset - a * mesh.xy[2 * n] - b * mesh.xy[2 * n + 1];
    }
    squared += squares;
    return [a, b] as [number, number];
  });
  return { rest, slopes, squared };
}

/** The shear stress that balances a normal stress growing along the beam as e·ω: −div τ = e·ω. */
export function secondaryShear(
  { quadrature, e, g, bars, barAreas, solve }: WarpingProblem,
  warping: Float64Array,
): Vectors {
  const source = valuesOf(quadrature, warping);
  for (let q = 0; q < source.length; q++) source[q] *= e[q];
  bars.spread([source], [bars.valuesOf(warping).map((own, b) => own * barAreas[b])]);
  const [secondary] = solve([loadOf(quadrature, source, null)]);
  return addGradient(quadrature, g, secondary, zeroVectors(source.length));
}
