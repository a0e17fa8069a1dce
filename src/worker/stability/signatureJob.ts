import type { Analysis } from '../../document/analyses/analysis';
import { analyseSignature, type SignatureActions } from '../../document/analyses/signature';
import type { SectionDocument } from '../../document/schema';
import { dot, scale } from '../../engine/arrays';
import type { BeamSection } from '../../engine/beam/beamSection';
import { stressesUnder } from '../../engine/section/results/stresses';
import { LONGEST, signaturePoints, type SignaturePoint } from '../../engine/stability/signature';
import { solverFor } from '../beam/beamSolvers';
import { outlineOf, type SectionOutline } from '../shared/outline';
import { sliceOf, type Slice } from '../shared/slice';
import { firstYieldOf, type FirstYield } from '../shared/strength';

export interface SignatureRequest {
  doc: SectionDocument;
  actions: SignatureActions;
}

/** What holds for a whole curve, in the document's units. */
export interface SignatureHead {
  section: SectionOutline;
  /** Where the curve will end. */
  longest: number;
  /** The greatest compressive stress of the actions. */
  compression: number;
  firstYield: FirstYield | null;
}

export interface Wave extends Omit<SignaturePoint, 'shape'> {
  /** The amplitudes of its in-plane sine and its axial cosine. */
  amplitude: Slice;
  /** With the first alone. */
  head?: SignatureHead;
}

export function* signatureJob({ doc, actions }: SignatureRequest): Generator<Wave, Analysis> {
  const section = solverFor(doc).section();
  const points: SignaturePoint[] = [];
  for (const point of signaturePoints(section, actions)) {
    const { shape, ...entry } = point;
    const before = points.at(-1);
    // An eigenvector's sign is chance, and would make the picture flip along the curve.
    if (before && dot(before.shape, shape) < 0) scale(shape, -1);
    points.push(point);
    yield { ...entry, amplitude: sliceOf(section, 0, shape), ...(!before && { head: headOf(section, actions) }) };
  }
  const { units, warnings, leavesOut } = analyseSignature(doc, actions, section, points);
  return { units, warnings, leavesOut };
}

function headOf(section: BeamSection, actions: SignatureActions): SignatureHead {
  // Only a bimoment can leave a section without a normal stress.
  const normal = stressesUnder(section.solution, actions).normal as Float64Array;
  return {
    section: outlineOf(section),
    longest: LONGEST * section.size * section.lengthUnit,
    compression: -normal.reduce((a, b) => Math.min(a, b)),
    firstYield: firstYieldOf(section.solution, [{ normal, vonMises: normal.map(Math.abs) }]),
  };
}
