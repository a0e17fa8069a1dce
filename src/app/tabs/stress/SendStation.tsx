import { ArrowRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { drawnAs, FROM_STATION, stationAt } from '../../../document/edit/beam/profileEdits';
import { stationLoad } from '../../../document/edit/beam/stationLoad';
import { inOwnAxes, type Resultants } from '../../../engine/beam/results/diagrams';
import { spanText } from '../../../formats/display/beamWords';
import { apply } from '../../editor/tools/apply';
import { documentToSolve } from '../../state/beam';
import { useFormat } from '../../state/format';
import { useDocument } from '../../state/document';
import { useFreshness } from '../../state/freshness';
import { useSolution } from '../../state/solution';
import { setViewSetting, useView } from '../../state/view';
import { Button } from '../../ui/Button';
import { notify } from '../../ui/toasts';
import { choose, setLoads } from './cases';

interface SendStationProps {
  /** Null while they are not to be trusted. */
  resultants: Resultants | null;
  tab?: 'stress' | 'design';
  /** The combination that they are of. */
  under?: string;
  /** Beside others, it is named by its tab alone. */
  isBrief?: boolean;
}

/** Makes a load case of the beam's resultants at a station, and shows it. A member that varies is drawn as it is there. */
export function SendStation({ resultants, tab = 'stress', under, isBrief }: SendStationProps): ReactElement {
  const isFinal = useFreshness((freshness) => freshness === 'final');
  const format = useFormat();
  async function send(): Promise<void> {
    const doc = documentToSolve();
    if (!resultants || !doc) return;
    const { z } = resultants;
    let rotation = 0;
    if (doc.beam.profile?.length) {
      const before = useDocument.getState().document.regions;
      const isDrawn = apply(() => {
        const station = stationAt(doc, z);
        rotation = station.rotation ?? 0;
        return drawnAs(doc, station, true);
      });
      if (!isDrawn) return;
      if (useDocument.getState().document.regions !== before || doc.walls !== useDocument.getState().document.walls)
        notify(`The drawing is now the section at ${spanText(z, format)}. The member is as it was.`);
    }
    const [{ document }, section] = [useDocument.getState(), await solvedSection()];
    if (!section || useDocument.getState().document !== document) return;
    const { loads = [] } = document;
    const place = `${Number(format.toDisplay(z, 'span').toPrecision(4))} ${format.unit('span')}`;
    const actions = stationLoad(inOwnAxes(resultants, (rotation * Math.PI) / 180), section);
    setLoads([...loads, { name: `${FROM_STATION}${place}${under ? `, ${under}` : ''}`, ...actions }]);
    choose(loads.length);
    setViewSetting('designCase', loads.length);
    useView.setState({ tab });
  }
  const name = tab === 'stress' ? 'Stress' : 'Design';
  return (
    <Button
      icon={ArrowRight}
      aria-label={isBrief ? `Send the governing station to ${name}` : undefined}
      disabled={!resultants || !isFinal}
      onClick={() => void send()}
    >
      {isBrief ? name : 'Send this station to Stress'}
    </Button>
  );
}

/** The results of the section on the drawing, once it has them. Null if it has a fault. */
function solvedSection(): Promise<Parameters<typeof stationLoad>[1] | null> {
  return new Promise((resolve) => {
    const look = (): void => {
      const { solution, stale, problem } = useSolution.getState();
      if (!problem && solution && (stale || !solution.final)) return;
      stop();
      resolve(problem ? null : (solution?.results ?? null));
    };
    const stop = useSolution.subscribe(look);
    look();
  });
}
