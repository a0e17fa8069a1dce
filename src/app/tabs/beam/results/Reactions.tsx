import type { ReactElement } from 'react';
import type { BeamSupport } from '../../../../document/beamSchema';
import type { SolvedBeam } from '../../../../worker/beam/beamService';
import { Symbols } from '../../../format/Symbols';
import { useFormat } from '../../../format/useFormat';
import { spanText, SUPPORT_KINDS } from '../../../inputs/beam/members';
import { referencesOf, UNRESOLVED } from './diagrams';

const NAMES = {
  force: ['Force along {x}', 'Force along {y}', 'Force along {z}'],
  moment: ['Moment {Mx}', 'Moment {My}', 'Torque {T}'],
};

/** What each support does to the beam. Components that are zero are left out. */
export function Reactions({
  solved,
  supports,
}: {
  solved: SolvedBeam;
  supports: readonly BeamSupport[];
}): ReactElement {
  const format = useFormat(solved.units);
  const references = referencesOf(solved);
  return (
    <>
      {solved.reactions.map((reaction, i) => {
        const rows = (['force', 'moment'] as const).flatMap((quantity) =>
          reaction[quantity].flatMap((value, axis) =>
            Math.abs(value) > UNRESOLVED * references[quantity]
              ? { name: NAMES[quantity][axis], text: format.text(value, quantity) }
              : [],
          ),
        );
        return (
          <table key={i} className="beam-table">
            <caption>
              {SUPPORT_KINDS[supports[i].kind].name} at {spanText(reaction.z, format)}
              {rows.length === 0 && <span className="muted">: no resultant</span>}
            </caption>
            <tbody>
              {rows.map(({ name, text }) => (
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
