import { convergenceStudy, type Convergence } from '../../engine/section/convergence';
import { toModel } from '../model/toModel';
import type { Analysis, Request } from './analysis';

export interface ConvergenceAnswer extends Convergence, Request {}

export const convergence: Analysis<Request, Convergence, ConvergenceAnswer> = {
  passes: ({ doc }) => convergenceStudy(toModel(doc)),
  answer: (study, { doc }) => ({ doc, ...study }),
};
