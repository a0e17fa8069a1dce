import type { Point } from '../../engine/geometry/curve';
import { cracks } from '../../engine/laws/registry';
import type { Mesh } from '../../engine/mesh/mesh';
import { InputError, orRefusal, type Warning } from '../../engine/problems';
import { isFibrous } from '../../engine/section/solveOnMesh';
import type { SectionSolution } from '../../engine/section/solveSection';
import { CaseStresses } from '../../engine/stress/caseStresses';
import { elasticLimit } from '../../engine/stress/elasticLimits';
import { midlineConstants, solveThinWall, type ThinWallSolution } from '../../engine/thinWall/solveThinWall';
import { toModel } from '../model/toModel';
import type { SectionDocument } from '../schema';
import { shapeWalls } from '../shapes/expand';
import type { Analysis, Request } from './analysis';
import { rolledTorsion } from './rolledTorsion';
import type { Solved } from './solution';

export interface TorsionResults {
  J: number;
  torsionModulus: number;
  elasticLimitTorque: number | null;
  /** How far the elastic limit torque lies above that of the finite elements: 0.8 is 80%. */
  overrating: number | null;
}

/** In the drawing's units and coordinates. docs/results.md says what each means. */
export interface ThinWallResults extends TorsionResults {
  area: number;
  centroid: Point;
  Iw: number | null;
  shearCentre: Point | null;
  cells: number;
  handbook: (TorsionResults & { Iw: number; shearCentre: Point }) | null;
}

/** `missing` is null for a section that isn't made of walls at all. */
export type ThinWallAnalysis =
  | { midline: ThinWallSolution; results: ThinWallResults; warnings: Warning[] }
  | { midline: null; missing: string | null };

/** Midline theory for a section of walls and of shapes that have a midline, beside its finite element solution. */
export function analyseThinWall(doc: SectionDocument, solution: SectionSolution): ThinWallAnalysis {
  const outcome = orRefusal(() => compared(doc, solution));
  // A shape can be sound where its midline is not, and that is no reason to refuse the section.
  if (outcome instanceof InputError) return { midline: null, missing: `Midline theory fails here: ${outcome.message}` };
  return outcome;
}

function compared(doc: SectionDocument, solution: SectionSolution): ThinWallAnalysis {
  const { regions = [], walls = [] } = doc;
  const ofShapes = regions.map((region) => ('shape' in region ? shapeWalls(region) : null));
  if (ofShapes.includes(null)) return { midline: null, missing: null };
  if (walls.some(({ holes }) => holes?.length))
    return { midline: null, missing: 'Midline theory has no place for a hole in a wall.' };
  if (doc.bars?.length) return { midline: null, missing: 'Midline theory has no place for bars.' };
  if (doc.bonds?.length) return { midline: null, missing: 'Midline theory has no place for bonds that slip.' };
  if (isFibrous(solution))
    return { midline: null, missing: 'Midline theory is worked out for isotropic materials only.' };

  const reference = solution.geometry.materials[solution.geometry.reference].name;
  const midline = solveThinWall(
    toModel({ ...doc, reference, regions: [], walls: [...ofShapes.flatMap((own) => own ?? []), ...walls] }),
  );
  const { J, torsionModulus, limitTorque, ...constants } = midlineConstants(midline);
  const trueLimit = elasticLimit(solution, 'T');
  const truePeak = new CaseStresses(solution, { T: 1 }).peak('shear')?.value;
  const isOneMaterial =
    new Set([...regions, ...walls, ...walls.flatMap(({ plies }) => plies ?? [])].map(({ material }) => material))
      .size === 1;
  const torsion = (J: number, torsionModulus: number, elasticLimitTorque: number | null): TorsionResults => {
    // In one material the ratio needs no yield stress.
    const ratio =
      elasticLimitTorque && trueLimit
        ? elasticLimitTorque / trueLimit
        : isOneMaterial && truePeak
          ? torsionModulus * truePeak
          : null;
    return { J, torsionModulus, elasticLimitTorque, overrating: ratio && ratio - 1 };
  };

  const [only] = regions;
  const isAlone = regions.length === 1 && walls.length === 0 && !doc.cuts?.length && only.material === reference;
  const rolled = isAlone && 'shape' in only ? rolledTorsion(only.shape) : null;
  const strength = !cracks(doc.materials[reference]) && doc.materials[reference].yield;
  const results: ThinWallResults = {
    ...constants,
    ...torsion(J, torsionModulus, limitTorque),
    handbook: rolled &&
      constants.shearCentre && {
        ...torsion(rolled.J, rolled.modulus, strength ? (rolled.modulus * strength) / Math.sqrt(3) : null),
        Iw: rolled.Iw,
        shearCentre: constants.shearCentre,
      },
  };
  return { midline, results, warnings: topologyWarnings(midline, solution.mesh) };
}

/** Walls can be bonded face to face, or a cut can stop short, in ways that their midlines don't show. */
function topologyWarnings({ bodies, cells }: ThinWallSolution, mesh: Mesh): Warning[] {
  const sides = mesh.twin.reduce((count, twin, h) => count + Number(twin < h), 0);
  const holes = mesh.parts - (mesh.vertexCount - sides + mesh.count);
  if (bodies === mesh.parts && cells === holes) return [];
  const count = (n: number, one: string, many: string): string => `${n} ${n === 1 ? one : many}`;
  const form = (parts: number, closed: number): string =>
    `${count(parts, 'body', 'bodies')} with ${count(closed, 'cell', 'cells')}`;
  const message = `The midlines make ${form(bodies, cells)}, but the solid is ${form(mesh.parts, holes)}: thin-wall results are those of another section. Walls that touch only along their faces are not joined.`;
  return [{ code: 'thin-wall-differs', message }];
}

export interface ThinWallRequest extends Request {
  solution: Solved;
}

export interface ThinWallAnswer extends ThinWallRequest {
  analysis: ThinWallAnalysis;
  /** The elastic limit torque of the finite elements. */
  limit: number | null;
}

/** Midline theory beside a solution that the page has already. */
export const thinWall: Analysis<ThinWallRequest, ThinWallAnalysis, ThinWallAnswer> = {
  passes: ({ doc, solution }) => [analyseThinWall(doc, solution)],
  answer: (analysis, request) => ({
    ...request,
    analysis,
    limit: analysis.midline && elasticLimit(request.solution, 'T'),
  }),
};
