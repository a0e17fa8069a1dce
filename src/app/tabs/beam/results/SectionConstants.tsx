import type { ReactElement } from 'react';
import type { BeamAnswer } from '../../../../document/analyses/beam';
import { bracket } from '../../../../engine/arrays';
import { ABOUT_CONSTANTS } from '../../../../formats/results/beamExplanations';
import { CONSTANTS, constantsChart, constantsTable, type ConstantName } from '../../../../formats/results/beam';
import { ResultGroup } from '../../../readings/tables';
import { usePlane } from '../../../state/beam';
import { useFormat } from '../../../state/format';
import { setViewSetting, useChoice } from '../../../state/view';
import { Select } from '../../../ui/Select';
import { Symbols } from '../../../ui/Symbols';
import { SpanChart } from './SpanChart';

const OPTIONS = Object.entries(CONSTANTS).map(([value, { name }]) => ({ value: value as ConstantName, label: name }));

/** Of a member whose section varies. */
export function SectionConstants({ solved }: { solved: BeamAnswer }): ReactElement | null {
  const [format, z] = [useFormat(solved.doc.units), usePlane(solved.length)];
  const name = useChoice('beamConstant', Object.keys(CONSTANTS) as ConstantName[]);
  const { sections } = solved;
  if (!sections || !solved.doc.beam?.profile?.length) return null;
  const { quantity, curves } = CONSTANTS[name];
  const [before, after, share] = bracket(sections, z);
  const readout = Object.entries(curves).map(
    ([symbol, of]) => `${symbol} ${format.figures(of(before) + share * (of(after) - of(before)), quantity)}`,
  );
  const heading = (
    <span className="chart-title">
      <span>{format.unit(quantity)}</span>
      <span className="figures">
        <Symbols text={readout.slice(0, 2).join(' · ')} />
      </span>
    </span>
  );
  return (
    <ResultGroup
      title="Section constants"
      name="the section constants"
      about={ABOUT_CONSTANTS}
      table={() => constantsTable(sections, format)}
    >
      <Select
        label="Constant"
        value={name}
        options={OPTIONS}
        onChange={(chosen) => setViewSetting('beamConstant', chosen)}
      />
      <SpanChart
        solved={{ ...solved, singularities: [] }}
        chart={constantsChart(name, solved, format)}
        heading={heading}
      />
    </ResultGroup>
  );
}
