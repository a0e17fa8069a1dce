import { checkVertexCount, LIMITS } from '../../engine/limits';
import { InputError } from '../../engine/problems';
import { pliesOf } from '../materials/plies';
import { checkNamesDiffer, jsonSyntaxError } from './jsonSyntax';
import { migrate } from './migrate';
import { documentSchema, type SectionDocument } from '../schema';
import { schemaError } from './schemaErrors';

export function parseDocument(text: string): SectionDocument {
  if (text.length > LIMITS.fileBytes) {
    throw new InputError('too-large', `The document is larger than the limit, ${LIMITS.fileBytes / 2 ** 20} MB.`);
  }
  const json = text.replace(/^\uFEFF/, '');
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw jsonSyntaxError(json);
  }
  const doc = checkDocument(value);
  checkNamesDiffer(json);
  return doc;
}

/** Migrates and validates. Geometry is left to the analysis, so that a half-made drawing can still be opened. */
export function checkDocument(value: unknown): SectionDocument {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError('bad-document', 'A document is a JSON object with "version", "units" and "materials".');
  }
  const current = migrate(value as Record<string, unknown>);
  checkSize(current);
  const profile = (current.beam as { profile?: unknown } | null | undefined)?.profile;
  if (Array.isArray(profile)) for (const station of profile) checkSize(station ?? {});
  const parsed = documentSchema.safeParse(current);
  if (!parsed.success) throw schemaError(parsed.error.issues, current);
  checkMaterialNames(parsed.data, Object.keys(current.materials as object));
  return parsed.data;
}

/** Comes before the schema, which would take seconds over a million vertices. */
function checkSize({ regions, walls }: Record<string, unknown>): void {
  const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
  let count = 0;
  for (const part of list(regions).concat(list(walls))) {
    const { outline, path, holes } = (part ?? {}) as Record<string, unknown>;
    for (const loop of [outline, path, ...list(holes)]) count += list(loop).length;
  }
  checkVertexCount(count);
}

function checkMaterialNames(doc: SectionDocument, given: string[]): void {
  const names = Object.keys(doc.materials);
  const dropped = given.find((name) => !Object.hasOwn(doc.materials, name));
  if (dropped !== undefined) {
    throw new InputError('bad-document', `A material can't be called "${dropped}". Rename it.`, { path: 'materials' });
  }
  const check = (name: string | undefined, path: string): void => {
    if (name === undefined || Object.hasOwn(doc.materials, name)) return;
    const known = names.length > 0 ? `The document defines ${names.slice(0, 8).join(', ')}.` : 'Add it to "materials".';
    const looksAlike = names.some((other) => other.normalize('NFKC') === name.normalize('NFKC'));
    const advice = looksAlike ? 'One looks the same, but is written with other characters: copy its name.' : known;
    throw new InputError('unknown-material', `There is no material called "${name}". ${advice}`, { path });
  };
  check(doc.reference, 'reference');
  doc.regions?.forEach((region, i) => {
    check(region.material, `regions[${i}].material`);
    if (region.skin) for (const ply of pliesOf(region.skin)) check(ply.material, `regions[${i}].skin`);
    if ('shape' in region) check(region.shape.secondMaterial, `regions[${i}].shape.secondMaterial`);
  });
  doc.bars?.forEach((bar, i) => check(bar.material, `bars[${i}].material`));
  doc.walls?.forEach((wall, i) => {
    check(wall.material, `walls[${i}].material`);
    wall.plies?.forEach((ply, p) => check(ply.material, `walls[${i}].plies[${p}].material`));
  });
}
