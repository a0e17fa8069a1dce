import { describe, expect, it } from 'vitest';
import { useLayers } from '../../../src/app/state/drawing';
import { circle } from '../../../src/document/edit/primitives';
import type { Point } from '../../../src/engine/geometry/curve';
import { plate } from '../../support/edits';
import { Hand } from './hand';

const CASES: [name: string | undefined, pointer: Point, snapped: Point][] = [
  ['Vertex', [103, 62], [101, 61]],
  ['Midpoint', [52, 3], [51, 1]],
  ['Centre', [112, 24], [113, 22]],
  ['Quadrant', [114, 43], [113, 42]],
  ['Intersection', [102, 39], [101, 38]],
  ['Edge', [24, 62], [25, 61]],
  ['Aligned', [-49, 63], [-50, 61]],
  ['Grid', [-49, -101], [-50, -100]],
];

describe.each([
  ['near the origin', 0, 1],
  ['at survey coordinates', 5_000_000, 1],
  ['in micrometres', 0, 1e-6],
])('snaps %s', (_, origin, unit) => {
  const place = ([x, y]: Point): Point => [origin + x * unit, origin + y * unit];
  const regions = [
    plate(...place([1, 1]), ...place([101, 61])),
    { material: 'steel', outline: circle(place([113, 22]), 20 * unit) },
  ];

  it.each(CASES)('to %s', (name, pointer, snapped) => {
    const { snap } = new Hand({ regions }, place([0, 0]), 2.01 / unit).keys('P').hover(place(pointer)).feedback;
    expect(snap!.name).toBe(name);
    snap!.point.forEach((value, axis) => expect((value - place(snapped)[axis]) / unit).toBeCloseTo(0, 7));
  });
});

describe('snapping', () => {
  const hand = () => new Hand({ regions: [plate(1, 1, 101, 61)] }).keys('P');

  it('reaches 8 pixels and no further', () => {
    expect(hand().hover([104.9, 61]).feedback.snap!.name).toBe('Vertex');
    expect(hand().hover([105.1, 61]).feedback.snap!.name).toBe('Aligned');
  });

  it('is off while Control is held', () => {
    expect(hand().hover([102, 62], { mod: true }).feedback.snap).toMatchObject({ point: [102, 62], name: undefined });
  });

  it("catches a tab's points and the faces of walls", () => {
    useLayers.setState({ points: { tab: [{ point: [-17.3, 31.2], name: 'Shear centre' }] } });
    expect(hand().hover([-16, 30]).feedback.snap).toMatchObject({ point: [-17.3, 31.2], name: 'Shear centre' });
    useLayers.setState({ points: {} });
    const walls = [{ material: 'steel', thickness: 22, path: plate(0, 0, 100, 100).outline, closed: true }];
    expect(new Hand({ walls }).keys('M').hover([112, 112]).feedback.snap!.point).toEqual([111, 111]);
  });
});
