import type { CaseResult } from '../../../codes/verdict';
import type { Request } from '../../../document/analyses/analysis';
import type { CheckAnswer } from '../../../document/analyses/verdict';
import { CATALOGUE, type FamilyName } from '../../../document/catalogue/catalogue';
import { FAMILIES } from '../../../document/catalogue/families';
import type { SectionDocument } from '../../../document/schema';
import { isUsCustomary } from '../../../document/units/units';
import { analysisRunner, jobFor, sectionRequest, useJob, type Followed } from '../../jobs/job';
import { documentToSolve } from '../../state/beam';
import { useView, useViewSetting, type View } from '../../state/view';

function request(): Request | null {
  const doc = sectionRequest('loads', 'design')?.doc;
  if (!doc) return null;
  return { doc: doc.design?.criticalLoads === 'beam' ? { ...doc, beam: documentToSolve()?.beam } : doc };
}

export const checkJob = jobFor('check', request, analysisRunner(), 'live');

/** The one chosen, or else that of the section's own size. */
export function familyIn({ settings: { designFamily } }: View, { regions, units }: SectionDocument): FamilyName {
  if (Object.hasOwn(FAMILIES, String(designFamily))) return designFamily as FamilyName;
  const size = regions?.[0] && 'shape' in regions[0] && regions[0].shape.size;
  return CATALOGUE.find(({ name }) => name === size)?.family ?? (isUsCustomary(units) ? 'W' : 'IPE');
}

export const lightestJob = jobFor(
  'lightest',
  () => {
    const asked = request();
    return asked && { ...asked, family: familyIn(useView.getState(), asked.doc) };
  },
  analysisRunner(),
  'when-asked',
);

/** With the case on show: the governing one, unless another is chosen. */
export function useCheck(): Followed<CheckAnswer> & { index: number; shown?: CaseResult } {
  const followed = useJob(checkJob);
  const { loads = [], governing } = followed.answer ?? {};
  const chosen = useViewSetting('designCase', -1);
  const index = chosen in loads ? chosen : (governing ?? 0);
  return { ...followed, index, shown: loads[index] };
}
