import { boundsOf } from '../geometry/curve';
import { rangeOver, type Diagram, type Plane, type PlaneSection } from '../section/planeSection';
import { Globe, type OnGlobe } from './globe';
import type { Capacity } from './interaction';

/** A material at its limit. Strains are magnitudes. */
export interface UltimateLaw extends Diagram {
  /** Of concrete: the most that it may shorten at its edge, and when it is all in even compression. */
  limits?: { crushing: number; squashing: number };
}

export function elasticPlastic(E: number, strength: number): UltimateLaw {
  return {
    kinks: [-strength / E, strength / E],
    stress: (strain) => Math.max(-strength, Math.min(strength, E * strain)),
  };
}

export function parabolaRectangle(strength: number, peak: number, crushing: number, exponent = 2): UltimateLaw {
  const short = exponent === 2 ? (rest: number) => rest * rest : (rest: number) => rest ** exponent;
  return {
    kinks: [-peak, 0],
    stress: (strain) => (strain >= 0 ? 0 : strain <= -peak ? -strength : strength * (short(1 + strain / peak) - 1)),
    limits: { crushing, squashing: Math.min(peak, crushing) },
  };
}

/** An even stress over a share of the compressed depth. */
export function stressBlock(stress: number, share: number, crushing: number): UltimateLaw {
  const edge = -(1 - share) * crushing;
  return {
    kinks: [edge],
    stress: (strain) => (strain < edge ? -stress : 0),
    limits: { crushing, squashing: crushing },
  };
}

export interface UltimateLaws {
  /** By material: of the parts, and of the bars. */
  parts: UltimateLaw[];
  bars: UltimateLaw[];
  /** On the resistance in a state. */
  factor?(plane: Plane): number;
}

/**
 * A state at the strain limits. Its `turn` is the way that tension lies, on the section squeezed to a square. Its
 * `share` runs from all in tension, as the neutral axis crosses the section, to even compression.
 */
export interface Ultimate extends OnGlobe {
  plane: Plane;
}

/** Where a ray of actions leaves the surface, as a multiple of them. */
export interface Resistance extends Ultimate {
  multiple: number;
  /** Where it enters: above 0 only if prestress alone is too much for the section. */
  least: number;
}

/** Where no concrete limits it: the strain over the section's depth at which all steel has yielded, to rounding. */
const FAR = 1e4;
/** Of the surface that rays are first cast at: meridians, levels on either side of N = 0, and rounds to find that. */
const COARSE = [16, 3, 5, 4] as const;

/** The resistance of plane sections whose concrete may only shorten so far. */
export class UltimateSection {
  private readonly extent: [number, number];
  private readonly poles: Capacity[] = [];
  private coarse?: Globe<Ultimate>;

  constructor(
    readonly section: PlaneSection,
    readonly laws: UltimateLaws,
  ) {
    const [left, low, right, high] = boundsOf(section.geometry.edges);
    this.extent = [right - left, high - low];
  }

  /** The states whose tension lies one way. */
  meridian(turn: number): (share: number) => Ultimate {
    const { section, laws, extent } = this;
    const [dx, dy] = [Math.cos(turn) / extent[0], Math.sin(turn) / extent[1]];
    const [nx, ny] = [dx / Math.hypot(dx, dy), dy / Math.hypot(dx, dy)];
    const ranges = section.zones.map((zone) => ({
      range: rangeOver(zone, [0, nx, ny]),
      ...laws.parts[zone.index].limits,
    }));
    const spanOf = (own: typeof ranges): number[] => [
      Math.min(...own.map(({ range }) => range[0])),
      Math.max(...own.map(({ range }) => range[1])),
    ];
    const concretes = ranges.filter(({ crushing }) => crushing);
    const [[low, high], [top, bottom]] = [spanOf(ranges), spanOf(concretes)];
    return (share) => {
      const level = low + ((high - low) * share * share) / Math.max(1e-12, 1 - share * share);
      let slope = FAR / (high - low);
      for (const { range, crushing = 1, squashing = 1 } of concretes) {
        // Once all of it is compressed, the plane turns about the level at which it has the strain of even compression.
        const pivot = Math.max(range[0], top + (1 - squashing / crushing) * (bottom - top));
        if (level > range[0]) slope = Math.min(slope, crushing / (level - range[0]));
        if (level > bottom && pivot <= range[1]) slope = Math.min(slope, squashing / (level - pivot));
      }
      const plane: Plane = [-slope * level, slope * nx, slope * ny];
      // All meridians have to end in the same two points, or rounding leaves a hole just where N alone points.
      const forces = share === 0 || share === 1 ? (this.poles[share] ??= this.forcesAt(plane)) : this.forcesAt(plane);
      return { turn, share, plane, forces };
    };
  }

  /** On one meridian, the state with an axial force; null beyond its ends. */
  under(turn: number, N: number, rounds = 40): Ultimate | null {
    const at = this.meridian(turn);
    let [low, high] = [at(0), at(1)];
    if (!(low.forces[0] > N && high.forces[0] < N)) return null;
    for (let round = 0; round < rounds; round++) {
      const [over, under] = [low.forces[0] - N, N - high.forces[0]];
      const next = at(low.share + (high.share - low.share) * (round % 2 ? over / (over + under) : 0.5));
      if (next.forces[0] === N) return next;
      [low, high] = next.forces[0] > N ? [next, high] : [low, next];
    }
    return low.forces[0] - N < N - high.forces[0] ? low : high;
  }

  /** Meridians all the way round. One level is at N = 0, where a slight resistance could be cut off. */
  surface(meridians: number, pulled: number, pressed: number, rounds = 12): Ultimate[][] {
    return Array.from({ length: meridians }, (_, i) => {
      const turn = (2 * Math.PI * i) / meridians;
      const [at, bent] = [this.meridian(turn), this.under(turn, 0, rounds)?.share || 0.3];
      return Array.from({ length: pulled + pressed + 1 }, (_, j) =>
        at(j < pulled ? (bent * j) / pulled : 1 - ((1 - bent) * (pulled + pressed - j)) / pressed),
      );
    });
  }

  /** Null where it can carry no multiple of the actions. */
  resistance(actions: Capacity): Resistance | null {
    this.coarse ??= new Globe(this.surface(...COARSE), (turn, share) => this.meridian(turn)(share));
    const { bars, zones } = this.section;
    const found = this.coarse.crossings(
      actions,
      bars.some((bar) => bar.freeStrain) || zones.some((zone) => zone.free[0]),
    );
    if (!found) return null;
    const { state, multiple, least } = found;
    return { ...state, forces: actions.map((own) => multiple * own) as Capacity, multiple, least };
  }

  private forcesAt(plane: Plane): Capacity {
    const { section, laws } = this;
    const factor = laws.factor?.(plane) ?? 1;
    const [N, Mx, My] = section.actionsOf(section.forces(plane, laws.parts, laws.bars));
    return [factor * N, factor * Mx, factor * My];
  }
}
