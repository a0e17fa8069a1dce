import type { Hooke } from '../../fem/elasticity';
import { openingStiffness } from '../../laws/bond';
import { hookeOfPly, isotropic } from '../../laws/orthotropy';
import { dyad } from '../../laws/tensor';
import { sideCurve } from '../../mesh/cells';
import type { Geometry } from '../../geometry/arrange';
import { nearestOn, tangentAt, type Curve, type Point } from '../../geometry/curve';
import type { Mesh } from '../../mesh/mesh';

/** Each element's stress over strain, over the reference E. */
export function elasticLaw({ materials, reference, frame }: Geometry, mesh: Mesh): (element: number) => Hooke {
  const unit = materials[reference].E;
  const laws = materials.map(({ E, nu, fibres, bond }): ((element: number) => Hooke) => {
    // A bond's E stands for its G, which is all that it has beside its stiffness against opening.
    const plain = isotropic(((bond ? 2 : 1) * E) / unit, nu);
    if (bond) {
      const opens = (openingStiffness(bond, bond.contact) * bond.thickness * frame.scale) / unit;
      return (element) => {
        // A sliver's first side lies along the bond.
        const [tx, ty] = tangentAt(sideCurve(mesh, 3 * element), 0.5);
        const normal = dyad([-ty, tx, 0]);
        return plain.map((modulus, k) => modulus + (opens - plain[0]) * normal[Math.floor(k / 6)] * normal[k % 6]);
      };
    }
    if (!fibres) return () => plain;
    const turned = hookeOfPly(fibres.compliance, fibres.angle, unit);
    const known = new Map<string, Hooke>();
    return (element) => {
      const along = plyDirection(mesh, element, fibres.guide);
      const hooke = known.get(along.join()) ?? turned(along);
      known.set(along.join(), hooke);
      return hooke;
    };
  });
  const hookes = Array.from(mesh.material, (m, element) => laws[m](element));
  return (element) => hookes[element];
}

export function plyDirection({ corners, start, xy, plies }: Mesh, element: number, guide: readonly Curve[]): Point {
  if (plies) return [plies[2 * element], plies[2 * element + 1]];
  const vertices = [...start.subarray(corners * element, corners * (element + 1))];
  const [x, y] = [0, 1].map((axis) => vertices.reduce((mean, v) => mean + xy[2 * v + axis] / corners, 0));
  return guideDirection(guide, x, y);
}

/** The tangent of the guide where it is nearest. */
export function guideDirection(guide: readonly Curve[], x: number, y: number): Point {
  const nearest = guide
    .map((curve) => ({ curve, ...nearestOn(curve, x, y) }))
    .reduce((a, b) => (b.distance < a.distance ? b : a));
  return tangentAt(nearest.curve, nearest.t);
}
