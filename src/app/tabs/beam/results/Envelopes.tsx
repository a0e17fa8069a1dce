import { Eye } from 'lucide-react';
import type { ReactElement } from 'react';
import type { BeamAnswer } from '../../../../document/analyses/beam';
import type { EnvelopeAnswer } from '../../../../document/analyses/envelope';
import { withGroupAt } from '../../../../document/edit/beam/caseEdits';
import type { Envelope, Occurrence } from '../../../../engine/beam/envelope';
import { DIAGRAMS, type ResultantName } from '../../../../formats/results/beam';
import { rowsOf } from '../../../../formats/results/blocks';
import {
  envelopeChart,
  envelopeReadings,
  extremesTable,
  occurrenceText,
  probeRanges,
  reactionRanges,
} from '../../../../formats/results/envelope';
import { analysisRunner, beamRequest, jobFor, useJob } from '../../../jobs/job';
import { Warnings } from '../../../readings/KeyResults';
import { Readings } from '../../../readings/Readings';
import { ResultTable } from '../../../readings/tables';
import { editBeam, setPlane, useBeam } from '../../../state/beam';
import { useFormat } from '../../../state/format';
import { setViewSetting, useChoice, useViewSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { CopyTable } from '../../../ui/CopyTable';
import { Group } from '../../../ui/Group';
import { Notice } from '../../../ui/Notice';
import { Select } from '../../../ui/Select';
import { SendStation } from '../../stress/SendStation';
import { SpanChart } from './SpanChart';

/** Which combination is on show has no part in it, and the automatic theory stands in for the solid. */
const envelopeJob = jobFor(
  'envelope',
  () => {
    const request = beamRequest('loads', 'probes', 'travel', 'theory', 'order');
    const { combination, theory, ...beam } = request?.doc.beam ?? { length: 0, supports: [] };
    return request && { doc: { ...request.doc, beam: { ...beam, ...(theory !== 'solid' && { theory }) } } };
  },
  analysisRunner(),
);

const NAMES = ['moment', ...Object.keys(DIAGRAMS)] as ResultantName[];
const OPTIONS = Object.entries(DIAGRAMS).map(([value, { name }]) => ({ value: value as ResultantName, label: name }));

/** Absent unless there are several combinations, or loads that travel. */
export function Envelopes({ solved }: { solved: BeamAnswer }): ReactElement | null {
  const beam = useBeam();
  const answer = envelopeJob.useState((state) => state.answer);
  const format = useFormat(answer?.doc.units);
  if (!beam?.loads?.length || (!beam.travel && (beam.combinations?.length ?? 0) < 2)) return null;
  const copy = answer && (
    <CopyTable name="the extremes" rows={() => rowsOf(extremesTable(answer, answer.envelope, format), format)} />
  );
  return (
    <Group title="Envelopes" actions={copy}>
      <Body solved={solved} />
    </Group>
  );
}

function Body({ solved }: { solved: BeamAnswer }): ReactElement {
  const { answer, stale, problem, format } = useJob(envelopeJob);
  const [diagram, chosen] = [useChoice('beamEnvelope', NAMES), useViewSetting('beamCombination', '')];
  if (problem) return <Notice tone="error">{problem.message}</Notice>;
  if (!answer)
    return (
      <p className="muted" role="status">
        Solving every case…
      </p>
    );
  const { envelope } = answer;
  const one = envelope.combinations.find(({ name }) => name === chosen);
  const own: Envelope = one ?? envelope;
  const chart = envelopeChart(answer, own, diagram, format);
  return (
    <div className="stack" data-results={stale ? 'stale' : 'final'} data-envelopes>
      {envelope.combinations.length > 1 && (
        <Select
          label="Combinations in the envelope"
          value={one ? `=${one.name}` : 'all'}
          options={[
            { value: 'all', label: 'All combinations' },
            ...envelope.combinations.map(({ name }) => ({ value: `=${name}`, label: name })),
          ]}
          onChange={(value) => setViewSetting('beamCombination', value === 'all' ? '' : value.slice(1))}
        />
      )}
      <Readings readings={envelopeReadings(answer, format, own)} format={format} />
      <p className="muted">{occurrenceText(own.governing, format)}</p>
      <div className="envelope-actions">
        <Button icon={Eye} disabled={stale} onClick={() => show(answer, own.governing)}>
          Show
        </Button>
        {(['stress', 'design'] as const).map((tab) => (
          <SendStation
            key={tab}
            tab={tab}
            isBrief
            resultants={stale ? null : own.governing.resultants}
            under={own.governing.combination}
          />
        ))}
      </div>
      <Select
        label="Envelope"
        value={diagram}
        options={OPTIONS}
        onChange={(name) => setViewSetting('beamEnvelope', name)}
      />
      {chart ? (
        <SpanChart solved={{ ...solved, singularities: [] }} chart={chart} />
      ) : (
        <p className="muted">These loads cause none.</p>
      )}
      <ResultTable label="Reactions" table={reactionRanges(answer, own, format, false)} />
      {own.probes.length > 0 ? (
        <ResultTable label="Stress at the probes" table={probeRanges(own, format, false)} />
      ) : (
        envelope.positions > 0 && <p className="muted">Add a probe for the stress range at a detail.</p>
      )}
      <Warnings
        warnings={answer.warnings.filter(({ code }) => !solved.warnings.some((other) => other.code === code))}
      />
    </div>
  );
}

/** Puts the beam on show into that state, with the plane at that station. */
function show({ doc }: EnvelopeAnswer, { combination, position, resultants }: Occurrence): void {
  editBeam((beam) => ({
    ...(position === null ? beam : withGroupAt(beam, Number(position.toPrecision(5)))),
    ...(beam.combinations?.some(({ name }) => name === combination) && { combination }),
  }));
  setPlane(resultants.z, doc.beam?.length ?? 1);
}
