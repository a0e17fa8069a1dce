import { answerOf } from '../../src/document/analyses/analysis';
import { bending } from '../../src/document/analyses/response';
import { solid } from './beams';
import { steelDocument } from './documents';
import { circle, rectangle } from './models';

export const [FY, TY] = [355, 355 / Math.sqrt(3)];
export const ROUND = solid(circle(0, 0, 10));
export const BLOCK = solid(rectangle(0, 0, 20, 60));

/** The points of a ready-made history, every step of which has to converge. It may end where concrete crushes. */
export function curveOf(doc, programme) {
  const { steps, stages, end, warnings } = answerOf(bending, {
    doc,
    programme: { bending: 0, angle: 0, unload: false, ...programme },
  });
  if (end !== 'reached' && end !== 'crushed') throw new Error(warnings[0].message);
  return steps.map(({ stage, values, picture, ...step }) => ({
    ...{ ...step, ...picture, phase: stages[stage].name === 'Unloading' ? 'unloading' : 'loading' },
    ...{
      stretch: values.strain,
      curvature: values.curvatureX,
      twist: values.twistRate,
      N: values.N,
      M: values.Mx,
      T: values.T,
    },
  }));
}

export function curve(fields, programme) {
  return curveOf(steelDocument(fields), { upTo: 12, ...programme });
}

/** The square of Morandini's examples, with an E of 1. */
export function unitSquare(law, history) {
  const [materials, units] = [{ own: { E: 1, nu: 0.33, ...law } }, { length: 'm', force: 'N' }];
  return {
    version: 1,
    units,
    materials,
    regions: [{ material: 'own', outline: rectangle(-0.5, -0.5, 0.5, 0.5) }],
    history,
  };
}
