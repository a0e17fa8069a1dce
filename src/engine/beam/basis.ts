import type { Stiffness } from '../fem/elasticity';
import { stiffnessTerms, type Term } from './axis/beamForm';
import { ALONG_Z, type BeamSection, type Law } from './beamSection';
import type { Space } from './space';

/** A beam theory, as the solver sees it. */
export interface Basis {
  space: Space;
  /** Its stiffness, on elements with these ends. */
  terms(ends: readonly number[]): Term[];
  /** Of the drawn section. */
  law: Law;
  /** The shortest length over which its answer can change beside a support or a load. */
  detail: number;
  /** Set where shear stresses come from the resultants, and not from the strains. */
  classical?: { restrainsWarping: boolean; shearOf(section: BeamSection): Float64Array };
}

export function basisOn(
  section: BeamSection,
  space: Space,
  kind: 'full' | 'uncoupled',
): Basis & { stiffness: Stiffness } {
  const law = section.law(kind);
  const { normal, shear, coupling } = law.stiffness;
  const stiffness = {
    normal: space.reduce(normal),
    shear: space.reduce(shear),
    coupling: coupling && space.reduce(coupling),
  };
  // Rigid motions strain nothing. Left as rounding, that would outweigh the bending of a slender beam.
  const { width } = space.cliques;
  const clear = (values: Float64Array | null, rows: number[], columns: number[]): void => {
    for (let first = 0; values && first < values.length; first += width * width) {
      for (const i of rows) values.fill(0, first + width * i, first + width * (i + 1));
      for (const j of columns) for (let i = 0; i < width; i++) values[first + width * i + j] = 0;
    }
  };
  const inPlane = [0, 1, 2];
  clear(stiffness.normal, inPlane, inPlane);
  clear(stiffness.shear, [ALONG_Z], [ALONG_Z]);
  clear(stiffness.coupling, inPlane, [ALONG_Z]);
  return { space, stiffness, terms: () => stiffnessTerms(stiffness), law, detail: section.wall };
}
