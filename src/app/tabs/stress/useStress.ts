import type { StressAnswer, StressField } from '../../../document/analyses/stressView';
import type { Solved } from '../../../document/analyses/solution';
import type { BarEntry, Units } from '../../../document/schema';
import { largestMagnitude } from '../../../engine/arrays';
import { sizeOfBounds } from '../../../engine/geometry/box';
import type { Frame } from '../../../engine/geometry/frame';
import type { Point } from '../../../engine/geometry/curve';
import { cracks } from '../../../engine/laws/registry';
import type { Location } from '../../../engine/mesh/locate';
import { zonesAbove } from '../../../engine/mesh/triangles';
import { materialsBySlot } from '../../../engine/stress/firstYield';
import type { Mesh } from '../../../engine/mesh/mesh';
import type { StressPeak } from '../../../engine/stress/caseStresses';
import { MEASURES, type MeasureName } from '../../../engine/stress/measures';
import { formatNumber, formatUtilisation } from '../../../formats/display/figures';
import { formatFor, type Format, type Preferences } from '../../../formats/display/format';
import { centredScale, type Scale } from '../../../formats/display/scale';
import { FIELDS } from '../../../formats/results/stressExplanations';
import { usePreferences } from '../../state/format';
import { remembered } from '../../state/remembered';
import { useViewSetting } from '../../state/view';
import { LOOK_LAYERS } from '../../views/fields/LayersMenu';
import type { ShownBar } from '../../views/fields/paintBars';
import { valueAt, type Field } from '../../views/mesh/field';
import { caseTitle, useStressAnswer } from './cases';

/** What can be switched on and off over the field: its name, and whether it is on at first. */
export const LAYERS = {
  stressNeutralAxis: ['Neutral axis NA', true],
  stressKern: ['Kern', false],
  stressCentres: ['Centroid C and shear centre S', true],
  arrows: ['Arrows of shear', true],
  ...LOOK_LAYERS,
} as const;

export function useLayer(layer: keyof typeof LAYERS): boolean {
  return useViewSetting(layer, LAYERS[layer][1]);
}

export interface ShownStress extends Omit<StressAnswer, 'field'> {
  mesh: Mesh;
  frame: Frame;
  /** Of the case shown. */
  title: string;
  field: Field | null;
  /** The same for the drawing, where cracks are painted over it; and where those are, in the mesh's coordinates. */
  flat: Field | null;
  cracks: Point[][];
  /** Each material's scale in the unit shown, where they differ. The first is the field's. */
  scales: { name: string; scale: Scale }[];
  bars: ShownBar[];
  peak: StressPeak | null;
  /** Why there is no field. */
  missing?: string;
  /** The longer side of the section. */
  extent: number;
}

/** The same in every component, so that they share one picture. */
const formatOf = remembered((length: Units['length'], force: Units['force'], preferences: Preferences) =>
  formatFor({ length, force }, preferences),
);

type Painted = Pick<ShownStress, 'field' | 'flat' | 'cracks' | 'scales' | 'bars'>;
const UNPAINTED: Painted = { field: null, flat: null, cracks: [], scales: [], bars: [] };

const painted = remembered(
  (own: StressField, solution: Solved, name: MeasureName, sense: number, title: string, format: Format): Painted => {
    const { components, peak } = own;
    // The greatest of a signed stress may be larger in size where it is negative, so there the scale takes in all.
    const reach = peak && (!sense || MEASURES[name].senses.length === 1) ? Math.abs(peak.value) : undefined;
    const note = sense ? `Envelope: ${sense > 0 ? 'greatest' : 'least'}` : title;
    return components ? byMaterial(paintable(name, components, reach, note, format), own, solution, name) : UNPAINTED;
  },
);

/** Each material on a scale of its own, where the answer gives them. The legend is the concrete's, or else the first part's. */
function byMaterial(
  plain: Field,
  { reaches, unbroken, bars }: StressField,
  solution: Solved,
  name: MeasureName,
): Painted {
  const [{ mesh, geometry, doc }, { factor, scale }] = [solution, plain];
  const materials = reaches || unbroken ? materialsBySlot(solution) : [];
  const main = (materials.find(cracks) ?? materials.at(0))?.name ?? '';
  const scaleOf = (material: string): Scale => {
    const high = reaches ? factor * reaches[material] || 1 : scale.high;
    return { low: scale.low < 0 ? -high : 0, high };
  };
  const gains = new Map(geometry.materials.map((own) => [own, scaleOf(main).high / scaleOf(own.name).high]));
  const recoloured = (values: Float64Array): Float64Array =>
    reaches ? values.map((value, slot) => value * (gains.get(materials[slot]) ?? 1)) : values;
  const isCracked = (slot: number): boolean => cracks(materials[slot]);
  const read = (at: Location): number =>
    unbroken && name === 'zz' && cracks(geometry.materials[mesh.material[at.element]])
      ? Math.min(0, valueAt(mesh, { ...plain, components: [unbroken] }, at))
      : valueAt(mesh, plain, at);
  const [first, ...others] = plain.components.map(recoloured);
  const field: Field =
    reaches || unbroken ? { ...plain, components: [first, ...others], scale: scaleOf(main), read } : plain;
  return {
    field,
    flat: unbroken && name === 'zz' ? { ...field, components: [recoloured(unbroken)] } : field,
    cracks: unbroken
      ? zonesAbove(
          mesh,
          unbroken.map((value, slot) => (isCracked(slot) ? value : -1)),
          0,
        )
      : [],
    scales: Object.keys(reaches ?? {})
      .sort((a, b) => Number(b === main) - Number(a === main))
      .map((own) => ({ name: own, scale: scaleOf(own) })),
    bars: Array.from(bars ?? [], (value, b) => {
      const { at, diameter, material } = (doc.bars as BarEntry[])[b];
      const own = scaleOf(material);
      return { at, diameter, value: factor * value, scale: own, text: formatNumber(factor * value, 1e5 * own.high, 3) };
    }),
  };
}

const shownOf = remembered((answer: StressAnswer, format: Format): ShownStress => {
  const { solution, loads, isSample, index, field, measure, sense } = answer;
  const title = caseTitle({ loads, isExample: isSample }, index);
  const missing = field ? field.missing : 'Working through the cases…';
  return {
    ...answer,
    mesh: solution.mesh,
    frame: solution.geometry.frame,
    title,
    ...(field ? painted(field, solution, measure, sense, title, format) : UNPAINTED),
    peak: field?.peak ?? null,
    missing: sense ? missing?.replace(/^This case/, () => title) : missing,
    extent: sizeOfBounds(solution.results.bounds),
  };
});

/** The chosen case or envelope on the last solution, which may be stale. */
export function useStress(): ShownStress | null {
  const [{ answer }, preferences] = [useStressAnswer(), usePreferences()];
  return answer && shownOf(answer, formatOf(answer.doc.units.length, answer.doc.units.force, preferences));
}

/** The longest case name that the legend has room for. */
const LONGEST_NAME = 20;

/** From a measure's value to the number shown, and that number's unit. */
export function displayOf(name: MeasureName, format: Format): { factor: number; unit: string } {
  return name === 'utilisation'
    ? { factor: 1, unit: '' }
    : { factor: format.toDisplay(1, 'stress'), unit: format.unit('stress') };
}

export function measureText(name: MeasureName, value: number, format: Format): string {
  const { factor, unit } = displayOf(name, format);
  return name === 'utilisation' ? formatUtilisation(value) : `${formatNumber(factor * value)}\u00a0${unit}`;
}

function isSigned(name: MeasureName): boolean {
  return MEASURES[name].senses.includes(-1);
}

/** The scale ends at the peak, which leaves out the sharp corners. */
function paintable(
  name: MeasureName,
  components: Field['components'],
  reach: number | undefined,
  title: string,
  format: Format,
): Field {
  const { factor, unit } = displayOf(name, format);
  const high = factor * (reach ?? Math.max(...components.map(largestMagnitude)));
  const short = title.length > LONGEST_NAME ? `${title.slice(0, LONGEST_NAME - 1)}…` : title;
  return {
    name: FIELDS[name].name,
    symbol: FIELDS[name].symbol,
    components,
    factor,
    unit,
    scale: isSigned(name) ? centredScale(high || 1) : { low: 0, high: high || 1 },
    // Braces would be read as a symbol.
    note: `${short.replace(/[{}]/g, '')}${high ? '' : ': zero throughout'}`,
  };
}
