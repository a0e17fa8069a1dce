import type { ReactElement, ReactNode } from 'react';
import type { SolvedBeam } from '../../../../worker/beam/beamService';
import { roundedUp } from '../../../../formats/display/errors';
import { formatInput } from '../../../../formats/display/figures';
import { useFormat } from '../../../format/useFormat';
import { Readings } from '../../../readings/Readings';
import '../../../readings/keyResults.css';
import { Warnings } from '../../../readings/Warnings';
import { CopyTable } from '../../../ui/CopyTable';
import { SendStation } from '../../stress/SendStation';
import { Group } from '../../../ui/Group';
import { useBeam } from '../../../inputs/beam/beamDocument';
import { useOverlay, useShownBeam } from '../beamSolution';
import { theoryLabel } from '../theories';
import { useCut } from '../useCut';
import { beamReadings } from './beamReadings';
import './beamResults.css';
import { Diagram } from './Diagram';
import { Reactions } from './Reactions';
import { ShearLagPanel } from './ShearLagPanel';
import { diagramTable, reactionTable, shearLagTable } from './tables';

const STATE_WORDS = { none: '', final: '', provisional: 'Refining…', stale: 'Out of date' };

export function BeamResults(): ReactElement {
  const { solved, freshness, problem, beam: answered } = useShownBeam();
  const overlay = useOverlay().solved;
  const format = useFormat(solved?.units);
  const beam = useBeam();
  return (
    <div data-results={freshness}>
      <div className="results-key">
        <div className="results-head">
          <h2>Greatest values</h2>
          <span className="muted">{STATE_WORDS[freshness]}</span>
        </div>
        {solved ? (
          <>
            <Readings readings={beamReadings(solved, format)} format={format} layout="tiles" />
            <p className="beam-accuracy muted">{accuracyOf(solved)}</p>
            <Warnings warnings={solved.warnings} />
          </>
        ) : (
          <p className="results-empty muted">
            {problem
              ? 'There are no results until the fault shown in the 3D view is mended.'
              : beam
                ? 'Solving…'
                : 'Results appear here once there is a section.'}
          </p>
        )}
      </div>
      {solved && answered && (
        <>
          <Group
            title="Along the span"
            actions={<CopyTable name="the diagrams" rows={() => diagramTable(solved, format)} />}
          >
            <Diagram setting="diagram" label="First diagram" initial="deflection" solved={solved} overlay={overlay} />
            <Diagram setting="secondDiagram" label="Second diagram" initial="twist" solved={solved} overlay={overlay} />
            <Station isFinal={freshness === 'final'} />
          </Group>
          <Group
            title="Shear lag"
            actions={
              solved.shearLag.flanges.length > 0 && (
                <CopyTable name="the effective widths" rows={() => shearLagTable(solved, format)} />
              )
            }
            defaultOpen={false}
          >
            <ShearLagPanel solved={solved} overlay={overlay} />
          </Group>
          <Group
            title="Reactions"
            actions={<CopyTable name="the reactions" rows={() => reactionTable(solved, format)} />}
            defaultOpen={false}
          >
            <Reactions solved={solved} supports={answered.supports} />
          </Group>
        </>
      )}
    </div>
  );
}

function Station({ isFinal }: { isFinal: boolean }): ReactElement {
  const cut = useCut();
  return <SendStation resultants={isFinal && cut ? cut.resultants : null} />;
}

function accuracyOf({ error, theory, final, singularities }: SolvedBeam): string {
  const percent = (share: number): string => `${formatInput(roundedUp(Math.max(100 * share, 0.01)), 1)}%`;
  const estimate = error
    ? `A richer basis changes displacements by up to ${percent(error.displacement)} and stresses by up to ${percent(error.stress)}.`
    : theory.name === 'solid'
      ? 'The full solid: only its mesh limits it.'
      : final
        ? ''
        : 'The estimate of the error follows once the beam is at rest.';
  return singularities.length > 0 ? `${estimate} Singular places, in amber, are left out.` : estimate;
}

/** What the last solve cost. */
export function BeamStatistics(): ReactNode {
  const { solved } = useShownBeam();
  if (!solved) return null;
  const { theory, modes, unknowns, milliseconds } = solved;
  const count = (value: number): string => value.toLocaleString('en');
  return `${theoryLabel(theory)} · ${count(modes)} modes · ${count(unknowns)} unknowns · ${count(Math.ceil(milliseconds))} ms`;
}
