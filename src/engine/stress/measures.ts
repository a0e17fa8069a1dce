import type { Geometry } from '../geometry/arrange';
import { cracks, strengthsOf } from '../laws/registry';
import type { Material } from '../model';
import { materialsUsed } from '../section/materials';
import { principalOf, shearOf, trescaOf, vonMisesOf, XX, XY, YY, ZX, ZY, ZZ, type Tensor } from '../laws/tensor';

/** Which stresses a measure reads: all of them, those of one cause, or all of them in material axes. */
export type Source = 'all' | 'torsion' | 'flexure' | 'warping' | 'material';

export interface Measure {
  source: Source;
  /** What it can't be had without. */
  needs: 'normal' | 'shear' | 'both';
  /** The ways in which it is critical: 1 when great, −1 when negative. */
  senses: readonly (1 | -1)[];
  of(stress: Tensor, material: Material): number;
}

const component = (source: Source, needs: Measure['needs'], index: number): Measure => {
  return { source, needs, senses: [1, -1], of: (s) => s[index] };
};
const shear = (source: Source): Measure => ({ source, needs: 'shear', senses: [1], of: shearOf });
const combined = (of: Measure['of'], sense: 1 | -1 = 1): Measure => {
  return { source: 'all', needs: 'both', senses: [sense], of };
};

export const MEASURES = {
  zz: component('all', 'normal', ZZ),
  zx: component('all', 'shear', ZX),
  zy: component('all', 'shear', ZY),
  shear: shear('all'),
  torsionShear: shear('torsion'),
  flexureShear: shear('flexure'),
  warpingShear: shear('warping'),
  principal1: combined((s) => principalOf(s)[0]),
  principal3: combined((s) => principalOf(s)[2], -1),
  vonMises: combined(vonMisesOf),
  tresca: combined(trescaOf),
  utilisation: { ...combined(utilisationOf), source: 'material' },
  xx: component('all', 'both', XX),
  yy: component('all', 'both', YY),
  xy: component('all', 'both', XY),
  material11: component('material', 'both', 0),
  material22: component('material', 'both', 1),
  material33: component('material', 'both', 2),
  material12: component('material', 'both', 3),
  material13: component('material', 'both', 4),
  material23: component('material', 'both', 5),
} satisfies Record<string, Measure>;

export type MeasureName = keyof typeof MEASURES;

/** Von Mises against the yield stress, or with fibres the maximum-stress criterion. NaN without a strength. */
function utilisationOf(s: Tensor, { orthotropic, yield: strength = NaN }: Material): number {
  if (!orthotropic) return vonMisesOf(s) / strength;
  if (!orthotropic.strengths) return NaN;
  const { tension1, compression1, tension2, compression2, shear: inShear } = orthotropic.strengths;
  return Math.max(
    s[0] / tension1,
    -s[0] / compression1,
    Math.max(s[1], s[2]) / tension2,
    -Math.min(s[1], s[2]) / compression2,
    Math.max(Math.abs(s[3]), Math.abs(s[4]), Math.abs(s[5])) / inShear,
  );
}

/** One that cracks has none here: von Mises would credit it with its compressive strength in tension. */
export function hasStrength(material: Material): boolean {
  return material.orthotropic ? material.orthotropic.strengths !== undefined : strengthsOf(material).tension > 0;
}

/** Why the section has no utilisation, if it has none. */
export function missingStrength(geometry: Geometry): string | undefined {
  const lacking = materialsUsed(geometry).find((material) => !hasStrength(material));
  if (lacking && cracks(lacking))
    return `"${lacking.name}" takes no tension, so no one stress rates it. A design check does.`;
  return lacking && `"${lacking.name}" has no ${lacking.orthotropic ? 'strengths' : 'yield stress'}.`;
}
