// A function and a result type for each analysis that is a command. All of this file is published.
import type { BeamAnalysis } from '../document/analyses/beam';
import type { SignatureAnalysis } from '../document/analyses/signature';
import type { OptimiseAnalysis } from '../document/optimise/optimise';
import { ANALYSES } from '../formats/results/registry';
import { published, type BeamOptions, type OptimiseOptions, type SignatureOptions } from './options';

/** The section's constants with their errors, and the stresses of its load cases. */
export const analyseSection = published(ANALYSES.section);
/** The beam's displacements, stresses, resultants and reactions. */
export const analyseBeam = published<BeamAnalysis, BeamOptions>(ANALYSES.beam);
/** The beam's least and greatest results over its combinations, as its loads travel. */
export const analyseEnvelope = published(ANALYSES.envelope);
/** The multiples of its loads at which the beam buckles. */
export const analyseBuckling = published(ANALYSES.buckling);
/** The section's buckling load against the length of its waves. */
export const analyseSignature = published<SignatureAnalysis, SignatureOptions>(ANALYSES.signature);
/** The beam's natural frequencies. */
export const analyseVibration = published(ANALYSES.vibration);
/** The beam's path and displacements when they are not small. */
export const analyseLargeDeflection = published(ANALYSES['large-deflection']);
/** The section's fully plastic resultants. */
export const analysePlastic = published(ANALYSES.plastic);
/** The multiple of its loads at which the beam collapses by yielding. */
export const analysePushover = published(ANALYSES.pushover);
/** The section's forces, deformations and stresses through the stages of its history, at finite strain. */
export const analyseResponse = published(ANALYSES.response);
/** What the beam carries with local buckling, yield and imperfections together. */
export const analyseCollapse = published(ANALYSES.collapse);
/** A design code's verdict on the member, with its resistances and working. */
export const analyseCheck = published(ANALYSES.check);
/** A local optimum of what the document's `optimise` asks for, with the document that has it. */
export const optimise = published<OptimiseAnalysis, OptimiseOptions>(ANALYSES.optimise);

export type { OptimiseAnalysis } from '../document/optimise/optimise';
export type { BeamAnalysis } from '../document/analyses/beam';
export type { CheckAnalysis } from '../document/analyses/check';
export type { EnvelopeAnalysis } from '../document/analyses/envelope';
export type { CollapseAnalysis } from '../document/analyses/collapse';
export type { BucklingAnalysis } from '../document/analyses/modes';
export type { LargeDeflectionAnalysis } from '../document/analyses/largeDeflection';
export type { PlasticAnalysis } from '../document/analyses/plastic';
export type { PushoverAnalysis } from '../document/analyses/pushover';
export type { ResponseAnalysis } from '../document/analyses/response';
export type { SectionAnalysis } from '../document/analyses/section';
export type { SignatureAnalysis } from '../document/analyses/signature';
export type { VibrationAnalysis } from '../document/analyses/modes';
