import type { Beam, BeamLoadEntry, BeamSupport } from '../../../document/beamSchema';
import type { Ply } from '../../../document/materials/plies';
import type { Region, SectionDocument } from '../../../document/schema';

/** In millimetres and newtons. `presets` names its materials. */
interface MemberExample extends Pick<SectionDocument, 'regions'> {
  name: string;
  shows: string;
  presets: string[];
  beam: Beam;
}

const [STEEL, CONCRETE, GLASS, CARBON] = ['S355', 'Concrete C40/50', 'E-glass epoxy', 'Carbon epoxy'];

function boxGirder(depth: number, slab: number): Region[] {
  const outline: [number, number][] = [
    [-2500, -depth],
    [2500, -depth],
    [2500, -300],
    [5000, -300],
    [5000, 0],
    [-5000, 0],
    [-5000, -300],
    [-2500, -300],
  ];
  const cell: [number, number][] = [
    [-2050, slab - depth],
    [2050, slab - depth],
    [2050, -300],
    [-2050, -300],
  ];
  return [{ name: 'Girder', material: CONCRETE, outline, holes: [cell] }];
}

/** Its top is at y = 0. */
function weldedI(h: number, b: number, tw: number, tf: number): Region[] {
  return [{ material: STEEL, shape: { kind: 'i', dimensions: { h, b, tw, tf, r: 0 }, at: [0, -h / 2] } }];
}

const ply = (material: string, thickness: number, angle = 0): Ply => ({ material, thickness, angle });
const forks = (...places: number[]): BeamSupport[] => places.map((z) => ({ kind: 'diaphragm', z }));

/** On the rail's head, with a tenth of its weight sideways. */
function wheel(z: number): BeamLoadEntry {
  return { kind: 'point', case: 'Crane', z, at: [0, 50], bracket: true, force: [8e3, -80e3, 0] };
}

export const MEMBER_EXAMPLES: MemberExample[] = [
  {
    name: 'Haunched, curved box girder',
    shows: 'Its own weight twists it, and traffic on one side distorts the box',
    presets: [CONCRETE],
    regions: boxGirder(2000, 300),
    beam: {
      length: 50_000,
      radius: { x: -120_000 },
      profile: [
        { z: 0, regions: boxGirder(3400, 450) },
        { z: 25_000, parabolic: true },
        { z: 50_000, regions: boxGirder(3400, 450) },
      ],
      supports: [0, 50_000].map((z) => ({ kind: 'clamped', z })),
      loads: [
        { kind: 'weight', case: 'Dead' },
        {
          kind: 'surface',
          case: 'Traffic',
          edge: [
            [0, 0],
            [5000, 0],
          ],
          traction: [0, -0.009, 0],
        },
      ],
      combinations: [
        { name: 'Ultimate', factors: { Dead: 1.35, Traffic: 1.35 } },
        { name: 'Permanent', factors: { Dead: 1, Traffic: 0 } },
      ],
    },
  },
  {
    name: 'Tapered portal rafter',
    shows: 'Deep at the eaves, where the moment is: snow bends it one way, and wind the other',
    presets: [STEEL],
    regions: weldedI(400, 200, 8, 12),
    beam: {
      length: 10_000,
      profile: [{ z: 0, regions: weldedI(900, 200, 8, 12) }, { z: 4000 }],
      supports: [
        { kind: 'clamped', z: 0 },
        { kind: 'guided', z: 10_000 },
      ],
      loads: [
        ...Object.entries({ Dead: -4, Snow: -8, Wind: 9 }).map(([name, force]): BeamLoadEntry => ({
          kind: 'line',
          case: name,
          at: [0, 0],
          bracket: true,
          force: [0, force, 0],
        })),
      ],
      combinations: [
        { name: 'Snow', factors: { Dead: 1.35, Snow: 1.5, Wind: 0 } },
        { name: 'Uplift', factors: { Dead: 1, Snow: 0, Wind: 1.5 } },
      ],
    },
  },
  {
    name: 'Twisted blade',
    shows: 'Carbon spar caps in a glass skin: it twists and narrows, so a flapwise load bends it both ways',
    presets: [GLASS, CARBON],
    regions: [
      {
        name: 'Blade',
        material: GLASS,
        shape: { kind: 'naca', dimensions: { c: 400, m: 4, p: 40, t: 21 }, at: [-120, 0] },
        skin: {
          plies: [ply(GLASS, 6)],
          zones: [{ from: 20, to: 45, plies: [ply(GLASS, 6), ply(CARBON, 6)] }],
          webs: [{ at: 32, plies: [ply(GLASS, 8)] }],
        },
      },
    ],
    beam: {
      length: 3000,
      profile: [{ z: 0 }, { z: 3000, scale: [0.5, 0.5], rotation: 20 }],
      supports: [{ kind: 'clamped', z: 0 }],
      loads: [{ kind: 'line', at: 'centroid', force: [0, 1, 0] }],
    },
  },
  {
    name: 'Crane runway',
    shows: 'Two wheels travel over two spans: envelopes, and the stress range at a detail',
    presets: [STEEL],
    regions: weldedI(450, 280, 12, 20),
    beam: {
      length: 12_000,
      supports: forks(0, 6000, 12_000),
      loads: [{ kind: 'weight', case: 'Dead' }, wheel(2000), wheel(4500)],
      combinations: [
        { name: 'Ultimate', factors: { Dead: 1.35, Crane: 1.5 } },
        { name: 'Fatigue', factors: { Dead: 1, Crane: 1 } },
      ],
      travel: { cases: ['Crane'] },
      probes: [[120, -450, 2500]],
    },
  },
];
