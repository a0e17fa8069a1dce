import type { LoadCases } from '../../engine/beam/model';
import { InputError } from '../../engine/problems';
import type { Beam, BeamLoadEntry, CombinationEntry } from '../beamSchema';

export const USUAL_POSITIONS = 50;

/** In the order of their first loads. */
export function casesOf({ loads = [] }: Beam): string[] {
  return [...new Set(loads.flatMap((load) => load.case ?? []))];
}

/** Those of the beam; or, if it has none, every case as it is. */
export function combinationsOf(beam: Beam): CombinationEntry[] {
  const all = { name: 'All loads', factors: Object.fromEntries(casesOf(beam).map((name) => [name, 1])) };
  return beam.combinations?.length ? beam.combinations : [all];
}

/** A case that a combination doesn't name has no part in it. */
export function factorIn({ factors }: CombinationEntry, name: string | undefined): number {
  return name === undefined ? 1 : Object.hasOwn(factors, name) ? factors[name] : 0;
}

/** The one that acts wherever a single set of loads does. */
export function actingCombination(beam: Beam): CombinationEntry {
  const all = combinationsOf(beam);
  return all.find(({ name }) => name === beam.combination) ?? all[0];
}

/** A misspelt name would silently drop its loads. */
function checkNames(beam: Beam): void {
  const [cases, { combinations = [], combination, travel }] = [casesOf(beam), beam];
  const check = (name: string, path: string): void => {
    if (cases.includes(name)) return;
    const known = cases.length > 0 ? `The cases are: ${cases.join(', ')}.` : 'Give a load that "case".';
    throw new InputError('unknown-case', `No load is in the case "${name}". ${known}`, { path });
  };
  combinations.forEach(({ name, factors }, i) => {
    for (const key of Object.keys(factors)) check(key, `beam.combinations[${i}].factors`);
    if (combinations.findIndex((other) => other.name === name) < i)
      throw new InputError('same-name', `Two combinations are called "${name}". Rename one.`, {
        path: `beam.combinations[${i}].name`,
      });
  });
  travel?.cases.forEach((name, i) => check(name, `beam.travel.cases[${i}]`));
  if (combination !== undefined && !combinations.some(({ name }) => name === combination))
    throw new InputError('unknown-case', `There is no combination called "${combination}".`, {
      path: 'beam.combination',
    });
}

/** Every load times its factor in the acting combination. Those that can travel stand where they are given. */
export function combinedLoads(beam: Beam): BeamLoadEntry[] {
  // An analysis that takes no loads is given none.
  if (beam.loads) checkNames(beam);
  const combination = actingCombination(beam);
  return (beam.loads ?? []).map((load) => {
    const factor = factorIn(combination, load.case);
    if (factor === 1) return load;
    if (load.kind === 'weight' || load.kind === 'free-strain') return { ...load, factor: factor * (load.factor ?? 1) };
    const sizes = Object.entries(load).flatMap(([key, value]) =>
      ['force', 'moment', 'traction', 'bimoment', 'torque'].includes(key)
        ? [[key, Array.isArray(value) ? value.map((own) => factor * Number(own) + 0) : factor * Number(value ?? 0)]]
        : [],
    );
    return { ...load, ...Object.fromEntries(sizes) };
  });
}

export function toLoadCases(beam: Beam): LoadCases {
  checkNames(beam);
  const [cases, { loads = [], travel }] = [casesOf(beam), beam];
  return {
    caseOf: loads.map((load) => (load.case === undefined ? -1 : cases.indexOf(load.case))),
    combinations: combinationsOf(beam).map((own) => ({
      name: own.name,
      factors: cases.map((name) => factorIn(own, name)),
    })),
    travel: travel && { positions: USUAL_POSITIONS, ...travel, cases: travel.cases.map((name) => cases.indexOf(name)) },
  };
}
