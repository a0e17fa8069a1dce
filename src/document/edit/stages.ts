import { extentOf, frameOf } from '../../engine/geometry/frame';
import type { BondEntry, StageEntry } from '../historySchema';
import { materialsInUse } from '../materials/materialEdits';
import { pieceNames } from '../model/pieces';
import { toModel } from '../model/toModel';
import type { SectionDocument, Wall } from '../schema';
import { allItems, isWholePart, itemName, partOf, withField, withPart, type Item, type Part } from './items';

/** What a bond, a field or a stage of joining can be of: a part, one of its plies, or its shape's second material. */
export interface Piece {
  label: string;
  item: Item;
  material: string;
  /** Its own name, if it has one yet. */
  name?: string;
  ply?: number;
  isSecond?: boolean;
  joins: number;
}

export function piecesOf(doc: SectionDocument): Piece[] {
  return allItems(doc)
    .filter(isWholePart)
    .flatMap((item) => {
      const [part, label] = [partOf(doc, item) as Part, itemName(doc, item)];
      const whole = { label, item, material: part.material, name: part.name || undefined, joins: part.joins ?? 0 };
      const { secondMaterial, secondJoins = whole.joins } =
        'shape' in part ? part.shape : ({} as Record<string, undefined>);
      const plies = ('plies' in part && part.plies) || [];
      return [
        whole,
        ...(secondMaterial
          ? [
              {
                ...whole,
                label: `${label}: ${secondMaterial}`,
                material: secondMaterial,
                isSecond: true,
                joins: secondJoins,
              },
            ]
          : []),
        ...plies.map(({ name, material }, ply) => ({
          ...whole,
          label: name || `${label}, ply ${ply + 1}`,
          name: name || undefined,
          material,
          ply,
        })),
      ];
    });
}

/** Bonds and fields go by name, so a piece that has none is given the one that it is shown by. */
export function named(doc: SectionDocument, { item, ply, name: own, label }: Piece): [SectionDocument, string] {
  if (own) return [doc, own];
  const [taken, part] = [pieceNames(doc), partOf(doc, item) as Part];
  const wanted = ply === undefined ? itemName(doc, item) : label;
  let name = wanted;
  for (let n = 2; taken.includes(name); n++) name = `${wanted} ${n}`;
  const plies = (part as Wall).plies?.map((layer, p) => (p === ply ? { ...layer, name } : layer));
  return [withPart(doc, item, ply === undefined ? { ...part, name } : { ...part, plies }), name];
}

export function withJoining(doc: SectionDocument, { item, isSecond }: Piece, stage: number): SectionDocument {
  const part = partOf(doc, item) as Part;
  if (!isSecond || !('shape' in part)) return withPart(doc, item, withField(part, 'joins', stage || undefined));
  return withPart(doc, item, {
    ...part,
    shape: withField(part.shape, 'secondJoins', stage === (part.joins ?? 0) ? undefined : stage),
  });
}

/** With other stages. `movedTo` gives each old stage's new place, so that parts go on joining at the same one. */
export function withStages(
  doc: SectionDocument,
  stages: StageEntry[],
  movedTo = (stage: number): number => stage,
): SectionDocument {
  return piecesOf(doc)
    .filter(({ ply, joins }) => ply === undefined && joins > 0)
    .reduce(
      (edited, piece) => {
        const now = Math.min(movedTo(piece.joins), Math.max(0, stages.length - 1));
        return now === piece.joins ? edited : withJoining(edited, piece, now);
      },
      withField(doc, 'history', stages.length > 0 ? stages : undefined),
    );
}

const rounded = (value: number): number => Number(value.toPrecision(2));

/** First values that take this section somewhere worth seeing: past yield, or far if it is rubber. */
export function tellingTargets(doc: SectionDocument): Required<Omit<StageEntry, 'name' | 'fields'>> {
  const materials = materialsInUse(doc).map((name) => doc.materials[name]);
  const size = extentOf(frameOf(toModel(doc)));
  const strain = Math.min(
    ...materials.map(({ E, yield: strength, rubber }) => (rubber ? 0.5 : (3 * (strength ?? E / 1000)) / E)),
  );
  // A force that a slender section of the softest material takes well within that.
  const force = (Math.min(...materials.map(({ E }) => E)) * strain * size ** 2) / 500;
  const [curvature, moment] = [rounded((2 * strain) / size), rounded((force * size) / 5)];
  return {
    ...{
      N: rounded(force),
      Vx: rounded(force / 4),
      Vy: rounded(force / 4),
      Mx: -moment,
      My: moment,
      T: rounded(moment / 10),
    },
    ...{ strain: rounded(strain), curvatureX: -curvature, curvatureY: curvature, twistRate: rounded(2 * curvature) },
    ...{ duration: 365.25 * 86_400, freeStrainFactor: 1 },
  };
}

/** Between the two uppermost parts, or within the only one; about as soft as a quarter of the section in shear. */
export function withNewBond(doc: SectionDocument): SectionDocument {
  const parts = piecesOf(doc).filter(({ ply, isSecond }) => ply === undefined && !isSecond);
  const [first, upper] = named(doc, parts[parts.length - 1]);
  const [second, lower] = parts.length > 1 ? named(first, parts[parts.length - 2]) : [first, upper];
  const softest = Math.min(...materialsInUse(doc).map((name) => doc.materials[name].E));
  const bond: BondEntry = { between: [upper, lower], stiffness: rounded(softest / extentOf(frameOf(toModel(doc)))) };
  return { ...second, bonds: [...(doc.bonds ?? []), bond] };
}
