import type { Beam, BeamLoadEntry } from '../../beamSchema';
import { casesOf, combinationsOf, factorIn } from '../../model/loadCases';
import { tidy } from '../../rounding';
import { placedAlong, stretchOf } from './beamEdits';

/**
 * After an edit of the loads: combinations and the travel name only the cases that there are. A new case comes into every
 * combination with the factor 1, unless it is `renamed` from one that has gone.
 */
export function withCasesInStep(before: Beam, beam: Beam, renamed?: string): Beam {
  const [old, cases] = [casesOf(before), casesOf(beam)];
  const was = (name: string): string | undefined =>
    old.includes(name) ? name : renamed !== undefined && !cases.includes(renamed) ? renamed : undefined;
  const { combinations, combination, travel, ...rest } = beam;
  const travelling = cases.filter((name) => travel?.cases.includes(was(name) ?? name));
  const kept = combinations?.map((own) => ({
    ...own,
    factors: Object.fromEntries(cases.map((name) => [name, factorIn(own, was(name))])),
  }));
  return {
    ...rest,
    ...(kept?.length && { combinations: kept }),
    ...(kept?.some(({ name }) => name === combination) && { combination }),
    ...(travel && travelling.length > 0 && { travel: { ...travel, cases: travelling } }),
  };
}

/** An empty name takes the load out of its case. */
export function withCase(beam: Beam, index: number, name: string): Beam {
  const { case: old, ...load } = (beam.loads ?? [])[index];
  const loads = beam.loads?.with(index, name ? { ...load, case: name } : load);
  return withCasesInStep(beam, { ...beam, loads }, old);
}

/** Like the last, under a name that is free. */
export function withCombination(beam: Beam): Beam {
  const { combinations = [] } = beam;
  let number = combinations.length + 1;
  while (combinations.some(({ name }) => name === `Combination ${number}`)) number++;
  const { factors } = combinationsOf(beam).at(-1) ?? { factors: {} };
  return { ...beam, combinations: [...combinations, { name: `Combination ${number}`, factors }] };
}

export function withTravelling(beam: Beam, name: string, travels: boolean): Beam {
  const others = beam.travel?.cases.filter((own) => own !== name) ?? [];
  return withCasesInStep(beam, { ...beam, travel: { ...beam.travel, cases: travels ? [...others, name] : others } });
}

export function travels({ travel }: Beam, load: BeamLoadEntry): boolean {
  return load.case !== undefined && (travel?.cases.includes(load.case) ?? false);
}

/** Where the travelling loads start and end as they stand, if there are any. */
export function groupOf(beam: Beam): [from: number, to: number] | null {
  const places = (beam.loads ?? []).flatMap((load) => (travels(beam, load) ? stretchOf(load, beam.length) : []));
  return places.length > 0 ? [Math.min(...places), Math.max(...places)] : null;
}

/** With the first of them at z, or as near to it as leaves them all on the beam. */
export function withGroupAt(beam: Beam, z: number): Beam {
  const [from, to] = groupOf(beam) ?? [0, 0];
  const by = Math.max(-from, Math.min(beam.length - to, z - from));
  const loads = beam.loads?.map((load) => {
    const [start, end] = stretchOf(load, beam.length).map((own) => tidy(own + by));
    return travels(beam, load) ? placedAlong(load, beam.length, start, end) : load;
  });
  return { ...beam, loads };
}
