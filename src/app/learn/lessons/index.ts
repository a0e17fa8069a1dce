import type { Lesson } from '../lesson';
import { bimoment } from './bimoment';
import { buckling } from './buckling';
import { circles } from './circles';
import { distortion } from './distortion';
import { mesh } from './mesh';
import { sandHeap } from './sandHeap';
import { shearCentre } from './shearCentre';
import { shearLag } from './shearLag';
import { slitTube } from './slitTube';
import { thinWall } from './thinWall';

export const LESSONS: Lesson[] = [
  circles,
  slitTube,
  sandHeap,
  shearCentre,
  bimoment,
  shearLag,
  distortion,
  thinWall,
  mesh,
  buckling,
];

export function lessonNamed(id: string): Lesson | undefined {
  return LESSONS.find((lesson) => lesson.id === id);
}
