import type { Beam } from '../../../document/beamSchema';
import { withPointBars } from '../../../document/edit/bars/meshedBars';
import { withPreset } from '../../../document/materials/materialEdits';
import { MATERIAL_PRESETS } from '../../../document/materials/presets';
import type { StageEntry } from '../../../document/historySchema';
import type { Region, SectionDocument, Shape, Vertex } from '../../../document/schema';
import { initialShape } from '../../../document/shapes/registry';
import type { View } from '../../state/view';
import type { FieldName } from '../../tabs/section/sectionFields';
import { FIRST_EXAMPLE } from '../../state/firstExample';
import { MEMBER_EXAMPLES } from './memberExamples';

const { version, units } = FIRST_EXAMPLE;

/** A document with these preset materials, the first being the reference. */
function example(
  name: string,
  presets: string[],
  parts: Pick<SectionDocument, 'regions' | 'walls' | 'cuts'>,
): SectionDocument {
  const wanted = presets.flatMap((own) => MATERIAL_PRESETS.filter((preset) => preset.name === own));
  const blank: SectionDocument = { version, name, units, materials: {} };
  return {
    ...wanted.reduce((doc, preset) => withPreset(doc, preset).document, blank),
    ...parts,
    ...(name in BEAMS && { beam: BEAMS[name] }),
  };
}

function ofShape(name: string, shape: Shape, material: string, secondMaterial?: string): SectionDocument {
  const regions = [{ material, shape: secondMaterial ? { ...shape, secondMaterial } : shape }];
  return example(name, secondMaterial ? [material, secondMaterial] : [material], { regions });
}

const STEEL = 'S355';
const CARBON = 'Carbon epoxy';

function forks(...places: number[]): Beam['supports'] {
  return places.map((z) => ({ kind: 'diaphragm', z }));
}

/** By the example's name. The others get the beam that the Beam tab suggests. */
const BEAMS: Record<string, Beam> = {
  'Rolled I': {
    length: 4000,
    supports: [...forks(0, 4000), { kind: 'stiffener', z: 2000 }],
    loads: [{ kind: 'point', z: 2000, at: [40, 150], force: [0, -30e3, 0], bracket: true }],
  },
  'Slit tube': {
    length: 1000,
    supports: [{ kind: 'clamped', z: 0 }],
    loads: [{ kind: 'section', z: 1000, moment: [0, 0, 5e5] }],
  },
  'Box girder': {
    length: 50_000,
    supports: forks(0, 25_000, 50_000),
    loads: [
      { kind: 'weight' },
      {
        kind: 'surface',
        edge: [
          [-5500, 1300],
          [5500, 1300],
        ],
        traction: [0, -0.009, 0],
      },
    ],
  },
  'Laminated box': {
    length: 600,
    supports: [{ kind: 'clamped', z: 0 }],
    loads: [{ kind: 'section', z: 600, force: [0, 0, 20e3] }],
  },
  'Reinforced concrete': {
    length: 6000,
    supports: forks(0, 6000),
    loads: [{ kind: 'weight' }, { kind: 'line', at: [0, 250], force: [0, -40, 0], bracket: true }],
  },
  'Composite girder': { length: 12_000, supports: forks(0, 12_000), loads: [{ kind: 'weight' }] },
};

export interface Example {
  document: SectionDocument;
  shows: string;
  /** The field that its card is painted with. */
  picture: FieldName;
  /** Where it opens: on what it `shows`. */
  view: Pick<View, 'tab'> & Partial<View>;
}

const YEAR = 365.25 * 86_400;

function plate(name: string, material: string, b: number, h: number, y = 0): Region {
  return { name, material, shape: { kind: 'rectangle', dimensions: { b, h, r: 0 }, at: [0, y] } };
}

/** A tube of 40 by 2 whose fibres are wound round it. */
function wound(name: string, materials: SectionDocument['materials'], history: StageEntry[]): SectionDocument {
  const path: Vertex[] = [
    [20, 0, 1],
    [-20, 0, 1],
  ];
  return {
    version,
    name,
    units,
    materials,
    walls: [{ name: 'Tube', material: Object.keys(materials)[0], thickness: 2, closed: true, path }],
    history,
  };
}

/** One for each paper behind the histories, and a girder that is built in stages. */
const HISTORIES: [shows: string, SectionDocument, settings?: View['settings']][] = [
  [
    'Bent, it flattens and passes its peak (Morandini)',
    {
      ...{
        version,
        name: 'Flattening tube',
        units,
        materials: { 'Spring steel': { E: 210_000, nu: 0.3, density: 7.85e-9 } },
      },
      regions: [{ material: 'Spring steel', shape: { kind: 'tube', dimensions: { d: 102, t: 2 } } }],
      history: [{ name: 'Bend', curvatureX: 5.5e-4 }],
    },
  ],
  [
    'Stretched to twice its length, then twisted (Sansour)',
    {
      ...example('Rubber bar', ['Rubber'], { regions: [plate('Bar', 'Rubber', 20, 30)] }),
      history: [
        { name: 'Pull', strain: 1 },
        { name: 'Twist', twistRate: 0.06 },
      ],
    },
  ],
  [
    'Wound wires yield after their matrix, and twist it (Klinkel)',
    wound(
      'Wire-wound tube',
      {
        'Wired aluminium': {
          E: 50_000,
          density: 4.2e-9,
          nu: 0.3,
          yield: 60,
          hardening: 1000,
          reinforcement: [{ angle: 20, E: 60_000, yield: 240, hardening: 2000 }],
        },
      },
      [
        { name: 'Pull', strain: 0.01 },
        { name: 'Unload', N: 0 },
      ],
    ),
  ],
  [
    'Under a steady pull it twists, and its cords creep (Nedjar)',
    wound(
      'Creeping hose',
      {
        'Corded rubber': {
          E: 6,
          density: 1.2e-9,
          nu: 0.49,
          rubber: { kind: 'neo-hookean' },
          reinforcement: [{ angle: 30, E: 59, relaxation: [{ share: 0.41, time: 20 }] }],
        },
      },
      [
        { name: 'Pull', N: 300 },
        { name: 'Wait', duration: 200 },
      ],
    ),
  ],
  [
    'A field bends it, and it keeps a set (Linnemann)',
    {
      ...example('Bimorph', ['PLZT', 'Aluminium 6061-T6'], {
        regions: [plate('Ceramic', 'PLZT', 4, 0.5, 0.25), plate('Shim', 'Aluminium 6061-T6', 4, 0.5, -0.25)],
      }),
      mesh: { size: 0.25 },
      history: [800, -800, 800, 0].map((field, i) => ({
        name: ['Pole', 'Reverse', 'Return', 'Switch off'][i],
        fields: { Ceramic: field },
      })),
    },
    { yieldSubject: 'magnified' },
  ],
  [
    'Twisted until its glue line breaks (Wagner and Gruttmann)',
    {
      ...example('Glued strips', ['Aluminium 6082-T6'], {
        regions: [plate('Upper', 'Aluminium 6082-T6', 40, 6, 3), plate('Lower', 'Aluminium 6082-T6', 40, 6, -3)],
      }),
      mesh: { size: 2.5 },
      bonds: [{ between: ['Upper', 'Lower'], stiffness: 5000, strength: 10, toughness: 0.2 }],
      history: [
        { name: 'Twist', twistRate: 6e-4 },
        { name: 'Unload', T: 0 },
      ],
    },
  ],
  [
    'Steel alone, slab cast, shrinkage, thirty years of creep, traffic',
    {
      ...example('Girder in stages', [STEEL, 'Concrete C30/37, creeping'], {
        regions: [
          {
            name: 'Girder',
            material: STEEL,
            shape: { kind: 'i', size: 'IPE 500', dimensions: { h: 500, b: 200, tw: 10.2, tf: 16, r: 21 } },
          },
          { ...plate('Slab', 'Concrete C30/37, creeping', 1200, 160, 330), joins: 1, freeStrain: -3e-4 },
        ],
      }),
      mesh: { size: 100 },
      history: [
        { name: 'Steel alone', Mx: -200e6 },
        { name: 'Slab cast, finishes', Mx: -350e6, duration: YEAR / 12 },
        { name: 'Shrinkage', freeStrainFactor: 1, duration: YEAR },
        { name: 'Thirty years', duration: 29 * YEAR },
        { name: 'Traffic', Mx: -550e6 },
      ],
    },
    { stagesX: 'stages' },
  ],
];

export const EXAMPLES: Example[] = [
  { document: FIRST_EXAMPLE, shows: 'Its shear centre lies outside it', picture: 'warping', view: { tab: 'section' } },
  {
    document: ofShape(
      'Rolled I',
      { kind: 'i', size: 'IPE 300', dimensions: { h: 300, b: 150, tw: 7.1, tf: 10.7, r: 15 } },
      STEEL,
    ),
    shows: 'A load off the web twists it, and the flanges warp',
    picture: 'warping',
    view: { tab: 'beam' },
  },
  {
    document: ofShape('Angle', initialShape('angle', units), STEEL),
    shows: 'Skew principal axes, and a shear centre at the heel',
    picture: 'Vy',
    view: { tab: 'section', settings: { field: 'Vy' } },
  },
  {
    document: ofShape('Lipped channel', initialShape('lipped-c', units), STEEL),
    shows: 'Thin sheet buckles locally, by distortion or as a whole',
    picture: 'warping',
    view: { tab: 'stability' },
  },
  {
    document: example('Two-cell box', [STEEL], {
      walls: [
        {
          name: 'Box',
          material: STEEL,
          thickness: 6,
          radius: 12,
          closed: true,
          path: [
            [0, 0],
            [240, 0],
            [240, 120],
            [0, 120],
          ],
        },
        {
          name: 'Web',
          material: STEEL,
          thickness: 6,
          path: [
            [80, 0],
            [80, 120],
          ],
        },
      ],
    }),
    shows: 'Drag the web and see how much of a torque it carries',
    picture: 'T',
    view: { tab: 'section', settings: { field: 'T' } },
  },
  {
    document: example('Slit tube', [STEEL], {
      regions: [{ material: STEEL, shape: { kind: 'tube', dimensions: { d: 120, t: 8 } } }],
      cuts: [
        [
          [42, 0],
          [70, 0],
        ],
      ],
    }),
    shows: 'Delete the cut and J grows 150 times',
    picture: 'warping',
    view: { tab: 'section' },
  },
  {
    document: ofShape('Solid bar', { kind: 'rectangle', dimensions: { b: 100, h: 60, r: 0 } }, STEEL),
    shows: 'Twisted until it yields throughout: the sand heap',
    picture: 'T',
    view: { tab: 'yield' },
  },
  {
    document: ofShape('Box girder', initialShape('bridge-box', units), 'Concrete C40/50'),
    shows: 'A bridge deck over two spans, with shear lag at the pier',
    picture: 'warping',
    view: { tab: 'beam', settings: { beamPlane: 0.47 } },
  },
  {
    document: ofShape('Airfoil', initialShape('naca-skin', units), 'Aluminium 6061-T6'),
    shows: 'A skin and two spars make three cells to share a torque',
    picture: 'warping',
    view: { tab: 'section', settings: { field: 'T' } },
  },
  {
    document: {
      ...ofShape('Composite girder', initialShape('composite-girder', units), STEEL, 'Concrete C30/37'),
      loads: [{ name: 'Midspan', Mx: -250e6 }],
    },
    shows: 'Steel and concrete share a load by their stiffness',
    picture: 'warping',
    view: { tab: 'stress', settings: { stressField: 'zz' } },
  },
  {
    document: {
      ...withPointBars(
        ofShape('Reinforced concrete', initialShape('reinforced-rectangle', units), 'Concrete C30/37', 'Rebar B500'),
      ),
      loads: [
        { name: 'Midspan', Mx: -240e6, cracked: true },
        { name: 'Column', N: -1200e3, Mx: -120e6, My: 40e6, cracked: true },
        { name: 'Over a support', Mx: 60e6, Vy: 150e3, cracked: true },
        { name: 'Lasting', Mx: -110e6, cracked: true, creep: 2, service: 'quasi-permanent' },
      ],
      design: { stirrups: { diameter: 10, spacing: 200 } },
    },
    shows: 'It cracks, and the bars take the tension',
    picture: 'warping',
    view: { tab: 'yield', settings: { yield: 'bending' } },
  },
  {
    document: example('Laminated box', [CARBON], {
      walls: [
        {
          name: 'Box',
          material: CARBON,
          thickness: 3,
          radius: 3,
          closed: true,
          path: [
            [0, 0],
            [50, 0],
            [50, 30],
            [0, 30],
          ],
          plies: [20, -70, 20].map((angle) => ({ material: CARBON, thickness: 1, angle })),
        },
      ],
    }),
    shows: 'Carbon plies wound at an angle: pull it and it twists',
    picture: 'warping',
    view: { tab: 'beam', settings: { beamField: 'u', beamPlane: 1 } },
  },
  ...MEMBER_EXAMPLES.map(({ name, shows, presets, regions, beam }): Example => ({
    document: { ...example(name, presets, { regions }), beam },
    shows,
    picture: 'warping',
    view: { tab: 'beam', settings: { beamPlane: 0.2 } },
  })),
  ...HISTORIES.map(([shows, document, settings = {}]): Example => ({
    document,
    shows,
    picture: 'warping',
    view: { tab: 'yield', settings },
  })),
];
