import type { Point } from '../../geometry/curve';
import { toDrawing } from '../../geometry/frame';
import { invert } from '../../linalg/small';
import { shearModulus } from '../../model';
import { inAxes, momentsOf, weightedSection } from '../area/moments';
import { MX, MY, N, RESULTANTS, T, VX, VY } from '../solid/solidWarping';
import type { SectionSolution } from '../solveSection';

/** 6 × 6, about the centroid, in the drawing's units and the order Vx, Vy, N, Mx, My, T. */
export interface SectionMatrices {
  /** Resultants over (γx, γy, ε, κx, κy, θ′). Null for separate parts. */
  stiffness: number[][] | null;
  compliance: number[][] | null;
  /** Per length, for the velocities and angular velocities along x, y and z. Null where a density is missing. */
  massMatrix: number[][] | null;
  /** Where an axial force causes no curvature. */
  tensionCentre: Point | null;
}

export function sectionMatrices(solution: SectionSolution): SectionMatrices {
  const { geometry, area } = solution;
  const { scale: s } = geometry.frame;
  const inUnits = (matrix: number[][], factor: number, lever: number): number[][] =>
    matrix.map((row, i) =>
      row.map((value, j) => {
        const isRounding = Math.abs(value) < 1e-9 * Math.sqrt(matrix[i][i] * matrix[j][j]);
        return isRounding ? 0 : value * factor * lever ** (Number(i > N) + Number(j > N));
      }),
    );
  const massMatrix = area.mass === null ? null : inUnits(massMatrixOf(solution), s * s, s);
  const compliance = solution.solid?.compliance ?? scalarCompliance(solution);
  if (!compliance) return { stiffness: null, compliance: null, massMatrix, tensionCentre: null };

  const force = geometry.materials[geometry.reference].E * s * s;
  const bending = invert([MX, MY].map((i) => [compliance[i][MX], compliance[i][MY]]));
  const [mx, my] = bending.map(([a, b]) => -a * compliance[MX][N] - b * compliance[MY][N]);
  return {
    stiffness: inUnits(invert(compliance), force, s),
    compliance: inUnits(compliance, 1 / force, 1 / s),
    massMatrix,
    tensionCentre: toDrawing(geometry.frame, [area.centroid[0] - my, area.centroid[1] + mx]),
  };
}

/** With one Poisson's ratio and no fibres, the scalar results are the whole matrix. */
export function scalarCompliance({ geometry, area, whole, J }: SectionSolution): number[][] | null {
  if (!whole) return null;
  const reference = geometry.materials[geometry.reference];
  const G = shearModulus(reference) / reference.E;
  const compliance = RESULTANTS.map(() => RESULTANTS.map(() => 0));
  const set = (i: number, j: number, value: number): void => void (compliance[i][j] = compliance[j][i] = value);
  const { xx, xy, yy } = area.drawing.moments;
  const determinant = area.principal.moments.xx * area.principal.moments.yy;
  set(N, N, 1 / area.area);
  set(MX, MX, xx / determinant);
  set(MY, MY, yy / determinant);
  set(MX, MY, xy / determinant);
  // Shear and torsion share no energy at Trefftz's centre; the shear areas are for the elastic one.
  const leversTo = ([x, y]: Point): number[] => [area.centroid[1] - y, x - area.centroid[0]];
  const [trefftz, elastic] = [leversTo(whole.trefftzCentre), leversTo(whole.centre)];
  set(T, T, 1 / (G * J));
  for (const i of [VX, VY]) {
    set(i, T, -trefftz[i] / (G * J));
    for (const j of [VX, VY]) {
      const torsion = trefftz[i] * trefftz[j] - (elastic[i] - trefftz[i]) * (elastic[j] - trefftz[j]);
      set(i, j, (whole.flexibility[i + j] + torsion / J) / G);
    }
  }
  return compliance;
}

function massMatrixOf({ geometry, area }: SectionSolution): number[][] {
  const densities = geometry.materials.map(({ density }) => density ?? 0);
  const { area: m, x, y, xx, xy, yy } = momentsOf(inAxes(weightedSection(geometry, densities), area.centroid, 0));
  return [
    [m, 0, 0, 0, 0, -y],
    [0, m, 0, 0, 0, x],
    [0, 0, m, y, -x, 0],
    [0, 0, y, yy, -xy, 0],
    [0, 0, -x, -xy, xx, 0],
    [-y, x, 0, 0, 0, xx + yy],
  ];
}
