// The published API. Whatever is exported here has to keep working in every later release.

export * from './analyses';
export { parseDocument, readDrawing } from './reading';
export { writeExport, writeReport } from './writing';
export { InputError } from '../engine/problems';
export { Question as DrawingQuestion } from '../formats/options';

export type { BeamOptions, MeshOptions, OptimiseOptions, SignatureOptions } from './options';
export type { ExportOptions, ReportOptions } from './writing';
export type { ImportOptions } from '../formats/options';
export type { ReadResult } from '../formats/readFile';
export type { Point } from '../engine/geometry/curve';
export type { Warning } from '../engine/problems';

export type { Beam } from '../document/beamSchema';
export type { Load, MaterialEntry as Material, Region, SectionDocument, Units, Vertex, Wall } from '../document/schema';

export type { StressPeak } from '../engine/stress/caseStresses';
export type { GoverningPeak } from '../engine/stress/envelope';
