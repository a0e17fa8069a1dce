import { useEffect, useRef, type ReactElement } from 'react';
import { withField } from '../../../../document/edit/items';
import { ACTION_NAMES, skewOf } from '../../../../engine/stress/loadCase';
import { isTable } from '../../../../formats/table/cells';
import { hasLoadHeadings } from '../../../../formats/table/loadLayout';
import { showPastedCases, useRequests } from '../../../files/requests';
import { useDocument } from '../../../state/document';
import { Group } from '../../../ui/Group';
import { Switch } from '../../../ui/Switch';
import { Symbols } from '../../../ui/Symbols';
import { useCases, useSolved } from '../cases';
import '../stressList.css';
import { CaseList } from './CaseList';
import { FreeStrains } from './FreeStrains';
import { PasteDialog } from './PasteDialog';
import { PinList } from './PinList';
import { SignSketch } from './SignSketch';

export function StressPanel(): ReactElement {
  const cases = useCases();
  const pasted = useRequests((requests) => requests.cases);
  const hasProfile = useDocument(({ document }) => Boolean(document.temperatureProfile));
  const panel = useRef<HTMLDivElement>(null);

  useEffect(() => {
    // Ahead of the drawing's own listeners, which would take a table of loads for a list of points.
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const target = event.target instanceof Element ? event.target : null;
      const isInCases = target && panel.current?.contains(target) && target.closest('.stress-cases');
      if (target?.closest('[role=dialog]') || !(hasLoadHeadings(text) || (isInCases && isTable(text)))) return;
      event.preventDefault();
      event.stopPropagation();
      const field = target?.closest('[data-action]')?.getAttribute('data-action');
      showPastedCases({ text, into: ACTION_NAMES.find((name) => name === field) });
    };
    addEventListener('paste', onPaste, true);
    return () => removeEventListener('paste', onPaste, true);
  }, []);

  return (
    <div ref={panel}>
      <CaseList cases={cases} onTable={() => showPastedCases({ text: '' })} />
      <Restraint />
      <PinList />
      <Group title="Signs">
        <SignSketch />
      </Group>
      <Group title="Temperature and shrinkage" defaultOpen={hasProfile}>
        <FreeStrains cases={cases} />
      </Group>
      {pasted && <PasteDialog pasted={pasted} cases={cases} onClose={() => showPastedCases(null)} />}
    </div>
  );
}

/** Only a section with skew axes bends differently under sheeting. */
function Restraint(): ReactElement | null {
  const [solution, isOn] = [useSolved(), useDocument(({ document }) => Boolean(document.design?.restrained))];
  if (!isOn && !(solution && skewOf(solution))) return null;
  const set = (on: boolean): void =>
    useDocument.getState().edit((doc) => {
      const design = withField(doc.design ?? {}, 'restrained', on || undefined);
      return withField(doc, 'design', Object.keys(design).length > 0 ? design : undefined);
    });
  const says = isOn
    ? 'In every case {My} = −{Mx}·{Ixy}/{Ixx} and {Vx} = {Vy}·{Ixy}/{Ixx}, in place of any that are given.'
    : 'Left free, this section also bends sideways under {Mx}. Sheeting would stop that.';
  return (
    <Group title="Sheeting">
      <Switch label="Restrained bending" checked={isOn} onChange={set} />
      <p className="muted">
        <Symbols text={says} />
      </p>
    </Group>
  );
}
