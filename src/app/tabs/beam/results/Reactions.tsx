import type { ReactElement } from 'react';
import type { BeamAnswer } from '../../../../document/analyses/beam';
import { beamOf } from '../../../../document/model/toBeamModel';
import { spanText } from '../../../../formats/display/beamWords';
import { formatInput, formatNumber } from '../../../../formats/display/figures';
import { reactionTable } from '../../../../formats/results/beam';
import { useFormat } from '../../../state/format';
import { Symbols } from '../../../ui/Symbols';

const NAMES: Record<string, string> = {
  'F{x}': 'Force along {x}',
  'F{y}': 'Force along {y}',
  'F{z}': 'Force along {z}',
  '{Mx}': 'Moment {Mx}',
  '{My}': 'Moment {My}',
  '{T}': 'Torque {T}',
};

/** Each row of the table of reactions on its own, as the panel is narrow. Components that are zero are left out. */
export function Reactions({ solved }: { solved: BeamAnswer }): ReactElement {
  const format = useFormat(solved.doc.units);
  const { columns, rows } = reactionTable(solved, format);
  const { supports, springs } = beamOf(solved.doc);
  return (
    <>
      {rows.slice(0, rows.length > 2 ? undefined : 1).map((cells, i) => {
        const { z, at } = solved.reactions[i] ?? {};
        const isSpread = i >= supports.length && springs?.[i - supports.length]?.z === undefined;
        const point = at?.map((value) => formatInput(format.toDisplay(value, 'length'), 5).replace('-', '−'));
        const components = columns.flatMap(({ heading, unit }, j) =>
          heading in NAMES && cells[j]
            ? { name: NAMES[heading], text: `${formatNumber(Number(cells[j]))}\u00a0${unit}` }
            : [],
        );
        return (
          <table key={i} className="beam-table">
            <caption>
              {cells[0]}
              {z !== undefined && `${isSpread ? ' in all, about' : ' at'} ${spanText(z, format)}`}
              {point && <span className="muted"> ({point.join(', ')})</span>}
              {components.length === 0 && <span className="muted">: no resultant</span>}
            </caption>
            <tbody>
              {components.map(({ name, text }) => (
                <tr key={name}>
                  <th scope="row">
                    <Symbols text={name} />
                  </th>
                  <td>{text}</td>
                </tr>
              ))}
            </tbody>
          </table>
        );
      })}
    </>
  );
}
