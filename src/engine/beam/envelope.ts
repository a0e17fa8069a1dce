import { once } from '../drain';
import { STRESS_NAMES, type StressName } from '../fem/elasticity';
import type { Point } from '../geometry/curve';
import { InputError, type Warning } from '../problems';
import { stressesUnder } from '../section/results/stresses';
import { materialsBySlot } from '../stress/firstYield';
import { axisOf, longestSpan, type BeamProblem } from './axis/beamProblem';
import { carries } from './axis/restraints';
import type { BeamSection } from './beamSection';
import type { BeamSolution, BeamSolver } from './beamSolver';
import type { Loading } from './loads/loading';
import { byPlace } from './member/profile';
import type { BeamLoad, BeamModel, LoadCases, Theory, Vector } from './model';
import { beamWarnings } from './results/beamWarnings';
import {
  drawingStations,
  inOwnAxes,
  merged,
  reactionsOf,
  RESULTANT_NAMES,
  resultantsAt,
  type Resultants,
} from './results/diagrams';
import type { Difference } from './results/difference';
import { probeBeam } from './results/probes';
import type { Station } from './results/sectionState';
import { solveEach, supportedBeam, type Equilibrium } from './statics';

export type Range = [least: number, greatest: number];

/** One station under one combination, with all that acts on it at the same time. In the drawing's units. */
export interface Occurrence {
  combination: string;
  /** Where the first travelling load stands; null if none travels. */
  position: number | null;
  resultants: Resultants;
}

export interface Envelope {
  /** At each station the least and the greatest of each resultant, which need not occur together. */
  stations: { z: number; least: Resultants; greatest: Resultants }[];
  extremes: Record<Exclude<keyof Resultants, 'z'>, [least: Occurrence, greatest: Occurrence]>;
  /** Where the normal stress of the resultants is greatest: against the strengths, if every material has one. */
  governing: Occurrence & { stress: number };
  /** Of each support, and then of each spring. */
  reactions: { z: number; at: Point | null; force: Range[]; moment: Range[] }[];
  /** `range` is the most that a stress changes by, within one combination, as the loads travel. */
  probes: ({ u: Range[]; stress: Record<StressName, Range>; range: Record<StressName, number> } | null)[];
}

/** Over all of the combinations, and for each. */
export interface Envelopes extends Envelope {
  theory: Theory;
  /** Of the basis, under all loads together. */
  error: Difference | null;
  /** How many places the travelling loads were put in. */
  positions: number;
  combinations: (Envelope & { name: string })[];
  warnings: Warning[];
}

/** Elements in the longest span, where loads travel; and stations along the beam. */
const TRAVELLED = 12;
const MOST_ELEMENTS = 60;
const STATIONS = 60;
/** Positions that put a wheel just beside a support or on a probe, besides the even ones. */
const MOST_TELLING = 200;
/** Each takes a stress recovery in each position. */
const MOST_PROBED = 20;
/** Of the length: a load this far from a support is beside it, and not on it. */
const BESIDE = 1e-6;

const NAMES = RESULTANT_NAMES.filter((name) => name !== 'z');

/**
 * All cases, and all positions of those that travel, are solved with one factor on one basis, and then superposed.
 * `beam` has the loads without their factors.
 */
export function envelopesOf(
  solver: BeamSolver,
  beam: BeamModel,
  cases: LoadCases,
  theory: Theory,
  probes: readonly Vector[],
): Envelopes {
  const { caseOf, combinations, travel } = cases;
  const problem = solver.problem(beam, theory);
  const { section, length, loadings } = problem;
  const L = section.lengthUnit;
  const travels = (own: number): boolean => travel?.cases.includes(own) ?? false;
  const strayed = beam.loads.findIndex(({ kind }, i) => kind === 'free-strain' && travels(caseOf[i]));
  if (strayed >= 0)
    throw new InputError('cannot-travel', "Free strains can't travel. Put them in a case that stays.", {
      path: `beam.loads[${strayed}].case`,
    });
  const places = [...new Set(probes.map(([, , z]) => z / L))].filter((z) => z >= 0 && z <= length);
  if (places.length > MOST_PROBED) {
    const message = `The probes stand at ${places.length} places along the beam; an envelope takes up to ${MOST_PROBED}.`;
    throw new InputError('too-many-probes', message, { path: 'beam.probes' });
  }

  // The far ends of free strains follow the loads, in the same order.
  const owners = [...caseOf, ...caseOf.filter((_, i) => beam.loads[i].kind === 'free-strain')];
  const loadingsIn = (own: number): Loading[] => loadings.filter((_, i) => owners[i] === own);
  const [standing, moving] = [false, true].map((wanted) =>
    [...new Set(caseOf)].filter((own) => travels(own) === wanted),
  );
  const group = moving.flatMap(loadingsIn);
  const first = Math.min(...group.map(({ from }) => from));
  const wheels = [...new Set(group.flatMap(({ from, to }) => (from === to ? from - first : [])))];
  const positions = travel && group.length > 0 ? positionsOf(problem, travel, group, wheels, places) : [];

  const typical = typicalSolution(solver, problem, theory, (i) => travels(caseOf[i]), group);
  const { basis } = typical;
  const fine = group.length > 0 ? Math.max(longestSpan(problem) / TRAVELLED, length / MOST_ELEMENTS) : Infinity;
  // A load passes right over a probe, so the elements are graded there as they are at one that stands.
  const passing = group.length > 0 ? places.map((z) => ({ ...group[0], from: z, to: z })) : [];
  const graded = { ...problem, loadings: [...standing.flatMap(loadingsIn), ...passing] };
  const sets = [
    ...standing.map(loadingsIn),
    ...positions.flatMap((at) => moving.map((own) => shifted(loadingsIn(own), at - first, length))),
    [],
  ];
  const solved = solveEach(problem, basis, supportedBeam(problem, basis, axisOf(graded, basis, fine)), sets);

  const fixed = stationsOf({ ...solved[0], loadings: standing.flatMap(loadingsIn) }, group.length > 0);
  const underWheels = (at: number): Station[] =>
    wheels.flatMap((offset) =>
      (['before', 'after'] as const).map((side) => ({ z: Math.min(length, Math.max(0, at + offset)), side })),
    );
  const read = (equilibrium: Equilibrium, stations: Station[]): Reading => ({
    rows: resultantsAt(equilibrium, stations).map((at) => NAMES.map((name) => at[name])),
    others: [
      ...reactionsOf(equilibrium).flatMap(({ force, moment }) => [...force, ...moment]),
      ...probeBeam({ ...equilibrium, beam: { ...beam, loads: [] } }, probes, []).flatMap((own) =>
        own ? [...own.u, ...STRESS_NAMES.map((name) => own.stress[name])] : new Array<number>(9).fill(NaN),
      ),
    ],
  });
  const everywhere = [...fixed, ...positions.flatMap(underWheels)];
  const still = [...standing, -2].map((_, c) =>
    read(c < standing.length ? solved[c] : solved[solved.length - 1], everywhere),
  );
  const passed = positions.map((at, p) =>
    moving.map((_, c) => read(solved[standing.length + moving.length * p + c], [...fixed, ...underWheels(at)])),
  );

  const stressOf = governingStress(problem);
  const reactions = reactionsOf(solved[0]);
  const ofEach = combinations.map(({ name, factors }) => {
    const factorOf = (own: number): number => factors[own] ?? 1;
    const base = superposed(still[standing.length], still, standing.map(factorOf));
    const extent = 2 * wheels.length;
    const states = positions.map((at, p): State => {
      const own = {
        ...base,
        rows: [...base.rows.slice(0, fixed.length), ...base.rows.slice(fixed.length + extent * p).slice(0, extent)],
      };
      return {
        ...superposed(own, passed[p], moving.map(factorOf)),
        position: L * at,
        zs: [...fixed, ...underWheels(at)].map(({ z }) => L * z),
      };
    });
    const all = states.length > 0 ? states : [{ ...base, position: null, zs: fixed.map(({ z }) => L * z) }];
    return { name, ...envelopeOf(name, all, fixed.length, stressOf, reactions) };
  });

  const warnings = beamWarnings(typical);
  probeBeam(typical, probes, []).forEach((own, j) => {
    if (!own) warnings.push({ code: 'probe-outside', message: `beam.probes[${j}] lies outside the beam.` });
  });
  const whole = ofEach.reduce<Scored>(joined, ofEach[0]);
  const published = ({
    stations,
    extremes,
    governing: { score, ...governing },
    reactions: own,
    probes: probed,
  }: Scored): Envelope => ({
    stations,
    extremes,
    governing,
    reactions: own,
    probes: probed,
  });
  return {
    ...published(whole),
    theory,
    error: typical.error,
    positions: positions.length,
    combinations: ofEach.map((own) => ({ name: own.name, ...published(own) })),
    warnings,
  };
}

/** Even steps, and those that put a wheel on a probe or just beside a support, where the influence lines peak. */
function positionsOf(
  { section, length, restraints }: BeamProblem,
  travel: NonNullable<LoadCases['travel']>,
  group: readonly Loading[],
  wheels: readonly number[],
  probed: readonly number[],
): number[] {
  const extent = Math.max(...group.map(({ to }) => to)) - Math.min(...group.map(({ from }) => from));
  const from = travel.from === undefined ? -extent : travel.from / section.lengthUnit;
  const to = travel.to === undefined ? length : travel.to / section.lengthUnit;
  if (!(to > from && from <= length && to >= -extent)) {
    const message = 'The loads have to travel forwards, and over some of the beam: "to" has to be beyond "from".';
    throw new InputError('empty-stretch', message, { path: 'beam.travel' });
  }
  const even = Array.from({ length: travel.positions }, (_, i) => from + ((to - from) * i) / (travel.positions - 1));
  const supports = restraints.filter(carries).flatMap(({ z }) => [z - BESIDE * length, z + BESIDE * length]);
  const telling = [...probed, ...supports, 0, length]
    .flatMap((z) => wheels.map((offset) => z - offset))
    .filter((at) => at > from && at < to)
    .slice(0, MOST_TELLING);
  // Left to itself, the group leaves the beam.
  const gone = travel.to === undefined ? [length * (1 + 2 * BESIDE)] : [];
  return [...even, ...telling, ...gone]
    .sort((a, b) => a - b)
    .filter((at, i, all) => i === 0 || at - all[i - 1] > 1e-9 * length);
}

/** What is then on the beam. */
function shifted(loadings: readonly Loading[], by: number, length: number): Loading[] {
  const near = 1e-10 * length;
  return loadings.flatMap((own) => {
    const [from, to] = [own.from + by, own.to + by].map((z) => Math.min(length, Math.max(0, z)));
    const isOn = own.from === own.to ? Math.abs(own.from + by - from) <= near : to - from > near;
    return isOn ? { ...own, from, to } : [];
  });
}

/** Under all loads at once, with those that travel in the longest span: its basis serves every case. */
function typicalSolution(
  solver: BeamSolver,
  problem: BeamProblem,
  theory: Theory,
  travels: (load: number) => boolean,
  group: readonly Loading[],
): BeamSolution {
  const { beam, length, restraints, section, loadings } = problem;
  const stops = [0, length, ...restraints.filter(carries).map(({ z }) => z)].sort((a, b) => a - b);
  const start = stops.find((z, i) => stops[i + 1] - z >= longestSpan(problem)) ?? 0;
  const [low, high] = [Math.min(...group.map(({ from }) => from)), Math.max(...group.map(({ to }) => to))];
  const by = Math.min(length - high, Math.max(-low, start + (longestSpan(problem) - low - high) / 2));
  const loads = beam.loads.map((load, i): BeamLoad => {
    const [from, to] = [loadings[i].from, loadings[i].to].map((z) => (z + by) * section.lengthUnit);
    return !travels(i) ? load : 'z' in load ? { ...load, z: from } : { ...load, from, to };
  });
  return solver.solve({ ...beam, loads }, theory);
}

/** With the peaks between standing loads: those of a sum of cases lie close to one of so many. */
function stationsOf(equilibrium: Equilibrium, isTravelled: boolean): Station[] {
  const edges = equilibrium.loadings.flatMap(({ from, to }) => (from === to ? [] : [from, to]));
  const stops = [0, equilibrium.length, ...edges, ...equilibrium.restraints.map(({ z }) => z)];
  const ends = [...new Set(stops)].sort((a, b) => a - b);
  return merged(drawingStations({ ...equilibrium, ends }, 2, isTravelled ? STATIONS : 3 * STATIONS));
}

/** What is linear in the loads: a row of resultants at each station; and the reactions, then the probes, in a row. */
interface Reading {
  rows: number[][];
  others: number[];
}

/** Its rows are of the fixed stations, and then of both sides of each wheel. */
interface State extends Reading {
  position: number | null;
  zs: number[];
}

function superposed(base: Reading, readings: readonly Reading[], factors: readonly number[]): Reading {
  const sum = (own: number[], of: (reading: Reading) => number[]): number[] =>
    own.map((value, k) => factors.reduce((total, factor, c) => total + factor * of(readings[c])[k], value));
  return {
    rows: base.rows.map((row, s) => sum(row, ({ rows }) => rows[s])),
    others: sum(base.others, ({ others }) => others),
  };
}

type Scored = Omit<Envelope, 'governing'> & { governing: Envelope['governing'] & { score: number } };

const named = (row: readonly number[], z: number): Resultants =>
  ({ z, ...Object.fromEntries(NAMES.map((name, k) => [name, row[k] + 0])) }) as Resultants;

function envelopeOf(
  combination: string,
  states: readonly State[],
  fixed: number,
  stressOf: (row: readonly number[], z: number) => { score: number; stress: number },
  reactions: ReturnType<typeof reactionsOf>,
): Scored {
  const [{ zs, rows: firstRows, others }] = states;
  const [least, greatest] = [0, 1].map(() => firstRows.slice(0, fixed).map((row) => row.slice()));
  const take = (s: number, valueOf: (k: number) => number): void => {
    for (let k = 0; k < NAMES.length; k++) {
      least[s][k] = Math.min(least[s][k], valueOf(k));
      greatest[s][k] = Math.max(greatest[s][k], valueOf(k));
    }
  };
  const extremes = NAMES.map(() => [0, 1].map(() => ({ state: states[0], s: 0 })));
  let worst = { state: states[0], s: 0, score: -1, stress: 0 };
  states.forEach((state, p) => {
    state.rows.forEach((row, s) => {
      if (s < fixed) take(s, (k) => row[k]);
      extremes.forEach((pair, k) => {
        if (row[k] < pair[0].state.rows[pair[0].s][k]) pair[0] = { state, s };
        if (row[k] > pair[1].state.rows[pair[1].s][k]) pair[1] = { state, s };
      });
      const own = stressOf(row, state.zs[s]);
      if (own.score > worst.score) worst = { state, s, ...own };

      // A station has its peak as a wheel passes over it, between two positions.
      const last = states[p - 1];
      if (s < fixed || !last || !(state.zs[s] - last.zs[s] > 10 * BESIDE * zs[fixed - 1])) return;
      for (let f = 0; f < fixed; f++) {
        const share = (zs[f] - last.zs[s]) / (state.zs[s] - last.zs[s]);
        if (share > 0 && share < 1) take(f, (k) => last.rows[s][k] + share * (row[k] - last.rows[s][k]));
      }
    });
  });
  const occurrence = ({ state, s }: { state: State; s: number }): Occurrence => ({
    combination,
    position: state.position,
    resultants: named(state.rows[s], state.zs[s]),
  });
  const ranges = others.map(
    (_, k): Range => [Math.min, Math.max].map((pick) => pick(...states.map((state) => state.others[k])) + 0) as Range,
  );
  const byStress = <Value>(at: number, of: (range: Range) => Value): Record<StressName, Value> =>
    Object.fromEntries(STRESS_NAMES.map((name, c) => [name, of(ranges[at + 3 + c])])) as Record<StressName, Value>;
  return {
    stations: least.map((row, s) => ({ z: zs[s], least: named(row, zs[s]), greatest: named(greatest[s], zs[s]) })),
    extremes: Object.fromEntries(NAMES.map((name, k) => [name, extremes[k].map(occurrence)])) as Envelope['extremes'],
    governing: { ...occurrence(worst), stress: worst.stress, score: worst.score },
    reactions: reactions.map(({ z, at }, i) => ({
      z,
      at,
      force: ranges.slice(6 * i, 6 * i + 3),
      moment: ranges.slice(6 * i + 3, 6 * i + 6),
    })),
    probes: Array.from({ length: (others.length - 6 * reactions.length) / 9 }, (_, j) => {
      const at = 6 * reactions.length + 9 * j;
      if (Number.isNaN(others[at])) return null;
      return {
        u: ranges.slice(at, at + 3),
        stress: byStress(at, (range) => range),
        range: byStress(at, ([low, high]) => high - low),
      };
    }),
  };
}

/** The envelope of two. */
function joined(a: Scored, b: Scored): Scored {
  const widest = (own: Range, other: Range): Range => [Math.min(own[0], other[0]), Math.max(own[1], other[1])];
  const each = (own: Range[], other: Range[]): Range[] => own.map((range, i) => widest(range, other[i]));
  const merge = <Own extends object>(own: Own, of: (key: keyof Own) => Own[keyof Own]): Own =>
    Object.fromEntries(Object.keys(own).map((key) => [key, of(key as keyof Own)])) as Own;
  return {
    stations: a.stations.map(({ z, least, greatest }, s) => ({
      z,
      least: merge(least, (name) => Math.min(least[name], b.stations[s].least[name])),
      greatest: merge(greatest, (name) => Math.max(greatest[name], b.stations[s].greatest[name])),
    })),
    extremes: merge(a.extremes, (name) => {
      const [[low, high], [otherLow, otherHigh]] = [a.extremes[name], b.extremes[name]];
      return [
        otherLow.resultants[name] < low.resultants[name] ? otherLow : low,
        otherHigh.resultants[name] > high.resultants[name] ? otherHigh : high,
      ];
    }),
    governing: b.governing.score > a.governing.score ? b.governing : a.governing,
    reactions: a.reactions.map((own, i) => ({
      ...own,
      force: each(own.force, b.reactions[i].force),
      moment: each(own.moment, b.reactions[i].moment),
    })),
    probes: a.probes.map((own, j) => {
      const other = b.probes[j];
      return (
        own &&
        other && {
          u: each(own.u, other.u),
          stress: merge(own.stress, (name) => widest(own.stress[name], other.stress[name])),
          range: merge(own.range, (name) => Math.max(own.range[name], other.range[name])),
        }
      );
    }),
  };
}

/** Points of the outline that are tried: its corners, and about so many others. */
const FIBRES = 100;
const BENDING = ['N', 'Mx', 'My', 'B'] as const;

/** The normal stress of greatest size that a row of resultants gives in the section at z. */
function governingStress({
  section,
  member,
}: BeamProblem): (row: readonly number[], z: number) => { score: number; stress: number } {
  const { mesh, solution, lengthUnit } = section;
  const width = mesh.slots.length / mesh.count;
  const sides = [...mesh.edge.keys()].filter((h) => mesh.edge[h] >= 0);
  const isCorner = (h: number): boolean => solution.corners.kinked[mesh.point[mesh.start[h]]] === 1;
  const slots = sides
    .filter((h, i) => isCorner(h) || i % Math.ceil(sides.length / FIBRES) === 0)
    .map((h) => mesh.slots[width * Math.floor(h / mesh.corners) + (h % mesh.corners)]);
  const materials = materialsBySlot(solution);
  const strengths = slots.map((slot) => materials[slot].yield);
  const weights = strengths.map((own) => (strengths.every(Boolean) ? 1 / (own ?? 1) : 1));
  const unitsOf = once((own: BeamSection) =>
    BENDING.flatMap((name) => {
      const { normal } = stressesUnder(own.solution, { [name]: 1 });
      return slots.map((slot) => normal?.[slot] ?? 0);
    }),
  );
  const unitsAt = byPlace((z) => member?.blend(z, unitsOf) ?? unitsOf(section));
  const columns = BENDING.map((name) => NAMES.indexOf(name));
  return (row, z) => {
    const [N, , , B] = columns.map((k) => row[k]);
    const moments = { Mx: row[columns[1]], My: row[columns[2]] } as Resultants;
    const { Mx, My } = inOwnAxes(moments, member?.shape.poseAt(z / lengthUnit).angle ?? 0);
    const [units, count] = [unitsAt(member ? z / lengthUnit : 0), slots.length];
    const worst = { score: 0, stress: 0 };
    for (let i = 0; i < count; i++) {
      const stress = N * units[i] + Mx * units[count + i] + My * units[2 * count + i] + B * units[3 * count + i];
      if (Math.abs(stress) * weights[i] > worst.score)
        [worst.score, worst.stress] = [Math.abs(stress) * weights[i], stress];
    }
    return worst;
  };
}
