import type { Site } from '../fem/form';
import { barSites } from '../fem/meshedBars';
import type { Geometry } from '../geometry/arrange';
import type { Point } from '../geometry/curve';
import type { Mesh } from '../mesh/mesh';
import { freeStrainAt } from '../model';

/** A point of material beside those of the quadrature. */
export interface MaterialSite extends Site {
  material: number;
  x: number;
  y: number;
  freeStrain: number;
  /** Of a bond: across it, and the piece of it that the point stands for. */
  normal?: Point;
  piece?: [Point, Point];
}

/** A bond is sampled at its nodes, where its tractions don't oscillate: ξ, the weight, and the piece's ends. */
const LOBATTO = [
  [-1, 1 / 3, -1, -0.5],
  [1, 1 / 3, 0.5, 1],
  [0, 4 / 3, -0.5, 0.5],
];

/**
 * Each bar, then what it displaces; and then the bonds. A sliver of a bond's layer would let softening gather at its
 * inner nodes. So each pair of slivers becomes one element of the six nodes of its two faces, which `nodes` has.
 */
export function sitesOf(geometry: Geometry, mesh: Mesh): { sites: MaterialSite[]; nodes: Int32Array } {
  const { materials } = geometry;
  const sites = barSites(geometry, mesh).flatMap((bar): MaterialSite[] => [
    bar,
    { ...bar, material: bar.host, area: -bar.area, freeStrain: freeStrainAt(materials[bar.host], bar.y) },
  ]);
  const nodes = geometry.bonded ? mesh.nodes.slice() : mesh.nodes;
  mesh.material.forEach((material, element) => {
    const { bond } = materials[material];
    if (!bond) return;
    const of = (e: number, places: number[]): number[] => places.map((i) => mesh.nodes[6 * e + i]);
    const beside = (mesh.twin[3 * element + 2] / 3) | 0;
    const isPaired = mesh.material[beside] === material;
    const face = of(element, [0, 1, 3]);
    nodes.set([...face, ...(isPaired ? of(beside, [1, 0, 3]) : of(element, [0, 2, 5]))], 6 * element);
    if (isPaired && beside < element) return;
    const mixed = (weights: number[]): Point => {
      const [x, y] = [0, 1].map((axis) =>
        face.reduce((total, node, i) => total + weights[i] * mesh.xy[2 * node + axis], 0),
      );
      return [x, y];
    };
    const shapesAt = (xi: number): number[] => [(xi * (xi - 1)) / 2, (xi * (xi + 1)) / 2, 1 - xi * xi];
    for (const [xi, weight, from, to] of LOBATTO) {
      const [values, slopes] = [shapesAt(xi), [xi - 0.5, xi + 0.5, -2 * xi]];
      const [[x, y], along] = [mixed(values), mixed(slopes)];
      const length = Math.hypot(...along);
      const normal: Point = [-along[1] / length, along[0] / length];
      const [dx, dy] = [0, 1].map((axis) =>
        [-1, 1].flatMap((side) =>
          values.map(
            (value, i) =>
              (side * value * normal[axis]) / bond.thickness + (slopes[i] * along[axis]) / (2 * length * length),
          ),
        ),
      );
      const shapes = [...values, ...values].map((value) => value / 2);
      const piece: [Point, Point] = [mixed(shapesAt(from)), mixed(shapesAt(to))];
      sites.push({
        element,
        material,
        x,
        y,
        freeStrain: 0,
        area: weight * length * bond.thickness,
        shapes,
        dx,
        dy,
        normal,
        piece,
      });
    }
  });
  return { sites, nodes };
}
