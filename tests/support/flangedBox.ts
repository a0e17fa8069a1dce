import { beamResult, forks } from './beams';

/** A thin box on a simple span under an even load on its webs: half its width, its depth, its walls and the span. */
export const BOX = { b: 500, h: 400, t: 10, length: 4000 };

export function shearLagOfBox(fields) {
  const { b, h, t, length } = BOX;
  const shape = { kind: 'box', dimensions: { h: h + t, b: 2 * b + t, tw: t, tf: t } };
  const loads = [-b - t / 2, b + t / 2].map((x) => ({
    kind: 'surface',
    edge: [
      [x, -h / 2 + 40],
      [x, h / 2 - 40],
    ],
    traction: [0, -0.1, 0],
  }));
  const beam = { length, supports: forks(0, length), loads, ...fields };
  return beamResult({ regions: [{ material: 'steel', shape }] }, beam).beam.shearLag;
}

export const atMidspan = ({ flanges }) =>
  flanges[0].stations.toSorted((p, q) => Math.abs(p.z - BOX.length / 2) - Math.abs(q.z - BOX.length / 2))[0];
