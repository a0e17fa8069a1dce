import { solid } from './beams';
import { rectangle } from './models';

export const BAR = solid(rectangle(-10, -5, 10, 5));
export const BAR_I = (20 * 10 ** 3) / 12;

export const wall = (thickness, ...path) => ({ material: 'steel', thickness, path });

/** Of depth 300, from the flanges' half-widths. */
export const iSection = (top, bottom) => ({
  walls: [wall(12, [-top, 150], [top, 150]), wall(12, [-bottom, -150], [bottom, -150]), wall(10, [0, -150], [0, 150])],
});

/** A `force` or a `moment` at the far end, and its opposite at the near one. */
export const atEnds = (length, name, value) =>
  [-1, 1].map((sign) => ({ kind: 'section', z: sign < 0 ? 0 : length, [name]: value.map((v) => sign * v) }));
