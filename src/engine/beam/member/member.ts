import { addScaled, scale, sum } from '../../arrays';
import { once } from '../../drain';
import type { Hooke } from '../../fem/elasticity';
import { quadratureOf } from '../../fem/quadrature';
import { Swept } from '../../fem/swept';
import { arrange } from '../../geometry/arrange';
import { chordOf, type Point } from '../../geometry/curve';
import { localSize } from '../../geometry/frame';
import { cross, inner, mix, type Vec } from '../../geometry/space';
import { stressRotation } from '../../laws/orthotropy';
import { ZX, ZY } from '../../laws/tensor';
import { sideCurve } from '../../mesh/cells';
import type { Mesh } from '../../mesh/mesh';
import type { SectionModel } from '../../model';
import { InputError } from '../../problems';
import { hasFibres } from '../../section/materials';
import { elasticLaw } from '../../section/solid/elasticLaw';
import { BeamSection, RIGID } from '../beamSection';
import type { BeamModel, Vector } from '../model';
import { MemberShape, placeInSpace, sectionAxes, wallOf } from './memberShape';
import { byPlace, stretchAt, turned } from './profile';
import { sampledStretches, weightsAt, type SampledStretch } from './sampling';
import { solvedAlong } from './solvedAlong';

/** The member at one of the places from which all else is interpolated. Its section is in its own axes. */
export interface Sample {
  z: number;
  section: BeamSection;
  /** Of the nodes' paths, as a nodal vector. */
  tangents: Float64Array;
}

/** A sample's share in the member at some z, and the slope of that share. */
export interface Share {
  sample: Sample;
  weight: number;
  rate: number;
}

/** A part of some nodal loads at one z, which works on the modes of its own section. */
export interface Part {
  section: BeamSection;
  nodal: Float64Array;
  factor: number;
}

/** Full elasticity; or, for a rigid section, E along the beam alone, as its shear comes from the section's constants. */
export type LawKind = 'full' | 'normal';

/** Sections that are less unlike than this call for the same modes. */
const ALIKE = 0.2;
const MOST_DISTINCT = 4;
/** Samples times nodes: about a minute's work. */
const MOST_SAMPLED = 1.5e6;

/**
 * A member that tapers, twists or curves, as the beam sees it. It is solved as a section at a few samples of each
 * stretch, and whatever is linear in those is interpolated between them.
 *
 * The first six unknowns at z are the rigid motions r of the section there. A rigid motion of the whole member has
 * r′ + G·r = 0, G being the `connection`; the solver takes that sum in place of r′ and nothing of r itself, so rigid
 * motions are free of strain however the matrices are interpolated, and a slender member doesn't lock.
 */
export class Member {
  readonly shape: MemberShape;
  readonly stretches: (SampledStretch & { samples: Sample[] })[];
  readonly samples: Sample[];
  /** The least of any section's. */
  readonly wall: number;
  readonly pathOf = once((point: Point) => this.shape.pathOf(point));

  constructor(
    readonly drawn: BeamSection,
    beam: Pick<BeamModel, 'length' | 'profile' | 'radius'>,
    closeness = 1,
  ) {
    const shape = (this.shape = new MemberShape(drawn.solution.geometry, drawn.mesh, beam));
    const stretches = sampledStretches(shape, drawn.wall / drawn.size, closeness);
    const count = stretches.reduce((total, { places }) => total + places.length, 0);
    if (count * drawn.mesh.nodeCount > MOST_SAMPLED) {
      const message = `This member needs ${count} sections of ${drawn.mesh.nodeCount} nodes, which is too many. Use fewer stations, or draft accuracy.`;
      throw new InputError('too-many-nodes', message, { path: 'beam.profile' });
    }
    const sections = [drawn];
    const sectionAt = (z: number): BeamSection => {
      const [xy] = shape.nodesAt(z);
      const known = sections.find(({ mesh }) => mesh.xy.every((value, i) => Math.abs(value - xy[i]) < 1e-10));
      return known ?? sections[sections.push(this.solvedAt(z)) - 1];
    };
    this.stretches = stretches.map((stretch) => ({
      ...stretch,
      samples: stretch.places.map((z) => ({ z, section: sectionAt(z), tangents: shape.tangentsAt(z) })),
    }));
    this.samples = this.stretches.flatMap(({ samples }) => samples);
    this.wall = Math.min(...this.samples.map(({ section }) => section.wall));
  }

  readonly sharesAt = byPlace((z): Share[] => {
    const stretch = stretchAt(this.stretches, z);
    const [weights, rates] = weightsAt(stretch.places, z);
    return stretch.samples.map((sample, i) => ({ sample, weight: weights[i], rate: rates[i] }));
  });

  /** Numbers that each section has, at z; or their slopes. */
  blend(z: number, of: (section: BeamSection) => ArrayLike<number>, by: 'weight' | 'rate' = 'weight'): Float64Array {
    const shares = this.sharesAt(z);
    const total = new Float64Array(of(shares[0].sample.section).length);
    for (const share of shares) {
      const values = of(share.sample.section);
      for (let i = 0; i < total.length; i++) total[i] += share[by] * values[i];
    }
    return total;
  }

  /** A few whose sections differ most in shape, so that no other is far from them all. */
  distinctSamples(): Sample[] {
    const { samples } = this;
    const gapOf = (sample: Sample, from: Sample[]): number =>
      Math.min(...from.map(({ section }) => unlikeness(section, sample.section)));
    const farthest = (from: Sample[]): Sample => samples.reduce((a, b) => (gapOf(b, from) > gapOf(a, from) ? b : a));
    const middle = this.nearestSample(this.shape.length / 2);
    const chosen = [gapOf(farthest([middle]), [middle]) < ALIKE / 4 ? middle : farthest([middle])];
    for (let next = farthest(chosen); chosen.length < MOST_DISTINCT; next = farthest(chosen)) {
      if (gapOf(next, chosen) < (chosen.length > 1 ? ALIKE : ALIKE / 4)) break;
      chosen.push(next);
    }
    return chosen;
  }

  nearestSample(z: number): Sample {
    return this.sharesAt(z).reduce((a, b) => (b.weight > a.weight ? b : a)).sample;
  }

  /**
   * Nodal loads that are linear in a vector, which is given in the line's axes. `make` gives them on one sample, for a
   * unit vector in the section's own axes.
   */
  carried(
    make: (sample: Sample, unit: Vector) => Float64Array,
    vectorAt: (z: number) => Vector,
  ): (z: number) => Part[] {
    const madeFor = once((): Float64Array[] => []) as (sample: Sample) => Float64Array[];
    return (z) => {
      const vector = turned(vectorAt(z), -this.shape.poseAt(z).angle);
      return this.sharesAt(z).flatMap(({ sample, weight }) =>
        vector.flatMap((value, axis) => {
          if (value === 0 || weight === 0) return [];
          const nodal = (madeFor(sample)[axis] ??= make(sample, [+(axis === 0), +(axis === 1), +(axis === 2)]));
          return { section: sample.section, nodal, factor: weight * value };
        }),
      );
    };
  }

  /** The sum of such parts. */
  nodalOf(parts: readonly Part[]): Float64Array {
    const total = new Float64Array(this.drawn.cliques.size);
    for (const { nodal, factor } of parts) addScaled(total, factor, nodal);
    return total;
  }

  /** The elastic section at z. */
  sweptAt(z: number, kind: LawKind): Swept {
    const { drawn, shape } = this;
    const { samples } = stretchAt(this.stretches, z);
    const sample = samples.length === 1 ? samples[0] : samples.find((own) => own.z === z);
    const quadrature = sample?.section.quadrature ?? quadratureOf(shape.meshAt(z));
    const tangents = sample?.tangents ?? shape.tangentsAt(z);
    const bars = { sites: drawn.problem.bars.sites, stiffness: drawn.problem.barAreas };
    return new Swept(quadrature, tangents, shape.poseAt(z).spin, this.lawOn(quadrature.mesh, tangents, kind), bars);
  }

  /** G, by rows. */
  readonly connection = byPlace((z): number[][] => {
    const { spin, lead } = this.shape.poseAt(z);
    const [[xs, ys, xc, yc], [dxs, dys, dxc, dyc]] = [this.centresAt(z), this.centresAt(z, 'rate')];
    const columns = Array.from({ length: RIGID }, (_, j) => {
      const [ax, ay, twist, az, slopeX, slopeY] = Array.from({ length: RIGID }, (_, i) => Number(i === j));
      // The motion of the coordinates' origin, and the rotation; then their rates, less those of a rigid member.
      const [v, turn]: Vec[] = [
        [ax + twist * ys, ay - twist * xs, az - slopeX * xc - slopeY * yc],
        [slopeY, -slopeX, twist],
      ];
      const drift: Vec = [twist * dys, -twist * dxs, -slopeX * dxc - slopeY * dyc];
      const [e, k] = [mix(1, mix(1, drift, 1, cross(spin, v)), -1, cross(turn, lead)), cross(spin, turn)];
      return [e[0] - k[2] * ys, e[1] + k[2] * xs, k[2], e[2] - k[1] * xc + k[0] * yc, -k[1], k[0]];
    });
    return columns.map((_, i) => columns.map((column) => column[i]));
  });

  /** The force, and its moment about the line's start and in its axes there, that does this work on the rigid motions at z. */
  wrenchOf([fx, fy, twist, fz, slopeX, slopeY]: Iterable<number>, z: number): Float64Array {
    const { axes, origin, centres } = this.standingAt(z);
    const [xs, ys, xc, yc] = centres;
    const fixed = ([x, y, along]: Vec): Vec => mix(1, mix(x, axes[0], y, axes[1]), along, axes[2]);
    const force = fixed([fx, fy, fz]);
    const moment = fixed([slopeY + yc * fz, -slopeX - xc * fz, twist - ys * fx + xs * fy]);
    return new Float64Array([...force, ...mix(1, moment, 1, cross(origin, force))]);
  }

  /** The other way. */
  workOf([x, y, along, ...about]: Iterable<number>, z: number): Float64Array {
    const { axes, origin, centres } = this.standingAt(z);
    const [xs, ys, xc, yc] = centres;
    const [fx, fy, fz] = axes.map((axis) => inner(axis, [x, y, along]));
    const [mx, my, mz] = axes.map((axis) => inner(axis, mix(1, about, -1, cross(origin, [x, y, along]))));
    return new Float64Array([fx, fy, mz + ys * fx - xs * fy, fz, -my - xc * fz, mx - yc * fz]);
  }

  /** Trefftz's centre and then the centroid; or their slopes. */
  centresAt(z: number, by: 'weight' | 'rate' = 'weight'): Float64Array {
    return this.blend(z, ({ whole, centroid }) => [...whole.trefftzCentre, ...centroid], by);
  }

  /** The length of the path of Trefftz's centre along the line's tangent, for each length of the line. */
  readonly stretchOfCentre = byPlace((z): number => {
    const [{ lead, spin }, [x, y]] = [this.shape.poseAt(z), this.centresAt(z)];
    return lead[2] + spin[0] * y - spin[1] * x;
  });

  /** Where passages meet at an angle, and the greatest such angle in radians. */
  kinks(): { z: number; angle: number }[] {
    return this.stretches.slice(1).map(({ from, samples: [after] }, i) => {
      const before = this.stretches[i].samples.at(-1) as Sample;
      const change = scale(before.tangents.slice(), -1);
      addScaled(change, 1, after.tangents);
      return { z: from, angle: change.reduce((most, own) => Math.max(most, Math.abs(own)), 0) };
    });
  }

  /** How far the section turns between two places, in radians, or else how much it grows, as a logarithm. */
  changeBetween(from: number, to: number): number {
    const [a, b] = [from, to].map((z) =>
      this.blend(z, ({ problem: { bodies }, wall }) => [
        bodies[0].xx / bodies[0].area,
        bodies[0].yy / bodies[0].area,
        wall * wall,
      ]),
    );
    const turn = Math.hypot(...this.shape.poseAt((from + to) / 2).spin) * (to - from);
    return Math.max(turn, ...a.map((own, i) => Math.abs(Math.log(own / b[i]) || 0) / 2));
  }

  private readonly standingAt = byPlace((z) => {
    const pose = this.shape.poseAt(z);
    return { axes: sectionAxes(pose), origin: placeInSpace(pose, [0, 0]), centres: this.centresAt(z) };
  });

  /** Fibres follow their points' paths, as a ply follows a tapering or twisting surface. */
  private lawOn(mesh: Mesh, tangents: Float64Array, kind: LawKind): (element: number) => Hooke {
    const { drawn } = this;
    const { geometry } = drawn.solution;
    if (kind === 'normal') return withoutShear(drawn);
    const plain = drawn.law('full').hookeOf;
    if (!hasFibres(geometry)) return plain;
    const { corners, start, nodeCount, material } = mesh;
    const upright = elasticLaw(geometry, mesh);
    const hookes = Array.from(material, (m, e) => {
      if (!geometry.materials[m].fibres) return upright(e);
      const own = start.subarray(corners * e, corners * (e + 1));
      const t = [0, 1, 2].map((axis) => own.reduce((total, v) => total + tangents[axis * nodeCount + v], 0));
      const [x, y, z] = mix(1 / Math.hypot(...t), t);
      // The least rotation that takes z to the path, by its rows.
      const [xx, xy, yy] = [x * x, x * y, y * y].map((product) => product / (1 + z));
      return turnedHooke(upright(e), [
        [1 - xx, -xy, x],
        [-xy, 1 - yy, y],
        [-x, -y, z],
      ]);
    });
    return (element) => hookes[element];
  }

  private solvedAt(z: number): BeamSection {
    const { drawn, shape } = this;
    const solution = solvedAlong(shape, drawn.solution, z);
    return new BeamSection({ solution, drawn, hasSlid: shape.hasSlid, placeOf: (point) => this.pathOf(point)(z) });
  }
}

/** A mesh that is to be stretched has elements about as long as its walls are thick, as a share of the section's size. */
export function coarsestAlong(model: SectionModel): number {
  const geometry = arrange(model);
  return Math.max(1 / 28, (1.1 * wallOf(geometry)) / localSize(geometry.frame));
}

/** Logarithms of the lengths of some sides, less their mean. */
const proportionsOf = once(({ mesh }: BeamSection) => {
  const step = Math.ceil(mesh.start.length / 500);
  const logs = new Float64Array(Math.floor(mesh.start.length / step)).map((_, i) =>
    Math.log(chordOf(sideCurve(mesh, i * step))),
  );
  const mean = sum(logs) / logs.length;
  return logs.map((own) => own - mean);
});

/** How much two sections of a member differ in shape, whatever their sizes: 0.1 is about a tenth of their proportions. */
export function unlikeness(a: BeamSection, b: BeamSection): number {
  const [own, other] = [proportionsOf(a), proportionsOf(b)];
  return Math.sqrt(own.reduce((total, value, i) => total + (value - other[i]) ** 2, 0) / own.length);
}

/** The moduli of a material that has been turned by a rotation. */
function turnedHooke(hooke: Hooke, rotation: number[][]): Hooke {
  const turn = stressRotation(rotation);
  const [half, whole] = [new Float64Array(36), new Float64Array(36)];
  for (let k = 0; k < 216; k++)
    half[(k / 6) | 0] += turn[(k / 36) | 0][k % 6] * hooke[6 * (k % 6) + (((k / 6) | 0) % 6)];
  for (let k = 0; k < 216; k++)
    whole[(k / 6) | 0] += half[6 * ((k / 36) | 0) + (k % 6)] * turn[((k / 6) | 0) % 6][k % 6];
  return whole;
}

const withoutShear = once((section: BeamSection) => {
  const { hookeOf } = section.law('uncoupled');
  const stripped = once((hooke: Hooke) => hooke.with(7 * ZX, 0).with(7 * ZY, 0));
  return (element: number): Hooke => stripped(hookeOf(element));
});
