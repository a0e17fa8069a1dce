import { addScaled } from '../arrays';
import { loadPoints, nearestEnd, type AxisPoint } from '../beam/axis/axisMesh';
import type { BeamProblem } from '../beam/axis/beamProblem';
import { DISTORTION, WARPING } from '../beam/axis/restraints';
import type { Loading } from '../beam/loads/loading';
import { ALONG_X, ALONG_Z } from '../beam/model';
import { AXIS_DEGREE } from '../beam/space';
import { ELEMENTS } from '../elements';
import type { Mesh } from '../mesh/mesh';
import { InputError } from '../problems';
import { placesAlong } from './reference';
import { nodesIn } from './sampler';

/** A measure of displacement at one place along the member, which a spring resists, or with no compliance a support. */
export interface Link extends Pick<AxisPoint, 'element' | 'shapes'> {
  pattern: Float64Array;
  compliance: number;
}

/** A beam's supports, springs and loads on the unknowns of a solid member. */
export interface Holding {
  loads: Float64Array;
  links: Link[];
  tiedTo: Int32Array;
  /** Tied unknowns move in these ratios. */
  ratios: Float64Array;
}

/** The length of a stub, over its lesser width. */
const STOCKY = 12;

export function isStub({ xy }: Mesh, ends: number[]): boolean {
  const widths = [0, 1].map((c) => xy.filter((_, i) => i % 2 === c)).map((own) => Math.max(...own) - Math.min(...own));
  return ends[ends.length - 1] < STOCKY * Math.min(...widths);
}

/** The beam's patterns are those of its own finer mesh. Each force goes to the element that it lies in, so resultants are kept. */
export function holdingOf(problem: BeamProblem, mesh: Mesh, ends: number[]): Holding {
  const { section, member, restraints, springs, loadings, beam } = problem;
  const places = nodesIn(section.mesh, mesh).map(({ element, xi, eta }) => ({
    element,
    shapes: ELEMENTS.q9.shape(xi, eta).value,
  }));
  const [count, nodal] = [mesh.nodeCount, 3 * mesh.nodeCount];
  const coarse = (pattern: Float64Array): Float64Array => {
    const forces = new Float64Array(nodal);
    pattern.forEach((force, u) => {
      const [axis, { element, shapes }] = [Math.floor(u / places.length), places[u % places.length]];
      shapes.forEach((shape, i) => (forces[axis * count + mesh.nodes[9 * element + i]] += shape * force));
    });
    return forces;
  };
  const pointsOf = ({ pattern, partsAt, from, to }: Loading): (AxisPoint & { pattern: Float64Array })[] => {
    const own = coarse(pattern);
    return loadPoints(ends, from, to).map((point) => ({
      ...point,
      pattern: member && partsAt ? coarse(member.nodalOf(partsAt(point.z))) : own,
    }));
  };
  const links: Link[] = [
    ...restraints.flatMap(({ z, ties }) =>
      ties.map((tie) => ({ ...loadPoints(ends, z, z)[0], pattern: coarse(tie), compliance: 0 })),
    ),
    // A spring's pattern holds the root of its stiffness.
    ...springs.flatMap(pointsOf).map((point) => ({ ...point, compliance: 1 / point.weight })),
  ];
  const size = (AXIS_DEGREE * (ends.length - 1) + 1) * nodal + links.length;
  const loads = new Float64Array(size);
  for (const { element, shapes, weight, pattern } of loadings.filter(({ freeStrain }) => !freeStrain).flatMap(pointsOf))
    shapes[0].forEach((shape, a) =>
      addScaled(loads.subarray((AXIS_DEGREE * element + a) * nodal).subarray(0, nodal), weight * shape, pattern),
    );

  const tiedTo = Int32Array.from({ length: size }, (_, u) => u);
  const ratios = new Float64Array(size).fill(1);
  // The middle of a side of no length moves with its ends.
  for (let e = 0; e < mesh.count; e++) {
    const [corner, middle] = [mesh.nodes[9 * e], mesh.nodes[9 * e + 7]];
    for (let at = 0; mesh.nodes[9 * e + 3] === corner && at < size - links.length; at += count)
      tiedTo[at + middle] = at + corner;
  }
  for (const { z, holds, support } of restraints) {
    const first = AXIS_DEGREE * nearestEnd(ends, z) * nodal;
    if (holds.length > 0 && !holds.includes(ALONG_X)) {
      const message = `Collapse has no ${beam.supports[support].kind} that turns with the member. Use a diaphragm, or take it away.`;
      throw new InputError('not-for-collapse', message, { path: `beam.supports[${support}].kind` });
    }
    if (holds.includes(DISTORTION)) tiedTo.fill(-1, first, first + 2 * count);
    // A diaphragm that turns by θ looks shorter by θ²/2. Held to its size it would clamp a slender member, so it may shrink evenly.
    if (holds.includes(DISTORTION) && !holds.includes(WARPING) && !isStub(mesh, ends)) {
      const nodes = member && placesAlong(member, mesh)(z);
      for (const c of [0, 1]) {
        const own = nodes?.subarray(c * count, (c + 1) * count) ?? mesh.xy.filter((_, i) => i % 2 === c);
        const mean = own.reduce((total, value) => total + value) / count;
        tiedTo.fill(first + c * count, first + c * count, first + (c + 1) * count);
        ratios.set(
          own.map((value) => value - mean),
          first + c * count,
        );
      }
    }
    if (holds.includes(WARPING))
      tiedTo.fill(holds.includes(ALONG_Z) ? -1 : first + 2 * count, first + 2 * count, first + nodal);
  }
  // A tie that the whole section's support makes idle would leave its force undetermined.
  for (const link of links) link.compliance ||= 1e-9;
  return { loads, links, tiedTo, ratios };
}
