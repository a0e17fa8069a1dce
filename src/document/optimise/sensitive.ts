import type { Vectors } from '../../engine/fem/operators';
import type { Geometry } from '../../engine/geometry/arrange';
import { cracks } from '../../engine/laws/registry';
import type { Mesh } from '../../engine/mesh/mesh';
import { countedPoints, type Peak, type Sensitivity } from '../../engine/optimise/adjoints';
import { SENSITIVE_NAMES, Sensitivities } from '../../engine/optimise/sensitivities';
import { materialsUsed, poissonDiffers } from '../../engine/section/materials';
import type { Morph } from '../../engine/section/morph';
import { findCorners } from '../../engine/section/peaks/corners';
import { once } from '../../engine/drain';
import type { SectionDocument } from '../schema';
import { extremeOf, sourceOf, type Measured } from './results';

/** A result on one mesh, with the gradient of each of its pieces. */
export interface Sensed extends Measured {
  gradientOf(piece: string): Vectors;
}

/** The same points count on every morph of a mesh, or a peak would jump as one left a corner's disc. */
const countsOf = once(({ geometry, mesh }: Morph) => countedPoints(mesh, findCorners(geometry).singular));

const PLAIN_ACTIONS = new Set(['name', 'N', 'Mx', 'My', 'Vx', 'Vy', 'T']);

/**
 * Those of the results that have an analytic or adjoint gradient; the others are undefined. A peak stress is smoothed
 * to the mean of the given power.
 */
export function sensed(
  doc: SectionDocument,
  paths: readonly string[],
  morph: Morph,
  { geometry, mesh }: { geometry: Geometry; mesh: Mesh },
  power: number,
): (Sensed | undefined)[] {
  const own = new Sensitivities(geometry, mesh);
  const materials = materialsUsed(geometry);
  const even = geometry.materials.map(() => 1);
  const peak = (actions: Peak['actions'], measure: string): Sensitivity | undefined => {
    if ((actions.Vx || actions.Vy) && poissonDiffers(geometry)) return undefined;
    if (measure === 'utilisation' && materials.some((material) => !material.yield || cracks(material)))
      return undefined;
    const weights = measure === 'utilisation' ? geometry.materials.map((material) => 1 / (material.yield ?? 1)) : even;
    const [normal, shear] = measure === 'shear' ? [0, 1] : [1, measure === 'tresca' ? 4 : 3];
    return own.adjoints?.peak({ actions, normal, shear, weights, power, counts: countsOf(morph) });
  };
  const ofCase = (index: number, measure: string): Sensitivity | undefined => {
    const load = doc.loads?.[index];
    const isPlain = load && Object.entries(load).every(([key, value]) => PLAIN_ACTIONS.has(key) || !value);
    return isPlain && !doc.design?.restrained ? peak(load, measure) : undefined;
  };

  return paths.map((given) => {
    const path = sourceOf(given).keys.join('.');
    const named = (wanted: string): Sensitivity | undefined => {
      const name = SENSITIVE_NAMES.find((known) => `section.${known}` === wanted);
      return name && !(name.startsWith('shear') && poissonDiffers(geometry)) ? own.of(name) : undefined;
    };
    const [, load, measure] =
      /^(?:stress\.envelope|loads\.(\d+)\.peaks)\.(vonMises|shear|tresca|utilisation)\.value$/.exec(path) ?? [];
    if (measure && load) return single(ofCase(Number(load), measure));
    if (measure)
      return several(
        true,
        (doc.loads ?? []).map((_, i) => ofCase(i, measure)),
      );
    if (path === 'section.torsionModulus') return single(reciprocal(peak({ T: 1 }, 'shear')));
    if (!/^section\.elasticModulus\.[01]$/.test(path)) return single(named(path));
    return several(
      false,
      [0, 1].map((side) => named(`${path.replace('Modulus', 'ModulusSides')}.${side}`)),
    );
  });
}

function single(own?: Sensitivity): Sensed | undefined {
  return own && { value: own.value, gradientOf: own.gradient };
}

function several(isGreatest: boolean, all: (Sensitivity | undefined)[]): Sensed | undefined {
  const pieces = all.filter((own) => own !== undefined);
  if (pieces.length === 0 || pieces.length < all.length) return undefined;
  const entries = pieces.map(({ value }, i) => [String(i), value] as const);
  return { ...extremeOf(isGreatest, entries), gradientOf: (piece) => pieces[Number(piece)].gradient() };
}

function reciprocal(own?: Sensitivity): Sensitivity | undefined {
  if (!own) return undefined;
  const gradient = (): Vectors => {
    const [x, y] = own.gradient().map((rates) => rates.map((rate) => -rate / own.value ** 2));
    return [x, y];
  };
  return { value: 1 / own.value, gradient };
}
