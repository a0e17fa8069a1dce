import { once } from '../../drain';
import type { Mesh } from '../../mesh/mesh';
import { stressesUnder } from '../../section/results/stresses';
import { firstYieldOf, type FirstYield } from '../../stress/firstYield';
import type { BeamProblem } from '../axis/beamProblem';
import type { BeamSection } from '../beamSection';
import { shearLevers } from '../classical';
import type { Member } from '../member/member';
import { inOwnAxes, type Resultants } from '../results/diagrams';
import { turnStresses } from '../results/sectionState';
import { isNear, type Singularity } from '../results/singularities';
import { fieldValues, isStress, MOTION_FIELDS, STRESS_FIELDS, vonMisesOf, type BeamFieldName, type Cut } from './cuts';

/** Each field's value of greatest size, in the drawing's units. Stresses keep clear of singularities. */
export type Peaks = Record<BeamFieldName, { value: number; z: number }>;

export interface BeamPeaks {
  /** The beam's own, without the local stress round concentrated loads and supports. */
  peaks: Peaks;
  /** That local stress, where it is notably the greater. */
  local: { vonMises: number; z: number; cause: Singularity['cause'] } | null;
  firstYield: FirstYield | null;
}

const NOTABLE = 1.25;
/** An open section's J is below this share of its polar moment. */
const OPEN = 0.1;

export function peaksAmong(
  { section, member }: Pick<BeamProblem, 'section' | 'member'>,
  cuts: Cut[],
  singularities: Singularity[],
  zones: Singularity[],
): BeamPeaks {
  // The resultants' stress is bounded under a force, and that is where the moment peaks.
  const others = singularities.filter(({ from, to, cause }) => from !== to || cause === 'kink');
  const plain = cuts.map((cut) => withoutLocalStress(section, member, cut, zones));
  const peaks = peaksOf(section, plain, others);
  const firstYield = firstYieldAmong(section, plain, others);
  const near = cuts.filter((cut, i) => cut !== plain[i]);
  const { value, z } = peaksOf(section, near, singularities).vonMises;
  if (value <= NOTABLE * peaks.vonMises.value) return { peaks, local: null, firstYield };
  const away = ({ from }: Singularity): number => Math.abs(from * section.lengthUnit - z);
  const { cause } = zones.reduce((a, b) => (away(b) < away(a) ? b : a));
  const local = firstYieldAmong(section, near, singularities)?.factor;
  return { peaks, local: { vonMises: value, z, cause }, firstYield: firstYield && { ...firstYield, local } };
}

/** Within the zones, the stresses that the cut's resultants give far from any load. */
function withoutLocalStress(section: BeamSection, member: Member | undefined, cut: Cut, zones: Singularity[]): Cut {
  const isLocal = singularSlots(section.mesh, cut.z, zones);
  if (!isLocal.includes(1)) return cut;
  const angle = member?.shape.poseAt(cut.z).angle ?? 0;
  const own = once((at: BeamSection) => farStresses(at, inOwnAxes(cut.resultants, angle)));
  const far = member
    ? turnStresses(
        own(section).map((_, c) => member.blend(cut.z, (at) => own(at)[c])),
        angle,
      )
    : own(section);
  const stresses = cut.stresses.map((values, c) => values.map((value, i) => (isLocal[i] ? far[c][i] : value)));
  return { ...cut, stresses };
}

function farStresses(section: BeamSection, { N, Vx, Vy, Mx, My, T, Tsv, Tw, B }: Resultants): Float64Array[] {
  const { solution, mesh, whole } = section;
  const [ofVx, ofVy] = shearLevers(section);
  const { xx, yy } = section.problem.bodies[0];
  // In a closed or solid section, what GJθ′ leaves of the torque so near a load is local too.
  const isOpen = solution.bounded?.warpingTorque && solution.J < OPEN * (xx + yy);
  const torsion = isOpen ? { T: Tsv, Tw } : { T };
  torsion.T += section.lengthUnit * (ofVx * Vx + ofVy * Vy);
  const { normal, shear, inPlane } = stressesUnder(solution, { N, Vx, Vy, Mx, My, B: whole.warps ? B : 0, ...torsion });
  const far = [inPlane?.[0], inPlane?.[1], normal, inPlane?.[2], shear?.[0], shear?.[1]];
  return far.map((values) => values ?? new Float64Array(mesh.slotCount));
}

function peaksOf({ mesh, lengthUnit }: BeamSection, cuts: Cut[], singularities: Singularity[]): Peaks {
  const names = [...STRESS_FIELDS, ...MOTION_FIELDS];
  const peaks = names.map(() => ({ value: 0, z: 0 }));
  for (const cut of cuts) {
    const isSingular = singularSlots(mesh, cut.z, singularities);
    names.forEach((name, f) => {
      const [values, skips] = [fieldValues(cut, name), isStress(name)];
      for (let i = 0; i < values.length; i++) {
        if (Math.abs(values[i]) > Math.abs(peaks[f].value) && !(skips && isSingular[i]))
          peaks[f] = { value: values[i], z: cut.resultants.z };
      }
    });
  }
  for (const peak of peaks.slice(STRESS_FIELDS.length)) peak.value *= lengthUnit;
  return Object.fromEntries(names.map((name, f) => [name, peaks[f]])) as Peaks;
}

/** Of the loads that gave these cuts, clear of singularities. */
function firstYieldAmong(
  { solution, mesh }: BeamSection,
  cuts: Cut[],
  singularities: Singularity[],
): FirstYield | null {
  const sections = cuts.map(({ z, stresses }) => ({
    normal: stresses[2],
    vonMises: vonMisesOf(stresses),
    isSingular: singularSlots(mesh, z, singularities),
  }));
  return firstYieldOf(solution, sections);
}

function singularSlots({ xy, slots, nodes, slotCount }: Mesh, z: number, singularities: Singularity[]): Uint8Array {
  const here = singularities.filter(({ from, to, radius }) => z > from - radius && z < to + radius);
  const isSingular = new Uint8Array(slotCount);
  for (let i = 0; here.length > 0 && i < slots.length; i++)
    isSingular[slots[i]] = Number(here.some((own) => isNear(own, xy[2 * nodes[i]], xy[2 * nodes[i] + 1], z)));
  return isSingular;
}
