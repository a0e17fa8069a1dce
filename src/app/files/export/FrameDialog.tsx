import { Copy, Download } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { reply, type Reply } from '../../../document/analyses/analysis';
import { FRAME_PROGRAMS, writeFrameInput, type FrameFormat } from '../../../formats/frame/programs';
import { OPENFAST_VERSIONS, type ProgramOptions } from '../../../formats/frame/writeBeamDyn';
import { Stopped } from '../../../worker/connection';
import { useDocument } from '../../state/document';
import { useSolution } from '../../state/solution';
import { Button } from '../../ui/Button';
import { copyText } from '../../ui/CopyTable';
import { Dialog } from '../../ui/Dialog';
import { download } from '../../ui/download';
import { Notice } from '../../ui/Notice';
import { Segmented } from '../../ui/Segmented';
import { SelectRow } from '../../ui/Select';
import { reportFailure } from '../../ui/toasts';
import { fileWorker } from '../fileWorker';
import { showDialog } from '../requests';
import { nameOf } from '../storage/record';
import './export.css';

const OPTIONS = Object.entries(FRAME_PROGRAMS).map(([value, { name }]) => ({
  value: value as FrameFormat,
  label: name,
}));

const VERSIONS = OPENFAST_VERSIONS.map((value) => ({ value, label: `OpenFAST ${value}` }));

/** Kept between openings: people stay with one program. */
const useProgram = create<{ format: FrameFormat } & ProgramOptions>(() => ({ format: 'tcl', openfast: '5' }));

const LINES = [
  { value: 'usual', label: 'The program’s own' },
  { value: 'centroid', label: 'Centroid' },
  { value: 'shear-centre', label: 'Shear centre' },
  { value: 'origin', label: 'The drawing’s origin' },
] as const;

/** A member that varies takes a solve for each station, so a worker writes it. */
function useWritten(program: ReturnType<typeof useProgram.getState>): Reply<string> | null {
  const doc = useDocument((state) => state.document);
  const { solution, stale } = useSolution();
  const varies = Boolean(doc.beam?.profile?.length || doc.beam?.radius);
  const [known, setKnown] = useState<{ program: object; doc: object; written: Reply<string> }>();
  useEffect(() => {
    if (!varies) return;
    const worker = fileWorker();
    worker
      .call(async (files): Promise<Reply<string>> => files.frameInput(doc, program.format, program))
      .then(
        (written) => setKnown({ program, doc, written }),
        (error) => error instanceof Stopped || reportFailure('Nothing was written.')(error),
      );
    return () => void worker.stop();
  }, [varies, doc, program]);
  const atOnce = useMemo(
    () =>
      !varies && solution?.final && !stale
        ? reply(() => writeFrameInput(program.format, doc, solution, program))
        : null,
    [varies, program, doc, solution, stale],
  );
  return atOnce ?? (known?.program === program && known.doc === doc ? known.written : null);
}

export function FrameDialog(): ReactElement {
  const program = useProgram();
  const { format, openfast = '5', reference } = program;
  const doc = useDocument((state) => state.document);
  const { solution, stale, problem } = useSolution();
  const written = useWritten(program);
  const text = written && 'value' in written ? written.value : '';
  const refusal = written && 'problem' in written ? written.problem : problem;
  const { name } = FRAME_PROGRAMS[format];
  return (
    <Dialog
      wide
      title="Section input for a frame program"
      onClose={() => showDialog(null)}
      actions={
        <>
          <Button icon={Download} disabled={!text} onClick={() => download(new Blob([text]), nameOf(doc), format)}>
            Download .{format}
          </Button>
          <Button
            variant="primary"
            icon={Copy}
            disabled={!text}
            onClick={() => void copyText(text, `the ${name} input`)}
          >
            Copy
          </Button>
        </>
      }
    >
      <div className="frame-input">
        <Segmented
          label="Program"
          value={format}
          options={OPTIONS}
          onChange={(next) => useProgram.setState({ format: next })}
        />
        {format === 'dat' && (
          <Segmented
            label="Version"
            value={openfast}
            options={VERSIONS}
            onChange={(next) => useProgram.setState({ openfast: next })}
          />
        )}
        <SelectRow
          label="Reference line"
          value={reference ?? 'usual'}
          options={LINES}
          onChange={(line) => useProgram.setState({ reference: line === 'usual' ? undefined : line })}
        />
        {text ? (
          <textarea readOnly wrap="off" aria-label={`${name} input`} value={text} />
        ) : (
          <div className="frame-input-none">
            {refusal ? (
              <Notice tone="warning">{refusal.message}</Notice>
            ) : (
              <p className="muted">{solution || stale ? 'Solving…' : 'Draw a section first.'}</p>
            )}
          </div>
        )}
      </div>
    </Dialog>
  );
}
