import type { ReactElement } from 'react';
import type { ThinWallResults } from '../../../../document/analyses/thinWall';
import type { SectionDocument } from '../../../../document/schema';
import type { Quantity } from '../../../../document/units';
import { elasticLimit } from '../../../../engine/stress/elasticLimits';
import { formatNumber } from '../../../../formats/display/figures';
import type { Solved } from '../../../../worker/section/sectionService';
import { Symbols } from '../../../format/Symbols';
import { SymbolSelect } from '../../../format/SymbolSelect';
import { useFormat } from '../../../format/useFormat';
import { Explain } from '../../../readings/Explain';
import { useDocument } from '../../../state/document';
import { setViewSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { Notice } from '../../../ui/Notice';
import { ABOUT } from '../explanations';
import '../stress.css';
import { DIAGRAMS, useDiagram, useThinWall } from './useThinWall';

/** The section and steel of Wagner and Gruttmann's table 1. */
const HEA_200: SectionDocument = {
  version: 1,
  name: 'HEA 200',
  units: { length: 'mm', force: 'N' },
  materials: { steel: { E: 210000, nu: 0.3, yield: 240, density: 7.85e-9 } },
  reference: 'steel',
  regions: [
    {
      material: 'steel',
      shape: { kind: 'i', size: 'HEA 200', dimensions: { h: 190, b: 200, tw: 6.5, tf: 10, r: 18 } },
    },
  ],
  loads: [{ name: 'Handbook limit', T: 2.91e6 }],
};

/** An overrating below this share is not worth a notice. */
const NOTABLE = 0.05;

export function ThinWallPanel({ hasCase = false }: { hasCase?: boolean }): ReactElement | null {
  const [thin, diagram] = [useThinWall(), useDiagram(hasCase)];
  if (!thin) return null;
  const { analysis, solution } = thin;
  if (!analysis.midline) {
    return (
      <>
        <p className="muted">
          {analysis.missing ??
            'Midline theory needs a section of walls, or of shapes that have a midline. An outline has none.'}
        </p>
        <Button onClick={() => useDocument.getState().open(HEA_200)}>Try it on an HEA 200</Button>
      </>
    );
  }
  const { results, warnings } = analysis;
  const { overrating } = results.handbook ?? results;
  const options = Object.entries(DIAGRAMS).filter(([name]) => hasCase || name !== 'case');
  return (
    <>
      <div className="explained">
        <SymbolSelect
          label="Diagram on the midline"
          value={diagram as string}
          options={options.map(([value, label]) => ({ value, label }))}
          onChange={(value) => setViewSetting('midline', value)}
        />
        <Explain name="thin-wall theory" about={ABOUT.thinWall} />
      </div>
      <Comparison thin={results} solution={solution} />
      {warnings.map(({ code, message }) => (
        <Notice key={code} tone="warning">
          {message}
        </Notice>
      ))}
      {warnings.length === 0 && overrating !== null && overrating > NOTABLE && (
        <Notice tone="warning">
          <span data-overrating={overrating}>
            <Symbols
              text={`${results.handbook ? 'With the handbook’s {J}, thin' : 'Thin'}-wall theory overrates the elastic limit torque by ${Math.round(100 * overrating)}%: it misses the stress peak at inside corners.`}
            />
          </span>
        </Notice>
      )}
    </>
  );
}

function Comparison({ thin, solution }: { thin: ThinWallResults; solution: Solved }): ReactElement {
  const { results: solid, geometry, units } = solution;
  const format = useFormat(units);
  const limit = elasticLimit(solution, 'T');
  const row = (
    id: string,
    symbol: string,
    quantity: Quantity,
    own?: number | null,
    other?: number | null,
  ): ReactElement => {
    const isPlace = quantity === 'length';
    // Shear centres are good to 2e-4 of the size.
    const resolved = (value: number): number => (isPlace && Math.abs(value) < 2e-4 * geometry.frame.scale ? 0 : value);
    const figures = (value?: number | null): string => format.figures(resolved(value ?? NaN), quantity);
    const share = 100 * ((own ?? NaN) / (other || NaN) - 1);
    const percent = Number.isFinite(share)
      ? `${Math.abs(share) < 0.05 ? '' : share < 0 ? '−' : '+'}${Math.abs(share).toFixed(Math.abs(share) < 9.95 ? 1 : 0)}%`
      : '';
    return (
      <tr data-thin={id} data-value={own}>
        <th scope="row">
          <Symbols text={symbol} /> <span className="muted">{format.unit(quantity)}</span>
        </th>
        <td>{figures(own)}</td>
        <td>{figures(other)}</td>
        <td className="muted">
          {isPlace ? formatNumber(format.toDisplay(resolved((own ?? NaN) - (other ?? NaN)), 'length'), 0, 2) : percent}
        </td>
      </tr>
    );
  };
  const strength = (
    id: string,
    { torsionModulus, elasticLimitTorque }: NonNullable<ThinWallResults['handbook']>,
  ): ReactElement =>
    elasticLimitTorque
      ? row(`${id}Limit`, '{limitTorque}', 'moment', elasticLimitTorque, limit)
      : row(`${id}Modulus`, '{torsionModulus}', 'modulus', torsionModulus, solid.torsionModulus);
  return (
    <table className="stress-table thin-table">
      <thead>
        <tr>
          <td />
          <th scope="col">Midline</th>
          <th scope="col">2D mesh</th>
          <th scope="col">Diff.</th>
        </tr>
      </thead>
      <tbody>
        {row('area', '{area}', 'area', thin.area, solid.area)}
        {row('J', '{J}', 'inertia', thin.J, solid.J)}
        {row('Iw', '{Iw}', 'warpingConstant', thin.Iw, solid.Iw)}
        {row('shearCentreX', '{shearCentreX}', 'length', thin.shearCentre?.[0], solid.shearCentre?.[0])}
        {row('shearCentreY', '{shearCentreY}', 'length', thin.shearCentre?.[1], solid.shearCentre?.[1])}
        {strength('midline', thin)}
      </tbody>
      {thin.handbook && (
        <tbody>
          <tr>
            <th scope="rowgroup" colSpan={4}>
              Handbook, with the fillets
            </th>
          </tr>
          {row('handbookJ', '{J}', 'inertia', thin.handbook.J, solid.J)}
          {strength('handbook', thin.handbook)}
        </tbody>
      )}
    </table>
  );
}
