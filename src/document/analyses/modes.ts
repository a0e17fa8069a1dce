import { linearFirstYield } from '../../engine/beam/picture/beamPicture';
import { outlineOf, type SectionOutline } from '../../engine/beam/picture/slice';
import { SpanCurves } from '../../engine/beam/results/extremes';
import { once } from '../../engine/drain';
import { brief } from '../../engine/problems';
import { hasFibres } from '../../engine/section/materials';
import { eigenWarnings, type BeamModes } from '../../engine/stability/beamEigen';
import { bucklingPasses, type Buckling } from '../../engine/stability/buckling';
import { classicalLoads, type ClassicalLoads } from '../../engine/stability/classicalLoads';
import { modeShapes, type BeamMode } from '../../engine/stability/modeShapes';
import { vibrationPasses, type Vibration } from '../../engine/stability/vibration';
import type { FirstYield } from '../../engine/stress/firstYield';
import { toBeamModel } from '../model/toBeamModel';
import type { SectionDocument } from '../schema';
import type { Analysis, Findings, Request } from './analysis';
import { beamSolverOf } from './beam';

// The two eigenproblems of the beam: buckling and vibration.

export interface BucklingAnalysis extends Findings {
  buckling: {
    factors: number[];
    change: number | null;
    /** With the beam's own greatest compression and moment about axis 1, at a factor of 1. */
    classical: (ClassicalLoads & { N: number; M: number }) | null;
  };
}

export interface VibrationAnalysis extends Findings {
  /** `change` is the most that the last enrichment of the basis moved an eigenvalue by. */
  vibration: { frequencies: number[]; change: number | null };
}

export interface ModesAnswer extends Findings, Request {
  section: SectionOutline;
  modes: BeamMode[];
  /** The most that the last pass moved a value by, as a share of it. */
  change: number | null;
  /** These two are of buckling alone, and first yield comes last. */
  classical?: BucklingAnalysis['buckling']['classical'];
  firstYield?: FirstYield | null;
  progress: number;
}

const shapesOf = once((pass: BeamModes, values: number[]) => ({
  section: outlineOf(pass.section.solution),
  modes: modeShapes(pass, values),
  // Most answers settle on their second pass.
  progress: pass.change === null ? 0.5 : 0.8,
}));

export const buckling: Analysis<
  Request,
  { pass: Buckling; firstYield?: () => FirstYield | null },
  ModesAnswer,
  BucklingAnalysis
> = {
  *passes({ doc }, { keep }) {
    const [solver, model] = [keep(beamSolverOf, doc), toBeamModel(doc)];
    for (const pass of bucklingPasses(solver, model)) {
      yield { pass };
      if (pass.final) yield { pass, firstYield: () => linearFirstYield(solver, model) };
    }
  },
  answer({ pass, firstYield }, { doc }) {
    const { buckling: own, ...findings } = analyseBuckling(doc, pass);
    const { factors, change, classical } = own;
    return { doc, ...findings, ...shapesOf(pass, factors), change, classical, firstYield: firstYield?.() };
  },
  command: {
    summary: 'the multiples of its loads at which the beam buckles',
    result: ({ pass }, { doc }) => analyseBuckling(doc, pass),
  },
};

export const vibration: Analysis<Request, Vibration, ModesAnswer, VibrationAnalysis> = {
  passes: ({ doc }, { keep }) => vibrationPasses(keep(beamSolverOf, doc), toBeamModel(doc)),
  answer(pass, { doc }) {
    const { vibration: own, ...findings } = analyseVibration(doc, pass);
    // An eigenvalue is the square of a frequency.
    return { doc, ...findings, ...shapesOf(pass, own.frequencies), change: own.change && own.change / 2 };
  },
  command: { summary: "the beam's natural frequencies", result: (pass, { doc }) => analyseVibration(doc, pass) },
};

function analyseBuckling(doc: SectionDocument, found: Buckling): BucklingAnalysis {
  const { section, statics, values, unresolved } = found;
  const warnings = eigenWarnings(found);
  if (values.length === 0) {
    const proviso = found.overstretched ? ' while its strains are small' : '';
    warnings.push({ code: 'no-buckling', message: `No positive multiple of these loads buckles the beam${proviso}.` });
  }
  if (unresolved !== null) {
    warnings.push({
      code: 'local-unresolved',
      message: `Local buckling may come at a factor as low as ${brief(unresolved, 3)}, in more waves than the mesh along the beam can follow. See the signature curve, or analyse a shorter length.`,
    });
  }
  const { angle } = section.solution.area.principal;
  const curves = new SpanCurves(statics);
  const greatest = {
    N: Math.max(0, curves.greatest(({ N }) => -N).value),
    M: curves.largest(({ Mx, My }) => Mx * Math.cos(angle) + My * Math.sin(angle)),
  };
  const isFibrous = hasFibres(section.solution.geometry);
  if (found.member)
    warnings.push({ code: 'varies', message: 'The classical formulas are for a straight prism, and are left out.' });
  else if (isFibrous)
    warnings.push({ code: 'fibres', message: "The classical formulas don't hold with fibres, and are left out." });
  return {
    units: doc.units,
    warnings,
    leavesOut:
      'Imperfections, residual stress, yielding, and the deflection before buckling: these are elastic critical loads, not strengths.',
    buckling: {
      factors: values,
      change: found.change,
      classical: isFibrous || found.member ? null : { ...classicalLoads(found), ...greatest },
    },
  };
}

function analyseVibration(doc: SectionDocument, found: Vibration): VibrationAnalysis {
  return {
    units: doc.units,
    warnings: eigenWarnings(found),
    leavesOut: 'Damping, the mass of what the beam carries, and the effect of its loads on its stiffness.',
    vibration: { frequencies: found.frequencies, change: found.change },
  };
}
