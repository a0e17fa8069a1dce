import type { Explanation } from '../display/reading';

export const ABOUT_DIAGRAMS = {
  deflection: {
    meaning: 'How far the shear centre moves across the span, and the centroid along it.',
    formula: 'Slender, about a principal axis: E{Ixx} {uy}″ = −{Mx}\nShear adds the slope {Vy}/(G{shearAreaY})',
    use: 'A section with skew principal axes also moves at right angles to its load. Drag in any diagram to move the section plane.',
  },
  twist: {
    meaning: 'The section’s mean rotation about the beam’s axis, anticlockwise on the drawing.',
    formula: '{T} = G{J} θ′ − E{Iw} θ‴',
    use: 'It starts level where warping is held, and runs straight where Saint-Venant’s torsion carries a constant torque.',
  },
  axial: {
    meaning: 'The force along the beam. Tension is positive.',
    formula: '{N} = ∫ {zz} dA',
    use: 'Alone, it gives the even stress {N}/{area}. Compression can buckle the beam: see the Stability tab.',
  },
  shear: {
    meaning: 'The force across the section: the sum of all loads and reactions beyond it.',
    formula: '{Vy} = ∫ {zy} dA = d{Mx}/d{z}\n{Vx} = ∫ {zx} dA = −d{My}/d{z}',
    use: 'It jumps at each concentrated load and support. Webs and their welds are sized for it.',
  },
  moment: {
    meaning: 'The moments about the centroid. A positive {Mx} stretches the top, so a sagging span has a negative one.',
    formula: '{Mx} = ∫ {zz} ({y} − {centroidY}) dA\n{My} = −∫ {zz} ({x} − {centroidX}) dA',
    use: 'Where it is greatest, the flanges are most stressed, and a plastic hinge forms first.',
  },
  torque: {
    meaning:
      'The torque about the shear centre, and the two ways it is carried: by shear that circulates (Saint-Venant), and by the walls bending in their planes (warping).',
    formula: '{T} = {Tsv} + {Tw}\n{Tsv} = G{J} θ′',
    use: 'Warping carries most of it near a clamp, and in short open sections. Only Saint-Venant’s part is left far from there.',
  },
  bimoment: {
    meaning:
      'The resultant of the normal stresses that restrained warping causes. In an I, it is the flanges’ equal and opposite moments times the distance between them.',
    formula: '{B} = ∫ {zz} ω dA\n{zz} = {B} ω / {Iw}',
    use: 'It is greatest at a clamp and under a torque, where its stress can exceed that of bending.',
  },
  warpingShares: {
    meaning:
      'The normal stress taken apart: the part that plane sections explain, and that of each warping mode of the Modes tab.',
    formula: 'Root-mean-square {zz} of each part. Their squares add up to that of the whole',
    use: 'Where a mode’s share is large, a theory without that mode is wrong. The five greatest are shown.',
  },
  distortionShares: {
    meaning: 'The section’s change of shape, taken apart into the distortion modes of the Modes tab.',
    formula: 'The greatest displacement of mode φ: ∫ E u·φ dA / ∫ E φ·φ dA',
    use: 'Put a stiffening diaphragm where a share peaks, and watch it fall. The five greatest are shown.',
  },
} satisfies Record<string, Explanation>;

export const ABOUT_SHEAR_LAG: Explanation = {
  meaning:
    'A flange gets its force by shear from the webs, so its far parts lag behind: stress peaks over the webs, above what plane sections give. The effective width would carry the flange’s force at that peak. The stress of twisting is taken out first. The charts show the stress across the flange at the section plane, then both figures along the span.',
  formula:
    'Peak factor = greatest {zz}/{σ_plane}\n{b_eff} = b × mean {zz}/{σ_plane} ÷ peak factor\nEN 1993-1-5: {b_eff} = Σ β {b_0}, β from {b_0}/{L_e}',
  use: 'It matters in wide flanges on short spans, and most at supports and concentrated loads. Design with the effective width in place of the whole.',
};

export const ABOUT_REACTIONS: Explanation = {
  meaning:
    'The forces and moments that each support puts on the beam. A bearing gives only a force, at its point. Other supports’ moments are about the centroid, and their torque about the shear centre. Those that are zero are left out.',
  formula: 'Σ reactions + Σ loads = 0',
  use: 'Design bearings and connections for them. An end plate or a stiffener has none: what it does to the section is in balance by itself.',
};

export const ABOUT_CONSTANTS = {
  meaning: 'The section’s own constants at each place. Second moments are about its own axes, which twist with it.',
  formula: 'As on the Section tab, on the beam’s coarser mesh',
  use: 'They are what a frame program would be given. The beam here doesn’t use them: it is solved as a solid.',
};
