import { InputError } from '../../engine/problems';
import { addMaterial, isSameMaterial, mapMaterials, materialsInUse } from '../materials/materialEdits';
import { checkDocument } from '../parse/parse';
import type { SectionDocument } from '../schema';
import { convertDocument } from './convertDocument';
import type { Lifted } from './copies';
import type { Part } from './items';
import { drawingOf } from './parts';

/** Copied parts in the document's units, and the document with the materials they need. Throws an InputError. */
export function readCopied(doc: SectionDocument, text: string): { document: SectionDocument; lifted: Lifted } {
  const copied = parseCopied(text);
  const source = convertDocument(checkDocument(copied.venantParts), doc.units);
  const { regions = [], walls = [] } = source;
  const firstHole = regions.length - (Number(copied.holes) || 0);
  const own = regions.slice(0, firstHole);

  let document = doc;
  const names = new Map<string, string>();
  for (const name of materialsInUse({ ...source, regions: own })) {
    const material = source.materials[name];
    const like = [name, ...Object.keys(doc.materials)].find(
      (other) => Object.hasOwn(doc.materials, other) && isSameMaterial(doc.materials[other], material),
    );
    const found = like === undefined ? addMaterial(document, name, material) : { document, name: like };
    document = found.document;
    names.set(name, found.name);
  }
  const renamed = <Own extends Part>(part: Own): Own => mapMaterials(part, (name) => names.get(name) ?? name);
  const bars = source.bars?.map((bar) => ({ ...bar, material: names.get(bar.material) ?? bar.material }));
  const holes = regions.slice(firstHole).flatMap((region) => ('outline' in region ? [region.outline] : []));
  return {
    document,
    lifted: { ...drawingOf(source), regions: own.map(renamed), walls: walls.map(renamed), bars, holes },
  };
}

function parseCopied(text: string): { venantParts: unknown; holes: unknown } {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError('bad-document', 'The copied parts are cut short or damaged. Copy them again.');
  }
}
