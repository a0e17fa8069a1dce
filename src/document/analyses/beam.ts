import { BeamSolver, type BeamSolution } from '../../engine/beam/beamSolver';
import { constantsAlong, type SectionConstants } from '../../engine/beam/member/constants';
import { THEORY_NAMES, type TheoryName, type Vector } from '../../engine/beam/model';
import { BeamPainter, type BeamPicture } from '../../engine/beam/picture/beamPicture';
import { tableStations } from '../../engine/beam/picture/cuts';
import { beamWarnings } from '../../engine/beam/results/beamWarnings';
import {
  drawingStations,
  reactionsOf,
  resultantsAt,
  totalForce,
  type Reaction,
  type Resultants,
} from '../../engine/beam/results/diagrams';
import type { Difference } from '../../engine/beam/results/difference';
import { SpanCurves, type Extremes } from '../../engine/beam/results/extremes';
import { probeBeam, type BeamProbe } from '../../engine/beam/results/probes';
import { shearLagAt, type ShearLagResults } from '../../engine/beam/shearLag/shearLag';
import { lastOf, once } from '../../engine/drain';
import { cracks } from '../../engine/laws/registry';
import type { Warning } from '../../engine/problems';
import { beamSchema } from '../beamSchema';
import { beamOf, theoryOf, toBeamModel } from '../model/toBeamModel';
import { toStrainedModel } from '../model/toStrainedModel';
import { isTendon } from '../edit/itemKinds';
import type { SectionDocument, Units } from '../schema';
import { meshSummary, newContext, type Analysis, type MeshSummary, type Request } from './analysis';

export interface BeamAnalysis {
  units: Units;
  warnings: Warning[];
  beam: {
    theory: TheoryName;
    modes: number;
    unknowns: number;
    error: Difference | null;
    probes: (BeamProbe | null)[];
    reactions: Reaction[];
    totalReaction: Vector;
    stations: Resultants[];
    extremes: Extremes;
    shearLag: ShearLagResults;
    /** Only of a member that tapers, twists or curves. */
    sections?: SectionConstants[];
  };
  mesh: MeshSummary;
}

export interface BeamRequest extends Request {
  /** These overrule the document's own. */
  theory?: TheoryName;
  order?: number;
}

export interface BeamAnswer extends BeamPicture, Request {
  /** Once it is final: the document's probes; and the resultants at tenths of the length, and where they jump. */
  probes: (BeamProbe | null)[];
  stations: Resultants[];
}

export function beamSolverOf(doc: SectionDocument): BeamSolver {
  return new BeamSolver(toStrainedModel(doc), doc.mesh);
}

const painterOf = once((solution: BeamSolution) => new BeamPainter(solution));

export const beam: Analysis<BeamRequest, BeamSolution, BeamAnswer, BeamAnalysis> = {
  passes({ doc, theory, order }, { keep, progress }) {
    // The document's order belongs to its own theory.
    const own = theoryOf(doc);
    const name = theory ?? own.name;
    const chosen = { name, order: order ?? (name === own.name ? own.order : undefined) };
    return keep(beamSolverOf, doc).passes(toBeamModel(doc), chosen, progress);
  },
  answer(solution, { doc }) {
    const { picture } = painterOf(solution);
    const warnings = [...picture.warnings, ...unstrainedWarnings(doc)];
    const probes = solution.final ? probeBeam(solution, beamOf(doc).probes ?? [], warnings) : [];
    const stations = solution.final ? resultantsAt(solution, tableStations(solution)) : [];
    return { doc, ...picture, warnings, probes, stations };
  },
  questions(solution) {
    const painter = painterOf(solution);
    return { cutAt: (z: number) => painter.cutAt(z), shares: () => painter.shares() };
  },
  command: {
    summary: "the beam's displacements, stresses, resultants and reactions",
    options: {
      theory: { schema: beamSchema.shape.theory, value: 'NAME', help: `${THEORY_NAMES.join(', ')} (the default)` },
      order: {
        schema: beamSchema.shape.order,
        value: 'N',
        help: 'the number of warping or distortion modes, or the Taylor order',
      },
    },
    result(solution, request) {
      // Whether it yields or cracks is read off its picture, which a beam without strengths has no need of.
      const hasLimits = solution.section.solution.geometry.materials.some((own) => own.yield || cracks(own));
      const result = analyseBeam(request.doc, solution);
      return hasLimits ? { ...result, warnings: beam.answer(solution, request).warnings } : result;
    },
  },
};

/** Tendons and a temperature profile are drawn to be felt, but reach the beam only as a load. */
function unstrainedWarnings(doc: SectionDocument): Warning[] {
  const what = doc.bars?.some(isTendon) ? 'prestress' : doc.temperatureProfile?.length ? 'temperature' : undefined;
  if (!what || beamOf(doc).loads?.some(({ kind }) => kind === 'free-strain')) return [];
  return [{ code: 'strains-left-out', message: `The beam leaves out the ${what}. Add the load “Free strains”.` }];
}

export function analyseBeam(doc: SectionDocument, solution = lastOf(beam.passes({ doc }, newContext()))): BeamAnalysis {
  const { mesh } = solution.section;
  const warnings = [...beamWarnings(solution), ...unstrainedWarnings(doc)];
  const curves = new SpanCurves(solution);
  const stations = curves.withPeaks(drawingStations(solution, 1, 10));
  const reactions = reactionsOf(solution);
  const resultants = resultantsAt(solution, stations);
  return {
    units: doc.units,
    warnings,
    beam: {
      theory: solution.theory.name,
      modes: solution.basis.space.cliques.size,
      unknowns: solution.unknowns,
      error: solution.error,
      probes: probeBeam(solution, beamOf(doc).probes ?? [], warnings),
      reactions,
      totalReaction: totalForce(reactions, solution.beam),
      stations: resultants,
      extremes: curves.extremes(),
      shearLag: shearLagAt(solution, stations, resultants),
      ...(solution.member && {
        sections: constantsAlong(
          solution.member,
          resultants.map(({ z }) => z),
        ),
      }),
    },
    mesh: meshSummary(mesh),
  };
}
