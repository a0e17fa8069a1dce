import type { Material, SectionModel } from '../model';
import { InputError } from '../problems';
import { boundsOf, curveBetween, pointAt, type Curve } from './curve';
import { toLocal, type Frame } from './frame';

/** As a share of the depth. A band that thin beside a level edge would cost many elements, and change nothing. */
const SLIVER = 2e-4;

interface Band {
  /** Where it ends above. */
  top: number;
  atZero: number;
  slope: number;
}

/**
 * Parts a section into level bands, in each of which its temperature is linear. A material gets an entry for each band,
 * so that the mesh follows every kink and step, and every free strain is a plane. In local coordinates.
 */
export class Bands {
  /** Across the whole section. */
  readonly lines: Curve[] = [];
  private readonly bands: Band[] = [];
  private readonly entries = new Map<string, number>();

  /** New entries are added to `materials`. */
  constructor(
    temperatures: SectionModel['temperatures'] = [],
    private readonly frame: Frame,
    outlines: readonly Curve[][],
    private readonly materials: Material[],
  ) {
    if (temperatures.every(([, kelvin]) => kelvin === 0)) return;
    const curves = outlines.flat();
    const [left, low, right, high] = boundsOf(curves);
    const near = SLIVER * (high - low);
    const levels = [low, high, ...curves.map(({ ay }) => ay)];
    const isFalling = temperatures[0][0] > temperatures[temperatures.length - 1][0];
    const points = (isFalling ? temperatures.toReversed() : temperatures)
      .toSorted((a, b) => a[0] - b[0])
      .map(([given, kelvin]) => {
        const [, own] = toLocal(frame, [0, given]);
        const y = levels.find((level) => Math.abs(level - own) < near) ?? own;
        levels.push(y);
        return { y, kelvin };
      });
    [...points, { y: Infinity, kelvin: points[points.length - 1].kelvin }].forEach(({ y, kelvin }, i) => {
      const below = points[i - 1] ?? { y: -Infinity, kelvin };
      if (y <= below.y) return;
      const slope = (kelvin - below.kelvin) / (y - below.y);
      const band = { top: y, slope, atZero: slope === 0 ? kelvin : kelvin - slope * y };
      const last = this.bands.at(-1);
      if (last && Math.abs(last.slope - slope) + Math.abs(last.atZero - band.atZero) < 1e-10) last.top = y;
      else this.bands.push(band);
    });
    for (const { top } of this.bands)
      if (top > low && top < high) this.lines.push(curveBetween([left - 0.1, top], [right + 0.1, top]));
  }

  /** A material's entry for the band on the left (0) or the right (1) of an edge. */
  beside(material: number, edge: Curve, side: number): number {
    if (this.bands.length === 0) return material;
    const isAbove = edge.bx > edge.ax === (side === 0);
    const isLevel = edge.bulge === 0 && Math.abs(edge.by - edge.ay) <= 2 * this.frame.tolerance;
    return this.at(material, pointAt(edge, 0.5)[1] + (isLevel ? (isAbove ? 4 : -4) * this.frame.tolerance : 0));
  }

  /** A material's entry for the band at a height. */
  at(material: number, y: number): number {
    const index = this.bands.findIndex(({ top }) => y < top);
    const [band, own] = [this.bands[index], this.materials[material]];
    if (!band || !own || (band.atZero === 0 && band.slope === 0)) return material;
    const { name, thermalExpansion } = own;
    if (thermalExpansion === undefined) {
      const message = `A temperature profile needs the thermal expansion of "${name}". Give it one, or take the profile away.`;
      throw new InputError('no-expansion', message, { path: `materials.${name}.thermalExpansion` });
    }
    const key = `${material} ${index}`;
    const thermalStrain: Material['thermalStrain'] = [thermalExpansion * band.atZero, thermalExpansion * band.slope];
    if (!this.entries.has(key)) this.entries.set(key, this.materials.push({ ...own, thermalStrain }) - 1);
    return this.entries.get(key) as number;
  }
}
