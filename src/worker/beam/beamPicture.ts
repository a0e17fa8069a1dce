import type { BeamSolution } from '../../engine/beam/beamSolver';
import type { Theory } from '../../engine/beam/model';
import { beamWarnings } from '../../engine/beam/results/beamWarnings';
import {
  drawingStations,
  reactionsOf,
  resultantsAt,
  type Reaction,
  type Resultants,
} from '../../engine/beam/results/diagrams';
import type { Difference } from '../../engine/beam/results/difference';
import { statesAt, type SectionState, type Station } from '../../engine/beam/results/sectionState';
import { isNear, type Singularity } from '../../engine/beam/results/singularities';
import { ShearLag, type ShearLagResults } from '../../engine/beam/shearLag/shearLag';
import type { Warning } from '../../engine/problems';
import { fieldValues, isStress, MOTION_FIELDS, STRESS_FIELDS, type BeamFieldName, type Cut } from './beamFields';
import { outlineOf, type SectionOutline } from './beamSolvers';
import { sliceOf } from '../slice';

/** All that the page shows of a beam. Singularities are in local units, and the rest in the document's. */
export interface BeamPicture extends SectionOutline {
  length: number;
  theory: Theory;
  modes: number;
  unknowns: number;
  error: Difference | null;
  warnings: Warning[];
  final: boolean;
  diagrams: Resultants[];
  reactions: Reaction[];
  cuts: Cut[];
  singularities: Singularity[];
  /** Each field's value of greatest size among the cuts, in the units of `fieldValues`. Stresses keep clear of singularities. */
  peaks: Record<BeamFieldName, { value: number; z: number }>;
  shearLag: ShearLagResults;
}

/** Cuts times slots: what can cross to the page, and be drawn there, without holding it up. */
const MOST_VALUES = 300_000;
const CUTS = { least: 12, quick: 24, most: 160 };

/** Turns a solution into plain data. Until it is final, it takes few cuts. */
export class BeamPainter {
  readonly states: SectionState[];
  readonly picture: BeamPicture;
  private readonly shearLag: ShearLag;

  constructor(readonly solution: BeamSolution) {
    const { section, basis, final, theory, unknowns, error } = solution;
    this.shearLag = new ShearLag(solution);
    const { singularities } = this.shearLag;
    const affordable = Math.max(CUTS.least, Math.floor(MOST_VALUES / section.mesh.slotCount));
    const stations = thinned(
      final
        ? withZoneEnds(drawingStations(solution, 2, 40), singularities, solution.length)
        : drawingStations(solution, 1, 14),
      Math.min(affordable, final ? CUTS.most : CUTS.quick),
    );
    this.states = statesAt(solution, stations);
    const cuts = this.cutsOf(stations, this.states);
    this.picture = {
      ...outlineOf(section),
      length: solution.beam.length,
      theory,
      modes: basis.space.cliques.size,
      unknowns,
      error,
      warnings: beamWarnings(solution),
      final,
      diagrams: resultantsAt(solution, drawingStations(solution, 2, final ? 96 : 48)),
      reactions: reactionsOf(solution),
      cuts,
      singularities,
      peaks: this.peaksOf(cuts, singularities),
      shearLag: this.shearLag.along(
        cuts.map(({ resultants }, i) => ({ resultants, normal: this.states[i].stresses[2] })),
      ),
    };
  }

  /** z is in the document's units. */
  cutAt(z: number): Cut {
    const { section, length } = this.solution;
    const stations: Station[] = [{ z: Math.min(length, z / section.lengthUnit), side: z > 0 ? 'before' : 'after' }];
    return this.cutsOf(stations, statesAt(this.solution, stations))[0];
  }

  private cutsOf(stations: Station[], states: SectionState[]): Cut[] {
    const { section } = this.solution;
    return resultantsAt(this.solution, stations).map((resultants, i) => {
      const { displacement, stresses } = states[i];
      return {
        ...sliceOf(section, stations[i].z, displacement),
        stresses: stresses.map((values) => new Float32Array(values).map((value) => value * section.stressUnit)),
        resultants,
        flanges: this.shearLag.across({ resultants, normal: stresses[2] }),
      };
    });
  }

  private peaksOf(cuts: Cut[], singularities: Singularity[]): BeamPicture['peaks'] {
    const { xy, slots, nodes, slotCount } = this.solution.section.mesh;
    const nodeOf = new Int32Array(slotCount);
    slots.forEach((slot, i) => (nodeOf[slot] = nodes[i]));
    const names = [...STRESS_FIELDS, ...MOTION_FIELDS];
    const peaks = names.map(() => ({ value: 0, z: 0 }));
    for (const cut of cuts) {
      const { z } = cut;
      const here = singularities.filter(({ from, to, radius }) => z > from - radius && z < to + radius);
      const isSingular = nodeOf.map((n) => Number(here.some((own) => isNear(own, xy[2 * n], xy[2 * n + 1], z))));
      names.forEach((name, f) => {
        const [values, skips] = [fieldValues(cut, name), isStress(name)];
        for (let i = 0; i < values.length; i++) {
          if (Math.abs(values[i]) > Math.abs(peaks[f].value) && !(skips && isSingular[i]))
            peaks[f] = { value: values[i], z: cut.resultants.z };
        }
      });
    }
    return Object.fromEntries(names.map((name, f) => [name, peaks[f]])) as BeamPicture['peaks'];
  }
}

/** Peaks mostly lie just where a singular zone ends, so there has to be a cut there. */
function withZoneEnds(stations: Station[], singularities: Singularity[], length: number): Station[] {
  const ends = singularities.flatMap(({ from, to, radius }) =>
    from === to ? [from - 1.001 * radius, to + 1.001 * radius] : [],
  );
  const added = [...new Set(ends)].filter((z) => z > 0 && z < length).map((z): Station => ({ z, side: 'before' }));
  return [...stations, ...added].sort((a, b) => a.z - b.z);
}

/** Keeps both ends, and before the rest the stations at supports and concentrated loads, where peaks lie. */
function thinned(stations: Station[], most: number): Station[] {
  if (stations.length <= most) return stations;
  const keepsJumps = stations.filter(({ side }) => side).length <= most / 2;
  const step = Math.ceil(stations.length / most);
  return stations.filter(({ side }, i) => i % step === 0 || i === stations.length - 1 || (keepsJumps && side));
}
