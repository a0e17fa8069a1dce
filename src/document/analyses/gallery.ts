import { beamProblem } from '../../engine/beam/axis/beamProblem';
import { distortionGallery, loadGallery, warpingGallery, type GalleryMode } from '../../engine/beam/modes/gallery';
import { outlineOf, type SectionOutline } from '../../engine/beam/picture/slice';
import { toBeamModel } from '../model/toBeamModel';
import { reply, type Analysis, type Request } from './analysis';
import { beamSolverOf } from './beam';

interface Found {
  outline: SectionOutline;
  modes: GalleryMode[];
  /** In the engine's words, why a family of modes could not be found. */
  missing: Partial<Record<GalleryMode['cause'], string>>;
  final: boolean;
}

export interface Gallery extends Omit<Found, 'outline'>, SectionOutline, Request {}

/** The section's modes: those of warping first, and then the slower families. */
export const gallery: Analysis<Request, Found, Gallery> = {
  *passes({ doc }, { keep }) {
    const section = keep(beamSolverOf, doc).section();
    const first = { outline: outlineOf(section.solution), modes: warpingGallery(section), missing: {}, final: false };
    yield first;
    const all: Found = { ...first, modes: [...first.modes], missing: {}, final: true };
    const add = (cause: GalleryMode['cause'], find: () => GalleryMode[]): void => {
      const found = reply(find);
      if ('value' in found) all.modes.push(...found.value);
      else all.missing[cause] = found.problem.message;
    };
    add('distortion', () => distortionGallery(section));
    // These are modes of the drawn section, however the member varies.
    add('load', () =>
      loadGallery(beamProblem(section, { ...toBeamModel(doc), profile: undefined, radius: undefined })),
    );
    yield all;
  },
  answer: ({ outline, ...found }, { doc }) => ({ doc, ...outline, ...found }),
};
