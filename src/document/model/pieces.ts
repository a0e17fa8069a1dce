import { InputError } from '../../engine/problems';
import type { Region, SectionDocument, Wall } from '../schema';

/** What bonds and fields can refer to: the names of the parts and of their plies. */
export function pieceNames({ regions = [], walls = [] }: SectionDocument): string[] {
  const named = [...regions, ...walls.flatMap((wall) => [wall, ...(wall.plies ?? [])])];
  return [...new Set(named.flatMap(({ name }) => name || []))];
}

export function joinsLater(part: Region | Wall): boolean {
  return Boolean(part.joins || ('shape' in part && part.shape.secondJoins));
}

export function checkBondNames(doc: SectionDocument): void {
  const names = doc.bonds?.length ? pieceNames(doc) : [];
  doc.bonds?.forEach(({ between }, i) => {
    const unknown = between.find((name) => !names.includes(name));
    if (unknown === undefined) return;
    const known = names.length > 0 ? `The names are ${names.slice(0, 8).join(', ')}.` : 'Give the parts names.';
    const message = `A bond needs a part or a ply called "${unknown}", and there is none. ${known}`;
    throw new InputError('unknown-part', message, { path: `bonds[${i}].between` });
  });
}

/** Completes an edit of the parts: bonds and fields follow a part that is renamed, and go with one that is deleted. */
export function followNames(before: SectionDocument, after: SectionDocument): SectionDocument {
  if (!after.bonds && !after.history) return after;
  const [old, now] = [before, after].map(pieceNames);
  const [gone, come] = [old.filter((name) => !now.includes(name)), now.filter((name) => !old.includes(name))];
  if (gone.length === 0) return after;
  const renamed = (name: string): string[] =>
    !gone.includes(name) ? [name] : gone.length === 1 && come.length === 1 ? come : [];
  const bonds = after.bonds?.flatMap((bond) => {
    const [a, b] = bond.between.flatMap(renamed);
    return b === undefined ? [] : { ...bond, between: [a, b] as [string, string] };
  });
  const history = after.history?.map((stage) => {
    const fields = Object.entries(stage.fields ?? {}).flatMap(([name, field]) =>
      renamed(name).map((own) => [own, field]),
    );
    return stage.fields ? { ...stage, fields: Object.fromEntries(fields) } : stage;
  });
  return { ...after, ...(bonds && { bonds }), ...(history && { history }) };
}
