import type { ReactElement } from 'react';
import { ELEMENT_NAMES, ELEMENTS } from '../../../../engine/fem/elements';
import type { Convergence } from '../../../../worker/section/convergenceService';
import { LineChart, type Series } from '../../../views/chart/LineChart';
import { formatInput } from '../../../../formats/display/figures';
import type { Explanation } from '../../../../formats/display/reading';
import { Label } from '../../../format/Label';
import { Caption, Explain } from '../../../readings/Explain';
import { useSolution } from '../../../state/solution';
import { Button } from '../../../ui/Button';
import { Notice } from '../../../ui/Notice';
import { runStudy, stopStudy, useStudy } from './convergence';

const ABOUT: Explanation = {
  meaning: 'How the error in {J} falls as each kind of element is made smaller. Both axes are logarithmic.',
  formula: 'gap = (upper bound − lower bound) / {J}',
  use: 'Linear elements fall with a slope of 1 and quadratic ones with 2. A sharp inside corner flattens them all.',
};

export function ConvergenceStudy(): ReactElement {
  const { result, running, failure } = useStudy();
  const isSolvable = useSolution(({ solution, problem }) => solution !== null && !problem);
  return (
    <>
      <Caption title="Convergence">
        {running && <progress aria-label="Meshes solved" value={result?.progress ?? 0} />}
        <Explain name="the convergence" about={ABOUT} />
      </Caption>
      {result ? (
        <Curves curves={result.curves} />
      ) : (
        <p className="muted">
          Solves ever finer meshes of all four elements, to show which gives the most for its unknowns.
        </p>
      )}
      {failure && <Notice tone="warning">{failure}</Notice>}
      <Button disabled={!running && !isSolvable} onClick={running ? stopStudy : () => void runStudy()}>
        {running ? 'Cancel' : 'Compare the elements'}
      </Button>
    </>
  );
}

function Curves({ curves }: Pick<Convergence, 'curves'>): ReactElement {
  const series = ELEMENT_NAMES.map((element): Series => {
    const { corners, degree } = ELEMENTS[element];
    return {
      name: element.toUpperCase(),
      points: curves[element].map(({ unknowns, gap }) => [unknowns, 100 * gap]),
      colour: corners === 3 ? 1 : 2,
      marker: corners === 3 ? 'triangle' : 'square',
      dashed: degree === 1,
    };
  });
  const ends = series.flatMap(({ name, points }) =>
    points.slice(-1).map(([unknowns, gap]) => `${name} reaches ${formatInput(gap, 2)}% with ${unknowns} unknowns.`),
  );
  const title = (
    <>
      Gap between the bounds on <Label of="J" />, %
    </>
  );
  return (
    <LineChart
      description={`Convergence plot. ${ends.join(' ')}`}
      x={{ title: 'Unknowns', logarithmic: true }}
      y={{ title, logarithmic: true }}
      series={series}
    />
  );
}
