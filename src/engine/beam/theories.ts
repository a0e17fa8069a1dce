import { InputError } from '../problems';
import { checkPrismatic, type BeamProblem } from './axis/beamProblem';
import { basisOn, type Basis } from './basis';
import { ALONG_Z, type BeamSection } from './beamSection';
import { classicalBasis } from './classical';
import { ORDERS, VARYING_THEORIES, type Theory } from './model';
import { InPlaneProblem, warpingOf } from './modes/inPlane';
import { ModeSet } from './modes/orthonormal';
import { taylorModes } from './modes/taylor';
import { warpingChain } from './modes/warpingChain';
import { solidSpace } from './solidSpace';
import { modalSpace } from './space';
import { rigidSections, varyingSolid } from './varyingBasis';

/** The theory's order, or its usual one; 0 for a theory that has none. */
export function orderOf({ name, order }: Theory): number {
  const range = ORDERS[name];
  if (!range) return 0;
  if (order !== undefined && !(Number.isInteger(order) && order >= range.least && order <= range.most)) {
    throw new InputError(
      'bad-order',
      `The order of the theory "${name}" has to be a whole number from ${range.least} to ${range.most}.`,
      { path: 'beam.order' },
    );
  }
  return order ?? range.usual;
}

/** Every theory but the automatic one, which depends on the loads. `span` is the longest between supports. */
export function fixedBasis({ section, member, beam }: BeamProblem, theory: Theory, span: number): Basis {
  const order = orderOf(theory);
  if (member && theory.name === 'solid') return varyingSolid(member);
  if (member && VARYING_THEORIES.includes(theory.name)) return rigidSections(member, theory.name === 'benscoter', span);
  checkPrismatic(
    beam,
    `The theory "${theory.name}"`,
    `Use one of ${VARYING_THEORIES.map((name) => `"${name}"`).join(', ')}.`,
  );
  switch (theory.name) {
    case 'euler-bernoulli':
      return classicalBasis(section, { shearFlexible: false, restrainsWarping: false }, span);
    case 'timoshenko':
      return classicalBasis(section, { shearFlexible: true, restrainsWarping: false }, span);
    case 'vlasov':
      return classicalBasis(section, { shearFlexible: false, restrainsWarping: true }, span);
    case 'benscoter':
      return classicalBasis(section, { shearFlexible: true, restrainsWarping: true }, span);
    case 'warping':
      return basisOn(section, modalSpace(section, warpingChain(section, order)), 'uncoupled');
    case 'distortion':
      return distortionBasis(section, order);
    case 'taylor':
      // Linear polynomials cannot contract under bending.
      return basisOn(section, modalSpace(section, taylorModes(section, order)), order === 1 ? 'uncoupled' : 'full');
    default:
      return basisOn(section, solidSpace(section), 'full');
  }
}

/** The usual warping modes, the softest distortions with their warping, and the contraction that frees each from Poisson's ratio. */
function distortionBasis(section: BeamSection, count: number): Basis {
  const set = new ModeSet(section);
  const plane = new InPlaneProblem(section);
  warpingChain(section, orderOf({ name: 'warping' }), set);
  const distortions = set.add(plane.distortions(count), 1e-6);
  set.add(
    distortions.map((mode) => warpingOf(section, mode)),
    1e-6,
  );
  const axial = [...section.rigid.slice(ALONG_Z), ...set.modes.filter((mode) => mode.axial)];
  const contractions = set.add(plane.contractions(axial), 1e-6);
  set.add(
    contractions.slice(0, 3).map((mode) => warpingOf(section, mode)),
    1e-6,
  );
  return basisOn(section, modalSpace(section, set.modes), 'full');
}
