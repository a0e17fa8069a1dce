import { addScaled, combine, largestMagnitude } from '../arrays';
import { nodeRanks } from '../fem/nodeOrder';
import { quadratureOf, type Quadrature } from '../fem/quadrature';
import { System, type Factored } from '../fem/system';
import type { Geometry } from '../geometry/arrange';
import type { Point } from '../geometry/curve';
import { localSize } from '../geometry/frame';
import { NotPositiveDefinite } from '../linalg/cholesky';
import { addProduct } from '../linalg/cliques';
import type { Mesh } from '../mesh/mesh';
import type { Balance, Structure } from '../path/newton';
import { bodiesAt, cast, type Casting } from './casting';
import { MaterialPoints, type Conditions } from './materialPoints';
import { Shear, type Sample } from './shear';
import { sitesOf } from './sites';
import { GAUGES, Kinematics, Station, STRAINS, type Freedom } from './station';

export interface MeshedSection {
  geometry: Geometry;
  mesh: Mesh;
  area: { centroid: Point };
}

/** What is done to the section at one instant, in local units. */
export interface Loading {
  /** For each of the four strains, its force about the centroid, or the strain itself where that is imposed. */
  targets: number[];
  shear: number[];
  /** For each of the geometry's materials. */
  fields: number[];
  freeStrainFactors: number[];
}

/** An even change of the loading, over a factor from 0 to 1. */
export interface Leg {
  isImposed: boolean[];
  from: Loading;
  to: Loading;
  duration: number;
}

/**
 * How far along the bar the second station is, as a share of the section's size, and how much of its difference a step takes
 * up. Where a section yields, the front of that moves along a flange much faster than shear can follow.
 */
const SECOND_STATION = { smooth: [1 / 32, 1], kinked: [1 / 4, 0.5] };
/** With more unstable modes than this the iteration has run away, and is given up at once. */
const MOST_NEGATIVE = 12;
/** Of the energy: what the next correction may still be worth. */
const TOLERANCE = 1e-9;

/** A section under any forces and deformations. Without shear all sections of the bar are alike, and one station stands for them. */
export class DeformingSection {
  readonly quadrature: Quadrature;
  readonly points: MaterialPoints;
  readonly kinematics: Kinematics;
  readonly stations: Station[];
  /** The unknowns of one station. A state has those of each in turn. */
  readonly size: number;
  /** Of the state that was last balanced: the forces that go with the four strains. */
  forces = [0, 0, 0, 0];
  stage = 0;
  casting: Casting;

  private readonly ranks: Int32Array;
  private readonly isConvex: boolean;
  private readonly systems = new Map<string, System>();
  /** The state at which the gauges were set. */
  private origin: Float64Array;
  shear?: Shear;
  private energy = 0;

  constructor(
    readonly meshed: MeshedSection,
    freedom: Freedom,
    { angle = 0, pascal = 1 } = {},
  ) {
    const { geometry, mesh, area } = meshed;
    this.quadrature = quadratureOf(mesh);
    const { sites, nodes } = sitesOf(geometry, mesh);
    const joined = { ...this.quadrature, mesh: { ...mesh, nodes } };
    const points = (this.points = new MaterialPoints(geometry, this.quadrature, sites, pascal));
    const kinematics = (this.kinematics = new Kinematics(joined, points, sites, freedom, area.centroid, angle));
    const bodies = Math.max(...[...new Set(points.elementJoins)].map((stage) => bodiesAt(kinematics, stage)[1]));
    this.size = kinematics.form.cliques.size += freedom === 'finite' ? mesh.count + GAUGES.length * bodies : 0;
    this.ranks = freedom === 'plane' ? new Int32Array(0) : nodeRanks(mesh);
    this.stations = [new Station(kinematics)];
    this.casting = cast(kinematics, 0, this.size, this.ranks);
    this.origin = new Float64Array(this.size);
    // Kinks need a line search. A pressure makes a saddle, which has none.
    const hasKinks = points.laws.some(({ reach, law, cracks }) => reach < Infinity || cracks || law.hasKinks);
    this.isConvex = hasKinks && !points.laws.some(({ bulk }) => bulk > 0);
  }

  /** Begins a stage. The parts that join at it are free of stress in this state. */
  begin(stage: number, state: Float64Array, loading: Loading): void {
    this.stage = stage;
    if (stage === 0 || !this.points.elementJoins.includes(stage)) return;
    const slopes = this.shear?.under().displacement;
    this.stations.forEach((station, s) => station.join(this.partOf(state, s), stage, conditionsOf(loading, 0), slopes));
    this.casting = cast(this.kinematics, stage, this.size, this.ranks);
    this.systems.clear();
    this.origin = this.partOf(state, 0).slice();
    if (this.shear) this.findElasticSlopes(this.shear);
  }

  /** Adds the second station, ahead or behind, as a copy of the first. */
  withShear(state: Float64Array, sense: number): Float64Array {
    if (this.shear) return state;
    const [apart, taken] = SECOND_STATION[this.isConvex ? 'kinked' : 'smooth'];
    this.shear = new Shear(this.kinematics, this.size, sense * apart * localSize(this.meshed.geometry.frame), taken);
    this.findElasticSlopes(this.shear);
    this.stations.push(new Station(this.kinematics, this.stations[0]));
    return Float64Array.from([...state, ...state]);
  }

  under({ isImposed, from, to, duration }: Leg): Structure<Float64Array> {
    const { stations, size, casting, shear } = this;
    const { cliques } = this.kinematics.form;
    const imposed = isImposed.flatMap((is, i) => (is ? i : []));
    const loads = new Float64Array(stations.length * size);
    const isFinite = this.kinematics.freedom === 'finite';
    let [committed, tried] = [0, 0];

    const factorise = (): Factored => {
      const factors = stations.map((station, s) => this.factor(station, s === 0 ? imposed : []));
      // The second station takes the reactions of the first.
      const solve = (residual: Float64Array): Float64Array => {
        const [first] = factors[0].solve([this.partOf(residual, 0)]);
        if (stations.length === 1) return first;
        const rest = this.partOf(residual, 1).slice();
        const reactions = addProduct(cliques, stations[0].matrices, first, new Float64Array(size));
        for (const i of imposed) rest[i] += reactions[i];
        const both = new Float64Array(2 * size);
        both.set(first);
        both.set(factors[1].solve([rest])[0], size);
        return both;
      };
      const negative = Math.max(0, factors[0].negative - casting.saddles);
      if (negative > MOST_NEGATIVE) throw new NotPositiveDefinite(0);
      return { negative, solve: (sides) => sides.map(solve) };
    };

    const balance = (state: Float64Array, factor: number): Balance => {
      const loading = between(from, to, (tried = factor));
      const conditions = conditionsOf(loading, duration * (factor - committed));
      const { displacement: slopes, load } = shear?.under(loading.shear) ?? {};
      const residual = new Float64Array(state.length);
      stations.forEach((station, s) => {
        const [own, rest] = [this.partOf(state, s), this.partOf(residual, s)];
        const forces = station.respond(own, this.stage, conditions, slopes, !isFinite);
        if (s === 0) this.forces = STRAINS.map((_, i) => forces[i]);
        if (casting.gauges) addProduct(cliques, casting.gauges, this.fromOrigin(own), forces);
        addScaled(rest, -1, forces);
        if (load) addScaled(rest, 1, load);
        STRAINS.forEach((_, i) => (rest[i] += isImposed[i] ? this.forces[i] : loading.targets[i]));
      });
      shear?.gain(state, loading.shear).forEach((gain, i) => (residual[size + i] += gain));
      const energy = Math.max(this.energy, stations[0].energy);
      return {
        residual,
        loads,
        tangent: () => {
          // At finite strain the matrices cost several times as much as the forces, and wait until they are needed.
          if (isFinite)
            stations.forEach((station, s) =>
              station.respond(this.partOf(state, s), this.stage, conditions, slopes, true),
            );
          return factorise();
        },
        isSettled: (correction) =>
          correction.reduce((total, value, u) => total + Math.abs(value * residual[u]), 0) <= TOLERANCE * energy,
      };
    };
    return {
      isConvex: this.isConvex,
      reusesTangent: isFinite,
      // A crack runs by about one element in an iteration.
      patience: this.points.laws.some(({ bond, reach }) => bond && reach < Infinity)
        ? 5
        : isFinite && this.isConvex
          ? 0.25
          : 1,
      balance,
      advance: (state, change, share) => combine([state, change], [1, share]),
      commit: (state) => {
        const [first, second] = stations.map(({ tractions }, s) => ({ state: this.partOf(state, s), tractions }));
        shear?.commit(first, second, between(from, to, tried).shear);
        for (const station of stations) station.commit();
        committed = tried;
        this.energy = Math.max(this.energy / 100, stations[0].energy);
      },
    };
  }

  partOf(state: Float64Array, station: number): Float64Array {
    return state.subarray(station * this.size, (station + 1) * this.size);
  }

  /** The gauges hold what has moved since they were set. Their multipliers count whole. */
  private fromOrigin(state: Float64Array): Float64Array {
    const { unknowns, quadrature } = this.kinematics;
    const moved = state.slice();
    for (let u = unknowns.shared.length + 3 * quadrature.mesh.nodeCount; u-- > 0;) moved[u] -= this.origin[u];
    return moved;
  }

  private factor({ matrices }: Station, imposed: number[]): Factored {
    const [{ held, ranks, gauges, saddles }, key] = [this.casting, imposed.join()];
    const system =
      this.systems.get(key) ?? new System(this.kinematics.form.cliques, { held: [...imposed, ...held], ranks });
    this.systems.set(key, system);
    const matrixOf = (clique: number, out: Float64Array): void => {
      for (let i = 0, at = out.length * clique; i < out.length; i++, at++)
        out[i] = matrices[at] + (gauges ? gauges[at] : 0);
    };
    return system.factor(matrixOf, { indefinite: saddles > 0 });
  }

  /** On a station with no history, of the parts that have joined. It is slightly compressed, so that concrete counts whole. */
  private findElasticSlopes(shear: Shear): void {
    const station = new Station(this.kinematics);
    const none = this.meshed.geometry.materials.map(() => 0);
    const conditions = conditionsOf({ targets: [], shear: [], fields: none, freeStrainFactors: none }, 0);
    const sampleAt = (state: Float64Array, withTangent = false): Sample => {
      station.respond(state, this.stage, conditions, undefined, withTangent);
      return { state, tractions: station.tractions.slice() };
    };
    const rest = sampleAt(new Float64Array(this.size).with(0, -1e-8), true);
    const loads = [
      [1, 0],
      [0, 1],
    ].map((unit) => Float64Array.from(shear.gain(rest.state, unit)));
    shear.elastic = this.factor(station, [])
      .solve(loads)
      .map((change) => {
        const slight = 1e-10 / largestMagnitude(change);
        return shear.between(rest, sampleAt(combine([rest.state, change], [1, slight])), slight);
      });
  }
}

export function between(from: Loading, to: Loading, share: number): Loading {
  const mixed = (key: keyof Loading): number[] => from[key].map((own, i) => own + share * (to[key][i] - own));
  return {
    targets: mixed('targets'),
    shear: mixed('shear'),
    fields: mixed('fields'),
    freeStrainFactors: mixed('freeStrainFactors'),
  };
}

function conditionsOf({ fields, freeStrainFactors }: Loading, duration: number): Conditions {
  return { steps: fields.map((field) => ({ duration, field })), freeStrainFactors };
}
