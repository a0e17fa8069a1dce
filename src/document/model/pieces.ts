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

/** What a station's part may have of its own. */
const FORM = new Set([
  'outline',
  'path',
  'thickness',
  'radius',
  'holes',
  'dimensions',
  'size',
  'at',
  'rotation',
  'from',
  'to',
]);

/** Completes an edit of the parts: the stations of the beam take their new materials, plies and names, and keep their forms. */
export function followParts(before: SectionDocument, after: SectionDocument): SectionDocument {
  if (!after.beam?.profile || after.beam.profile !== before.beam?.profile) return after;
  type Fields = Record<string, unknown> | undefined;
  const follow = (own: unknown, old: unknown, now: unknown): unknown => {
    if (old === now) return own;
    if (![own, old, now].every((value) => typeof value === 'object')) return now;
    const [mine, was, is] = [own, old, now] as Fields[];
    if (Array.isArray(now))
      return now.length === mine?.length ? now.map((entry, i) => follow(mine[i], was?.[i], entry)) : now;
    if (is?.kind !== was?.kind) return own;
    const keys = Object.keys({ ...mine, ...is });
    const entries = keys.map((key) => [key, FORM.has(key) ? mine?.[key] : follow(mine?.[key], was?.[key], is?.[key])]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };
  const profile = after.beam.profile.map((station) => {
    const lists = (['regions', 'walls'] as const).flatMap((list) => {
      const [own, old = [], now = []] = [station[list], before[list], after[list]] as ((Region | Wall)[] | undefined)[];
      if (own?.length !== old.length) return [];
      // Parts that came or went do so at every station.
      const indexOf = (part: Region | Wall, i: number): number =>
        old.includes(part) || now.length !== old.length ? old.indexOf(part) : i;
      const isAlikeIn = (i: number, part: Region | Wall): boolean => i >= 0 && 'shape' in part === 'shape' in old[i];
      return [
        [
          list,
          now.map((part, i) =>
            isAlikeIn(indexOf(part, i), part)
              ? follow(own[indexOf(part, i)], old[indexOf(part, i)], part)
              : own[i] && now.length === old.length
                ? own[i]
                : part,
          ),
        ],
      ];
    });
    return { ...station, ...Object.fromEntries(lists) };
  });
  return { ...after, beam: { ...after.beam, profile } };
}
