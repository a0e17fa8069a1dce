import type { SectionDocument } from '../../document/schema';
import { SI, unitFactor } from '../../document/units/units';
import { sizeOfBounds } from '../../engine/geometry/box';
import type { Point } from '../../engine/geometry/curve';
import { minus } from '../../engine/geometry/points';
import { mix } from '../../engine/geometry/space';
import { applyRows } from '../../engine/linalg/small';
import { InputError } from '../../engine/problems';
import { sectionResults, type SectionResults } from '../../engine/section/results/sectionResults';
import { MX, MY, N, T, VX, VY } from '../../engine/section/solid/solidWarping';
import type { SectionSolution } from '../../engine/section/solveSection';
import { comments, commentText, nameLine, placeText, real, titleOf } from './comments';
import { accuracyNotes, twistCentreOf } from './frameSection';
import { LINE_NAMES, referenceOf, type FrameStation, type ReferenceLine } from './stations';

export const OPENFAST_VERSIONS = ['4', '5'] as const;

export interface ProgramOptions {
  /** From 5.0 on OpenFAST needs three lines on modal damping, which earlier versions refuse. */
  openfast?: (typeof OPENFAST_VERSIONS)[number];
  /** The line that the program's nodes lie on. By default the centroid's, or for Nastran the shear centre's. */
  reference?: ReferenceLine;
}

/** A matrix on the six resultants, about a point from which the centroid lies at (x, y). */
function about(matrix: number[][], [x, y]: Point): number[][] {
  const lever = matrix.map((row, i) => row.map((_, j) => Number(i === j)));
  [lever[MX][N], lever[MY][N], lever[T][VX], lever[T][VY]] = [y, -x, -y, x];
  return lever.map((left) => lever.map((right) => applyRows([left], applyRows(matrix, right))[0] + 0));
}

/** A blade file, of a prism if there are no stations. BeamDyn's order of resultants is ours, so only the units change. */
export function writeBeamDyn(
  doc: SectionDocument,
  solution: SectionSolution,
  { openfast = '4', reference = 'centroid' }: ProgramOptions,
  stations: FrameStation[] | null,
): string[] {
  const metres = unitFactor('length', doc.units, SI);
  const inSi = (matrix: number[][], factor: number): string[] =>
    matrix.map((row, i) =>
      row
        .map((value, j) => value * factor * metres ** (Number(i > N) + Number(j > N)))
        .map((value) => value.toExponential(6).toUpperCase().padStart(15))
        .join(''),
    );
  const sectionOf = (own: SectionSolution): { s: SectionResults; origin: Point; lines: string[] } => {
    const s = sectionResults(own);
    const origin = referenceOf(reference, { centroid: s.centroid, shearCentre: twistCentreOf(s) });
    if (!s.stiffness || !s.massMatrix)
      throw new InputError('no-density', 'BeamDyn needs the mass matrix. Give every material a density.');
    const [stiffness, mass] = [s.stiffness, s.massMatrix].map((matrix) => about(matrix, minus(s.centroid, origin)));
    const lines = [
      ...inSi(stiffness, unitFactor('force', doc.units, SI)),
      '',
      ...inSi(mass, unitFactor('massPerLength', doc.units, SI)),
      '',
    ];
    return { s, origin, lines };
  };
  const sections = stations?.map((station) => sectionOf(station.solution)) ?? [sectionOf(solution)];
  const [{ s, origin }] = sections;
  const places = stations?.map((station, i) => station.placeOf(sections[i].origin)) ?? [];
  const reached = [0];
  places.slice(1).forEach((place, i) => reached.push(reached[i] + Math.hypot(...mix(1, place, -1, places[i]))));
  const etas = stations ? reached.map((own) => real(own / reached[reached.length - 1])) : ['0.0', '1.0'];
  const keyPoints = stations?.map(
    ({ rotation }, i) =>
      `# ${[...mix(metres, places[i], -metres, places[0]), -rotation].map((value) => real(Math.abs(value) < 1e-9 ? 0 : value).padStart(15)).join('')}`,
  );
  const rule = (title: string): string => `---------------------- ${title} `.padEnd(78, '-');
  const modalDamping = [
    rule('MODAL DAMPING'),
    '1   n_modes          - Number of modal damping coefficients (-)',
    '0.0 zeta             - Damping of each mode, used only if damp_type is 2 (-)',
  ];
  return [
    '------- BEAMDYN V1.00.* INDIVIDUAL BLADE INPUT FILE --------------------------',
    `SI units, for OpenFAST ${openfast}; axes and origin at the end. ${commentText(nameLine(doc))}`,
    rule('BLADE PARAMETERS'),
    `${String(etas.length).padEnd(3)} station_total    - Number of blade input stations (-)`,
    '0   damp_type        - Damping type: 0: no damping; 1: damped',
    rule('DAMPING COEFFICIENT'),
    '   mu1   mu2   mu3   mu4   mu5   mu6',
    '   (-)   (-)   (-)   (-)   (-)   (-)',
    '   0.0   0.0   0.0   0.0   0.0   0.0',
    ...(openfast === '5' ? modalDamping : []),
    rule('DISTRIBUTED PROPERTIES'),
    ...etas.flatMap((eta, i) => [`   ${eta}`, ...(sections[i] ?? sections[0]).lines]),
    // The file has two lines of header and no comments, so the notes follow all that is read.
    ...comments('#', [
      titleOf('BeamDyn'),
      'Units: m, N, kg, s.',
      "Axes: z runs along the blade, out of the drawing. x (flapwise) is the drawing's x (right), and y (edgewise) its y (up). Draw an airfoil with its chord along y and its trailing edge up.",
      `Origin: ${LINE_NAMES[reference]}, at ${placeText(origin, sizeOfBounds(s.bounds))} ${doc.units.length} on the drawing${stations ? ' at the root' : ''}. The key points have to follow it.`,
      'Each station has the stiffness, then the mass, in the order Vx, Vy, N, Mx, My, T.',
      ...accuracyNotes(stations?.[0].solution ?? solution, s),
      ...(stations
        ? [
            'Each station is in its own twisted axes, and is cut square to the line x = y = 0. For the primary file, a key point for each: kp_xr, kp_yr, kp_zr and initial_twist, which BeamDyn counts about -z.',
          ]
        : []),
    ]),
    ...(keyPoints ?? []),
  ];
}
