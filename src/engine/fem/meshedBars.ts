import { ELEMENTS } from '../elements';
import { isFree, type Geometry } from '../geometry/arrange';
import type { Bar } from '../geometry/bars';
import { lengthOf } from '../geometry/curve';
import { sum } from '../arrays';
import type { CliqueValues } from '../linalg/cliques';
import { applyRows, invert } from '../linalg/small';
import { Locator, type Location } from '../mesh/locate';
import type { Mesh } from '../mesh/mesh';
import type { Quadrature } from './quadrature';

/** A bar in its element of the material that it displaces. */
export interface BarSite extends Bar, Location {
  /** That element's shape functions at the bar. */
  shapes: number[];
}

export function barSites({ bars }: Geometry, mesh: Mesh, known?: Locator): BarSite[] {
  if (bars.length === 0) return [];
  const locator = known ?? new Locator(mesh);
  return bars.map((bar) => {
    // Curved sides only come near the outline, so a bar may lie just off the elements of its host.
    for (let reach = 1e-9; ; reach *= 8) {
      const found = locator.locate(bar.x, bar.y, reach).find(({ element }) => mesh.material[element] === bar.host);
      if (!found && reach < 10) continue;
      if (!found) throw new Error('A bar lies in no element.');
      const { element, xi, eta } = found;
      return { ...bar, element, xi, eta, shapes: ELEMENTS[mesh.element].shape(xi, eta).value };
    }
  });
}

/** A section's bars on its mesh. They have no nodes: each moves with the element that it lies in. */
export class MeshedBars {
  readonly sites: BarSite[];
  private readonly locator?: Locator;

  constructor(
    private readonly geometry: Geometry,
    private readonly quadrature: Quadrature,
  ) {
    if (geometry.bars.length > 0) this.locator = new Locator(quadrature.mesh);
    this.sites = barSites(geometry, quadrature.mesh, this.locator);
  }

  /** A field's value at each bar. `numbering` is the mesh's `nodes` or `slots`. */
  valuesOf(field: ArrayLike<number>, numbering = this.quadrature.mesh.nodes): Float64Array {
    return Float64Array.from(this.sites, ({ element, shapes }) =>
      shapes.reduce((total, shape, i) => total + shape * field[numbering[shapes.length * element + i]], 0),
    );
  }

  /** Adds a force at each bar to nodal loads, and returns those. */
  addLoads(loads: Float64Array, forces: Float64Array): Float64Array {
    const { nodes } = this.quadrature.mesh;
    this.sites.forEach(({ element, shapes }, b) =>
      shapes.forEach((shape, i) => (loads[nodes[shapes.length * element + i]] += shape * forces[b])),
    );
    return loads;
  }

  /** Adds c·Nᵢ·Nⱼ of each bar to the last nodal field of element matrices that have so many, and returns those. */
  addProducts(matrices: CliqueValues, c: Float64Array, fields = 1): CliqueValues {
    const width = fields * this.quadrature.width;
    this.sites.forEach(({ element, shapes }, b) => {
      const corner = width * width * element + (width + 1) * (width - shapes.length);
      shapes.forEach((row, i) => shapes.forEach((own, j) => (matrices[corner + width * i + j] += c[b] * row * own)));
    });
    return matrices;
  }

  /**
   * Adds to each density at the quadrature points an amount for each bar, spread round it with its sum and centre kept.
   * As a point, a bar's force would pass into the section by an unbounded shear stress, which no mesh could settle.
   */
  spread(densities: readonly Float64Array[], amounts: readonly Float64Array[]): void {
    const { locator, geometry, quadrature } = this;
    if (!locator) return;
    const { mesh, points, x, y, area } = quadrature;
    const wall = (2 * sum(area)) / geometry.edges.filter(isFree).reduce((total, edge) => total + lengthOf(edge), 0);
    const [near, bell] = [new Int32Array(area.length), new Float64Array(area.length)];
    this.sites.forEach((bar, b) => {
      const own = Math.sqrt(sum(area.subarray(points * bar.element, points * (bar.element + 1))));
      let [count, fit, radius] = [0, [NaN], Math.max(wall / 2, 3 * bar.radius, 2 * own) / 2];
      // Too few points, or points in a line, can't keep the centre without weights far beyond the bar's own.
      for (let tries = 0; tries < 12 && !(fit[0] > 0 && fit[0] < 20); tries++) {
        radius *= 2;
        let [m, mu, mv, uu, uv, vv] = [0, 0, 0, 0, 0, 0];
        count = 0;
        for (const e of locator.near(bar.x, bar.y, radius)) {
          for (let q = points * e; q < points * (e + 1) && mesh.part[e] === mesh.part[bar.element]; q++) {
            const u = (x[q] - bar.x) / radius;
            const v = (y[q] - bar.y) / radius;
            if (u * u + v * v >= 1) continue;
            near[count] = q;
            const w = area[q] * (bell[count++] = (1 - u * u - v * v) ** 2);
            m += w;
            mu += w * u;
            mv += w * v;
            uu += w * u * u;
            uv += w * u * v;
            vv += w * v * v;
          }
        }
        // prettier-ignore
        fit = applyRows(invert([[m, mu, mv], [mu, uu, uv], [mv, uv, vv]]), [m, 0, 0]);
        for (let k = 0; k < count; k++)
          bell[k] *= (fit[0] + (fit[1] * (x[near[k]] - bar.x) + fit[2] * (y[near[k]] - bar.y)) / radius) / m;
      }
      densities.forEach((density, d) => {
        for (let k = 0; k < count; k++) density[near[k]] += amounts[d][b] * bell[k];
      });
    });
  }
}
