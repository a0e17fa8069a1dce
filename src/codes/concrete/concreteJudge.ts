import type { Point } from '../../engine/geometry/curve';
import { toDrawing } from '../../engine/geometry/frame';
import { dot } from '../../engine/geometry/points';
import { cracks } from '../../engine/laws/registry';
import type { Capacity } from '../../engine/plastic/interaction';
import type { PlasticState } from '../../engine/plastic/surface';
import { UltimateSection } from '../../engine/plastic/ultimate';
import {
  rangeOver,
  strainAt,
  stressing,
  type Diagram,
  type Plane,
  type PlaneSection,
} from '../../engine/section/planeSection';
import type { Actions } from '../../engine/section/results/stresses';
import { ElasticState, type Outline } from '../../engine/stress/cracked';
import type { LoadCase } from '../../engine/stress/loadCase';
import { zeroLineOf, type NeutralAxis } from '../../engine/stress/neutralAxis';
import { greatestOf, NoResistance, OutsideCode, type Check, type ServiceKind } from '../design';
import { given, term, total, type Term } from '../working';
import type { ConcreteSection } from './concreteSection';
import { checkOf, serviceStresses, shearsOf, steelShearOf, type ConcreteRules, type Forces } from './rules';

/** Strain and stress through a section, in the document's units. Depths run from its most compressed edge. */
export interface StressBlock {
  /** At the resistance in the case's direction, or under the case itself in service. */
  of: 'resistance' | 'service';
  neutralAxis: NeutralAxis | null;
  /** The way that depth runs, and a point of the drawing at which it is 0. */
  towards: Point;
  origin: Point;
  depth: number;
  /** At 0 and at the full depth. */
  strains: [number, number];
  /** For each material of the parts, pairs of depth and stress. */
  parts: { material: string; isConcrete: boolean; stresses: [number, number][] }[];
  bars: { at: Point; diameter: number; depth: number; strain: number; zz: number }[];
}

export interface ConcreteCase {
  checks: Check[];
  /** What stopped the rest of them. */
  fault?: OutsideCode;
  /** The multiple of its N, Mx and My that the section resists. */
  multiple?: number;
  block?: StressBlock;
  crackWidth?: number;
}

const NO_STRESS: Diagram = { kinks: [], stress: () => 0 };
/** Meridians, and levels on either side of N = 0. */
const SURFACE = [64, 12, 26] as const;
/** Steel that has more of its shear resistance taken loses some of that to bending. */
const HIGH_SHEAR = 0.5;

/** A concrete section under one code. */
export class ConcreteJudge {
  private readonly ultimate: UltimateSection;

  constructor(
    readonly section: ConcreteSection,
    readonly rules: ConcreteRules,
  ) {
    this.ultimate = new UltimateSection(section.planes, rules.laws);
  }

  /** The design resistances to N, Mx and My together, by meridian. */
  surface(): PlasticState[][] {
    const [squash, s] = [this.rules.squash?.value ?? Infinity, this.section.scale];
    return this.ultimate.surface(...SURFACE).map((meridian) => {
      const capped = meridian.findIndex(({ forces }) => forces[0] < -squash);
      return meridian.map(({ forces: own, plane }, j): PlasticState => {
        // The first state past the cap is drawn back to it, so that the shoulder is sharp.
        const before = meridian[j === capped ? j - 1 : j].forces;
        const share = j === capped ? (before[0] + squash) / (before[0] - own[0]) : 0;
        const [N, Mx, My] = before.map((value, axis) => value + share * (own[axis] - value));
        return [Math.max(N, -squash), Mx, My, plane[0], plane[2] / s, -plane[1] / s];
      });
    });
  }

  strength({ N = 0, Vx = 0, Vy = 0, Mx = 0, My = 0, T = 0, Tw = 0, B = 0 }: Actions): ConcreteCase {
    const found: ConcreteCase = { checks: [] };
    const add = (checks: Check[]): void => {
      const faulty = checks.find(({ ratio }) => !(ratio.value < Infinity));
      if (faulty) throw new NoResistance(`${faulty.name}: under this axial force nothing resists it.`);
      found.checks.push(...checks);
    };
    try {
      if (N || Mx || My) {
        const { check, plane, multiple } = this.bending([N, Mx, My]);
        found.multiple = multiple;
        const { parts, bars } = this.rules.laws;
        found.block = this.blockOf('resistance', this.section.planes, plane, parts, bars);
        add([check]);
      }
      if (Vx || Vy || T + Tw) add(this.shear({ N, Vx, Vy, Mx, My, T: T + Tw }));
      if (B) throw new OutsideCode('The code has no clause for a bimoment.');
    } catch (error) {
      if (!(error instanceof OutsideCode)) throw error;
      found.fault = error;
    }
    return found;
  }

  /** Which cases in service are cracked: a side that one of them has cracked stays so under the others. */
  crackedUnder(outline: Outline, loads: readonly LoadCase[]): boolean[] {
    const states = loads.map((load) => new ElasticState(outline, { ...load, cracked: false }));
    const cracking = states.filter((own) => own.uncrackedTension(this.rules.tensileStrength) > 1);
    const slopeOf = ({ plane }: ElasticState): Point => [plane?.[1] ?? 0, plane?.[2] ?? 0];
    const isThrough = cracking.some((own) => own.section.zones.every((zone) => own.rangeIn(zone)[0] > 0));
    return states.map((own) => isThrough || cracking.some((other) => dot(slopeOf(other), slopeOf(own)) >= 0));
  }

  /** `outline` is the section's, with its temperature. */
  service(outline: Outline, kind: ServiceKind, load: LoadCase): ConcreteCase {
    const state = new ElasticState(outline, load);
    if (!state.plane)
      return { checks: [], fault: new NoResistance('Once it has cracked, nothing carries this case’s tension.') };
    const block = this.blockOf('service', state.section, state.plane, state.diagrams);
    try {
      return { ...this.rules.serviceChecks(kind, serviceStresses(this.section, state)), block };
    } catch (error) {
      if (!(error instanceof OutsideCode)) throw error;
      return { checks: [], fault: error, block };
    }
  }

  private bending(actions: Capacity, ...because: Term[]): { check: Check; plane: Plane; multiple: number } {
    const { section, rules } = this;
    const [{ planes }, { clause, laws, squash }] = [section, rules];
    const found = this.ultimate.resistance(actions);
    if (!found) throw new NoResistance('The section can carry no part of these actions.');
    const { plane, multiple, least } = found;
    const [N, Mx, My] = actions;
    const name = !N
      ? 'Bending'
      : !Mx && !My
        ? N < 0
          ? 'Compression'
          : 'Tension'
        : `Bending with ${N < 0 ? 'compression' : 'tension'}`;
    const NEd = given('N_Ed', 'force', N, 'The axial force, tension positive', ...because);
    if (squash && -N * multiple > squash.value)
      return {
        plane,
        multiple: -squash.value / N,
        check: checkOf(
          name,
          term('u', 'number', squash.source)`${given('P_u', 'force', -N, 'The axial compression')}/${squash}`,
        ),
      };

    const [MxEd, MyEd] = [Mx, My].map((own, i) =>
      given(`M_${'xy'[i]},Ed`, 'moment', own, `The moment about the drawing’s ${'xy'[i]}`),
    );
    const MEd = Mx && My ? term('M_Ed', 'moment', 'The whole moment')`√(${MxEd}² + ${MyEd}²)` : Mx ? MxEd : MyEd;
    const isAxial = Math.hypot(Mx, My) < 0.01 * Math.abs(N) * section.scale;
    const action = isAxial ? NEd : MEd;
    if (least > 1) {
      const needed = given(
        'E_min',
        action.quantity,
        least * action.value,
        'The least of it that keeps the prestress from crushing the section',
      );
      return {
        plane,
        multiple,
        check: checkOf('Prestress against too little load', term('u', 'number', clause)`${needed}/${action}`),
      };
    }

    const { strains, depth } = this.blockOf('resistance', planes, plane, laws.parts, laws.bars);
    const state = [
      ...rules.basis,
      ...(strains[0] < 0 && strains[1] > strains[0] / 2
        ? [
            given(
              'x',
              'length',
              (depth * strains[0]) / (strains[0] - strains[1]),
              'The neutral axis’s depth, at which N, Mx and My are in the case’s proportions',
            ),
          ]
        : []),
      ...(strains[1] < 1
        ? strains.map((own, i) =>
            given(`ε_${i + 1}`, 'number', own, `The strain at the ${i ? 'far' : 'most compressed'} edge`),
          )
        : []),
    ];
    const materials = planes.geometry.materials;
    const only = (isConcrete: boolean, own: Diagram[]): Diagram[] =>
      own.map((law, m) => (cracks(materials[m]) === isConcrete ? law : NO_STRESS));
    const [ofConcrete, ofSteel] = [true, false].map((isConcrete) =>
      planes.actionsOf(planes.forces(plane, only(isConcrete, laws.parts), only(isConcrete, laws.bars))),
    );
    const φ = rules.factor?.(plane);
    const resistance = (axis: number): Term => {
      const [symbol, quantity] = axis ? ([`M_${'xy'[axis - 1]},`, 'moment'] as const) : (['N_', 'force'] as const);
      const what = axis ? 'moment about the centroid' : 'force';
      const c = given(
        `${symbol}c`,
        quantity,
        ofConcrete[axis],
        `The concrete’s ${what}, integrated over the outline less the bars`,
        ...state,
      );
      const s = given(`${symbol}s`, quantity, ofSteel[axis], `The steel’s ${what}, each bar at its own strain`);
      return φ
        ? term(`φ${symbol}n`, quantity, clause)`${φ}·(${c} + ${s})`
        : term(`${symbol}Rd`, quantity, clause)`${c} + ${s}`;
    };
    const [NRd, MxRd, MyRd] = [0, 1, 2].map(resistance);
    const MRd = Mx && My ? term(φ ? 'φM_n' : 'M_Rd', 'moment', clause)`√(${MxRd}² + ${MyRd}²)` : Mx ? MxRd : MyRd;
    const ratio = isAxial
      ? term('u', 'number', clause)`${NEd}/${NRd}`
      : term('u', 'number', clause, ...(N ? [NEd, NRd] : []))`${MEd}/${MRd}`;
    // On a step of the surface the state is that of one side, and the crossing is the answer.
    return { plane, multiple, check: checkOf(name, { ...ratio, value: 1 / multiple }) };
  }

  /** By the concrete and its stirrups, or by the steel parts alone: whichever carries more. */
  private shear(forces: Forces): Check[] {
    const { section, rules } = this;
    const { N, Mx, My } = forces;
    const bendingWith = (tension: Term): Term => this.bending([N + tension.value, Mx, My], tension).check.ratio;
    const byConcrete = (): Check[] => rules.shearChecks(forces, bendingWith);
    if (section.steelParts.length === 0 || forces.T) return byConcrete();
    const bySteel = (): Check[] => {
      const shares = shearsOf(forces, 'V_Ed').map(({ axis, V }) => {
        const resistance = steelShearOf(section, rules, axis);
        return term(`u_${'xy'[axis]}`, 'number', resistance.source)`${V}/${resistance}`;
      });
      const ratio = shares.length > 1 ? total('u', shares[0].source, shares) : shares[0];
      if (ratio.value > HIGH_SHEAR && ratio.value <= 1 && (N || Mx || My))
        throw new OutsideCode(
          'More than half of the steel’s shear resistance is used, and what that takes from bending is not worked out.',
        );
      return [checkOf('Shear in the steel', ratio)];
    };
    const outcomes = [bySteel, byConcrete].map((route) => {
      try {
        return route();
      } catch (error) {
        if (error instanceof OutsideCode) return error;
        throw error;
      }
    });
    const [best] = outcomes
      .filter((own): own is Check[] => Array.isArray(own))
      .sort((a, b) => greatestOf(a) - greatestOf(b));
    // A failing slab says nothing where the steel, which is meant to carry the shear, has no verdict.
    if (!best || (greatestOf(best) > 1 && outcomes[0] instanceof OutsideCode)) throw outcomes[0];
    return best;
  }

  private blockOf(
    of: StressBlock['of'],
    planes: PlaneSection,
    plane: Plane,
    diagrams: readonly Diagram[],
    ofBars = diagrams,
  ): StressBlock {
    const { zones, bars, centroid, geometry } = planes;
    const [s, slope] = [this.section.scale, Math.hypot(plane[1], plane[2])];
    const towards: Point = slope > 1e-6 * Math.abs(plane[0]) ? [plane[1] / slope + 0, plane[2] / slope + 0] : [0, -1];
    const ranges = zones.map((zone) => rangeOver(zone, [0, ...towards]));
    const [top, bottom] = [Math.min(...ranges.map(([from]) => from)), Math.max(...ranges.map(([, to]) => to))];
    const at = (level: number): [number, number] => [towards[0] * level, towards[1] * level];
    const parts = zones.map((zone, z) => {
      const [diagram, own] = [diagrams[zone.index], stressing(zone, plane)];
      const [from, to] = ranges[z].map((level) => strainAt(own, ...at(level)));
      const kinks = diagram.kinks
        .map((kink) => (kink - from) / (to - from))
        .filter((share) => share > 1e-8 && share < 1 - 1e-8);
      const stops = [0, ...kinks.flatMap((share) => [share - 1e-9, share + 1e-9]).sort((a, b) => a - b), 1];
      const stressAt = (share: number): number => diagram.stress(from + share * (to - from)) + 0;
      const shares = stops.flatMap((start, i) => {
        const end = stops[i + 1] ?? start;
        const bow = Math.abs(stressAt(start) + stressAt(end) - 2 * stressAt((start + end) / 2));
        const count = end - start > 1e-6 && bow > 1e-6 * (zone.material.yield ?? 0) ? 10 : 1;
        return Array.from({ length: count }, (_, k) => start + (k * (end - start)) / count);
      });
      const stresses = shares.map((share): [number, number] => [
        s * (ranges[z][0] + share * (ranges[z][1] - ranges[z][0]) - top),
        stressAt(share),
      ]);
      return { material: zone.material.name, isConcrete: cracks(zone.material), stresses };
    });
    const concrete = zones.find(({ material }) => cracks(material)) ?? zones[0];
    return {
      of,
      neutralAxis: zeroLineOf(stressing(concrete, plane), geometry.frame, centroid),
      towards,
      origin: toDrawing(geometry.frame, [centroid[0] + at(top)[0], centroid[1] + at(top)[1]]),
      depth: s * (bottom - top),
      strains: [strainAt(plane, ...at(top)), strainAt(plane, ...at(bottom))],
      parts,
      bars: bars.map(({ x, y, radius, material, freeStrain }) => {
        const strain = strainAt(plane, x, y) - freeStrain;
        return {
          at: toDrawing(geometry.frame, [centroid[0] + x, centroid[1] + y]),
          diameter: 2 * s * radius,
          depth: s * (dot([x, y], towards) - top),
          strain,
          zz: ofBars[material].stress(strain),
        };
      }),
    };
  }
}
