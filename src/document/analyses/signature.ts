import { BeamSection } from '../../engine/beam/beamSection';
import { meshWarnings } from '../../engine/beam/results/beamWarnings';
import { signaturePoints, type SignaturePoint } from '../../engine/stability/signature';
import { resultantsOf } from '../../engine/stress/loadCase';
import type { SectionDocument } from '../schema';
import { toModel } from '../model/toModel';
import type { Analysis } from './analysis';

export interface SignatureActions {
  N: number;
  Mx: number;
  My: number;
}

export interface SignatureAnalysis extends Analysis {
  signature: { actions: SignatureActions; curve: CurveEntry[]; minima: CurveEntry[] };
}

type CurveEntry = Pick<SignaturePoint, 'halfWavelength' | 'factor' | 'kind'>;

/** The first load case that has an axial force or a moment, or else a unit compression. */
function signatureActionsOf({ loads = [] }: SectionDocument, { solution }: BeamSection): SignatureActions {
  const { N, Mx, My } = resultantsOf(solution, loads.find((load) => load.N || load.Mx || load.My) ?? { N: -1 });
  return { N, Mx, My };
}

export function analyseSignature(
  doc: SectionDocument,
  given?: SignatureActions,
  section = new BeamSection(toModel(doc), doc.mesh),
  found?: SignaturePoint[],
): SignatureAnalysis {
  const actions = given ?? signatureActionsOf(doc, section);
  const points = [...(found ?? signaturePoints(section, actions))].sort((a, b) => a.halfWavelength - b.halfWavelength);
  const entries = (own: SignaturePoint[]): CurveEntry[] =>
    own.map(({ halfWavelength, factor, kind }) => ({ halfWavelength, factor, kind }));
  const warnings = meshWarnings(section);
  if (points.some(({ factor }) => factor === null))
    warnings.push({
      code: 'no-buckling',
      message: 'At some wavelengths no positive multiple of the actions buckles the section.',
    });
  return {
    units: doc.units,
    warnings,
    leavesOut:
      'End restraint, shear, imperfections and yielding: the member is endless, and its stresses are the same all along.',
    signature: { actions, curve: entries(points), minima: entries(points.filter(({ isMinimum }) => isMinimum)) },
  };
}
