import { BeamSection } from '../../engine/beam/beamSection';
import type { Vector } from '../../engine/beam/model';
import { meshWarnings } from '../../engine/beam/results/beamWarnings';
import { beamProblem } from '../../engine/beam/statics';
import { drain } from '../../engine/drain';
import { toLocal } from '../../engine/geometry/frame';
import { inner, mix, type Vec } from '../../engine/geometry/space';
import { interpolate } from '../../engine/mesh/locate';
import { brief, type Warning } from '../../engine/problems';
import { followPath, type PathEnd, type PathPoint } from '../../engine/rod/path';
import { placeOn, Rod } from '../../engine/rod/rod';
import type { SectionDocument } from '../schema';
import { beamOf, toBeamModel } from '../model/toBeamModel';
import { toModel } from '../model/toModel';
import type { Analysis } from './analysis';
import { locateBeamProbes } from './beam';

export interface LargeDeflectionAnalysis extends Analysis {
  beam: {
    /** Under the full loads; null where the path ended before them. */
    probes: ({ u: Vector | null } | null)[];
    /** `deflection` is the farthest that the shear centre has moved anywhere. */
    path: { factor: number; deflection: number; stable: boolean }[];
  };
}

export function rodOf(doc: SectionDocument, section = new BeamSection(toModel(doc), doc.mesh)): Rod {
  return new Rod(beamProblem(section, toBeamModel(doc)), (beamOf(doc).imperfection ?? 0) / section.lengthUnit);
}

const ENDINGS: Record<Exclude<PathEnd, 'reached'>, string> = {
  'not-converged': 'the next step did not converge',
  'out-of-steps': 'it would take too many steps to go further',
  unloaded: 'the beam snapped through, and its load fell to zero',
};

export function analyseLargeDeflection(
  doc: SectionDocument,
  rod = rodOf(doc),
  { items, end }: { items: PathPoint[]; end: PathEnd } = drain(followPath(rod)),
): LargeDeflectionAnalysis {
  const { section } = rod.problem;
  const { mesh, solution, whole, lengthUnit } = section;
  const warnings: Warning[] = meshWarnings(section);
  const last = items[items.length - 1];
  if (end !== 'reached')
    warnings.push({
      code: 'not-converged',
      message: `The path ends at ${brief(last.factor, 3)} times the loads: ${ENDINGS[end]}.`,
    });
  const buckled = items.find(({ stable }) => !stable);
  if (buckled) {
    warnings.push({
      code: 'unstable',
      message: `From ${brief(buckled.factor, 3)} times the loads the path is unstable: a real beam would buckle or snap there. Give it an imperfection to follow that.`,
    });
  }
  const probes = beamOf(doc).probes ?? [];
  const located = locateBeamProbes(rod.problem, probes, warnings);
  return {
    units: doc.units,
    warnings,
    leavesOut: 'Local buckling, distortion and yielding: the section keeps its shape and stays elastic.',
    beam: {
      probes: located.map((location, j) => {
        if (!location || end !== 'reached') return location && { u: null };
        const [x, y] = toLocal(solution.geometry.frame, [probes[j][0], probes[j][1]]);
        const arm: Vec = [
          x - whole.trefftzCentre[0],
          y - whole.trefftzCentre[1],
          interpolate(mesh, mesh.nodes, solution.warping, location),
        ];
        const [from, to] = [rod.unloaded, last.poses].map((poses) =>
          placeOn(rod.poseAt(poses, probes[j][2] / lengthUnit), arm),
        );
        return { u: mix(lengthUnit, to, -lengthUnit, from) };
      }),
      path: items.map(({ factor, poses, stable }) => {
        const shifts = poses.map(({ position }, node) => mix(1, position, -1, rod.unloaded[node].position));
        return {
          factor,
          deflection: lengthUnit * Math.sqrt(Math.max(...shifts.map((shift) => inner(shift, shift)))),
          stable,
        };
      }),
    },
  };
}
