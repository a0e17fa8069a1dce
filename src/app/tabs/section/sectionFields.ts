import { largestMagnitude, sum } from '../../../engine/arrays';
import { fieldUnits, localSize } from '../../../engine/geometry/frame';
import { magnitudes } from '../../../engine/section/peaks/peaks';
import type { UnitStress } from '../../../engine/section/solveOnMesh';
import type { SectionSolution } from '../../../engine/section/solveSection';
import { formatNumber } from '../../../formats/display/figures';
import type { Format } from '../../../formats/display/format';
import { centredScale, tickLabel } from '../../../formats/display/scale';
import type { Field } from '../../views/mesh/field';
import type { Flow } from '../../views/fields/placeArrows';

export const FIELD_NAMES = {
  warping: 'Warping function',
  prandtl: 'Stress function',
  T: 'Shear due to {T}',
  Vx: 'Shear due to {Vx}',
  Vy: 'Shear due to {Vy}',
  pays: 'Where material pays',
  error: 'Error map',
  none: 'No field',
} as const;
export const COMPONENTS = ['magnitude', 'zx', 'zy'] as const;

export type FieldName = keyof typeof FIELD_NAMES;
export type Component = (typeof COMPONENTS)[number];

export interface SectionField {
  field: Field | null;
  /** Of a shear stress, with the peak's value in the unit shown. */
  shear?: { flow: Flow; peak: UnitStress['peak'] };
  /** Why there is no field. */
  missing?: string;
}

const FLOW_LINES = 7;
/** Of the section's size times √(J/A). Warping below this is not stretched to fill the scale: it may be mesh noise. */
const SLIGHT_WARPING = 5e-3;
/** The error map spans this ratio below its greatest share. */
const ERROR_RANGE = 1e3;

export function isShear(name: FieldName): name is 'T' | 'Vx' | 'Vy' {
  return name === 'T' || name === 'Vx' || name === 'Vy';
}

export function sectionField(
  solution: SectionSolution,
  name: FieldName,
  component: Component,
  format: Format,
): SectionField {
  if (isShear(name)) return shearField(solution, name, component, format);
  const { bounded, geometry } = solution;
  const area = { factor: format.toDisplay(fieldUnits(geometry.frame).potential, 'area'), unit: format.unit('area') };
  if (name === 'warping') {
    const { values, largest, reach } = shownWarping(solution);
    const note =
      largest > 0
        ? `Per unit rate of twist, peak ${formatNumber(area.factor * largest)}`
        : 'This section does not warp';
    const scale = centredScale(area.factor * reach);
    return { field: { ...area, name: 'Warping', symbol: 'ω', components: [values], scale, note } };
  }
  if (name === 'none' || name === 'pays' || !bounded) return { field: null };
  if (name === 'prandtl') {
    const scale = { low: 0, high: area.factor * largestMagnitude(bounded.stressFunction) };
    if (!(scale.high > 0))
      return { field: null, missing: 'This mesh has no node inside the section to carry a stress function.' };
    const note = 'Prandtl’s, for a unit Gθ′';
    return {
      field: { ...area, name: 'Stress function', symbol: 'φ', components: [bounded.stressFunction], scale, note },
    };
  }
  const shares = bounded.shares.find(({ of }) => of === 'J')?.byElement;
  if (!shares || !(sum(shares) > 0)) return { field: null, missing: 'This mesh is exact for torsion.' };
  const factor = 100 / sum(shares);
  const high = factor * largestMagnitude(shares);
  const scale = { low: high / ERROR_RANGE, high, logarithmic: true };
  const note = 'Each element’s share of it';
  return {
    field: { name: 'Error in', symbol: '{J}', unit: '%', components: [shares], byElement: true, factor, scale, note },
  };
}

const warpings = new WeakMap<Float64Array, ReturnType<typeof shownWarping>>();

/** ω with noise taken as zero, its greatest size, and the size that pictures are scaled to. In local units. */
export function shownWarping(solution: SectionSolution): { values: Float64Array; largest: number; reach: number } {
  const { warping, whole, J, area, geometry } = solution;
  const known = warpings.get(warping);
  if (known) return known;
  const slight = SLIGHT_WARPING * localSize(geometry.frame) * Math.sqrt(J / area.area);
  const largest = largestMagnitude(warping);
  const warps = whole ? whole.warps : largest > slight / 20;
  const shown = warps
    ? { values: warping, largest, reach: Math.max(largest, slight) }
    : { values: new Float64Array(warping.length), largest: 0, reach: slight };
  warpings.set(warping, shown);
  return shown;
}

/** 1 wherever it can be; for a bridge or a wire, the power of 1000 that gives stresses of a size one can read. */
function readableAmount(peakPerUnit: number): number {
  const isReadable = peakPerUnit >= 0.01 && peakPerUnit < 1e5;
  return isReadable ? 1 : 1000 ** Math.round(-Math.log10(peakPerUnit / 10) / 3);
}

function shearField(
  { geometry, torque, whole, bounded }: SectionSolution,
  action: 'T' | 'Vx' | 'Vy',
  component: Component,
  format: Format,
): SectionField {
  const stress = action === 'T' ? torque : whole?.forces[action === 'Vx' ? 0 : 1];
  if (!stress) return { field: null, missing: 'Separate parts can’t share a shear force.' };
  const quantity = action === 'T' ? 'moment' : 'force';
  const perUnit = format.toDisplay(format.fromDisplay(1, quantity) * fieldUnits(geometry.frame)[quantity], 'stress');
  const { components, peak } = stress;
  // The peak leaves out the sharp corners, where the stress depends on the mesh alone.
  const greatest = peak?.value ?? largestMagnitude(magnitudes(components));
  const amount = readableAmount(perUnit * greatest);
  const factor = amount * perUnit;
  const high = factor * greatest;
  const stream = action === 'T' && bounded ? bounded.stressFunction : undefined;
  const step = stream ? largestMagnitude(stream) / FLOW_LINES : 0;
  const load = `{${action}} = ${tickLabel(amount)} ${format.unit(quantity)}`;
  const peakName = component === 'magnitude' ? 'peak' : 'peak |τ|';
  return {
    field: {
      name: 'Shear stress',
      unit: format.unit('stress'),
      note: peak ? `${load}, ${peakName} ${formatNumber(high)}` : load,
      factor,
      stream: stream && step > 0 ? { values: stream, step } : undefined,
      ...(component === 'magnitude'
        ? { symbol: '|τ|', components, scale: { low: 0, high } }
        : {
            symbol: `{${component}}`,
            components: [components[component === 'zx' ? 0 : 1]],
            scale: centredScale(high),
          }),
    },
    shear: {
      flow: { vectors: components, peak: greatest, circulates: action === 'T' },
      peak: peak && { at: peak.at, value: high },
    },
  };
}
