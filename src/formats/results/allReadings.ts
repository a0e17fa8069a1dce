import type { SectionResults } from '../../engine/section/results/sectionResults';
import type { Reading } from '../display/reading';
import { keyReadings, readingGroups } from '../display/sectionReadings';
import { couplingReadings, stiffnessReadings } from './matrixReadings';

/** Every result of a section that is one number. */
export function allReadings(s: SectionResults): { title: string; readings: Reading[] }[] {
  return [
    { title: 'Main properties', readings: keyReadings(s) },
    ...readingGroups(s),
    { title: 'Stiffness', readings: stiffnessReadings(s) },
    { title: 'Couplings', readings: couplingReadings(s) },
  ];
}
