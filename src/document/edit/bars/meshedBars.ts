import { cracks } from '../../../engine/laws/registry';
import { denoised, tidy } from '../../rounding';
import type { BarEntry, FreeRegion, Region, SectionDocument } from '../../schema';
import { expandRegion } from '../../shapes/expand';
import { unlessRefused } from '../../../engine/problems';
import { codeUnits } from '../../units/units';
import { bodiesOf } from '../bodies';
import { hold, rimsOf, spotsOn } from '../carry/rims';
import { allItems } from '../items';
import { asCircle } from '../primitives';
import { traceOf } from '../trace';

/** In mm. A thicker round is a steel core. */
const THICKEST = 65;

/** The document with its round parts that are bars in concrete as points. The very same one if it has none. */
export function withPointBars(doc: SectionDocument): SectionDocument {
  const isConcrete = (name: string): boolean => cracks(doc.materials[name] ?? {});
  const concrete = allItems(doc)
    .flatMap((item) => bodiesOf(doc, item))
    .filter(({ material }) => isConcrete(material));
  if (concrete.length === 0) return doc;
  const rims = concrete.flatMap(rimsOf);
  const barOf = (
    { material, outline, holes, freeStrain = 0, temperatureChange = 0 }: FreeRegion,
    isBar: boolean,
  ): BarEntry | undefined => {
    const round = !holes?.length && !isConcrete(material) && asCircle(traceOf(outline, true));
    if (!round || !(isBar || 2 * round.radius <= THICKEST * codeUnits(doc.units).mm)) return undefined;
    if (!hold(concrete, round.centre, 0) || spotsOn(rims, round.centre, 0)[0].distance < 0.99 * round.radius)
      return undefined;
    const strain = freeStrain + temperatureChange * (doc.materials[material].thermalExpansion ?? 0);
    const diameter = tidy(Number((2 * round.radius).toPrecision(10)));
    return {
      material,
      at: denoised(round.centre, 100 * diameter),
      diameter,
      ...(strain !== 0 && { freeStrain: strain }),
    };
  };

  const bars: BarEntry[] = [];
  const regions = (doc.regions ?? []).flatMap((region): Region[] => {
    const kind = 'shape' in region ? region.shape.kind : undefined;
    const isBeam = kind === 'reinforced-rectangle';
    const bodies = (unlessRefused(() => expandRegion(region)) ?? []).slice(Number(isBeam));
    const own = bodies.flatMap((body) => barOf(body, isBeam || kind === 'bars') ?? []);
    if (own.length === 0 || own.length < bodies.length) return [region];
    bars.push(...own);
    if (!isBeam || !('shape' in region)) return [];
    const { dimensions, secondMaterial, secondStrain, ...placed } = region.shape;
    return [{ ...region, shape: { ...placed, kind: 'rectangle', dimensions: { h: dimensions.h, b: dimensions.b } } }];
  });
  if (bars.length === 0) return doc;
  const reference = doc.reference ?? doc.regions?.[0].material;
  return { ...doc, reference, regions, bars: [...(doc.bars ?? []), ...bars] };
}
