import type { Equilibrium } from '../statics';
import { statesAt, type SectionState, type Station } from './sectionState';
import { isNear, singularitiesOf } from './singularities';

/** The largest difference between two answers, over the largest value, away from singularities. */
export interface Difference {
  displacement: number;
  stress: number;
}

const MOST_STATIONS = 10;

/** Where to compare answers: in elements spread over the axis mesh, which crowds where the answer changes fastest. */
function comparisonStations({ ends, length }: Equilibrium): Station[] {
  const elements = ends.length - 1;
  const count = Math.min(elements, MOST_STATIONS - 2);
  const inside = Array.from({ length: count }, (_, i) => Math.floor(((i + 0.5) * elements) / count));
  return [0, ...inside.map((e) => 0.4 * ends[e] + 0.6 * ends[e + 1]), length].map((z) => ({ z }));
}

/** The states of each answer are kept, since each level of a basis is compared twice. */
const known = new WeakMap<Equilibrium, { key: string; states: SectionState[] }>();

function statesOf(equilibrium: Equilibrium, stations: Station[]): SectionState[] {
  const key = stations.map(({ z }) => z).join();
  const cached = known.get(equilibrium);
  const states = cached?.key === key ? cached.states : statesAt(equilibrium, stations);
  known.set(equilibrium, { key, states });
  return states;
}

/** Both answers have to be on one section mesh. */
export function differenceOf(rough: Equilibrium, better: Equilibrium): Difference {
  const stations = comparisonStations(better);
  const [these, those] = [statesOf(rough, stations), statesOf(better, stations)];
  const { xy, nodeCount } = better.section.mesh;
  // The slowest part of an answer to settle lies just outside them. Some of even a stubby beam has to be left, though.
  const singularities = singularitiesOf(better).map((singularity) => {
    const widened = singularity.cause === 'corner' ? singularity.radius : 2 * singularity.radius;
    return { ...singularity, radius: Math.min(widened, better.length / 4, better.section.size / 4) };
  });
  // On an end face stress is the load itself, and what the elements make of it says nothing about the basis. Nor does it
  // within a wall of a loaded face, whose even shear meets the free sides: a varying member's levels cost too much for that.
  const loaded = better.beam.loads.flatMap(({ kind }, i) => (kind === 'section' ? better.loadings[i].from : []));
  const [faces, reach] = better.member
    ? [[0, better.length, ...loaded], Math.min(better.member.wall, better.length / 20)]
    : [[0, better.length], 0];
  const displacement = new Gap();
  const stress = new Gap();
  stations.forEach(({ z }, s) => {
    const here = singularities.filter(({ from, to, radius }) => z > from - radius && z < to + radius);
    const isOnFace = faces.some((face) => Math.abs(z - face) <= reach);
    for (let n = 0; n < nodeCount; n++) {
      if (here.some((singularity) => isNear(singularity, xy[2 * n], xy[2 * n + 1], z))) continue;
      for (let u = n; u < 3 * nodeCount; u += nodeCount)
        displacement.add(these[s].displacement[u], those[s].displacement[u]);
      for (let c = 0; c < 6 && !isOnFace; c++) stress.add(these[s].stresses[c][n], those[s].stresses[c][n]);
    }
  });
  return { displacement: displacement.share(), stress: stress.share() };
}

class Gap {
  private difference = 0;
  private largest = 0;

  add(rough: number, better: number): void {
    this.difference = Math.max(this.difference, Math.abs(rough - better));
    this.largest = Math.max(this.largest, Math.abs(better));
  }

  share(): number {
    return this.largest > 0 ? this.difference / this.largest : 0;
  }
}
