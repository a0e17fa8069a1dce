import type { ReactElement, ReactNode } from 'react';
import type { BeamAnswer } from '../../../../document/analyses/beam';
import { theoryLabel } from '../../../../formats/display/beamWords';
import { formatInput } from '../../../../formats/display/figures';
import type { Explanation } from '../../../../formats/display/reading';
import {
  beamReadings,
  DIAGRAMS,
  diagramTable,
  estimateOf,
  probeSummary,
  reactionTable,
  shearLagTable,
} from '../../../../formats/results/beam';
import { ABOUT_REACTIONS, ABOUT_SHEAR_LAG } from '../../../../formats/results/beamExplanations';
import { rowsOf } from '../../../../formats/results/blocks';
import { Explain } from '../../../readings/Explain';
import { KeyResults, NoResults, Warnings } from '../../../readings/KeyResults';
import { Readings } from '../../../readings/Readings';
import { ResultGroup, ResultTable } from '../../../readings/tables';
import { formatCount } from '../../../state/format';
import { useLack } from '../../../state/solution';
import { CopyTable } from '../../../ui/CopyTable';
import { Group } from '../../../ui/Group';
import { Notice } from '../../../ui/Notice';
import { Symbols } from '../../../ui/Symbols';
import { SendStation } from '../../stress/SendStation';
import { useOverlay, useShownBeam } from '../beamSolution';
import { useCut } from '../useCut';
import './beamResults.css';
import { Diagram } from './Diagram';
import { Envelopes } from './Envelopes';
import { Reactions } from './Reactions';
import { SectionConstants } from './SectionConstants';
import { ShearLagPanel } from './ShearLagPanel';

const STATE_WORDS = { none: '', final: '', provisional: 'Refining…', stale: 'Out of date' };

export function BeamResults(): ReactElement {
  const { solved, freshness, problem, format } = useShownBeam();
  const overlay = useOverlay().solved;

  const lack = useLack();
  return (
    <div data-results={freshness}>
      <KeyResults title="Greatest values" state={STATE_WORDS[freshness]}>
        {solved ? (
          <>
            <Readings readings={beamReadings(solved, format)} format={format} layout="tiles" />
            <Accuracy solved={solved} />
            <Warnings warnings={solved.warnings} />
          </>
        ) : problem ? (
          <div className="results-empty">
            <Notice tone="error">{problem.message}</Notice>
          </div>
        ) : (
          <NoResults>{lack ?? 'Solving…'}</NoResults>
        )}
      </KeyResults>
      {solved && (
        <>
          <Envelopes solved={solved} />
          <Group
            title="Along the span"
            actions={
              <CopyTable
                name="the diagrams"
                rows={() => rowsOf(diagramTable(solved, solved.diagrams, Object.keys(DIAGRAMS), format), format)}
              />
            }
          >
            <Diagram
              setting="beamDiagram"
              label="First diagram"
              initial="deflection"
              solved={solved}
              overlay={overlay}
            />
            <Diagram
              setting="beamSecondDiagram"
              label="Second diagram"
              initial="twist"
              solved={solved}
              overlay={overlay}
            />
            <Station isFinal={freshness === 'final'} />
          </Group>
          <SectionConstants solved={solved} />
          {solved.probes.length > 0 && (
            <Group title="At the probes">
              <ResultTable label="At the probes" table={probeSummary(solved, format)} />
            </Group>
          )}
          <ResultGroup
            title="Shear lag"
            name="shear lag"
            about={ABOUT_SHEAR_LAG}
            table={solved.shearLag.flanges.length > 0 ? () => shearLagTable(solved, format) : undefined}

            defaultOpen={false}
          >
            <ShearLagPanel solved={solved} overlay={overlay} />
          </ResultGroup>
          <ResultGroup
            title="Reactions"
            name="the reactions"
            about={ABOUT_REACTIONS}
            table={() => reactionTable(solved, format)}
            defaultOpen={false}
          >
            <Reactions solved={solved} />
          </ResultGroup>
        </>
      )}
    </div>
  );
}

function Station({ isFinal }: { isFinal: boolean }): ReactElement {
  const cut = useCut();
  return <SendStation resultants={isFinal && cut ? cut.resultants : null} />;
}

/** What the last solve cost. */
export function BeamStatistics(): ReactNode {
  const { solved, milliseconds } = useShownBeam();
  if (!solved) return null;
  const { theory, unknowns } = solved;
  return `${theoryLabel(theory)} · ${formatCount(unknowns)} equations solved in ${formatInput(milliseconds / 1000, 2)} s`;
}

/** How far the greatest values can be trusted, and what in them may surprise. */
function Accuracy({ solved }: { solved: BeamAnswer }): ReactElement {
  const { peaks } = solved;
  const isVonMisesLess = peaks.vonMises.value < 0.995 * Math.abs(peaks.zz.value);
  const text = [estimateOf(solved), isVonMisesLess && 'Stress across the beam makes {vonMises} less than |{zz}|.'];
  return (
    <div className="beam-accuracy">
      <p className="muted">
        <Symbols text={text.filter(Boolean).join(' ')} />
      </p>
      <Explain name="the accuracy" about={aboutAccuracy(solved)} />
    </div>
  );
}

function aboutAccuracy({ modes, theory }: BeamAnswer): Explanation {
  const method =
    theory.name === 'automatic'
      ? `The beam’s motion is a sum of ${modes} shapes of its section, like those on the Modes tab. Shapes are added until the answer settles, and the error is what the last round changed.`
      : 'The beam is solved a second time by the automatic theory, which approaches a 3D solid, and the two answers are compared.';
  return {
    meaning: method,
    formula: 'Error = the greatest difference / the greatest value',
    use: 'The section’s mesh adds an error of its own. Amber marks singular places: under a concentrated load, at a support and in a sharp corner, an elastic solid’s stress is unbounded, so the greatest values leave them out.',
  };
}
