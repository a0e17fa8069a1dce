import { addHoles } from '../../../document/edit/holes';
import { addParts, materialForNewPart } from '../../../document/edit/parts';
import { roundStep } from '../../../document/rounding';
import type { Vertex } from '../../../document/schema';
import { InputError } from '../../../engine/problems';
import { useCamera } from '../../state/camera';
import { useDocument } from '../../state/document';
import { apply } from './apply';
import { useEditor } from './editorState';
import type { Point } from '../../../engine/geometry/curve';
import { reportFailure } from '../../ui/toasts';

/** How thick a first wall looks, in pixels, at least. */
const FIRST_WALL = 8;

/** The one chosen, or else that of the last wall, or else one that suits the view. */
export function wallThickness(): number {
  const last = useDocument.getState().document.walls?.at(-1);
  return useEditor.getState().thickness ?? last?.thickness ?? roundStep(FIRST_WALL / useCamera.getState().scale);
}

export function makeRegion(outline: Vertex[]): boolean {
  return apply((doc) => {
    const { document, material } = materialForNewPart(doc);
    return addParts(document, { regions: [{ material, outline }] });
  });
}

export function makeWall(path: Vertex[], closed: boolean): boolean {
  return apply((doc) => {
    const { document, material } = materialForNewPart(doc);
    return addParts(document, { walls: [{ material, thickness: wallThickness(), path, ...(closed && { closed }) }] });
  });
}

export function makeHole(loop: Vertex[]): boolean {
  return apply((doc) => {
    const pierced = addHoles(doc, [loop]);
    if (pierced.items.length === 0)
      throw new InputError('hole-outside', 'That hole misses every part. Draw it over one.');
    return pierced;
  });
}

export function makeCut([[ax, ay], [bx, by]]: Vertex[]): boolean {
  return apply((doc) =>
    addParts(doc, {
      cuts: [
        [
          [ax, ay],
          [bx, by],
        ],
      ],
    }),
  );
}

export function makeBar(at: Point): void {
  import('./makeBars').then(({ makeBars }) => makeBars(() => [at]), reportFailure('No bar was placed.'));
}
