import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { SectionDocument } from '../../document/schema';
import { BEAM } from '../../formats/results/beam';
import type { Presentation } from '../../formats/results/blocks';
import { COLLAPSE } from '../../formats/results/collapse';
import { CHECK } from '../../formats/results/check';
import { ENVELOPE } from '../../formats/results/envelope';
import { BENDING, HISTORY, TORSION } from '../../formats/results/history';
import { BUCKLING, VIBRATION } from '../../formats/results/modes';
import { OPTIMISE } from '../../formats/results/optimise';
import { LARGE_DEFLECTION } from '../../formats/results/path';
import { INTERACTION, PLASTIC } from '../../formats/results/plastic';
import { PUSHOVER } from '../../formats/results/pushover';
import type { ChapterName, Wanted } from '../../formats/results/registry';
import { SIGNATURE } from '../../formats/results/signature';
import { exportAs, exportReport } from '../files/export/exports';
import { showDialog } from '../files/requests';
import type { Job } from '../jobs/job';
import { documentToSolve } from '../state/beam';
import { useDocument } from '../state/document';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Switch } from '../ui/Switch';
import { reportFailure } from '../ui/toasts';
import { beamJob } from './beam/beamSolution';
import { pathJob, signatureJob } from './stability/jobs';
import { historyJobs } from './yield/jobs';

/** Each chapter, with the job whose options it takes, so that it holds what the tab shows. */
const CHAPTERS: Record<
  ChapterName,
  [shown: Pick<Presentation<never>, 'title' | 'isOfBeam'>, job?: Pick<Job<object>, 'ask'>]
> = {
  beam: [BEAM, beamJob],
  envelope: [ENVELOPE],
  signature: [SIGNATURE, signatureJob],
  buckling: [BUCKLING],
  vibration: [VIBRATION],
  'large-deflection': [LARGE_DEFLECTION, pathJob],
  plastic: [PLASTIC],
  interaction: [INTERACTION],
  torsion: [TORSION, historyJobs.torsion],
  bending: [BENDING, historyJobs.bending],
  response: [HISTORY],
  pushover: [PUSHOVER],
  collapse: [COLLAPSE],
  check: [CHECK],
  optimise: [OPTIMISE],
};
const NAMES = Object.keys(CHAPTERS) as ChapterName[];

/** Kept between openings. */
const useIncluded = create<Partial<Record<ChapterName, boolean>>>(() => ({ beam: true }));

export function AnalysesDialog(): ReactElement {
  const included = useIncluded();
  const isSuggested = useDocument(({ document }) => !document.beam);

  function write(to: (analyses: Wanted[], doc?: SectionDocument) => Promise<void>): void {
    const analyses = NAMES.filter((name) => included[name]).map((name) => ({
      name,
      options: CHAPTERS[name][1]?.ask() ?? {},
    }));
    showDialog(null);
    to(analyses, documentToSolve() ?? undefined).catch(reportFailure('Nothing was exported.'));
  }

  const switches = (isOfBeam: boolean): ReactElement[] =>
    NAMES.filter((name) => Boolean(CHAPTERS[name][0].isOfBeam) === isOfBeam).map((name) => (
      <Switch
        key={name}
        label={CHAPTERS[name][0].title}
        checked={included[name] ?? false}
        onChange={(isOn) => useIncluded.setState({ [name]: isOn })}
      />
    ));
  return (
    <Dialog
      title="Export with analyses"
      onClose={() => showDialog(null)}
      actions={
        <>
          <Button onClick={() => write((analyses, doc) => exportAs('csv', analyses, doc))}>CSV</Button>
          <Button variant="primary" onClick={() => write(exportReport)}>
            Report
          </Button>
        </>
      }
    >
      <div className="stack">
        <p className="muted">
          The section’s properties and load cases are always in it. Each of these is solved as its tab is set up.
        </p>
        <div>{switches(false)}</div>
        <p className="muted">Of the beam{isSuggested && ' that the Beam tab suggests'}, with its supports and loads:</p>
        <div>{switches(true)}</div>
      </div>
    </Dialog>
  );
}
