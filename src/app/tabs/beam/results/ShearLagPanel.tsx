import type { ReactElement } from 'react';
import { bracket } from '../../../../engine/arrays';
import type { FlangeLag, ShearLagStation } from '../../../../engine/beam/shearLag/shearLag';
import { isClassical, spanText, theoryLabel } from '../../../../formats/display/beamWords';
import type { Series } from '../../../../formats/display/chart';
import { formatNumber } from '../../../../formats/display/figures';
import { scaleAround } from '../../../../formats/display/scale';
import { spanChart } from '../../../../formats/results/beam';
import { useFormat } from '../../../state/format';
import { setViewSetting, useChoice } from '../../../state/view';
import { Notice } from '../../../ui/Notice';
import { Segmented } from '../../../ui/Segmented';
import { LineChart } from '../../../views/chart/LineChart';
import { useCut } from '../useCut';
import type { Compared } from './Diagram';
import { SpanChart } from './SpanChart';

type Measure = Exclude<keyof ShearLagStation, 'z' | 'readAt'>;

const SIDES = [
  { value: 'top', label: 'Top flange' },
  { value: 'bottom', label: 'Bottom flange' },
] as const;

export function ShearLagPanel({ solved, overlay }: Compared): ReactElement {
  const format = useFormat(solved.doc.units);
  const cut = useCut();
  const side = useChoice('beamFlange', ['top', 'bottom']);
  const { flanges, note } = solved.shearLag;
  const index = Math.max(
    0,
    flanges.findIndex((own) => own.side === side),
  );
  const flange = flanges.at(index);
  if (!flange || !cut) return <p className="muted">{note}</p>;

  const { z } = cut.resultants;
  const [before, after, share] = bracket(flange.stations, z);
  const here = (measure: Measure): number | null => {
    const [a = null, b = null] = [before[measure], after[measure]];
    return share > 1 - 1e-9 ? b : a === null || b === null ? null : a + share * (b - a);
  };
  const readAt = (share < 0.5 ? before : after).readAt;
  const widthText = (width: number | null): string =>
    width === null
      ? '—'
      : `${format.text(width, 'length')} · ${Math.round((100 * width) / (here('width') ?? flange.width))}%`;

  const { stress, bending, plane, eurocode, line = flange.line } = cut.flanges[index];
  // A web keeps its share of a flange that changes its width.
  const [[first], [last]] = [flange.line[0], flange.line[flange.line.length - 1]];
  const webs = flange.webs.map(
    (x) => line[0][0] + ((x - first) / (last - first)) * (line[line.length - 1][0] - line[0][0]),
  );
  const across = (values: number[]): Series['points'] =>
    values.map((value, i) => [format.toDisplay(line[i][0], 'length'), format.toDisplay(value, 'stress')]);
  const profile: Series[] = [
    { name: theoryLabel(solved.theory), points: across(stress), colour: 1 },
    ...(flange.twisted
      ? [{ name: 'Without twisting', points: across(bending), colour: 1, dashed: true } as const]
      : []),
    { name: 'Plane section', points: across(plane), colour: 3, dashed: true },
    ...(eurocode ? [{ name: 'EN 1993-1-5', points: across(eurocode), colour: 2 } as const] : []),
  ];
  const stresses = profile.flatMap(({ points }) => points.map(([, value]) => value));
  // A nearly even stress is not stretched into a drama.
  const room = Math.max(
    0.1 * Math.max(...stresses.map(Math.abs)),
    1e-3 * format.toDisplay(solved.peaks.vonMises.value, 'stress'),
  );
  const middle = (Math.min(...stresses) + Math.max(...stresses)) / 2;
  const [left, right] = [0, -1].map((end) => profile[0].points.at(end)?.[0] ?? 0);

  const along = ({ stations, width }: FlangeLag, measure: Measure): Series['points'] =>
    stations.map((station) => [
      station.z,
      (station[measure] ?? NaN) * (measure === 'peakFactor' ? 1 : 100 / (station.width ?? width)),
    ]);
  const second = overlay?.shearLag.flanges.find((own) => own.side === flange.side);
  const computed = (measure: Measure): Series[] => [
    { name: theoryLabel(solved.theory), points: along(flange, measure), colour: 1 },
    ...(overlay && second
      ? [
          {
            name: `Second: ${theoryLabel(overlay.theory)}`,
            points: along(second, measure),
            colour: 3,
            dashed: true,
          } as const,
        ]
      : []),
  ];
  const cautions = [
    isClassical(solved.theory.name) && 'This theory has no shear lag: choose Automatic, or Warping modes.',
    flange.twisted && 'The beam twists. That stress is no shear lag, so the factor and the width leave it out.',
  ];
  const remarks = [
    flange.stations.some(({ peakFactor }) => peakFactor === null) && 'The curves stop where the flange carries little.',
    note,
  ];
  return (
    <>
      {flanges.length > 1 && (
        <Segmented
          label="Flange"
          value={flange.side}
          options={SIDES}
          onChange={(own) => setViewSetting('beamFlange', own)}
        />
      )}
      {cautions.map((caution) => caution && <Notice key={caution}>{caution}</Notice>)}
      <table className="beam-table">
        <caption>
          {flange.side === 'top' ? 'Top' : 'Bottom'} flange at {spanText(z, format)}
        </caption>
        <tbody>
          {[
            ['Peak factor', formatNumber(here('peakFactor'), 0, 3)],
            ['Effective width', widthText(here('effectiveWidth'))],
            ['EN 1993-1-5', widthText(here('eurocodeWidth'))],
          ].map(([name, text]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{text}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {readAt !== null && (
        <p className="muted">
          Stress is singular here, so the first two are read beside it, at {spanText(readAt, format)}.
        </p>
      )}
      <LineChart
        description="Normal stress across the flange at its mid-thickness, beside that of a plane section."
        height={130}
        x={{ title: `${format.label('x')}, ${format.unit('length')}`, range: { low: left, high: right } }}
        y={{
          title: `{zz} across the flange, ${format.unit('stress')}`,
          range: scaleAround([...stresses, middle - room, middle + room]),
        }}
        series={profile}
        behind={(place, { low, high }) =>
          webs.map((web) => {
            const x = format.toDisplay(web, 'length');
            return (
              <path key={web} className="flange-web" d={`M${place(x, low).join()}L${place(x, high).join()}`}>
                <title>Web</title>
              </path>
            );
          })
        }
      />
      <SpanChart
        solved={solved}
        chart={spanChart(
          solved.length,
          {
            description: 'The flange’s effective width along the span, beside that of EN 1993-1-5.',
            title: 'Effective width, % of the flange',
            series: [
              ...computed('effectiveWidth'),
              ...(flange.stations[0].eurocodeWidth === null
                ? []
                : [{ name: 'EN 1993-1-5', points: along(flange, 'eurocodeWidth'), colour: 2 } as const]),
            ],
            holding: [80, 100],
          },
          format,
        )}
      />
      <SpanChart
        solved={solved}
        chart={spanChart(
          solved.length,
          {
            description: 'The peak factor along the span.',
            title: 'Peak stress over the plane section’s',
            series: computed('peakFactor'),
            holding: [1, 1.2],
          },
          format,
        )}
      />
      {remarks.map(
        (remark) =>
          remark && (
            <p key={remark} className="muted">
              {remark}
            </p>
          ),
      )}
    </>
  );
}
