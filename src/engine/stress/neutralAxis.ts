import type { Point } from '../geometry/curve';
import { localSize, toDrawing, type Frame } from '../geometry/frame';
import { isFibrous } from '../section/solveOnMesh';
import { cracks } from '../laws/registry';
import { stressing, type Plane } from '../section/planeSection';
import { ElasticState } from './cracked';
import type { CaseStresses } from './caseStresses';

export interface NeutralAxis {
  /** Its point nearest the centroid, on the drawing. */
  through: Point;
  /** Degrees from x, in (−90, 90]. */
  angle: number;
}

/** In sizes of the section. An axis farther off than this is what rounding leaves of no bending. */
const FARTHEST = 1e6;

/**
 * The line of no normal stress in the parts; or once it has cracked, in the concrete. There is none without bending, or
 * where a bimoment, fibres or differing free strains bend it.
 */
export function neutralAxisOf({
  solution,
  resultants,
  strained,
  concrete,
  stresses,
}: CaseStresses): NeutralAxis | null {
  if (resultants.B || !stresses.normal || isFibrous(solution)) return null;
  const { area, geometry } = solution;
  const { plane, section, isCracked } =
    concrete ?? new ElasticState(solution, { ...resultants, freeStrainFactor: strained });
  const [zone, ...others] = section.zones.filter(({ material }) => !isCracked || cracks(material));
  if (!plane || others.some(({ free }) => String(free) !== String(zone.free))) return null;
  return zeroLineOf(stressing(zone, plane), geometry.frame, area.centroid);
}

export function zeroLineOf([strain, a, b]: Plane, frame: Frame, [x, y]: Point): NeutralAxis | null {
  const slope = Math.hypot(a, b);
  const distance = -strain / slope;
  if (!(Math.abs(distance) < FARTHEST * localSize(frame))) return null;
  const degrees = Number(((Math.atan(-a / b) * 180) / Math.PI).toFixed(9)) + 0;
  return {
    through: toDrawing(frame, [x + (distance * a) / slope, y + (distance * b) / slope]),
    angle: degrees === -90 ? 90 : degrees,
  };
}
