import { addScaled, combine, dot, scale } from '../arrays';
import { axisPoints, elementAt, type AxisPoint } from '../beam/axis/axisMesh';
import { amplitudesAt, SLOPES, VALUES, type Term } from '../beam/axis/beamForm';
import type { Mode } from '../beam/beamSection';
import { freeStrainFactorAt } from '../beam/loads/loading';
import type { Member } from '../beam/member/member';
import { weightsAt } from '../beam/member/sampling';
import type { Space } from '../beam/space';
import type { Equilibrium } from '../beam/statics';
import { reducedFor, strainingAt, stressedAt, termsOf } from '../beam/varyingBasis';
import { gauss } from '../elements/gauss';
import type { Swept } from '../fem/swept';
import { ZZ } from '../laws/tensor';
import { envelopeOf } from './prestress';

/** Points in an element that is at most this share of the longest. The short ones hold little of any mode. */
const POINTS = [
  { share: 0.05, count: 2 },
  { share: 0.25, count: 3 },
  { share: Infinity, count: 5 },
];

/**
 * The stresses of a member that varies, at a few points of each element of its statics. Its geometric stiffness is
 * reduced at each and interpolated: with the section changing too, no few patterns would hold it.
 */
export class VaryingPrestress {
  /** The greatest N/EA along the member, or 0 if it is nowhere pulled. */
  readonly stretch: number;
  /** By element. */
  private readonly stations: { z: number; stresses: Float64Array[] }[][];

  constructor(
    private readonly equilibrium: Equilibrium,
    private readonly member: Member,
  ) {
    const { section, basis, amplitudes, ends } = equilibrium;
    const longest = Math.max(...ends.slice(1).map((end, e) => end - ends[e]));
    let stretch = 0;
    this.stations = ends.slice(1).map((end, e) => {
      const { count } = POINTS.find(({ share }) => end - ends[e] <= share * longest) ?? POINTS[0];
      const points = axisPoints(ends, ends[e], end, gauss(count));
      return strainingAt(basis.space, amplitudes, points).map((straining, p) => {
        const [{ z }, swept] = [points[p], member.sweptAt(points[p].z, 'full')];
        const [stresses, barForces] = stressedAt(member, swept, straining, freeStrainFactorAt(equilibrium, { z }));
        const { area } = swept.quadrature;
        const ofBars = new Float64Array(area.length);
        section.problem.bars.spread([ofBars], [barForces]);
        const spread = ofBars.map((stress, q) => (stress * section.quadrature.area[q]) / area[q]);
        if (barForces.length > 0) swept.alongPaths(spread).forEach((own, c) => addScaled(stresses[c], 1, own));
        stretch = Math.max(stretch, dot(stresses[ZZ], area) / member.nearestSample(z).section.problem.bodies[0].area);
        return { z, stresses };
      });
    });
    this.stretch = stretch;
  }

  /** Of the places that are chosen. */
  envelope(isChosen: (z: number) => boolean): Float64Array {
    return envelopeOf(
      this.equilibrium,
      this.stations.flat().filter(({ z }) => isChosen(z)),
    );
  }

  /** Minus the geometric stiffness, on the drawn section's rigid motions and these modes, and on another mesh along the axis. */
  terms(others: readonly Mode[], ends: readonly number[]): Term[] {
    const { member, stations } = this;
    const [modes, shares] = [[...member.drawn.rigid, ...others], axisPoints(ends).map(({ z }) => this.sharesAt(z))];
    return stations.flatMap((own, e) =>
      own.flatMap((station, i) => {
        const along = Float64Array.from(shares, ({ element, weights }) => (element === e ? -weights[i] : 0));
        const make = (): ReturnType<Swept['geometric']> =>
          member.sweptAt(station.z, 'normal').geometric(station.stresses);
        return along.some(Boolean) ? termsOf(reducedFor(station, member.drawn, make, modes), along) : [];
      }),
    );
  }

  /** The same times a displacement, as loads on the solid. */
  loadsUnder(
    space: Space,
    amplitudes: Float64Array,
  ): (points: readonly AxisPoint[], sections: readonly Swept[]) => Float64Array[][] {
    return (points, sections) => {
      const [values, slopes] = [VALUES, SLOPES].map((of) =>
        space.expand(points.map((point) => amplitudesAt(space, amplitudes, point, of))),
      );
      return points.map(({ z }, p) => {
        const { element, weights } = this.sharesAt(z);
        const own = this.stations[element];
        const stresses = own[0].stresses.map((_, c) =>
          scale(
            combine(
              own.map((station) => station.stresses[c]),
              weights,
            ),
            -1,
          ),
        );
        return sections[p].geometricForces(stresses, values[p], slopes[p]);
      });
    };
  }

  private sharesAt(z: number): { element: number; weights: number[] } {
    const element = elementAt(this.equilibrium.ends, z);
    return {
      element,
      weights: weightsAt(
        this.stations[element].map((station) => station.z),
        z,
      )[0],
    };
  }
}
