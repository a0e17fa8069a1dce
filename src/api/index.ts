// The published API. Whatever is exported here has to keep working in every later release.

export {
  analyseBeam,
  analyseBuckling,
  analyseLargeDeflection,
  analysePlastic,
  analysePushover,
  analyseSection,
  analyseSignature,
  analyseVibration,
} from './analyses';
export { parseDocument, readDrawing } from './reading';
export { InputError } from '../engine/problems';
export { Question as DrawingQuestion } from '../formats/options';

export type { BeamOptions, MeshOptions, SignatureOptions } from './options';
export type { ImportOptions } from '../formats/options';
export type { ReadResult } from '../formats/readFile';
export type { Point } from '../engine/geometry/curve';
export type { Warning } from '../engine/problems';

export type { Beam } from '../document/beamSchema';
export type { Load, MaterialEntry as Material, Region, SectionDocument, Units, Vertex, Wall } from '../document/schema';

export type { BeamAnalysis } from '../document/analyses/beam';
export type { BucklingAnalysis } from '../document/analyses/buckling';
export type { LargeDeflectionAnalysis } from '../document/analyses/largeDeflection';
export type { PlasticAnalysis } from '../document/analyses/plastic';
export type { PushoverAnalysis } from '../document/analyses/pushover';
export type { SectionAnalysis } from '../document/analyses/section';
export type { SignatureAnalysis } from '../document/analyses/signature';
export type { VibrationAnalysis } from '../document/analyses/vibration';
export type { StressPeak } from '../engine/stress/caseStresses';
export type { GoverningPeak } from '../engine/stress/envelope';
