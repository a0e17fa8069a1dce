import { tidy } from '../rounding';
import type { MaterialEntry, Region, SectionDocument, Skin, Wall } from '../schema';

export type Ply = NonNullable<Wall['plies']>[number];

/** The plies, if there are any, take the change in proportion. */
export function withThickness(wall: Wall, thickness: number): Wall {
  const plies = wall.plies?.map((ply) => ({ ...ply, thickness: tidy((ply.thickness * thickness) / wall.thickness) }));
  return { ...wall, thickness, ...(plies && { plies }) };
}

export function pliesOf({ plies, zones = [], webs = [] }: Skin): Ply[] {
  return [...plies, ...[...zones, ...webs].flatMap((own) => own.plies)];
}

export function mapPlies({ zones, webs, ...skin }: Skin, change: (ply: Ply) => Ply): Skin {
  const changed = <Stack extends { plies: Ply[] }>(own: Stack): Stack => ({ ...own, plies: own.plies.map(change) });
  return { ...changed(skin), ...(zones && { zones: zones.map(changed) }), ...(webs && { webs: webs.map(changed) }) };
}

/** Whether its law has a direction. */
export function isDirected(material?: MaterialEntry): boolean {
  return Boolean(material?.orthotropic ?? material?.active ?? material?.reinforcement?.length);
}

/** Whether a part has plies, or a material with fibres. */
export function isComposite(
  { materials }: Pick<SectionDocument, 'materials'>,
  part: Region | Wall,
  hasFibres = isDirected,
): boolean {
  const second = 'shape' in part ? part.shape.secondMaterial : undefined;
  return (
    'plies' in part ||
    'skin' in part ||
    [part.material, second].some((name) => name !== undefined && hasFibres(materials[name]))
  );
}

/** Whether the direction of its plies in the section changes anything: not where straight fibres are alike all round. */
export function hasPlyDirection(doc: Pick<SectionDocument, 'materials'>, part: Region | Wall): boolean {
  const layers = ('plies' in part && part.plies) || [{ material: part.material, angle: part.fibreAngle }];
  const second = 'shape' in part ? part.shape.secondMaterial : undefined;
  return [...layers, ...(second === undefined ? [] : [{ material: second, angle: part.fibreAngle }])].some(
    ({ material, angle }) => {
      const { orthotropic: own, active, reinforcement } = doc.materials[material] ?? {};
      if (active?.axis === 'through' || reinforcement?.some((family) => angle || family.angle)) return true;
      return own && (Boolean(angle) || (own.E3 ?? own.G13 ?? own.nu13) !== undefined);
    },
  );
}
