import { STRESS_NAMES, type StressName } from '../../fem/elasticity';
import type { Point } from '../../geometry/curve';
import { toLocal } from '../../geometry/frame';
import { interpolate, type Location } from '../../mesh/locate';
import type { Warning } from '../../problems';
import { locateProbes } from '../../section/results/probes';
import type { BeamProblem } from '../axis/beamProblem';
import { relocated } from '../beamSection';
import type { Vector } from '../model';
import type { Equilibrium } from '../statics';
import { statesAt } from './sectionState';
import { isNear, singularitiesOf, type Singularity } from './singularities';

export interface BeamProbe {
  u: Vector;
  stress: Record<StressName, number>;
  /** Whether the stress is near a singularity, and so depends on the mesh. */
  singular: boolean;
}

/** Where each probe lies in the section's mesh; null, with a warning, for one outside the beam. */
export function locateBeamProbes(
  { section, beam }: BeamProblem,
  probes: readonly Vector[],
  warnings: Warning[],
): (Location | null)[] {
  const found = locateProbes(
    section.solution.geometry,
    section.mesh,
    probes.map(([x, y]) => [x, y]),
  );
  return found.map((location, j) => {
    if (location && Math.abs(probes[j][2] / beam.length - 0.5) <= 0.5 + 1e-9) return location;
    warnings.push({ code: 'probe-outside', message: `beam.probes[${j}] lies outside the beam.` });
    return null;
  });
}

/** A point that lies at `drawn` in the drawn mesh stays there, unless the nodes have slid past it. */
export function locatedAt({ member }: BeamProblem, drawn: Location, point: Point, z: number): Location {
  return member?.shape.hasSlid ? relocated(member.shape.meshAt(z), drawn, member.pathOf(point)(z)) : drawn;
}

const CAUSES: Record<Singularity['cause'], string> = {
  'point-load': 'under a point load',
  'line-load': 'under a line load',
  'load-edge': 'at the edge of a surface load',
  bearing: 'over a bearing',
  spring: 'at a spring',
  'held-section': 'at a held section',
  corner: 'at a sharp corner',
  kink: 'where the member kinks',
};

export function probeBeam(solution: Equilibrium, probes: readonly Vector[], warnings: Warning[]): (BeamProbe | null)[] {
  const { section } = solution;
  const { mesh, lengthUnit, stressUnit } = section;
  const locations = locateBeamProbes(solution, probes, warnings);
  const singularities = singularitiesOf(solution);
  const results = new Array<BeamProbe | null>(probes.length).fill(null);
  const distinct = [...new Set(probes.filter((_, j) => locations[j]).map(([, , z]) => z))];
  // A few sections at a time, so that many probes need little memory.
  for (let first = 0; first < distinct.length; first += 16) {
    const batch = distinct.slice(first, first + 16);
    const states = statesAt(
      solution,
      batch.map((z) => ({ z: z / lengthUnit })),
    );
    probes.forEach(([x, y, z], j) => {
      const [drawn, state] = [locations[j], states[batch.indexOf(z)]];
      if (!drawn || !state) return;
      const at = locatedAt(solution, drawn, [x, y], z / lengthUnit);
      const u = (axis: number): number =>
        lengthUnit * interpolate(mesh, mesh.nodes, section.component(state.displacement, axis), at);
      const stress = STRESS_NAMES.map((name, c) => [
        name,
        stressUnit * interpolate(mesh, mesh.slots, state.stresses[c], at),
      ]);
      const near = singularities.find((singularity) =>
        isNear(singularity, ...toLocal(section.solution.geometry.frame, [x, y]), z / lengthUnit),
      );
      if (near)
        warnings.push({
          code: 'probe-singular',
          message: `beam.probes[${j}] lies ${CAUSES[near.cause]}, where the stress of a solid is unbounded or depends on the mesh.`,
        });
      results[j] = { u: [u(0), u(1), u(2)], stress: Object.fromEntries(stress), singular: near !== undefined };
    });
  }
  return results;
}
