import type { BarModel, SectionModel } from '../../engine/model';
import { InputError } from '../../engine/problems';
import type { BarEntry, FreeStrain, Region, SectionDocument, Wall } from '../schema';
import { expandRegion } from '../shapes/expand';
import { toModel } from './toModel';

export function isStrained(part: Region | Wall): boolean {
  return Boolean(part.freeStrain || part.temperatureChange || ('shape' in part && part.shape.secondStrain));
}

export function barArea({ diameter }: Pick<BarEntry, 'diameter'>): number {
  return (Math.PI * diameter ** 2) / 4;
}

/** With its prestress. */
export function barFreeStrain({ materials }: SectionDocument, bar: BarEntry): number {
  const { freeStrain = 0, prestress = 0, force = 0 } = bar;
  return freeStrain - (prestress + force / barArea(bar)) / materials[bar.material].E;
}

/** The model with a material of its own for each free strain, so that the mesh follows the parts that differ in it. */
export function toStrainedModel(doc: SectionDocument): SectionModel {
  const plain = toModel(doc);
  const bars = doc.bars?.map((bar, i) => ({ ...(plain.bars as BarModel[])[i], freeStrain: barFreeStrain(doc, bar) }));
  const model = { ...plain, bars, temperatures: doc.temperatureProfile };
  const parts = [...(doc.regions ?? []), ...(doc.walls ?? [])];
  if (!parts.some(isStrained)) return model;

  const materials = [...model.materials];
  const strained = (index: number, { freeStrain = 0, temperatureChange = 0 }: FreeStrain, source: string): number => {
    const { name } = materials[index];
    const { thermalExpansion } = doc.materials[name];
    if (temperatureChange && thermalExpansion === undefined) {
      const message = `A temperature change needs the thermal expansion of "${name}". Give it one, or take the change away.`;
      throw new InputError('no-expansion', message, { path: `${source}.temperatureChange` });
    }
    const total = freeStrain + temperatureChange * (thermalExpansion ?? 0);
    if (total === 0) return index;
    const known = materials.findIndex((other) => other.name === name && other.freeStrain === total);
    return known >= 0 ? known : materials.push({ ...materials[index], freeStrain: total }) - 1;
  };

  const bodies = (doc.regions ?? []).flatMap((region) => expandRegion(region));
  const regions = model.regions.map((region, i) => ({
    ...region,
    material: strained(region.material, bodies[i], region.source),
  }));
  const walls = model.walls.map((wall, i) => {
    const relabel = <Layer extends { material: number }>(layer: Layer): Layer => {
      return { ...layer, material: strained(layer.material, doc.walls?.[i] ?? {}, wall.source) };
    };
    return wall.plies ? { ...wall, plies: wall.plies.map(relabel) } : relabel(wall);
  });
  return { ...model, materials, regions, walls };
}
