import { usualBarDiameter } from '../../../document/edit/bars/barSizes';
import { addBars, clearanceAt, formworkOf, type Formwork } from '../../../document/edit/bars/placeBars';
import type { SectionDocument } from '../../../document/schema';
import type { Point } from '../../../engine/geometry/curve';
import { InputError } from '../../../engine/problems';
import { apply } from './apply';
import { useEditor } from './editorState';

/** The one chosen, or else that of the last bar, or else a usual one. */
export function barDiameter(doc: SectionDocument): number {
  return useEditor.getState().barDiameter ?? doc.bars?.at(-1)?.diameter ?? usualBarDiameter(doc.units);
}

export function makeBars(placesIn: (formwork: Formwork, radius: number) => Point[]): boolean {
  return apply((doc) => {
    const [formwork, diameter] = [formworkOf(doc), barDiameter(doc)];
    const places = placesIn(formwork, diameter / 2);
    if (places.some((place) => !(formwork.faces.length > 0 && clearanceAt(formwork, place) > 0.49 * diameter)))
      throw new InputError(
        'bar-outside',
        `${places.length > 1 ? 'Some of those bars' : 'That bar'} would lie outside the concrete.`,
      );
    return addBars(doc, places, diameter, useEditor.getState().makesTendons);
  });
}
