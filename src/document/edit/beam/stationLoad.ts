import type { Resultants } from '../../../engine/beam/results/diagrams';
import { sizeOfBounds } from '../../../engine/geometry/box';
import type { SectionResults } from '../../../engine/section/results/sectionResults';
import type { Load } from '../../schema';

/** Of the largest action, measured as a force. Less is what the beam's solve leaves of zero. */
const NOISE = 1e-6;

/** A beam's resultants as a load case. The beam's torque is about Trefftz's centre, and a case's about the elastic one. */
export function stationLoad({ N, Vx, Vy, Mx, My, Tsv, Tw, B }: Resultants, section: SectionResults): Load {
  const { shearCentre, shearCentreElastic, Iw, bounds } = section;
  const [dx, dy] = [0, 1].map((i) => (shearCentre && shearCentreElastic ? shearCentre[i] - shearCentreElastic[i] : 0));
  const T = Tsv + Vy * dx - Vx * dy;
  const actions = Iw ? { N, Vx, Vy, Mx, My, T, Tw, B } : { N, Vx, Vy, Mx, My, T: T + Tw };

  const size = sizeOfBounds(bounds);
  const entries = Object.entries(actions) as [string, number][];
  const asForces = entries.map(
    ([name, value]) => Math.abs(value) / size ** (name === 'B' ? 2 : /^[MT]/.test(name) ? 1 : 0),
  );
  const kept = entries.filter((_, i) => asForces[i] > NOISE * Math.max(...asForces));
  return Object.fromEntries(kept.map(([name, value]) => [name, Number(value.toPrecision(6))]));
}
