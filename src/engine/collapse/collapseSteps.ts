import { combine, dot, largestMagnitude } from '../arrays';
import { elementAt, shapesIn } from '../beam/axis/axisMesh';
import type { BeamSection } from '../beam/beamSection';
import { placeInSpace, sectionAxes } from '../beam/member/memberShape';
import { outlineOf, type SectionOutline } from '../beam/picture/slice';
import { once } from '../drain';
import { ELEMENTS } from '../elements';
import { vonMisesOf, ZZ } from '../laws/tensor';
import type { CollapsePoint } from './collapsePath';
import { placesAlong } from './reference';
import type { SolidMember } from './solidMember';

/** The coarse section of a solid member, and where along it its pictures are, in the mesh's units. */
export interface SolidOutline extends SectionOutline {
  /** In a member that varies each has its own nodes, the place of its shear centre, and its axes as rows. */
  stations: { z: number; xy?: Float64Array; place?: readonly number[]; axes?: (readonly number[])[] }[];
}

/** One section of a step. Stresses are by slot and in the drawing's units; the displacement is local, with the imperfection. */
export type CollapseStation = Record<'displacement' | 'zz' | 'vonMises' | 'flow', Float32Array>;

export interface CollapseStep extends Omit<CollapsePoint, 'state'> {
  /** In the drawing's units: the greatest displacement of any node, and the work of the loads at a factor of 1. */
  deflection: number;
  work: number;
  stations: CollapseStation[];
  peaks: Record<'zz' | 'vonMises' | 'flow', number>;
  /** The station that has moved farthest across the axis: the crest of the buckle. */
  crest: number;
}

const outlines = once((member: SolidMember, section: BeamSection): SolidOutline => {
  const [{ varying, slices, ends }, { mesh }, outline] = [member, member.quadrature, outlineOf(section.solution)];
  const placesAt = varying && placesAlong(varying, mesh);
  const stations = [0, ...slices.map(({ z }) => z), ends[ends.length - 1]].map((z) => {
    if (!varying || !placesAt) return { z };
    const [places, pose] = [placesAt(z), varying.shape.poseAt(z)];
    const xy = mesh.xy.map((_, i) => places[(i % 2) * mesh.nodeCount + (i >> 1)]);
    return { z, xy, place: placeInSpace(pose, outline.shearCentre), axes: sectionAxes(pose) };
  });
  return { ...outline, mesh, stations };
});

export function solidOutline(section: BeamSection, member: SolidMember): SolidOutline {
  return outlines(member, section);
}

/** Each node of an element takes the two points of its own row along the wall, and the rows nearest the faces stand for those. */
function bySlot({ quadrature: { mesh, points } }: SolidMember, valueAt: (q: number) => number): Float32Array {
  const [field, counts] = [new Float32Array(mesh.slotCount), new Uint8Array(mesh.slotCount)];
  const rows = points / 2;
  mesh.slots.forEach((slot, i) => {
    const [xi, eta] = ELEMENTS.q9.places.slice(2 * (i % 9));
    const row = ((eta + 1) / 2) * (rows - 1);
    for (const side of [0, 1]) {
      const first = points * Math.floor(i / 9) + side * rows;
      field[slot] +=
        ((1 + (2 * side - 1) * xi) / 4) * (valueAt(first + Math.floor(row)) + valueAt(first + Math.ceil(row)));
    }
    counts[slot]++;
  });
  return field.map((total, slot) => total / counts[slot]);
}

/** Reads the member while it still holds the point. */
export function collapseStep(
  section: BeamSection,
  member: SolidMember,
  imperfection: Float64Array,
  { state, ...point }: CollapsePoint,
): CollapseStep {
  const { slices, points, ends, nodal, quadrature } = member;
  const { stressUnit, lengthUnit, forceUnit } = section;
  const { nodeCount } = quadrature.mesh;
  const shape = combine([state, imperfection], [1, 1]);
  const fields = slices.map(({ stresses, before }) => ({
    zz: bySlot(member, (q) => stressUnit * stresses[6 * q + ZZ]),
    vonMises: bySlot(member, (q) => stressUnit * vonMisesOf(stresses.subarray(6 * q, 6 * q + 6))),
    flow: bySlot(member, (q) => points.laws[q].law.flow?.(before, points.start[q]) ?? 0),
  }));
  let deflection = 0;
  const stations = solidOutline(section, member).stations.map(({ z }, s): CollapseStation => {
    const place = { element: elementAt(ends, z), shapes: shapesIn(ends, elementAt(ends, z), z) };
    const moved = member.fieldsAt(state, place);
    for (let n = 0; n < nodeCount; n++)
      deflection = Math.max(deflection, Math.hypot(moved[n], moved[nodeCount + n], moved[2 * nodeCount + n]));
    const displacement = Float32Array.from(member.fieldsAt(shape, place).subarray(0, nodal));
    return { displacement, ...fields[Math.max(0, Math.min(fields.length - 1, s - 1))] };
  });
  const peaksOf = (key: 'zz' | 'vonMises' | 'flow'): number[] =>
    stations.map((own) => own[key].reduce((most, value) => Math.max(most, Math.abs(value)), 0));
  const [zz, vonMises, flow] = (['zz', 'vonMises', 'flow'] as const).map(peaksOf);
  const sways = stations.map(({ displacement }) => largestMagnitude(displacement.subarray(0, 2 * nodeCount)));
  return {
    ...point,
    deflection: deflection * lengthUnit,
    work: dot(member.holding.loads, state) * forceUnit * lengthUnit,
    stations,
    peaks: { zz: Math.max(...zz), vonMises: Math.max(...vonMises), flow: Math.max(...flow) },
    crest: sways.indexOf(Math.max(...sways)),
  };
}

/** Between the steps on either side of it, or sooner if the last two elastic steps point there: yield caps the stress. */
export function firstYieldOf(steps: readonly CollapseStep[]): number | null {
  const first = steps.findIndex(({ usage }) => usage > 0.99);
  if (first < 1) return first < 0 ? null : 0;
  const [before, last, yielded] = [steps[first - 2], steps[first - 1], steps[first]];
  const within = last.factor + ((1 - last.usage) * (yielded.factor - last.factor)) / (yielded.usage - last.usage);
  const ahead = before
    ? last.factor + ((1 - last.usage) * (last.factor - before.factor)) / (last.usage - before.usage)
    : yielded.factor;
  return Math.min(yielded.factor, within, ahead > last.factor ? ahead : Infinity);
}
