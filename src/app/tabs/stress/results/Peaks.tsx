import type { ReactElement } from 'react';
import { caseName } from '../../../../document/analyses/analysis';
import { prestressWarnings } from '../../../../document/analyses/stress';
import { hasConcrete } from '../../../../document/materials/materialEdits';
import type { Reading } from '../../../../formats/display/reading';
import { missingStrength } from '../../../../engine/stress/measures';
import { placeText } from '../../../../formats/results/blocks';
import { peakReadings } from '../../../../formats/results/stress';
import { FIELDS } from '../../../../formats/results/stressExplanations';
import { Warnings } from '../../../readings/KeyResults';
import { Readings } from '../../../readings/Readings';
import { useFormat } from '../../../state/format';
import { BucklesFirst } from '../../verdict/BucklesFirst';
import { choose } from '../cases';
import { measureText, type ShownStress } from '../useStress';
import './peaks.css';
import { governingOf } from '../../../../engine/stress/envelope';

/** Of the section's warnings, those that bear on its stresses. */
const BEAR_ON_STRESS = ['not-converged', 'mixed-poisson', 'separate-parts'];

export function Peaks({ shown }: { shown: ShownStress }): ReactElement {
  const { solution, results, gaps, ranking, loads, index, measure: name, peak, sense, extent } = shown;
  const format = useFormat();
  const governing = loads.length > 1 ? ranking?.governing : null;
  const { principal1, principal3, utilisation: rated, vonMises, ...others } = results.peaks;
  const isConcrete = hasConcrete(shown.doc);
  const readings = isConcrete
    ? concreteReadings(shown)
    : peakReadings({ utilisation: rated, vonMises, ...others }, extent, true);
  const utilisation = rated?.value;
  const lacking = gaps.length === 0 && !isConcrete && missingStrength(solution.geometry);
  const isSingular = others.shear?.value !== 0 && solution.corners.singular.some(({ sharp }) => sharp);
  const warnings = [
    ...new Map(gaps.map(({ code, reason }) => [code, { code, message: `This case ${reason}` }])).values(),
    ...(lacking ? [{ code: 'no-strength', message: `There is no utilisation: ${lacking}` }] : []),
    ...prestressWarnings({ ...shown.doc, loads }, (load) => load === loads[index]),
    ...(isSingular ? [{ code: 'sharp-corner', message: 'Peaks leave out the shear round sharp inside corners.' }] : []),
    ...solution.warnings.filter(({ code }) => BEAR_ON_STRESS.includes(code)),
  ];
  const place = peak && placeText(peak.at, extent).replaceAll('-', '−');
  return (
    <div className="stress-peaks" data-over={(utilisation ?? 0) > 1}>
      <Readings layout="tiles" readings={readings} format={format} />
      <div className="stress-notes muted">
        {(utilisation ?? 0) > 1 && <p className="stress-over">Past the elastic limit.</p>}
        {Boolean(peak?.value) && (
          <p>
            {sense ? `This case gives the envelope its peak` : `${FIELDS[name].name} peaks`} at{' '}
            <span className="stress-unbroken">{place}</span> in {peak?.material}.
          </p>
        )}
        {ranking && governing && (
          <p data-governing={governing.load}>
            {governing.load === index ? (
              'This case'
            ) : (
              <button type="button" className="stress-link" onClick={() => choose(governing.load)}>
                {caseName(loads, governing.load)}
              </button>
            )}{' '}
            governs, with {ranking.by === 'utilisation' && 'a utilisation of '}
            {measureText(ranking.by, governing.value, format)}.
          </p>
        )}
      </div>
      {!isConcrete && <BucklesFirst index={index} utilisation={utilisation} />}
      <Warnings warnings={warnings} />
    </div>
  );
}

/** The concrete's peaks and the steel's apart, which no one number covers. */
function concreteReadings({ doc, byMaterial, results: { peaks, cracked }, extent }: ShownStress): Reading[] {
  const rows = byMaterial.length > 0 ? byMaterial : [{ name: '', peaks: [peaks.zzMax, peaks.zzMin] }];
  const readings = [true, false].flatMap((isConcrete) => {
    const own = rows.filter(({ name }) => (doc.materials[name]?.noTension ?? name === '') === isConcrete);
    if (own.length === 0) return [];
    const [zzMax, zzMin] = ([1, -1] as const).map((sense, k) =>
      governingOf(
        own.map((row) => row.peaks[k]),
        sense,
      ),
    );
    const pair = peakReadings(isConcrete ? { zzMin, ...(!cracked && { zzMax }) } : { zzMax, zzMin }, extent, true);
    return pair.map((reading) => ({
      ...reading,
      id: `${isConcrete ? '' : 'steel-'}${reading.id}`,
      name: `${isConcrete ? 'Concrete' : 'Steel'}, ${reading.id === 'zzMax' ? 'max' : 'min'}`,
      symbol: undefined,
    }));
  });
  return peaks.shear?.value ? [...readings, ...peakReadings({ shear: peaks.shear }, extent, true)] : readings;
}
