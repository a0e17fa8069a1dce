import { largestMagnitude } from '../arrays';
import type { SectionOutline } from '../beam/picture/slice';
import { recover } from '../fem/recovery';
import type { Bar } from '../geometry/bars';
import type { Point } from '../geometry/curve';
import { localSize, toDrawing } from '../geometry/frame';
import { cracks } from '../laws/registry';
import { vonMisesOf, ZX, ZY, ZZ } from '../laws/tensor';
import { interpolate, type Location } from '../mesh/locate';
import { STRESS_NAMES, type StressName } from '../fem/elasticity';
import { materialsBySlot } from '../stress/firstYield';
import type { DeformingSection } from './deformingSection';
import type { HistoryPoint } from './history';

/** A section's mesh, with what a picture has to know of it. */
export interface HistorySection extends SectionOutline {
  /** By slot: the yield stress, or 0 where there is none. */
  strengths: Float64Array;
  allYield: boolean;
  /** By element: the stage at which it joins. */
  joins: Int32Array;
  /** The different yield stresses in it, ascending. */
  grades: number[];
  cracks: boolean;
  /** The bonds in short pieces, in drawing coordinates. */
  bondPieces: Point[][];
  /** In the mesh's coordinates, each with its yield stress. */
  bars: (Bar & { strength: number })[];
}

export interface BondState {
  /** The shares of its length that have softened and that have broken. */
  softened: number;
  broken: number;
  /** The work that breaking has used, per length of the bar. */
  work: number;
}

/** A point of a history, as plain data in the drawing's units. */
export interface HistoryStep extends Pick<
  HistoryPoint,
  'stage' | 'share' | 'time' | 'values' | 'stable' | 'isMechanical'
> {
  /** The share of the area that has yielded. */
  yielded: number;
  /** The greatest Green strain along the bar in a law that is meant for small ones. */
  strained: number;
  /** The true stresses at each probe; null where there is no material, or none yet. */
  probes: (Record<StressName, number> | null)[];
  bars: number[];
  bonds: BondState[];
  /** The means over each active piece. */
  active: { name: string; kind: string; field: number; flux: number }[];
  picture: StepPicture;
}

/** Stresses by slot. `zones` is above ½ where the material has yielded. */
export interface StepPicture extends Record<'zz' | 'zx' | 'zy' | 'vonMises' | 'flow' | 'zones', Float32Array> {
  /** The greatest of each in the section; `share` is the von Mises stress over the yield stress. */
  peaks: Record<'zz' | 'shear' | 'vonMises' | 'share' | 'flow' | 'displacement', number>;
  /** In local units: u, v and w by node, in the section's own frame; and the strain, curvatures and twist about x, y and z. */
  displacement: Float32Array;
  screw: number[];
  /** From 0 to 1, for each of the bonds' pieces. */
  damage: Float32Array;
}

export function historySectionOf({ meshed, points, kinematics }: DeformingSection): HistorySection {
  const { geometry, mesh, area } = meshed;
  const { frame } = geometry;
  const materials = materialsBySlot(meshed);
  const strengths = Float64Array.from(materials, (material) => material.yield ?? 0);
  const size = localSize(frame);
  return {
    ...{ mesh, frame, size, extent: size * frame.scale, centroid: area.centroid, shearCentre: area.centroid },
    strengths,
    joins: points.elementJoins,
    allYield: materials.every((material) => material.yield ?? material.bond),
    grades: [...new Set(strengths)].filter(Boolean).sort((a, b) => a - b),
    cracks: materials.some(cracks),
    bondPieces: kinematics.sites.flatMap(({ piece }) => (piece ? [piece.map((end) => toDrawing(frame, end))] : [])),
    bars: geometry.bars.map((bar) => ({ ...bar, strength: geometry.materials[bar.material].yield ?? 0 })),
  };
}

/** Reads the section while it still holds the point. */
export function historyStep(
  section: DeformingSection,
  { state, loading, ...point }: HistoryPoint,
  probes: readonly (Location | null)[],
): HistoryStep {
  const { quadrature, points, kinematics, stations, meshed } = section;
  const { geometry, mesh } = meshed;
  const [{ before: history, stresses, stretches }] = stations;
  const [unit, s] = [geometry.materials[geometry.reference].E, geometry.frame.scale];
  const count = quadrature.area.length;
  const isThere = (q: number): boolean => points.joins[q] <= point.stage;
  const flow = quadrature.area.map((_, q) => points.laws[q].law.flow?.(history, points.start[q]) ?? 0);

  const bonds = geometry.materials.flatMap(({ bond }) => (bond ? { softened: 0, broken: 0, work: 0, length: 0 } : []));
  const active = new Map<number, HistoryStep['active'][number] & { area: number }>();
  const damage = kinematics.sites.flatMap(({ area: volume }, i) => {
    const [{ bond, material }, at] = [points.laws[count + i], points.start[count + i]];
    if (!bond || !material.bond) return [];
    const [total, length, own] = [
      bonds[material.bond.index],
      volume / material.bond.thickness,
      bond.damage(history, at),
    ];
    total.length += length;
    total.softened += length * Number(own > 0);
    total.broken += length * Number(own > 1 - 1e-9);
    total.work += length * bond.used(history, at) * unit * s * s;
    return own;
  });
  let [area, yielded, strained] = [0, 0, 0];
  for (let q = 0; q < count; q++) {
    const { law, material, index } = points.laws[q];
    const [own, at] = [quadrature.area[q], points.start[q]];
    if (isThere(q)) {
      area += own;
      if (flow[q] > 0) yielded += own;
      if (!material.rubber) strained = Math.max(strained, Math.abs(stretches[q]));
    }
    if (!law.flux || !material.piece || !material.active) continue;
    const { id, names } = material.piece;
    const total = active.get(id) ?? {
      name: names.at(-1) ?? material.name,
      kind: material.active.kind,
      field: loading.fields[index],
      flux: 0,
      area: 0,
    };
    active.set(id, { ...total, flux: total.flux + own * law.flux(history, at), area: total.area + own });
  }

  const byPoint = STRESS_NAMES.map((_, c) => quadrature.area.map((__, q) => unit * stresses[6 * q + c]));
  const sampled = [...byPoint, flow, flow.map((own) => Number(own > 0))];
  // In plain torsion or bending most of them are nought.
  const present = sampled.filter((field) => field.some(Boolean));
  const recovered = present.length > 0 ? recover(quadrature, present) : [];
  const fields = sampled.map((field) => recovered[present.indexOf(field)] ?? new Float64Array(mesh.slotCount));
  const shares = withinStrength(section, fields);
  const step = {
    ...point,
    yielded: yielded / area,
    strained,
    probes: probes.map((at) =>
      at && isThere(quadrature.points * at.element)
        ? (Object.fromEntries(
            STRESS_NAMES.map((name, c) => [name, interpolate(mesh, mesh.slots, fields[c], at)]),
          ) as Record<StressName, number>)
        : null,
    ),
    bars: geometry.bars.map((_, b) => unit * stresses[6 * (count + 2 * b) + ZZ]),
    bonds: bonds.map(({ softened, broken, work, length }) => ({
      softened: softened / length || 0,
      broken: broken / length || 0,
      work,
    })),
    active: [...active.values()].map(({ area: own, flux, ...rest }) => ({ ...rest, flux: flux / own })),
  };

  const [zz, zx, zy, plastic, zones] = [ZZ, ZX, ZY, 6, 7].map((c) => fields[c]);
  const tensor = new Float64Array(6);
  const vonMises = zz.map((_, slot) => {
    for (let c = 0; c < 6; c++) tensor[c] = fields[c][slot];
    return vonMisesOf(tensor);
  });
  const { shared, nodal } = kinematics.unknowns;
  const displacement = new Float32Array(3 * mesh.nodeCount);
  displacement.set(
    state.subarray(shared.length, shared.length + nodal.length * mesh.nodeCount),
    (3 - nodal.length) * mesh.nodeCount,
  );
  // The inner nodes of a bond's slivers have no unknowns, and go with a corner.
  mesh.material.forEach((m, e) => {
    const own = kinematics.quadrature.mesh.nodes.subarray(6 * e, 6 * e + 6);
    for (const i of geometry.materials[m].bond ? [4, 5] : []) {
      const [node, from] = [mesh.nodes[6 * e + i], i === 4 ? own[1] : own[2]];
      if (!own.includes(node))
        for (let c = 0; c < displacement.length; c += mesh.nodeCount) displacement[c + node] = displacement[c + from];
    }
  });
  const [cos, sin] = [Math.cos(kinematics.angle), Math.sin(kinematics.angle)];
  const single = (field: Float64Array): Float32Array => new Float32Array(field);
  const picture: StepPicture = {
    ...{ zz: single(zz), zx: single(zx), zy: single(zy), vonMises: single(vonMises), zones: single(zones) },
    flow: single(plastic.map((own) => Math.max(0, own))),
    peaks: {
      zz: largestMagnitude(zz),
      shear: Math.sqrt(largestMagnitude(zx.map((own, slot) => own ** 2 + zy[slot] ** 2))),
      vonMises: largestMagnitude(vonMises),
      share: largestMagnitude(shares),
      flow: largestMagnitude(flow),
      displacement: largestMagnitude(displacement),
    },
    displacement,
    screw: [state[0], cos * state[1] - sin * state[2], sin * state[1] + cos * state[2], state[3]],
    damage: Float32Array.from(damage),
  };
  return { ...step, picture };
}

/**
 * Smoothing overshoots where stress turns sharply, and would show more than a material can carry. This scales the six
 * stresses back to the greatest that its points have, and gives each slot's share of its yield stress.
 */
function withinStrength(
  { points, stations, quadrature, meshed }: DeformingSection,
  fields: Float64Array[],
): Float64Array {
  const { geometry, mesh } = meshed;
  const unit = geometry.materials[geometry.reference].E;
  const { stresses } = stations[0];
  const cracking = geometry.materials.map((material) => cracks(material));
  const tensor = new Float64Array(6);
  const measure = (index: number): number => (cracking[index] ? Math.abs(tensor[ZZ]) : vonMisesOf(tensor));
  const most = geometry.materials.map(({ yield: strength = Infinity }) => strength);
  const mostTension = geometry.materials.map(() => 0);
  for (let q = 0; q < quadrature.area.length; q++) {
    const { index } = points.laws[q];
    for (let c = 0; c < 6; c++) tensor[c] = stresses[6 * q + c];
    if (most[index] < Infinity) most[index] = Math.max(most[index], unit * measure(index));
    mostTension[index] = Math.max(mostTension[index], unit * stresses[6 * q + ZZ]);
  }
  const shares = new Float64Array(mesh.slotCount).fill(-1);
  mesh.slots.forEach((slot, i) => {
    if (shares[slot] >= 0) return;
    const index = mesh.material[(i / quadrature.width) | 0];
    const material = geometry.materials[index];
    if (cracking[index])
      fields[ZZ][slot] = Math.min(fields[ZZ][slot], Math.max(material.tensileStrength ?? 0, mostTension[index]));
    for (let c = 0; c < 6; c++) tensor[c] = fields[c][slot];
    const used = measure(index);
    // Where it hardens, its surface is rightly past all of its points.
    const excess = material.hardening || material.saturation ? 1 : Math.max(1, used / most[index]);
    for (let c = 0; c < 6; c++) fields[c][slot] /= excess;
    shares[slot] = used / excess / (material.yield ?? Infinity);
  });
  return shares;
}
