import { MATERIAL_PRESETS, presetFor, presetIn, steelIn, type MaterialPreset } from '../../document/materials/presets';
import { convertMaterial, scaledBy } from '../../document/units/quantityRules';
import {
  FORMAT_VERSION,
  type Cut,
  type FreeRegion,
  type LengthUnit,
  type SectionDocument,
  type Units,
  type Wall,
} from '../../document/schema';
import { InputError } from '../../engine/problems';
import type { ImportOptions } from '../options';
import { kindOf } from '../../document/edit/itemKinds';
import { denoised } from '../../document/rounding';
import { convert } from '../../document/units/units';
import { middleOf, sizeOf } from '../../engine/geometry/box';
import { boundsOf } from '../../engine/geometry/curve';
import { LIMITS } from '../../engine/limits';
import { quoted } from '../wording';
import type { Legend } from './drawing';
import { curvesIn, startOf, verticesOf, type Chain, type Edge } from './edges';
import type { Joined } from './join';
import type { NestedLoop } from './nest';

interface Parts {
  loops: NestedLoop[];
  walls: Joined['lines'];
  cuts: Edge[];
  bars: Chain[];
}

const USUAL_FORCE: Record<LengthUnit, Units['force']> = { mm: 'N', cm: 'kN', m: 'kN', in: 'kip', ft: 'kip' };
const STEEL = 'Steel';

/** A drawing is of steel, unless another material is asked for, or it is one of Venant's own and names its materials. */
export function assembleDocument(
  parts: Parts,
  name: string,
  length: LengthUnit,
  { wall: thickness = 0, material: wanted }: ImportOptions,
  legend?: Legend,
): SectionDocument {
  const units = legend?.units.length === length ? legend.units : { length, force: USUAL_FORCE[length] };
  const preset = wanted === undefined ? undefined : presetCalled(wanted, units);
  const materials: SectionDocument['materials'] = preset ? { [preset.name]: presetIn(preset, units) } : {};
  const use = (material: string): string => {
    if (preset) return preset.name;
    const isKnown = legend && Object.hasOwn(legend.materials, material);
    materials[material] = isKnown ? convertMaterial(legend.materials[material], legend.units, units) : steelIn(units);
    return material;
  };
  const materialOf = ([{ stroke }]: Chain): string => use(legend?.materialOfLayer.get(stroke.layer) ?? STEEL);

  const regionOf = new Map<NestedLoop | undefined, FreeRegion>();
  for (const nested of parts.loops) {
    const { chain } = nested.loop;
    const around = regionOf.get(nested.parent);
    if (nested.role === 'outline')
      regionOf.set(nested, { material: materialOf(chain), outline: verticesOf(chain, true) });
    if (nested.role === 'hole' && around) (around.holes ??= []).push(verticesOf(chain, true));
  }
  const regions = [...regionOf.values()];
  const walls = parts.walls.map(({ chain, closed }): Wall => ({
    material: materialOf(chain),
    thickness,
    ...(closed && { closed }),
    path: verticesOf(chain, closed),
  }));
  const cuts = parts.cuts.map((edge): Cut => [[...startOf(edge)], [...edge.to]]);
  const bars = parts.bars.flatMap((chain) => {
    const sample = legend?.barOfLayer.get(chain[0].stroke.layer);
    if (!legend || !sample) return [];
    const box = boundsOf(curvesIn(chain));
    const like = scaledBy(sample, kindOf('bars').units, (value, quantity) =>
      convert(value, quantity, legend.units, units),
    );
    // Another material is asked for the parts, and the bars keep their own.
    materials[like.material] ??= convertMaterial(legend.materials[like.material], legend.units, units);
    return { ...like, at: denoised(middleOf(box), 1e3 * sizeOf(box)), diameter: Number(sizeOf(box).toPrecision(9)) };
  });
  if (bars.length > LIMITS.bars)
    throw new InputError('too-many-bars', `There are ${bars.length} bars; the limit is ${LIMITS.bars}.`);
  const reference = use(legend?.reference ?? (regions[0] ?? walls[0]).material);
  return {
    version: FORMAT_VERSION,
    name: legend?.name ?? name,
    units,
    materials,
    reference,
    ...(regions.length > 0 && { regions }),
    ...(walls.length > 0 && { walls }),
    ...(cuts.length > 0 && { cuts }),
    ...(bars.length > 0 && { bars }),
  };
}

function presetCalled(name: string, units: Units): MaterialPreset {
  const plain = (text: string): string => text.toLowerCase().replace(/[\s-]/g, '').replace('aluminum', 'aluminium');
  if (plain(name) === plain(STEEL)) return presetFor('S355', units);
  const like = MATERIAL_PRESETS.filter((preset) => plain(preset.name).includes(plain(name)));
  const found = like.length === 1 ? like[0] : like.find((preset) => plain(preset.name) === plain(name));
  if (found) return found;
  const names = (like.length > 0 ? like : MATERIAL_PRESETS).map((preset) => preset.name).join(', ');
  throw new InputError('unknown-material', `The material ${quoted(name)} has to be one of ${names}.`);
}
