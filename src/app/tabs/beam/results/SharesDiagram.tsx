import { useEffect, useState, type ReactElement } from 'react';
import type { BeamAnswer } from '../../../../document/analyses/beam';
import type { BeamShares } from '../../../../engine/beam/picture/beamPicture';
import { modeName } from '../../../../formats/display/beamWords';
import type { Series } from '../../../../formats/display/chart';
import { spanChart } from '../../../../formats/results/beam';
import { useFormat } from '../../../state/format';
import { useShownBeam } from '../beamSolution';
import { SpanChart } from './SpanChart';

export const SHARES = {
  warpingShares: { name: 'Shares of the warping modes', quantity: 'stress', says: 'Root-mean-square normal stress' },
  distortionShares: { name: 'Shares of the distortion modes', quantity: 'length', says: 'Greatest displacement' },
} as const;

const MOST_CURVES = 5;
/** Of the greatest share. */
const SLIGHT = 0.01;

/** They cost the worker the whole gallery, so it is asked only while they are on show. */
function useShares(solved: BeamAnswer): BeamShares | null {
  const { job, freshness } = useShownBeam();
  const [known, setKnown] = useState<{ solved: BeamAnswer; shares: BeamShares | null }>();
  useEffect(() => {
    if (freshness !== 'final') return;
    let isWanted = true;
    void job.question<BeamShares>('shares').then((shares) => isWanted && setKnown({ solved, shares }));
    return () => void (isWanted = false);
  }, [solved, job, freshness]);
  return known?.solved === solved ? known.shares : null;
}

export function SharesDiagram({ name, solved }: { name: keyof typeof SHARES; solved: BeamAnswer }): ReactElement {
  const shares = useShares(solved);
  const format = useFormat(solved.doc.units);
  const { quantity, says } = SHARES[name];
  const curves = shares?.stations.length ? curvesOf(name, shares) : [];
  const sizeOf = ({ values }: Curve): number => Math.max(...values.map(Math.abs));
  // Against the beam's own stress or motion, so that rounding is never ranked.
  const floor = 1e-4 * solved.peaks[quantity === 'stress' ? 'vonMises' : 'u'].value;
  const least = Math.max(floor, SLIGHT * Math.max(0, ...curves.map(sizeOf)));
  const greatest = curves
    .filter((curve) => sizeOf(curve) > least)
    .sort((a, b) => sizeOf(b) - sizeOf(a))
    .slice(0, MOST_CURVES);
  const series = greatest.map(({ name: own, values }, i): Series => ({
    name: own,
    points: values.map((value, s) => [solved.cuts[s].resultants.z, format.toDisplay(value, quantity)]),
    colour: ([1, 2, 3] as const)[i % 3],
    dashed: i >= 3,
  }));
  const lack = solved.sections
    ? 'Only a straight member of one section has the same modes all along.'
    : shares
      ? 'No such mode takes part.'
      : 'Finding the shares…';
  return (
    <>
      <SpanChart
        solved={solved}
        chart={spanChart(
          solved.length,
          {
            description: `${says} of the modes with the greatest shares, along the span.`,
            title: `${says}, ${format.unit(quantity)}`,
            series,
            holding: [0],
          },
          format,
        )}
      />
      {series.length === 0 && <p className="muted">{lack}</p>}
    </>
  );
}

interface Curve {
  name: string;
  values: number[];
}

function curvesOf(name: keyof typeof SHARES, { warpings, stations }: BeamShares): Curve[] {
  if (name === 'distortionShares') {
    return stations[0].distortion.map((_, m) => ({
      name: modeName({ cause: 'distortion', order: m + 1 }),
      values: stations.map(({ distortion }) => distortion[m]),
    }));
  }
  return [
    { name: 'Plane sections', values: stations.map(({ plane }) => plane) },
    ...warpings.map((mode, m) => ({
      name: modeName(mode),
      values: stations.map(({ warping }) => Math.abs(warping[m])),
    })),
    { name: 'Beyond order 8', values: stations.map(({ rest }) => rest) },
  ];
}
