import type { ArcVertex } from '../../engine/geometry/curve';
import type { SectionModel } from '../../engine/model';
import { InputError } from '../../engine/problems';
import { resolvePath } from '../paths/resolvePath';
import type { SectionDocument, Vertex } from '../schema';
import { laidRegion } from '../shapes/expand';

/** The document's section in lines and arcs. Loads and units play no part, so they never cause a new mesh. */
export function toModel(doc: SectionDocument): SectionModel {
  const names = Object.keys(doc.materials);
  const indexOf = (name: string, path: string): number => {
    const index = names.indexOf(name);
    if (index < 0) throw new InputError('unknown-material', `There is no material called "${name}".`, { path });
    return index;
  };
  const resolveHoles = (holes: Vertex[][] = [], source: string): ArcVertex[][] =>
    holes.map((hole, i) => resolvePath(hole, true, `${source}.holes[${i}]`));

  const regions = (doc.regions ?? []).flatMap((region, i) => {
    const source = `regions[${i}]`;
    return laidRegion(region, source).map(({ material, outline, holes, guide, fibreAngle }) => ({
      material: indexOf(material, `${source}.material`),
      outline: resolvePath(outline, true, `${source}.outline`),
      holes: resolveHoles(holes, source),
      fibreAngle: radians(fibreAngle),
      ...(guide && { guide: resolvePath(guide, false, source) }),
      plyAngle: radians(region.plyAngle),
      source,
      name: region.name || ('shape' in region ? region.shape.size : undefined),
    }));
  });
  const walls = (doc.walls ?? []).map(
    ({ name, material, path, thickness, closed = false, radius, holes, fibreAngle, plies }, i) => {
      const source = `walls[${i}]`;
      return {
        material: indexOf(material, `${source}.material`),
        path: resolvePath(path, closed, `${source}.path`),
        holes: resolveHoles(holes, source),
        thickness,
        closed,
        radius,
        fibreAngle: radians(fibreAngle),
        plies: plies?.map((ply, p) => ({
          ...ply,
          material: indexOf(ply.material, `${source}.plies[${p}].material`),
          angle: radians(ply.angle),
        })),
        source,
        name,
      };
    },
  );
  const reference = doc.reference ?? doc.regions?.[0]?.material ?? doc.walls?.[0]?.material;
  return {
    materials: names.map((name) => ({ name, ...doc.materials[name] })),
    reference: reference === undefined ? 0 : indexOf(reference, 'reference'),
    regions,
    walls,
    cuts: doc.cuts ?? [],
    bars: doc.bars?.map(({ material, at, diameter }, i) => ({
      material: indexOf(material, `bars[${i}].material`),
      at,
      diameter,
    })),
  };
}

function radians(degrees = 0): number {
  return (degrees * Math.PI) / 180;
}
