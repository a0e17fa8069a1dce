import { useMemo, type ReactElement } from 'react';
import { fieldUnits } from '../../../engine/geometry/frame';
import { formatInput } from '../../../formats/display/figures';
import type { Format } from '../../../formats/display/format';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { useFreshness } from '../../state/freshness';
import { setViewSetting, useViewSetting } from '../../state/view';
import { useLook } from '../../views/fields/LayersMenu';
import { MemberStage } from '../../views/member/MemberStage';
import { Axis, FloorShadow } from '../../views/scene/furniture';
import { SubjectSwitch, useExaggeration } from '../../views/scene/MotionControls';
import { shownWarping } from './sectionFields';
import { twistOf, type Subject, type Twist } from './twist';
import { useFieldName, useShown, type Shown } from './useShown';

const BEAM = { value: 'beam', label: 'Twisted beam' } as const;
const MEMBRANE = 'Its slope is the shear stress of torsion';
/** Unpainted metal: the drawing's fills are too dark to be lit in the dark theme. */
const BARE = '#c3cad6';

export function SectionScene(): ReactElement {
  const shown = useShown();
  const solution = shown?.solution;
  const field = shown?.field ?? null;
  const chosen = useViewSetting('subject', 'beam') === 'slice' ? 'slice' : 'beam';
  const isMembrane = useFieldName() === 'prandtl';
  const subject: Subject = chosen === 'slice' && isMembrane ? 'membrane' : chosen;
  const twist = useMemo(() => (solution ? twistOf(solution, subject) : null), [solution, subject]);
  const flatLook = useLook();
  const look = useMemo(() => ({ ...flatLook, plain: BARE }), [flatLook]);
  const exaggeration = useExaggeration();
  const isStale = useFreshness((freshness) => freshness === 'stale');
  const format = useFormat(solution?.units);
  const caption =
    subject === 'membrane' ? MEMBRANE : shown && twist ? captionOf(shown, twist, exaggeration, format) : '';
  const view = useMemo(
    () => twist && { ...twist.view, colours: field, look, gain: exaggeration },
    [twist, field, look, exaggeration],
  );

  return (
    <MemberStage
      description="The section in 3D."
      view={view}
      shot={twist?.shot ?? null}
      field={field}
      caption={caption}
      isStale={isStale}
      occasion={useDocument(({ opened }) => opened)}
      controls={
        <SubjectSwitch
          value={chosen}
          options={[BEAM, { value: 'slice', label: isMembrane ? 'Membrane' : 'Warped section' }]}
          onChange={(value) => setViewSetting('subject', value)}
        />
      }
      inScene={twist && <AxisAndShadow {...twist} />}
    />
  );
}

function AxisAndShadow({ view: { section }, turns, axisLength, shadow }: Twist): ReactElement {
  const [x, y] = section.shearCentre.map((own) => own / section.size);
  // The camera stands back for a long beam, so its axis is thicker.
  return (
    <>
      <Axis x={x} y={y} length={axisLength} radius={turns ? 0.0042 : 0.002} />
      <FloorShadow under={shadow} />
    </>
  );
}

function captionOf({ solution }: Shown, { length, rate, turns }: Twist, exaggeration: number, format: Format): string {
  const scale = fieldUnits(solution.geometry.frame).length;
  const short = (value: number, quantity: 'span' | 'twistRate'): string =>
    `${formatInput(format.toDisplay(value, quantity), 3)} ${format.unit(quantity)}`;
  if (!turns) {
    return shownWarping(solution).largest === 0
      ? 'This section stays plane'
      : `Warping at a twist of ${short((exaggeration * rate) / scale, 'twistRate')}`;
  }
  const degrees = Math.round((exaggeration * rate * length * 180) / Math.PI);
  return `${degrees}° over ${short(length * scale, 'span')}, about the ${solution.whole ? 'shear centre' : 'centroid'}`;
}
