import { create } from 'zustand';
import type { Solved } from '../../document/analyses/solution';
import type { Beam } from '../../document/beamSchema';
import { suggestedBeam } from '../../document/edit/beam/beamPresets';
import type { SectionDocument } from '../../document/schema';
import { clamp } from '../../engine/clamp';
import { useDocument } from './document';
import { useSolution } from './solution';
import { setViewSetting, useViewSetting } from './view';

/** What a document without a beam shows, until the first edit writes it in. */
const useSuggested = create<{ beam: Beam | null }>(() => ({ beam: null }));

function suggest(): void {
  const { solution, stale } = useSolution.getState();
  if (solution && (stale || useDocument.getState().document.beam)) return;
  const beam = solution && suggestedBeam(solution, solution.units);
  if (JSON.stringify(beam) !== JSON.stringify(useSuggested.getState().beam)) useSuggested.setState({ beam });
}

/** Null until the section has been solved once. */
export function useBeam(): Beam | null {
  const suggested = useSuggested(({ beam }) => beam);
  return useDocument(({ document }) => document.beam) ?? suggested;
}

export function useSite(): Solved | null {
  return useSolution(({ solution }) => solution);
}

export function editBeam(change: (beam: Beam) => Beam): void {
  useDocument.getState().edit((doc) => {
    const beam = doc.beam ?? useSuggested.getState().beam;
    return beam ? { ...doc, beam: change(beam) } : doc;
  });
}

export type BeamDocument = SectionDocument & { beam: Beam };

/** The document with the beam on show; null while the suggested one belongs to an earlier section. */
export function documentToSolve(): BeamDocument | null {
  const { document } = useDocument.getState();
  const { stale, solution } = useSolution.getState();
  const beam = document.beam ?? (stale || !solution ? null : useSuggested.getState().beam);
  return beam && (solution || stale) ? { ...document, beam } : null;
}

/** The support, spring, load or other item of the beam whose fields are open. */
export interface Member {
  list: 'supports' | 'springs' | 'loads' | 'profile' | 'combinations' | 'probes';
  index: number;
}

export const useChosen = create<{ member: Member | null }>(() => ({ member: null }));

export function choose(member: Member | null): void {
  useChosen.setState({ member });
}

export function isSameMember(a: Member | null, b: Member): boolean {
  return a?.list === b.list && a.index === b.index;
}

for (const store of [useDocument, useSolution]) store.subscribe(suggest);
suggest();
useDocument.subscribe(({ opened }, before) => opened !== before.opened && choose(null));

/** The section plane is kept as a share of the length. */
export function usePlane(length: number): number {
  return length * clamp(useViewSetting('beamPlane', 0.2), 0, 1);
}

export function setPlane(z: number, length: number): void {
  setViewSetting('beamPlane', clamp(z / length, 0, 1));
}
