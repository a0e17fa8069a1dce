import { combine, dot, scale } from '../arrays';
import { loadPoints, type AxisPoint } from '../beam/axis/axisMesh';
import { addSpread, amplitudesAt, VALUES } from '../beam/axis/beamForm';
import { SLOPE_X, SLOPE_Y, TWIST, type BeamSection } from '../beam/beamSection';
import type { Loading } from '../beam/loads/loading';
import { isDirect, placeOfAttachment } from '../beam/loads/patterns';
import { unitLoads } from '../beam/loads/resultants';
import { projectAt, type Space } from '../beam/space';
import type { Equilibrium } from '../beam/statics';
import { applyRows } from '../linalg/small';

/** The rigid arm of one force: at one station if `from` equals `to`, and per length otherwise. */
export interface Bracket {
  from: number;
  to: number;
  /** Minus its geometric stiffness, over the section's twist and its two slopes. */
  softening: number[][];
}

/**
 * A bracket's stresses lie outside the mesh, and the height of its force lies in them. Over the arm they add up to
 * Dᵢⱼ = Σ fᵢ·(r − x)ⱼ, the force acting at r and being spread as f over the nodes x. As the arm turns with the section,
 * they do the work Dᵢⱼ·uₖ,ᵢ·uₖ,ⱼ = (Dxx + Dyy)·θ² + slopeᵀ·D·slope.
 */
export function bracketsOf({ section, member, beam, ends, loadings, springForms, amplitudes }: Equilibrium): Bracket[] {
  // In a member that varies, each quadrature point of a spread force has its own arm.
  const lumps = ({ partsAt, ...own }: Loading): Loading[] =>
    member && partsAt
      ? loadPoints(ends, own.from, own.to).map(({ z, weight }) => ({
          pattern: scale(member.nodalOf(partsAt(z)), weight),
          from: z,
          to: z,
        }))
      : [own];
  const ofLoads = beam.loads.flatMap((load, i) =>
    'at' in load && !isDirect(load) ? lumps(loadings[i]).map((own) => ({ ...own, attachment: load })) : [],
  );
  const ofSprings = springForms.flatMap((form) => {
    const attachment = beam.springs?.[form.spring.index];
    if (!attachment || isDirect(attachment) || form.spring.axis > 1) return [];
    return form.loadings(amplitudes).map((loading) => ({ ...loading, attachment }));
  });
  return [...ofLoads, ...ofSprings].map(({ pattern, from, to, attachment }) => {
    const at =
      member?.blend(from, (own) => placeOfAttachment(own, attachment)) ?? placeOfAttachment(section, attachment);
    const [nodes] = member?.shape.nodesAt(from) ?? [section.mesh.xy];
    const [armX, armY] = [0, 1].map((axis) =>
      new Float64Array(section.mesh.nodeCount).map((_, n) => at[axis] - nodes[2 * n + axis]),
    );
    const [fx, fy] = [0, 1].map((axis) => section.component(pattern, axis));
    // The two have one torque, so Dyx is Dxy.
    const [xx, xy, yy] = [dot(fx, armX), dot(fx, armY), dot(fy, armY)];
    const softening = [
      [-xx - yy, 0, 0],
      [0, -xx, -xy],
      [0, -xy, -yy],
    ];
    return { from, to, softening };
  });
}

/** The brackets' part of B in K·x = λ·B·x, on one basis and one mesh along the beam. */
export class BracketForm {
  /** What measures the twist and the slopes at each point: as nodal loads, and as the space's. */
  private readonly points: (AxisPoint &
    Pick<Bracket, 'softening'> & { patterns(): Float64Array[]; measures: Float64Array[] })[];

  constructor(
    section: BeamSection,
    private readonly space: Space,
    ends: readonly number[],
    brackets: readonly Bracket[],
  ) {
    const member = space.varying?.member;
    const turns = [TWIST, SLOPE_X, SLOPE_Y].map((r) => ({
      pattern: unitLoads(section)[r],
      partsAt: member?.carried(
        (sample) => unitLoads(sample.section)[r],
        () => [0, 0, 1],
      ),
    }));
    this.points = brackets.flatMap(({ from, to, softening }) =>
      loadPoints(ends, from, to).map((point) => ({
        ...point,
        softening,
        patterns: () =>
          turns.map(({ pattern, partsAt }) => (member && partsAt ? member.nodalOf(partsAt(point.z)) : pattern)),
        measures: turns.map((turn) => projectAt(space, turn, point.z)),
      })),
    );
  }

  addProduct(vector: Float64Array, target: Float64Array): void {
    for (const point of this.points)
      addSpread(this.space, target, point, VALUES, combine(point.measures, this.momentsAt(point, vector)), 1);
  }

  /** The same product, as loads on the solid. */
  loadings(vector: Float64Array): Loading[] {
    return this.points.map((point) => ({
      pattern: combine(point.patterns(), this.momentsAt(point, vector)),
      from: point.z,
      to: point.z,
    }));
  }

  private momentsAt(point: BracketForm['points'][number], vector: Float64Array): number[] {
    const amplitudes = amplitudesAt(this.space, vector, point, VALUES);
    return applyRows(
      point.softening,
      point.measures.map((measure) => point.weight * dot(measure, amplitudes)),
    );
  }
}
