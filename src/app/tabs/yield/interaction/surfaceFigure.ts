import { Vector3 } from 'three';
import type { Surface } from '../../../../document/analyses/plastic';
import type { PlasticState } from '../../../../engine/plastic/surface';
import { GHOST_INK, Vertices, type Part, type Place } from '../../../views/member/parts';
import type { Shot } from '../../../views/scene/aim';
import type { Tag } from './Tags';
import { isOutside, utilisationText } from './useInteraction';

type Parts = Record<string, Part>;

/** Half the surface's extent along N, Mx and My. */
const REACH = [0.62, 0.5, 0.5];
const AXIS_OVERSHOOT = 0.14;
export const MOST_TAGS = 6;
/** A pale blue of the diverging map, clear of its contours. */
const WALL = -0.2;
/** They lie against that wall in both themes. */
const INKS = { surface: '#3d55e0', inside: '#2a2f3a', outside: '#e0343c' };

/** The N-Mx-My surface in space: tension up, and each axis to a scale of its own. */
export class SurfaceFigure {
  private readonly factors: number[];
  private readonly axes: [from: Place, to: Place][];

  constructor(private readonly surface: Pick<Surface, 'meridians' | 'cases'>) {
    const states = surface.meridians.flat();
    const ranges = [0, 1, 2].map((axis) => {
      const values = states.map((state) => state[axis]);
      return [Math.min(0, ...values), Math.max(0, ...values)];
    });
    this.factors = ranges.map(([low, high], axis) => (2 * REACH[axis]) / (high - low || 1));
    this.axes = ranges.map((range, axis) => {
      const [from, to] = range.map((value, end) =>
        this.placeOf([0, 0, 0].with(axis, value + ((end ? 1 : -0.4) * AXIS_OVERSHOOT) / this.factors[axis])),
      );
      return [from, to];
    });
  }

  /** Only the far wall is opaque, so that the cases inside show against it. */
  body(): Parts {
    const { meridians, cases } = this.surface;
    const [wall, net, axes, rays] = Array.from({ length: 4 }, () => new Vertices());
    const grid = meridians.map((meridian) => meridian.map((state) => this.placeOf(state)));
    const ids = grid.map((places) => places.map((place) => wall.vertex(place, WALL)));
    ids.forEach((own, i) => {
      const next = ids[(i + 1) % ids.length];
      for (let j = 1; j < own.length; j++) {
        wall.face(own[j - 1], next[j], own[j]);
        wall.face(own[j - 1], next[j - 1], next[j]);
      }
      if (i % 4 === 0) net.line(grid[i]);
    });
    for (let j = 2; j < grid[0].length - 1; j += 2) net.line([...grid, grid[0]].map((places) => places[j]));
    for (const axis of this.axes) axes.line(axis);

    const [inside, outside] = [new Vertices(), new Vertices()];
    for (const { forces, utilisation } of cases) {
      rays.line([[0, 0, 0], this.placeOf(forces)]);
      addBall(isOutside(utilisation) ? outside : inside, this.placeOf(forces), 0.022);
    }
    return {
      wall: { style: 'field', geometry: wall.geometry() },
      net: { style: 'lines', geometry: net.geometry(), tint: INKS.surface, opacity: 0.3 },
      axes: { style: 'lines', geometry: axes.geometry(), ...GHOST_INK, opacity: 1 },
      rays: { style: 'lines', geometry: rays.geometry(), ...GHOST_INK, opacity: 1 },
      inside: { style: 'solid', geometry: inside.geometry(), tint: INKS.inside },
      outside: { style: 'solid', geometry: outside.geometry(), tint: INKS.outside },
    };
  }

  /** The chart's curve, as a thin band that shows from every side, and its cursor. */
  cut(states: PlasticState[], index: number): Parts {
    const body = new Vertices();
    const places = states.map((state) => this.placeOf(state));
    places.forEach((from, i) => {
      for (const axis of [0, 1, 2]) {
        const [a, b, c, d] = [from, places[(i + 1) % places.length]].flatMap((place) =>
          [-0.005, 0.005].map((shift) => body.vertex(place.with(axis, place[axis] + shift) as never)),
        );
        body.quad(a, b, d, c);
      }
    });
    addBall(body, places[index], 0.018);
    return { cut: { style: 'solid', geometry: body.geometry(), tint: INKS.surface } };
  }

  shot(): Shot {
    const { meridians, cases } = this.surface;
    const states = meridians.flatMap((meridian, i) => (i % 4 ? [] : meridian.filter((_, j) => j % 4 === 0)));
    const places = [...states, ...cases.map(({ forces }) => forces)].map((state) => this.placeOf(state));
    return { points: [...places, ...this.axes.flat()].map((place) => new Vector3(...place)), yaw: 0.5, pitch: 0.3 };
  }

  tags(chosen: number): Tag[] {
    const names = ['{N}, tension', '{Mx}', '{My}'];
    const axes = this.axes.map(([, to], axis): Tag => ({ place: to, text: names[axis], kind: 'axis' }));
    const cases = this.surface.cases.flatMap(({ name, forces, utilisation }, i, all): Tag[] =>
      i === chosen || all.length <= MOST_TAGS
        ? [
            {
              place: this.placeOf(forces),
              text: `${name}: ${utilisationText(utilisation)}`,
              kind: isOutside(utilisation) ? 'outside' : 'inside',
            },
          ]
        : [],
    );
    return [...axes, ...cases];
  }

  private placeOf([N, Mx, My]: readonly number[]): Place {
    return [this.factors[1] * Mx, this.factors[0] * N, -this.factors[2] * My];
  }
}

function addBall(body: Vertices, [x, y, z]: Place, radius: number): void {
  const [around, down] = [12, 8];
  const at = (i: number, j: number): number => {
    const [turn, tilt] = [(2 * Math.PI * i) / around, (Math.PI * j) / down];
    const out = radius * Math.sin(tilt);
    return body.vertex([x + out * Math.cos(turn), y + radius * Math.cos(tilt), z + out * Math.sin(turn)]);
  };
  for (let i = 0; i < around; i++) {
    for (let j = 0; j < down; j++) body.quad(at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1));
  }
}
