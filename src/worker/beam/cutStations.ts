import { drawingStations } from '../../engine/beam/results/diagrams';
import type { Station } from '../../engine/beam/results/sectionState';
import type { Singularity } from '../../engine/beam/results/singularities';
import type { Equilibrium } from '../../engine/beam/statics';

/** Peaks mostly lie just where a singular zone ends, so there has to be a station there. */
export function peakStations(statics: Equilibrium, singularities: Singularity[], most: number): Station[] {
  const ends = singularities.flatMap(({ from, to, radius }) =>
    from === to ? [from - 1.001 * radius, to + 1.001 * radius] : [],
  );
  const added = [...new Set(ends)]
    .filter((z) => z > 0 && z < statics.length)
    .map((z): Station => ({ z, side: 'before' }));
  return thinned(
    [...drawingStations(statics, 2, 40), ...added].sort((a, b) => a.z - b.z),
    most,
  );
}

/** Keeps both ends, and before the rest the stations at supports and concentrated loads, where peaks lie. */
export function thinned(stations: Station[], most: number): Station[] {
  if (stations.length <= most) return stations;
  const keepsJumps = stations.filter(({ side }) => side).length <= most / 2;
  const step = Math.ceil(stations.length / most);
  return stations.filter(({ side }, i) => i % step === 0 || i === stations.length - 1 || (keepsJumps && side));
}
