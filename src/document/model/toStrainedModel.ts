import type { BarModel, SectionModel } from '../../engine/model';
import { InputError } from '../../engine/problems';
import type { BarEntry, FreeRegion, Region, SectionDocument, Wall } from '../schema';
import { laidRegion } from '../shapes/expand';
import { checkBondNames, joinsLater } from './pieces';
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

/**
 * The model with its free strains and bonds. Each free strain has a material of its own, so that the mesh follows the
 * parts that differ in it, and so has each body or ply that is bonded, joins at a stage or is active.
 */
export function toStrainedModel(doc: SectionDocument): SectionModel {
  const plain = toModel(doc);
  const bars = doc.bars?.map((bar, i) => ({ ...(plain.bars as BarModel[])[i], freeStrain: barFreeStrain(doc, bar) }));
  checkBondNames(doc);
  const model = { ...plain, bars, temperatures: doc.temperatureProfile, bonds: doc.bonds };
  const bonded = new Set(doc.bonds?.flatMap(({ between }) => between));
  const materials = [...model.materials];
  const strained = (index: number, part: FreeRegion | Wall, source: string, plyName?: string): number => {
    const { freeStrain = 0, temperatureChange = 0, joins = 0 } = part;
    const { name, active } = materials[index];
    const { thermalExpansion } = doc.materials[name];
    if (temperatureChange && thermalExpansion === undefined) {
      const message = `A temperature change needs the thermal expansion of "${name}". Give it one, or take the change away.`;
      throw new InputError('no-expansion', message, { path: `${source}.temperatureChange` });
    }
    const total = freeStrain + temperatureChange * (thermalExpansion ?? 0);
    const names = [part.name, plyName].flatMap((own) => own || []);
    if (joins > 0 || active || names.some((own) => bonded.has(own))) {
      const piece = { id: materials.length, names, joins };
      return materials.push({ ...materials[index], ...(total !== 0 && { freeStrain: total }), piece }) - 1;
    }
    if (total === 0) return index;
    const known = materials.findIndex((other) => other.name === name && other.freeStrain === total && !other.piece);
    return known >= 0 ? known : materials.push({ ...materials[index], freeStrain: total }) - 1;
  };

  const parts = [...(doc.regions ?? []), ...(doc.walls ?? [])];
  const isPlain = bonded.size === 0 && !materials.some(({ active }) => active);
  if (isPlain && !parts.some((part) => isStrained(part) || joinsLater(part))) return model;
  const bodies = (doc.regions ?? []).flatMap((region) => laidRegion(region));
  const regions = model.regions.map((region, i) => ({
    ...region,
    material: strained(region.material, bodies[i], region.source),
  }));
  const walls = model.walls.map((wall, i) => {
    const given = (doc.walls as Wall[])[i];
    const relabel = <Layer extends { material: number }>(layer: Layer, plyName?: string): Layer => {
      return { ...layer, material: strained(layer.material, given, wall.source, plyName) };
    };
    return wall.plies
      ? { ...wall, plies: wall.plies.map((ply, p) => relabel(ply, given.plies?.[p].name)) }
      : relabel(wall);
  });
  return { ...model, materials, regions, walls };
}
