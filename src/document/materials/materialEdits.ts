import { mapPlies, pliesOf } from './plies';
import { MATERIAL_PRESETS, presetIn, type MaterialPreset } from './presets';
import type { MaterialEntry, Region, SectionDocument, Units, Wall } from '../schema';

export function materialsOf(part: Region | Wall): string[] {
  if ('path' in part) return [...new Set([part.material, ...(part.plies ?? []).map(({ material }) => material)])];
  if (part.skin) return [...new Set([part, ...pliesOf(part.skin)].map(({ material }) => material))];
  const second = 'shape' in part ? part.shape.secondMaterial : undefined;
  return second === undefined ? [part.material] : [part.material, second];
}

/** A part with each material that it names exchanged. */
export function mapMaterials<Part extends Region | Wall>(part: Part, exchange: (name: string) => string): Part {
  const second = 'shape' in part ? part.shape.secondMaterial : undefined;
  const plies = 'plies' in part ? part.plies : undefined;
  return {
    ...part,
    material: exchange(part.material),
    ...('shape' in part && second !== undefined && { shape: { ...part.shape, secondMaterial: exchange(second) } }),
    ...(plies && { plies: plies.map((ply) => ({ ...ply, material: exchange(ply.material) })) }),
    ...('skin' in part &&
      part.skin && { skin: mapPlies(part.skin, (ply) => ({ ...ply, material: exchange(ply.material) })) }),
  };
}

/** The materials of the parts, from the bottom of the drawing up, and of the bars. */
export function materialsInUse({ regions = [], walls = [], bars = [] }: SectionDocument): string[] {
  return [...new Set([...[...regions, ...walls].flatMap(materialsOf), ...bars.map(({ material }) => material)])];
}

export function hasConcrete(doc: SectionDocument): boolean {
  return materialsInUse(doc).some((name) => doc.materials[name]?.noTension);
}

export function referenceOf(doc: SectionDocument): string | undefined {
  return doc.reference ?? materialsInUse(doc).at(0);
}

export function isSameMaterial(a: MaterialEntry, b: MaterialEntry): boolean {
  return isAlike(a, b);
}

/** Equal but for rounding, the order of fields and zeros that are left out. */
export function isAlike(a: unknown = 0, b: unknown = 0): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object')
    return Math.abs(Number(a) - Number(b)) <= 1e-9 * Math.abs(Number(a));
  const [these, those] = [a, b] as Record<string, unknown>[];
  return Object.keys({ ...these, ...those }).every((key) => isAlike(these[key], those[key]));
}

/** The preset whose values a material has, whatever it is called now. */
export function presetOf(name: string, material: MaterialEntry, units: Units): MaterialPreset | undefined {
  const matches = MATERIAL_PRESETS.filter((preset) => isSameMaterial(presetIn(preset, units), material));
  return matches.find((preset) => preset.name === name) ?? matches.at(0);
}

/** Adds a material under a name that is free: `steel 2` if `steel` is taken. */
export function addMaterial(
  doc: SectionDocument,
  wanted: string,
  material: MaterialEntry,
): { document: SectionDocument; name: string } {
  let name = wanted;
  for (let n = 2; Object.hasOwn(doc.materials, name); n++) name = `${wanted} ${n}`;
  return {
    document: { ...doc, materials: { ...doc.materials, [name]: material }, reference: referenceOf(doc) ?? name },
    name,
  };
}

/** The document's copy of a preset, which is added if there is none. */
export function withPreset(doc: SectionDocument, preset: MaterialPreset): { document: SectionDocument; name: string } {
  const name = Object.keys(doc.materials).find((own) => presetOf(own, doc.materials[own], doc.units) === preset);
  return name === undefined ? addMaterial(doc, preset.name, presetIn(preset, doc.units)) : { document: doc, name };
}

export function removeMaterial(doc: SectionDocument, name: string): SectionDocument {
  const { reference, ...rest } = doc;
  const materials = Object.fromEntries(Object.entries(doc.materials).filter(([other]) => other !== name));
  const next = reference === name ? (materialsInUse(doc).at(0) ?? Object.keys(materials).at(0)) : reference;
  return { ...rest, materials, ...(next !== undefined && { reference: next }) };
}

/** Why a material cannot take a name, if it cannot. */
export function nameFault(doc: SectionDocument, name: string): string | undefined {
  if (name === '') return 'A material needs a name.';
  if (name === '__proto__') return `A material can't be called "${name}".`;
  return Object.hasOwn(doc.materials, name) ? `There is already a material called "${name}".` : undefined;
}

export function renameMaterial(doc: SectionDocument, from: string, to: string): SectionDocument {
  const renamed = (name: string): string => (name === from ? to : name);
  const inPart = <Part extends Region | Wall>(part: Part): Part => mapMaterials(part, renamed);
  return {
    ...doc,
    materials: Object.fromEntries(Object.entries(doc.materials).map(([name, entry]) => [renamed(name), entry])),
    ...(doc.reference === from && { reference: to }),
    ...(doc.regions && { regions: doc.regions.map(inPart) }),
    ...(doc.walls && { walls: doc.walls.map(inPart) }),
    ...(doc.bars && { bars: doc.bars.map((bar) => ({ ...bar, material: renamed(bar.material) })) }),
  };
}

/**
 * Follows up an edit that took materials out of use. The reference moves to one still there, or an all-aluminium section
 * would show a third of its area; and unchanged presets go, since they can be had again.
 */
export function releaseMaterials(before: SectionDocument, after: SectionDocument): SectionDocument {
  const used = materialsInUse(after);
  // With only bars left, the next outline is still to be of concrete.
  if (!after.regions?.length && !after.walls?.length) return after;
  return materialsInUse(before)
    .filter((name) => !used.includes(name))
    .reduce((doc, name) => {
      if (presetOf(name, doc.materials[name], doc.units)?.name === name) return removeMaterial(doc, name);
      return doc.reference === name ? { ...doc, reference: used[0] } : doc;
    }, after);
}
