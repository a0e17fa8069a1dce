import type { Explanation } from '../../../formats/display/reading';
import type { FieldName } from './sectionFields';

const flexure = (force: string, axis: string, inertia: string): Explanation => ({
  meaning: `The shear stress of a force ${force} at the elastic shear centre. It balances the growth of the bending stress along the beam.`,
  formula: `div τ = −${force} ${axis} / ${inertia}, in principal axes`,
  use: 'It scales with the force, and shows which walls carry it. In a thin wall it comes close to VQ/(It).',
});

export const ABOUT_FIELD: Record<Exclude<FieldName, 'none'>, Explanation> = {
  warping: {
    meaning:
      'How far each point moves along the beam as it twists about the shear centre S: red towards you, blue away.',
    formula: '{uz} = θ′ ω,  ∇²ω = 0',
    use: 'Where a support prevents this motion, normal stresses of the same pattern arise and the beam twists less.',
  },
  prandtl: {
    meaning: 'Prandtl’s stress function: the height of a membrane that is stretched over the outline and blown up.',
    formula: '∇²φ = −2,  |τ| = Gθ′ |∇φ|',
    use: 'Shear flows along its contours, and is greatest where they crowd. Twice the volume under it is {J}.',
  },
  T: {
    meaning: 'The shear stress of a torque, in a beam that is free to warp.',
    formula: 'τ = ({T}/{J}) (∇ω + (−{y}, {x}))',
    use: 'It scales with the torque. It peaks on an edge: at a fillet, or on the thickest open or thinnest closed wall.',
  },
  Vx: flexure('{Vx}', '{x}', '{Iyy}'),
  Vy: flexure('{Vy}', '{y}', '{Ixx}'),
  pays: {
    meaning:
      'What a thin layer of material at each place on the outline does to the result, for its weight. At 2, adding 1% of the mass there raises the result by 2%, and taking it away lowers it as much.',
    formula: 'δ{J} = ∮ |τ|² δn ds for a unit Gθ′,  δ{Ixx} = ∮ {y}² δn ds',
    use: 'Move material from where it pays least to where it pays most, or let Optimise in the Design tab do so. A modulus loses as its outermost face moves out, and that face is painted as if all of it did.',
  },
  error: {
    meaning: 'Each element’s share of the gap between the bounds on {J}: where the two solutions of torsion disagree.',
    formula: 'gap = ∫ |τ of ω − τ of φ|² dA, for a unit Gθ′',
    use: 'The mesh is refined where it is great. On a finished mesh it is about even.',
  },
};
