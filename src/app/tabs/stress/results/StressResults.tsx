import type { ReactElement } from 'react';
import { hasConcrete } from '../../../../document/materials/materialEdits';
import { isFibrous } from '../../../../engine/section/solveOnMesh';
import { missingStrength } from '../../../../engine/stress/measures';
import { formatUtilisation, isOver } from '../../../../formats/display/figures';
import {
  axisReadings,
  flowsOf,
  flowTable,
  freeStrainReadings,
  limitReadings,
  peakReadings,
  probeTable,
} from '../../../../formats/results/stress';
import type { Table } from '../../../../formats/results/blocks';
import { ABOUT_CONCRETE, barTable, crackedReadings } from '../../../../formats/results/concrete';
import { ABOUT_STRESS } from '../../../../formats/results/stressExplanations';
import { Explain } from '../../../readings/Explain';
import { SolutionHead } from '../../../readings/KeyResults';
import { Readings } from '../../../readings/Readings';
import { ColumnHeads, ResultGroup, ResultTable } from '../../../readings/tables';
import { useDocument } from '../../../state/document';
import { useFormat } from '../../../state/format';
import { useFreshness } from '../../../state/freshness';
import { useSolution } from '../../../state/solution';
import { Group } from '../../../ui/Group';
import { Notice } from '../../../ui/Notice';
import { SettingSwitch } from '../../../views/fields/LayersMenu';
import { ThinWallPanel } from '../../thinWall/ThinWallPanel';
import { useStressAnswer } from '../cases';
import '../stressList.css';
import { LAYERS, useStress, type ShownStress } from '../useStress';
import { Interfaces, Lines } from './Crossings';
import { Peaks } from './Peaks';
import { Probes } from './Probes';

export function StressResults(): ReactElement {
  const [shown, freshness, { stale, problem }] = [useStress(), useFreshness(), useStressAnswer()];
  // Answers trail a drag of a probe, and would flicker between two states.
  const isBehind = useDocument(({ dragging }) => stale && !dragging);
  const isOfLast = useSolution(({ solution }) => solution === shown?.solution);
  return (
    <div data-results={!shown ? 'none' : freshness === 'final' && (isBehind || !isOfLast) ? 'provisional' : freshness}>
      <SolutionHead
        title={shown ? `Peaks under ${shown.title}` : 'Peaks'}
        whenEmpty="Stresses appear here once there is a section."
      >
        {problem ? <Notice tone="error">{problem.message}</Notice> : shown && <Peaks shown={shown} />}
      </SolutionHead>
      {shown && <Details shown={shown} />}
      <Group title="Thin-wall theory" defaultOpen={false}>
        <ThinWallPanel hasCase />
      </Group>
    </div>
  );
}

function Details({ shown }: { shown: ShownStress }): ReactElement {
  const { doc, solution, results, byMaterial, extent } = shown;
  const format = useFormat();
  const { lines, interfaces } = flowsOf(doc, shown, results);
  const [isIsotropic, lacking] = [!isFibrous(solution), missingStrength(solution.geometry)];
  const [{ principal1, principal3 }, isConcrete] = [results.peaks, hasConcrete(doc)];
  return (
    <>
      {results.cracked && (
        <Group title="Cracked section">
          <Readings readings={crackedReadings(results, extent)} format={format} />
        </Group>
      )}
      {results.probes.length > 0 && (
        <ResultGroup
          title="Probes"
          name="the probes"
          about={ABOUT_STRESS.probes}
          table={() => probeTable(doc, results, format)}
        >
          <Probes shown={shown} />
        </ResultGroup>
      )}
      {lines.length > 0 && (
        <ResultGroup title="Lines" name="the lines" about={ABOUT_STRESS.lines} table={() => flowTable(lines, format)}>
          <Lines shown={shown} flows={lines} />
        </ResultGroup>
      )}
      {byMaterial.length > 0 && (
        <Group title="By material" actions={<Explain name="the peaks by material" about={ABOUT_STRESS.byMaterial} />}>
          <ByMaterial rows={byMaterial} />
        </Group>
      )}
      {results.bars && (
        <ResultGroup
          title="Bars"
          name="the bars"
          about={ABOUT_CONCRETE.bars}
          table={() => barTable(doc, results, format)}
          defaultOpen={results.bars.length <= 12}
        >
          <Bars table={barTable(doc, results, format)} />
        </ResultGroup>
      )}
      {(isConcrete ? interfaces.some(({ shearFlow }) => shearFlow) : interfaces.length > 0) && (
        <ResultGroup
          title="Interfaces"
          name="the interfaces"
          about={ABOUT_STRESS.interfaces}
          table={() => flowTable(interfaces, format)}

          defaultOpen={isIsotropic && !(isConcrete && interfaces.length > 3)}
        >
          <Interfaces flows={interfaces} />
        </ResultGroup>
      )}
      {shown.freeStrain && (
        <Group title="Free strains alone">
          <Readings readings={freeStrainReadings(shown.freeStrain, extent)} format={format} />
        </Group>
      )}
      <Group title="Elastic limits" defaultOpen={!isConcrete}>
        {lacking ? (
          <p className="muted">There are none: {lacking}</p>
        ) : (
          <Readings readings={limitReadings(shown.elasticLimits, solution)} format={format} />
        )}
      </Group>
      <Group title="More peaks" defaultOpen={false}>
        <Readings readings={peakReadings({ ...shown.causes, principal1, principal3 }, extent, true)} format={format} />
      </Group>
      {isIsotropic && (
        <Group title="Neutral axis and kern" defaultOpen={false}>
          {results.neutralAxis ? (
            <Readings readings={axisReadings(results.neutralAxis, extent)} format={format} />
          ) : (
            <p className="muted">This case has no straight neutral axis.</p>
          )}
          <div className="explained">
            <SettingSwitch setting="stressKern" layer={LAYERS.stressKern} />
            <Explain name="the kern" about={ABOUT_STRESS.kern} />
          </div>
        </Group>
      )}
    </>
  );
}

/** A copy of the table has them all. */
const MOST_BARS = 100;

function Bars({ table: { columns, rows } }: { table: Table }): ReactElement {
  const short = <Cell,>(row: Cell[]): Cell[] => row.toSpliced(1, 2);
  return (
    <>
      <ResultTable label="Bars" table={{ columns: short(columns), rows: rows.slice(0, MOST_BARS).map(short) }} />
      {rows.length > MOST_BARS && (
        <p className="muted">
          These are the first {MOST_BARS} of {rows.length}.
        </p>
      )}
    </>
  );
}

function ByMaterial({ rows }: { rows: ShownStress['byMaterial'] }): ReactElement {
  const format = useFormat();
  const stresses = ['max {zz}', 'min {zz}', '|τ|'].map((heading) => ({ heading, unit: format.unit('stress') }));
  return (
    <table className="result-table">
      <ColumnHeads columns={[...stresses, 'Utilisation']} />
      {rows.map(({ name, peaks: [most, least, shear, utilisation] }) => (
        <tbody key={name}>
          <tr>
            <th scope="rowgroup" colSpan={4}>
              {name}
            </th>
          </tr>
          <tr>
            {[most, least, shear].map((peak, i) => (
              <td key={i}>{format.figures(peak?.value, 'stress', Math.hypot(most?.value ?? 0, least?.value ?? 0))}</td>
            ))}
            <td data-over={isOver(utilisation?.value)}>{formatUtilisation(utilisation?.value)}</td>
          </tr>
        </tbody>
      ))}
    </table>
  );
}
