import type { Point } from '../geometry/curve';
import { localSize, toDrawing } from '../geometry/frame';
import { cracks } from '../laws/registry';
import { applyRows, invert } from '../linalg/small';
import type { Material } from '../model';
import {
  PlaneSection,
  rangeOver,
  strainAt,
  stressing,
  type Diagram,
  type Plane,
  type Zone,
} from '../section/planeSection';
import type { SectionSolution } from '../section/solveSection';
import type { LoadCase } from './loadCase';

export type Outline = Pick<SectionSolution, 'geometry' | 'area'>;

/** The section that works once the concrete in tension is left out, transformed to the reference. In the drawing's units. */
export interface CrackedProperties {
  /** Of the concrete in compression, untransformed; and how far that reaches from its most compressed edge. */
  compressedArea: number;
  depth: number;
  /** Null where nothing works. */
  centroid: Point | null;
  area: number;
  Ixx: number;
  Iyy: number;
  Ixy: number;
  /** With the signs of Mx and My. */
  curvature: [number, number];
}

const MOST_ITERATIONS = 80;
/** Of the uncracked stiffness, added to each tangent so that one row of bars in tension can be solved for. */
const RESIDUAL_STIFFNESS = 1e-11;
/** Strains this many times the uncracked ones are those of a section that is falling apart. */
const APART = 1e7;

function work(a: readonly number[], b: readonly number[]): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

function rowsOf(matrix: Float64Array): number[][] {
  return [0, 3, 6].map((first) => [...matrix.subarray(first, first + 3)]);
}

function linear(E: number, isCracked = false): Diagram {
  const slope = (strain: number): number => (isCracked && strain > 0 ? 0 : E);
  return { kinks: isCracked ? [0] : [], slope, stress: (strain) => slope(strain) * strain };
}

/** N, Mx and My on linear materials, of which concrete may have cracked and crept. It needs no mesh. */
export class ElasticState {
  readonly section: PlaneSection;
  /** Null where there is no equilibrium. */
  readonly plane: Plane | null;
  /** By material. */
  readonly moduli: number[];
  readonly isCracked: boolean;
  readonly diagrams: Diagram[];
  private readonly actions: number[];
  /** Of the uncracked section: its stiffness, and its strains under forces and the free strains. */
  private readonly stiffness = new Float64Array(9);
  private readonly uncracked: (forces: readonly number[]) => Plane;

  constructor({ geometry, area }: Outline, load: LoadCase) {
    const { N = 0, Mx = 0, My = 0, freeStrainFactor = 0, creep = 0, cracked = false } = load;
    const section = (this.section = new PlaneSection(geometry, area.centroid, () => freeStrainFactor));
    this.moduli = geometry.materials.map((own) => (cracks(own) ? own.E / (1 + creep) : own.E));
    this.isCracked = cracked && section.zones.some(({ material }) => cracks(material));
    this.diagrams = this.moduli.map((E, m) => linear(E, cracked && cracks(geometry.materials[m])));
    this.actions = section.forcesOf([N, Mx, My]);
    const whole = this.moduli.map((E) => linear(E));
    const held = section.forces([0, 0, 0], whole, whole, this.stiffness);
    const flexibility = invert(rowsOf(this.stiffness));
    this.uncracked = (forces) =>
      applyRows(
        flexibility,
        forces.map((own, i) => own - held[i]),
      ) as Plane;
    this.plane = this.isCracked ? this.balanced(flexibility, held) : this.uncracked(this.actions);
  }

  /** Of a geometry's material at a local point. Where `isWhole`, cracks are not taken out. */
  stressAt(material: number, x: number, y: number, isWhole = false): number {
    const { plane, section } = this;
    const zone = section.zones.find(({ index }) => index === material);
    if (!plane || !zone) return NaN;
    const strain = strainAt(stressing(zone, plane), x - section.centroid[0], y - section.centroid[1]);
    return isWhole ? this.moduli[material] * strain : this.diagrams[material].stress(strain) + 0;
  }

  /** The least and the greatest stress in a zone. */
  rangeIn(zone: Zone): number[] {
    const strains = rangeOver(zone, stressing(zone, this.plane ?? [NaN, 0, 0]));
    return strains.map((strain) => this.diagrams[zone.index].stress(strain) + 0);
  }

  barStresses(): Float64Array | null {
    const { plane, section, diagrams } = this;
    const stressOf = (own: Plane, { x, y, material, freeStrain }: PlaneSection['bars'][number]): number =>
      diagrams[material].stress(strainAt(own, x, y) - freeStrain);
    return plane && Float64Array.from(section.bars, (bar) => stressOf(plane, bar));
  }

  properties(): CrackedProperties | null {
    const { plane, section, diagrams } = this;
    if (!plane) return null;
    const { frame, materials, reference } = section.geometry;
    const [s, tangent] = [frame.scale, new Float64Array(9)];
    section.forces(plane, diagrams, diagrams, tangent);
    const [area, x, y, , xx, xy, , , yy] = tangent.map((own) => own / this.moduli[reference]);
    const works = area > 1e-12 * (this.stiffness[0] / this.moduli[reference]);
    const [cx, cy] = works ? [x / area, y / area] : [0, 0];
    const counts = materials.map((own): Diagram => ({
      kinks: [0],
      stress: (strain) => Number(cracks(own) && strain < 0),
    }));
    const depths = this.concretes()
      .map((zone) => {
        const own = stressing(zone, plane);
        const [least, greatest] = rangeOver(zone, own);
        const slope = Math.hypot(own[1], own[2]);
        const [from, to] = rangeOver(zone, slope > 0 ? [0, own[1] / slope, own[2] / slope] : [0, 0, 1]);
        return least < 0 ? [from, greatest <= 0 ? to : from - least / slope] : [];
      })
      .flat();
    return {
      compressedArea: Math.max(0, section.forces(plane, counts)[0]) * s ** 2,
      depth: depths.length > 0 ? (Math.max(...depths) - Math.min(...depths)) * s : 0,
      centroid: works ? toDrawing(frame, [section.centroid[0] + cx, section.centroid[1] + cy]) : null,
      area: area * s ** 2,
      Ixx: (yy - y * cy) * s ** 4,
      Iyy: (xx - x * cx) * s ** 4,
      Ixy: Math.abs(xy - x * cy) < 1e-9 * (xx + yy) ? 0 : (xy - x * cy) * s ** 4,
      curvature: [plane[2] / s, 0 - plane[1] / s],
    };
  }

  /** The greatest tension in the concrete as if it had not cracked, over its tensile strength if one is given. */
  uncrackedTension(strengthOf: (material: Material) => number = () => 1): number {
    const plane = this.uncracked(this.actions);
    const tensionIn = (zone: Zone): number => this.moduli[zone.index] * rangeOver(zone, stressing(zone, plane))[1];
    return Math.max(...this.concretes().map((zone) => tensionIn(zone) / strengthOf(zone.material)));
  }

  /**
   * The moment, in the direction of the case's and beside its N and free strains, beyond which the concrete is cracked.
   * Null without a moment, and 0 where it is cracked at every one.
   */
  crackingMoment(strengthOf: (material: Material) => number): number | null {
    const [N, ...moments] = this.actions;
    const size = Math.hypot(...moments);
    if (!(size > 0) || this.concretes().length === 0) return null;
    const excessAt = (moment: number): number => {
      const plane = this.uncracked([N, ...moments.map((own) => (own * moment) / size)]);
      const excessIn = (zone: Zone): number =>
        this.moduli[zone.index] * rangeOver(zone, stressing(zone, plane))[1] - strengthOf(zone.material);
      return Math.max(...this.concretes().map(excessIn));
    };
    // The excess is convex in the moment, so secants from far beyond close in on its last root.
    const far = this.stiffness[0] * localSize(this.section.geometry.frame);
    let [a, b] = [far, far / 2].map((moment) => ({ moment, excess: excessAt(moment) }));
    if (b.excess <= 0) return null;
    for (let step = 0; step < 60 && b.excess > 0 && a.moment - b.moment > 1e-10 * b.moment; step++) {
      const moment = b.moment - (b.excess * (a.moment - b.moment)) / (a.excess - b.excess);
      if (!(moment > 0 && a.excess > b.excess)) return b.excess < 1e-12 * this.moduli[0] ? b.moment * this.cube() : 0;
      [a, b] = [b, { moment, excess: excessAt(moment) }];
    }
    return b.moment * this.cube();
  }

  private cube(): number {
    return this.section.geometry.frame.scale ** 3;
  }

  private concretes(): Zone[] {
    return this.section.zones.filter(({ material }) => cracks(material));
  }

  /** Newton's method on an energy that is convex, and has no minimum where there is no equilibrium. */
  private balanced(flexibility: number[][], held: number[]): Plane | null {
    const { section, diagrams, actions, stiffness } = this;
    const tangent = new Float64Array(9);
    const residualAt = (plane: Plane): number[] =>
      section.forces(plane, diagrams, diagrams, tangent).map((own, i) => actions[i] - own);
    const energyOf = (forces: number[]): number => work(forces, applyRows(flexibility, forces));
    const size = energyOf(actions) + energyOf(held);
    let plane = this.uncracked(actions);
    let residual = residualAt(plane);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (energyOf(residual) <= 1e-20 * size) return plane;
      if (work(plane, applyRows(rowsOf(stiffness), plane)) > APART ** 2 * size) return null;
      const [from, stiffer] = [plane, tangent.map((own, i) => own + RESIDUAL_STIFFNESS * stiffness[i])];
      const step = applyRows(invert(rowsOf(stiffer)), residual);
      const first = work(step, residual);
      // The energy falls for as long as the residual does work on the step.
      for (let [low, high, share, trial] = [0, 1, 1, 0]; trial < 60; trial++, share = (low + high) / 2) {
        plane = from.map((own, i) => own + share * step[i]) as Plane;
        residual = residualAt(plane);
        const slope = work(step, residual);
        if (Math.abs(slope) <= 0.3 * first || (slope > 0 && share === 1)) break;
        [low, high] = slope > 0 ? [share, high] : [low, share];
      }
    }
    return energyOf(residual) <= 1e-12 * size ? plane : null;
  }
}
