import { useMemo, useState, type ReactElement } from 'react';
import { materialsUsed } from '../../../../engine/section/weights';
import { isFibrous } from '../../../../engine/stress/caseStresses';
import { hasFreeStrains } from '../../../../engine/stress/freeStrain';
import { missingStrength } from '../../../../engine/stress/measures';
import type { Explanation, Reading } from '../../../../formats/display/reading';
import type { Cell } from '../../../../formats/results/delimited';
import type { Solved } from '../../../../worker/section/sectionService';
import { useFormat } from '../../../format/useFormat';
import { Explain } from '../../../readings/Explain';
import { Readings } from '../../../readings/Readings';
import { SolutionHead } from '../../../readings/SolutionHead';
import { Warnings } from '../../../readings/Warnings';
import { SettingSwitch } from '../../../views/fields/LayersMenu';
import { useFreshness } from '../../../state/freshness';
import { CopyTable } from '../../../ui/CopyTable';
import { Group } from '../../../ui/Group';
import { caseName, choose, useCases } from '../cases';
import { ABOUT } from '../explanations';
import { FIELDS } from '../fieldNames';
import { interfacesIn, lineName, passageOf, useLines, useProbes } from '../places';
import { sliced } from '../sliced';
import '../stress.css';
import { measureText } from '../stressField';
import { useRanking } from '../survey';
import { ThinWallPanel } from '../thinWall/ThinWallPanel';
import { LAYERS, useStress, type ShownStress } from '../useStress';
import { Interfaces, Lines } from './Crossings';
import { ByMaterial } from './ByMaterial';
import { crossingRows, probeRows } from './copiedTables';
import { Probes } from './Probes';
import { axisReadings, causeReadings, freeStrainReadings, limitReadings, peakReadings } from './stressReadings';

/** Of the section's warnings, those that bear on its stresses. */
const ABOUT_STRESS = ['not-converged', 'mixed-poisson', 'separate-parts'];

export function StressResults(): ReactElement {
  const [shown, freshness, cases] = [useStress(), useFreshness(), useCases()];
  return (
    <div data-results={shown ? freshness : 'none'}>
      <SolutionHead
        title={shown ? `Peaks under ${caseName(cases, shown.index)}` : 'Peaks'}
        whenEmpty="Stresses appear here once there is a section."
      >
        {shown && <Peaks shown={shown} />}
      </SolutionHead>
      {shown && <Details shown={shown} />}
      <Group title="Thin-wall theory" defaultOpen={false}>
        <ThinWallPanel hasCase />
      </Group>
    </div>
  );
}

function Peaks({ shown: { solution, state, index, name, peak, isEnvelope } }: { shown: ShownStress }): ReactElement {
  const [format, cases] = [useFormat(), useCases()];
  const ranking = useRanking(solution, cases.loads);
  const governing = cases.loads.length > 1 ? ranking?.governing : null;
  const readings = useMemo(() => peakReadings(state, format), [state, format]);
  const [{ value: utilisation }] = readings;
  const lacking = state.gaps.length === 0 && state.missing('utilisation');
  const isSingular = Boolean(state.peak('shear')?.value) && solution.corners.singular.some(({ sharp }) => sharp);
  const warnings = [
    ...new Map(state.gaps.map(({ code, reason }) => [code, { code, message: `This case ${reason}` }])).values(),
    ...(lacking ? [{ code: 'no-strength', message: `There is no utilisation: ${lacking}` }] : []),
    ...(isSingular ? [{ code: 'sharp-corner', message: 'Peaks leave out the shear round sharp inside corners.' }] : []),
    ...solution.warnings.filter(({ code }) => ABOUT_STRESS.includes(code)),
  ];
  const place = peak?.at
    .map((value) => format.figures(value, 'length', 1e4 * solution.geometry.frame.scale))
    .join(', ');
  return (
    <div className="stress-peaks" data-over={(utilisation ?? 0) > 1}>
      <Readings layout="tiles" readings={readings} format={format} />
      <div className="stress-notes muted">
        {(utilisation ?? 0) > 1 && <p className="stress-over">Past the elastic limit.</p>}
        {Boolean(peak?.value) && (
          <p>
            {isEnvelope ? `This case gives the envelope its peak` : `${FIELDS[name].name} peaks`} at{' '}
            <span className="stress-unbroken">({place})</span> in {peak?.material}.
          </p>
        )}
        {ranking && governing && (
          <p data-governing={governing.load}>
            {governing.load === index ? (
              'This case'
            ) : (
              <button type="button" className="stress-link" onClick={() => choose(governing.load)}>
                {caseName(cases, governing.load)}
              </button>
            )}{' '}
            governs, with {ranking.by === 'utilisation' && 'a utilisation of '}
            {measureText(ranking.by, governing.value, format)}.
          </p>
        )}
      </div>
      <Warnings warnings={warnings} />
    </div>
  );
}

function Details({ shown }: { shown: ShownStress }): ReactElement {
  const { solution, state } = shown;
  const [probes, lines, format] = [useProbes(), useLines(), useFormat()];
  const { geometry } = solution;
  const materials = useMemo(
    () => [...new Set(materialsUsed(geometry).map((m) => geometry.materials[m].name))],
    [geometry],
  );
  const ofLines = (): Cell[][] =>
    crossingRows(
      state,
      lines.map((line, i) => [lineName(line, i), passageOf(solution, line)]),
      format,
    );
  const ofInterfaces = (): Cell[][] =>
    crossingRows(
      state,
      interfacesIn(solution).map((bond) => [bond.materials.join(' → '), bond]),
      format,
    );
  const hasKern = !isFibrous(solution);
  return (
    <>
      {probes.length > 0 && (
        <Group title="Probes" actions={actionsFor('the probes', ABOUT.probes, () => probeRows(state, probes, format))}>
          <Probes shown={shown} />
        </Group>
      )}
      {lines.length > 0 && (
        <Group title="Lines" actions={actionsFor('the lines', ABOUT.lines, ofLines)}>
          <Lines shown={shown} />
        </Group>
      )}
      {materials.length > 1 && (
        <Group title="By material" actions={<Explain name="the peaks by material" about={ABOUT.byMaterial} />}>
          <ByMaterial state={state} materials={materials} />
        </Group>
      )}
      {interfacesIn(solution).length > 0 && (
        <Group
          title="Interfaces"
          actions={actionsFor('the interfaces', ABOUT.interfaces, ofInterfaces)}
          defaultOpen={hasKern}
        >
          <Interfaces shown={shown} />
        </Group>
      )}
      {hasKern && hasFreeStrains(solution) && (
        <Group title="Free strains alone">
          <Lazily of={solution} read={freeStrainReadings} />
        </Group>
      )}
      <Group title="Elastic limits">
        <Limits solution={solution} />
      </Group>
      <Group title="More peaks" defaultOpen={false}>
        <Lazily of={state} read={(own) => causeReadings(own, format)} />
      </Group>
      {hasKern && (
        <Group title="Neutral axis and kern" defaultOpen={false}>
          <Lazily of={state} read={axisReadings} otherwise="This case has no straight neutral axis." />
          <div className="explained">
            <SettingSwitch setting="stressKern" layer={LAYERS.stressKern} />
            <Explain name="the kern" about={ABOUT.kern} />
          </div>
        </Group>
      )}
    </>
  );
}

function actionsFor(name: string, about: Explanation, rows: () => Cell[][]): ReactElement {
  return (
    <>
      <CopyTable name={name} rows={rows} />
      <Explain name={name} about={about} />
    </>
  );
}

const useLimits = sliced(limitReadings);

function Limits({ solution }: { solution: Solved }): ReactElement {
  const lacking = missingStrength(solution.geometry);
  const found = useLimits(lacking ? null : [solution]);
  // The last ones stay for the moment that a large mesh takes.
  const [readings, setReadings] = useState(found);
  if (found && found !== readings) setReadings(found);
  const format = useFormat();
  if (lacking) return <p className="muted">There are none: {lacking}</p>;
  return <div aria-busy={!found}>{readings && <Readings readings={readings} format={format} />}</div>;
}

/** Readings that are worked out only while their group is open, and once for each subject. */
function Lazily<Subject>({
  of,
  read,
  otherwise,
}: {
  of: Subject;
  read: (subject: Subject) => Reading[];
  otherwise?: string;
}): ReactElement {
  const readings = useMemo(() => read(of), [read, of]);
  const format = useFormat();
  return readings.length > 0 ? <Readings readings={readings} format={format} /> : <p className="muted">{otherwise}</p>;
}
