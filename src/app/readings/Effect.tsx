import { useEffect, useMemo, type ReactElement } from 'react';
import { create } from 'zustand';
import { sectionOf } from '../../document/analyses/analysis';
import type { Solved } from '../../document/analyses/solution';
import { carry } from '../../document/edit/carry/carry';
import type { SectionDocument } from '../../document/schema';
import type { Quantity } from '../../document/units/units';
import { sizeOfBounds } from '../../engine/geometry/box';
import { InputError, orRefusal } from '../../engine/problems';
import type { SectionResults } from '../../engine/section/results/sectionResults';
import { formatInput } from '../../formats/display/figures';
import type { Format } from '../../formats/display/format';
import { keyReadings, readingGroups } from '../../formats/results/sectionReadings';
import type { Update } from '../../worker/runner';
import { useDocument } from '../state/document';
import { useFormat } from '../state/format';
import { payingIn } from '../state/pays';
import { sectionRunner, useSolution } from '../state/solution';
import { useView } from '../state/view';
import { Symbols } from '../ui/Symbols';

export interface EffectProps {
  value: number;
  quantity: Quantity;
  set: (doc: SectionDocument, value: number) => SectionDocument;
}

const runner = sectionRunner();
/** The last changed section that was asked for. Its results are null if it is none. */
const useChanged = create<{ key: string; results?: SectionResults | null }>(() => ({ key: '' }));

function ask(doc: SectionDocument, key: string): void {
  if (useChanged.getState().key === key) return;
  useChanged.setState({ key }, true);
  const receive = ({ answer, problem }: Update<Solved>, isNewest: boolean): void => {
    if (isNewest && (problem || answer?.final)) useChanged.setState({ results: answer?.results ?? null });
  };
  runner.run({ name: 'solution', request: { doc }, receive });
}

/** A power of ten of the unit shown that is small beside the section, and beside the value: mostly 1 mm. */
function stepFor({ value, quantity }: EffectProps, size: number, format: Format): number {
  if (quantity !== 'length') return 1;
  const most = format.toDisplay(Math.min(size / 40, value / 2.5 || Infinity), quantity);
  return format.fromDisplay(10 ** Math.floor(Math.log10(most)), quantity);
}

function changesOf(from: SectionResults, to: SectionResults, chosen: string, format: Format): string[] {
  const [before, after] = [from, to].map((own) => [
    ...keyReadings(own),
    ...readingGroups(own).flatMap(({ readings }) => readings),
  ]);
  const weight = from.mass ? 'mass' : 'trueArea';
  return [...new Set([chosen, 'J', 'Ixx', 'Iyy', weight])].flatMap((id) => {
    const [a, b] = [before, after].map((readings) => readings.find((reading) => reading.id === id)?.value);
    if (typeof a !== 'number' || typeof b !== 'number') return [];
    const [name, sign] = [id === 'mass' ? id : id === weight ? 'area' : `{${id}}`, b < a ? '−' : '+'];
    if (id.startsWith('shearCentre')) {
      const shift =
        Math.abs(b - a) < 2e-4 * sizeOfBounds(from.bounds) ? 0 : format.toDisplay(Math.abs(b - a), 'length');
      return `${name} ${shift ? sign : ''}${formatInput(shift, 2)} ${format.unit('length')}`;
    }
    const percent = Math.abs(100 * (b / a - 1));
    if (!(percent >= 0.05 && percent < Infinity)) return id === chosen || id === weight ? `${name} 0%` : [];
    return `${name} ${sign}${percent.toFixed(percent < 9.95 ? 1 : 0)}%`;
  });
}

/** What a little more of a dimension does, from a solve of that section: "+1 mm: J +12%, mass +3.1%". */
export function Effect(props: EffectProps): ReactElement {
  const { value, quantity, set } = props;
  const [doc, format, chosen] = [useDocument(({ document }) => document), useFormat(), useView(payingIn)];
  const now = useSolution(({ solution, stale }) => (solution?.final && !stale ? solution.results : null));
  const step = now && stepFor(props, sizeOfBounds(now.bounds), format);
  const changed = useMemo(
    () => step && orRefusal(() => sectionOf(carry(doc, set(doc, value + step)).document)),
    [doc, set, value, step],
  );
  const key = changed && !(changed instanceof InputError) ? JSON.stringify(changed) : '';
  useEffect(() => void (key && ask(JSON.parse(key), key)), [key]);
  const results = useChanged((own) => (!key ? null : own.key === key ? own.results : undefined));
  if (!now || !step) return <>…</>;
  const unit = format.unit(quantity);
  const words = results
    ? changesOf(now, results, chosen, format)
        .map((own) => own.replaceAll(' ', '\u00a0'))
        .join(', ')
    : results === null
      ? 'does not fit'
      : '…';
  return (
    <span className="figures" data-effect>
      <Symbols text={`+${format.input(step, quantity)}${unit && unit !== '°' ? ' ' : ''}${unit}: ${words}`} />
    </span>
  );
}
