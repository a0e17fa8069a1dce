import type { Point } from '../../engine/geometry/curve';
import { distance, dot } from '../../engine/geometry/points';
import { cracks } from '../../engine/laws/registry';
import type { Material } from '../../engine/model';
import type { UltimateLaws } from '../../engine/plastic/ultimate';
import { brief } from '../../engine/problems';
import { strainAt, stressing, type Plane } from '../../engine/section/planeSection';
import type { Actions } from '../../engine/section/results/stresses';
import type { ElasticState } from '../../engine/stress/cracked';
import { OutsideCode, type Check, type ServiceKind } from '../design';
import { given, type Term } from '../working';
import { sumOf, type ConcreteSection, type Reinforcement } from './concreteSection';

export type Forces = Record<keyof Pick<Actions, 'N' | 'Vx' | 'Vy' | 'Mx' | 'My' | 'T'>, number>;

/** What one code says of one section. */
export interface ConcreteRules {
  laws: UltimateLaws;
  /** Where resistance to N and M stands in the code, and the strengths and strains that the working shows for it. */
  clause: string;
  basis: Term[];
  /** On the resistance in a state. */
  factor?(plane: Plane): Term;
  /** A cap on compression. */
  squash?: Term;
  /** `bendingWith` is the utilisation in bending once a tension is added. */
  shearChecks(forces: Forces, bendingWith: (tension: Term) => Term): Check[];
  /** Of steel parts alone, given their shear area and yield stress. Past `slenderest` their web would buckle. */
  steelShear(Av: Term, fy: Term): Term;
  slenderest(fy: number): number;
  tensileStrength(material: Material): number;
  serviceChecks(kind: ServiceKind, stresses: ServiceStresses): { checks: Check[]; crackWidth: number };
  notChecked: string[];
}

export function checkOf(name: string, ratio: Term): Check {
  return { name, scope: 'section', ratio };
}

/** The shears that act: each one's axis, its size, the side that its moment stretches, and that moment. */
export function shearsOf(
  { Vx, Vy, Mx, My }: Forces,
  symbol: string,
): { axis: 0 | 1; V: Term; sense: number; M: number }[] {
  return ([0, 1] as const).flatMap((axis) => {
    const [V, M] = axis ? [Vy, Mx] : [Vx, -My];
    const size = given(`${symbol},${'xy'[axis]}`, 'force', Math.abs(V), `The shear along the drawing’s ${'xy'[axis]}`);
    return V ? { axis, V: size, sense: Math.sign(M), M: Math.abs(M) } : [];
  });
}

/** The shear resistance of the steel parts alone: their least width over their whole depth. */
export function steelShearOf(section: ConcreteSection, rules: ConcreteRules, axis: 0 | 1): Term {
  const along: Point = axis ? [0, 1] : [1, 0];
  const [from, to] = section.rangeOf('steel', along);
  const width = section.leastWidth('steel', along, from + 0.1 * (to - from), to - 0.1 * (to - from));
  const fy = Math.min(...section.steelParts.map((own) => own.yield ?? 0));
  if (!(width > 1e-5 * (to - from))) throw new OutsideCode(`The steel has no web along ${'xy'[axis]}, to carry shear.`);
  const [top, bottom] = section.rangeOf('concrete', along);
  const middle = (from + to) / 2;
  const isHeld =
    section.leastWidth('concrete', along, middle - 1e-3 * section.scale, middle) > width &&
    bottom - top > 0.7 * (to - from);
  if (!isHeld && (to - from) / width > rules.slenderest(fy))
    throw new OutsideCode(
      `The steel’s web, of h/t = ${brief((to - from) / width, 3)}, may buckle in shear. Check it alone, with a steel code.`,
    );
  const Av = given('A_v', 'area', width * (to - from), 'The steel’s least width times its depth');
  return rules.steelShear(Av, given('f_y', 'stress', fy, 'The steel’s yield stress'));
}

/** Magnitudes of stress in service, each where it is the greatest share of its material's strength. */
export interface ServiceStresses {
  /** By kind; absent where there is none of it. `strength` is the material's `yield`. */
  peaks: Partial<Record<'concrete' | 'bars' | 'tendons' | 'steel', { stress: number; strength: number }>>;
  /** The greatest tension in the concrete as if it had not cracked. */
  tension: number;
  /** Absent while it is uncracked, all compressed, or sealed in steel. */
  zone?: TensionZone;
}

/** The cracked side of a section. Depths run from the most compressed edge, square to the neutral axis. */
export interface TensionZone {
  h: number;
  x: number;
  /** The least strain over the greatest, or 0 in bending. */
  evenness: number;
  /** The concrete within so far of the tension face. */
  areaWithin(depth: number): number;
  /** Those in tension, the most stressed first. A tendon's stress is what it has gained since the concrete had none. */
  bars: (Reinforcement & { index: number; depth: number; stress: number })[];
  /** At the tension face. */
  strain: number;
}

export function serviceStresses(section: ConcreteSection, state: ElasticState): ServiceStresses {
  const [peaks, { plane }] = [{} as ServiceStresses['peaks'], state];
  const offer = (kind: keyof typeof peaks, stress: number, { yield: strength = 0 }: Material): void => {
    const known = peaks[kind];
    if (!known || stress / strength > known.stress / known.strength) peaks[kind] = { stress, strength };
  };
  for (const zone of state.section.zones) {
    const [least, greatest] = state.rangeIn(zone);
    if (cracks(zone.material)) offer('concrete', Math.max(0, -least), zone.material);
    else offer('steel', Math.max(-least, greatest), zone.material);
  }
  state.barStresses()?.forEach((stress, b) => {
    const { prestress, material } = section.bars[b];
    offer(prestress ? 'tendons' : 'bars', Math.max(0, stress), material);
  });
  return {
    peaks,
    tension: state.uncrackedTension(),
    zone: plane && state.isCracked && !section.isEnclosed ? tensionZone(section, state, plane) : undefined,
  };
}

function tensionZone(
  section: ConcreteSection,
  { section: planes }: ElasticState,
  plane: Plane,
): TensionZone | undefined {
  const concretes = planes.zones.filter(({ material }) => cracks(material));
  const slope = Math.hypot(plane[1], plane[2]);
  const along: Point = slope > 1e-6 * Math.abs(plane[0]) ? [plane[1] / slope, plane[2] / slope] : [0, -1];
  const [top, bottom] = section.rangeOf('concrete', along);
  const [near, far] = [top, bottom].map((level) => {
    const at = [(along[0] * level) / section.scale, (along[1] * level) / section.scale] as const;
    return Math.max(...concretes.map((zone) => strainAt(stressing(zone, plane), ...at)));
  });
  if (!(far > 0)) return undefined;
  const bars = section.bars.flatMap((bar, index) => {
    const { x, y, freeStrain, hostStrain } = planes.bars[index];
    const stress = bar.material.E * (strainAt(plane, x, y) - (bar.prestress ? hostStrain : freeStrain));
    return stress > 0 ? { ...bar, index, stress, depth: dot(bar.at, along) - top } : [];
  });
  return {
    h: bottom - top,
    x: near < 0 ? ((bottom - top) * near) / (near - far) : 0,
    evenness: Math.max(0, near / far),
    areaWithin: (depth) => section.areaBetween('concrete', along, bottom - depth, bottom + section.scale),
    bars: bars.sort(
      (a, b) => b.stress * (1 + 1e-9 * (b.depth / section.scale)) - a.stress * (1 + 1e-9 * (a.depth / section.scale)),
    ),
    strain: far,
  };
}

/** Of the bars nearest the tension face: the widest gap from one to its neighbour. A lone one has the face to itself. */
export function spacingOf({ bars, areaWithin, h }: TensionZone): number {
  const [first] = bars;
  const layer = bars.filter(({ depth }) => Math.abs(depth - first.depth) < first.diameter).slice(0, 200);
  // Under a skew neutral axis one corner bar is alone in its layer, and has its neighbours on the faces.
  const others = layer.length > 1 ? layer : bars.filter(({ depth }) => depth < first.depth - first.diameter / 2);
  const gapOf = ({ at }: Reinforcement): number =>
    others.reduce((least, other) => (other.at === at ? least : Math.min(least, distance(at, other.at))), Infinity);
  const width = areaWithin(h - first.depth) / (h - first.depth);
  const widest = Math.max(...layer.map(gapOf));
  return widest < Infinity ? widest : width;
}

export function areaOfBars(bars: readonly Reinforcement[]): number {
  return sumOf(bars, ({ area }) => area);
}
