import { fusedOutlines } from '../../src/document/edit/booleans';
import { allItems, type Item } from '../../src/document/edit/items';
import { traceOf } from '../../src/document/edit/trace';
import type { FreeRegion, SectionDocument, Vertex } from '../../src/document/schema';
import { signedArea } from '../../src/engine/geometry/curve';

export function section(parts: Partial<SectionDocument> = {}): SectionDocument {
  return {
    version: 1,
    units: { length: 'mm', force: 'N' },
    materials: { steel: { E: 210000, nu: 0.3 } },
    reference: 'steel',
    ...parts,
  };
}

export function plate(left: number, bottom: number, right: number, top: number, holes?: Vertex[][]): FreeRegion {
  const outline: Vertex[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return { material: 'steel', outline, ...(holes && { holes }) };
}

export function region(index: number, hole?: number): Item {
  return { list: 'regions', index, ...(hole !== undefined && { hole }) };
}

export function outlineOf(doc: SectionDocument, index = 0): Vertex[] {
  return (doc.regions![index] as FreeRegion).outline;
}

/** Of all the material, overlaps counted once. */
export function areaOf(doc: SectionDocument): number {
  const enclosed = (loop: Vertex[]) => Math.abs(signedArea(traceOf(loop, true).curves));
  return fusedOutlines(doc, allItems(doc)).reduce(
    (area, { outline, holes = [] }) => holes.reduce((left, hole) => left - enclosed(hole), area + enclosed(outline)),
    0,
  );
}
