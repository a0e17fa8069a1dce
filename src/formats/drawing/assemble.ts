import { steelIn } from '../../document/materials/presets';
import { convertMaterial } from '../../document/units/quantityRules';
import {
  FORMAT_VERSION,
  type Cut,
  type FreeRegion,
  type LengthUnit,
  type SectionDocument,
  type Units,
  type Wall,
} from '../../document/schema';
import type { Legend } from './drawing';
import { startOf, verticesOf, type Chain, type Edge } from './edges';
import type { Joined } from './join';
import type { NestedLoop } from './nest';

interface Parts {
  loops: NestedLoop[];
  walls: Joined['lines'];
  cuts: Edge[];
}

const USUAL_FORCE: Record<LengthUnit, Units['force']> = { mm: 'N', cm: 'kN', m: 'kN', in: 'kip', ft: 'kip' };
const STEEL = 'Steel';

/** A drawing is of steel, unless it is one of Venant's own and names its materials. */
export function assembleDocument(
  parts: Parts,
  name: string,
  length: LengthUnit,
  thickness = 0,
  legend?: Legend,
): SectionDocument {
  const units = legend?.units.length === length ? legend.units : { length, force: USUAL_FORCE[length] };
  const materials: SectionDocument['materials'] = {};
  const use = (material: string): string => {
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
  };
}
