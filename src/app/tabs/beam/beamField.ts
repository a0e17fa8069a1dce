import { useMemo } from 'react';
import type { BeamAnswer } from '../../../document/analyses/beam';
import { fieldValues, isStress, type BeamFieldName, type Cut } from '../../../engine/beam/picture/cuts';
import { fieldUnits } from '../../../engine/geometry/frame';
import { spanText } from '../../../formats/display/beamWords';
import type { Format } from '../../../formats/display/format';
import { centredScale } from '../../../formats/display/scale';
import { useFormat } from '../../state/format';
import type { Field } from '../../views/mesh/field';
import { useBeamFieldName, useShownBeam } from './beamSolution';
import { useCut } from './useCut';

export const BEAM_FIELDS: Record<BeamFieldName, { name: string; symbol: string; isSize?: boolean }> = {
  zz: { name: 'Normal stress', symbol: '{zz}' },
  vonMises: { name: 'Von Mises stress', symbol: '{vonMises}', isSize: true },
  shear: { name: 'Shear stress', symbol: '|τ|', isSize: true },
  zx: { name: 'Shear stress', symbol: '{zx}' },
  zy: { name: 'Shear stress', symbol: '{zy}' },
  xx: { name: 'Transverse stress', symbol: '{xx}' },
  yy: { name: 'Transverse stress', symbol: '{yy}' },
  xy: { name: 'In-plane shear', symbol: '{xy}' },
  u: { name: 'Displacement', symbol: '|u|', isSize: true },
  ux: { name: 'Displacement', symbol: '{ux}' },
  uy: { name: 'Displacement', symbol: '{uy}' },
  uz: { name: 'Displacement', symbol: '{uz}' },
  warping: { name: 'Warping', symbol: 'w' },
};

/** A field this far below the greatest of its kind is rounding, and is not stretched to fill the scale. */
const NOISE = 1e-6;

/** One scale serves the whole beam, so that the drawing and the 3D view share a legend. */
function beamField({ peaks, frame, singularities }: BeamAnswer, cut: Cut, name: BeamFieldName, format: Format): Field {
  const { isSize, ...words } = BEAM_FIELDS[name];
  const quantity = isStress(name) ? 'stress' : 'length';
  const factor = format.toDisplay(isStress(name) ? 1 : fieldUnits(frame).length, quantity);
  const greatest = peaks[isStress(name) ? 'vonMises' : 'u'].value;
  const high = format.toDisplay(Math.max(Math.abs(peaks[name].value), NOISE * greatest), quantity) || 1;
  const held =
    isStress(name) && singularities.find(({ at, from, radius }) => !at && Math.abs(cut.resultants.z - from) < radius);
  return {
    ...words,
    unit: format.unit(quantity),
    components: [new Float64Array(fieldValues(cut, name))],
    factor,
    scale: isSize ? { low: 0, high } : centredScale(high),
    note: `At {z} = ${spanText(cut.resultants.z, format)}${held ? `: ${held.cause === 'kink' ? 'kinked' : 'held'}, so singular` : ''}`,
  };
}

/** The chosen field at the section plane. */
export function useBeamField(): Field | null {
  const { solved } = useShownBeam();
  const cut = useCut();
  const name = useBeamFieldName();
  const format = useFormat(solved?.doc.units);
  return useMemo(() => solved && cut && beamField(solved, cut, name, format), [solved, cut, name, format]);
}
