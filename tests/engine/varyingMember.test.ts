import { describe, expect, test } from 'vitest';
import {
  analyseBeam,
  analyseBuckling,
  analyseEnvelope,
  analyseLargeDeflection,
  analysePushover,
  analyseSection,
  analyseVibration,
} from '../../src/api/analyses';
import { convertDocument } from '../../src/document/edit/convertDocument';
import { CANTILEVER, CHANNEL, E, forks, relative, solid } from '../support/beams';
import { steelDocument } from '../support/documents';

const strip = (b, h) => [
  [-b / 2, -h / 2],
  [b / 2, -h / 2],
  [b / 2, h / 2],
  [-b / 2, h / 2],
];
const block = (b, h) => solid(strip(b, h));
const L = 2000;
const TIP = [{ kind: 'section', z: L, force: [0, 1000, 0] }];
const member = (beam, section: object = block(40, 80)) =>
  steelDocument({
    ...section,
    mesh: { accuracy: 'draft' },
    beam: { length: L, supports: CANTILEVER, loads: TIP, probes: [[0, 0, L]], ...beam },
  });
const tipOf = (doc) => analyseBeam(doc).beam.probes[0].u;
const integral = (f, n = 2000) =>
  Array.from({ length: n }, (_, i) => (f(((i + 0.5) * L) / n) * L) / n).reduce((a, b) => a + b);
const deflection = (depthAt) => integral((z) => (1000 * (L - z) ** 2) / ((E * 40 * depthAt(z / L) ** 3) / 12));
const TAPER = [{ z: 0 }, { z: L, ...block(40, 40) }];

describe('a tapered cantilever bends as its curvature adds up', () => {
  test.each(['automatic', 'solid', 'benscoter', 'timoshenko'])('by the theory %s', (theory) => {
    expect(
      relative(
        tipOf(member({ profile: TAPER, theory }))[1],
        deflection((s) => 80 - 40 * s),
      ),
    ).toBeLessThan(0.006);
  });

  test('with a parabolic haunch, in any units', () => {
    const doc = member({ profile: [TAPER[0], { ...TAPER[1], parabolic: true }] });
    const inches = tipOf(convertDocument(doc, { length: 'in', force: 'kip' }))[1];
    expect(
      relative(
        25.4 * inches,
        deflection((s) => 40 + 40 * (1 - s) ** 2),
      ),
    ).toBeLessThan(0.006);
  });
});

test('a channel that barely varies answers as the prism does, on bearings and springs', () => {
  const beam = {
    supports: [
      { kind: 'bearing', z: 0, at: [0, -100] },
      { kind: 'bearing', z: 0, at: [70, -100], holds: ['y'] },
      { kind: 'stiffener', z: 0 },
      ...forks(L),
    ],
    springs: [{ at: [0, 100], stiffness: [0.5, 0, 0] }],
    loads: [{ kind: 'weight' }, { kind: 'line', at: [40, 100], force: [0, -5, 0] }],
    probes: [[0, 0, L / 2]],
    theory: 'benscoter',
  };
  const [prism, varied] = [{}, { profile: [{ z: 0 }, { z: L, scale: [1.0001, 1] }] }].map((own) =>
    tipOf(member({ ...beam, ...own }, CHANNEL)),
  );
  expect(relative(varied[1], prism[1])).toBeLessThan(0.005);
});

test("a semicircular arch on hinges thrusts with the crown's load over π", () => {
  const R = L / Math.PI;
  const hinges = [0, L].flatMap((z) =>
    [-10, 10].map((x) => ({ kind: 'bearing', z, at: [x, 0], holds: x < 0 ? ['x', 'y', 'z'] : ['y', 'z'] })),
  );
  const loads = [{ kind: 'section', z: L / 2, force: [0, -1000, 0] }];
  const { stations } = analyseBeam(
    member({ radius: { y: -R }, supports: hinges, loads, theory: 'timoshenko' }, block(20, 10)),
  ).beam;
  expect(relative(stations.find(({ z }) => z === L / 2).N, -1000 / Math.PI)).toBeLessThan(0.002);
});

test('a free strain lengthens a tapered member with bars by what its parts agree on', () => {
  const regions = [{ ...block(40, 80).regions[0], freeStrain: 1e-3 }];
  const bars = [{ material: 'steel', at: [0, 0], diameter: 10, freeStrain: 1e-3 }];
  const profile = [{ z: 0 }, { z: L, scale: [1, 0.5] }];
  const u = tipOf(member({ profile, loads: [{ kind: 'free-strain' }] }, { regions, bars }));
  expect(relative(u[2], 1e-3 * L)).toBeLessThan(0.005);
});

test('a temperature keeps its heights as the member deepens', () => {
  const deep = (h) => solid(strip(40, h).map(([x, y]) => [x, y - h / 2]));
  const materials = { steel: { E, nu: 0, thermalExpansion: 1e-5 } };
  const section = {
    ...deep(80),
    materials,
    temperatureProfile: [
      [0, 20],
      [-200, 0],
    ],
  };
  const u = tipOf(member({ profile: [{ z: 0, ...deep(120) }, { z: L }], loads: [{ kind: 'free-strain' }] }, section));
  expect(relative(u[1], (-1e-6 * L ** 2) / 2)).toBeLessThan(0.005);
});

test('a vertex in the middle of an edge may be a corner elsewhere', () => {
  const keeled = (keel) => solid(strip(40, 80).toSpliced(1, 0, [0, -40 - keel]));
  const { sections } = analyseBeam(
    member({ profile: [{ z: 0, ...keeled(30) }, { z: L }], theory: 'timoshenko' }, keeled(0)),
  ).beam;
  expect(sections[0].area).toBeCloseTo(40 * 80 + (40 * 30) / 2, 6);
});

test('a column whose I falls as the fourth power buckles at the geometric mean of its ends', () => {
  const profile = [{ z: 0 }, { z: L, scale: [0.5, 0.5] }];
  const loads = [{ kind: 'section', z: L, force: [0, 0, -1000] }];
  const doc = member({ profile, loads, supports: forks(0, L) }, block(20, 40));
  const euler = (Math.PI ** 2 * E * (40 * 20 ** 3)) / 12 / L ** 2;
  expect(relative(1000 * analyseBuckling(doc).buckling.factors[0], euler / 4)).toBeLessThan(0.005);
});

test("a wedge vibrates at Kirchhoff's frequency", () => {
  // Cut off at a tenth of its depth: Conway and Dubil give 4.631.
  const doc = member({ profile: [{ z: 0 }, { z: L, scale: [1, 0.1] }] }, block(100, 40));
  const hertz = ((4.631 / L ** 2) * Math.sqrt((E * 40 ** 2) / 12 / 7.85e-9)) / (2 * Math.PI);
  expect(relative(analyseVibration(doc).vibration.frequencies[0], hertz)).toBeLessThan(0.01);
});

describe('what cannot take it says so', () => {
  test.each([analyseLargeDeflection, analysePushover])('%#', (analyse) => {
    expect(() => analyse(member({ profile: TAPER }))).toThrow(/only a straight member of one section.*varies/);
    expect(() => analyse(member({ radius: { x: 5000 } }))).toThrow(/is curved/);
  });

  test.each([
    ['a rigid theory', { profile: TAPER, theory: 'vlasov' }, 'not-prismatic', 'beam.profile'],
    [
      'another count of vertices',
      { profile: [{ z: 0 }, { z: L, ...solid(strip(40, 40).slice(1)) }] },
      'no-correspondence',
      'beam.profile[1]',
    ],
    ['a section inside out', { profile: [{ z: 0 }, { z: L, ...block(40, -40) }] }, 'inside-out', 'beam.profile[1]'],
    ['a radius inside the section', { radius: { y: 30 } }, 'radius-inside', 'beam.radius.y'],
    ['a step', { profile: [{ z: 500 }, { z: 500, scale: [1, 2] }] }, 'stations-coincide', 'beam.profile[1]'],
  ])('%s', (_, beam, code, path) => {
    expect(() => analyseBeam(member(beam))).toThrow(
      expect.objectContaining({
        code: expect.stringMatching(code),
        place: expect.objectContaining({ path: expect.stringContaining(path) }),
      }),
    );
  });
});

describe('load cases', () => {
  const loads = [
    { ...TIP[0], case: 'Up' },
    { kind: 'section', case: 'Down', z: L / 2, force: [0, -3000, 0] },
  ];
  const combinations = [
    { name: 'A', factors: { Up: 1.5 } },
    { name: 'B', factors: { Up: 1, Down: 2 } },
  ];
  const doc = (more = {}) => member({ profile: TAPER, theory: 'timoshenko', loads, combinations, ...more });

  test('the named combination acts', () => {
    expect(analyseBeam(doc({ combination: 'B' })).beam.stations[0].Mx / L).toBeCloseTo(-(1000 - 3000), 3);
  });

  test('the envelope spans the combinations, and the governing station is not the root', () => {
    const { extremes, combinations: each } = analyseEnvelope(doc()).envelope;
    expect(extremes.Mx.map(({ combination, resultants }) => [combination, Math.round(resultants.Mx / L)])).toEqual([
      ['A', -1500],
      ['B', 2000],
    ]);
    const doubled = analyseEnvelope(doc({ profile: [{ z: 0 }, { z: L, scale: [1, 0.25] }] })).envelope.combinations[0];
    // M/W is greatest where the depth is twice the tip's.
    expect(Math.abs(doubled.governing.resultants.z / L - 2 / 3)).toBeLessThan(0.02);
    expect(each.map(({ name }) => name)).toEqual(['A', 'B']);
  });

  test('a misspelt case is refused', () => {
    expect(() => analyseBeam(doc({ combinations: [{ name: 'A', factors: { up: 1 } }] }))).toThrow(
      /No load is in the case "up"/,
    );
  });
});

test("an airfoil's skin lies inside its surface, and a zone adds its plies", () => {
  const shape = { kind: 'naca', dimensions: { c: 1000, m: 0, p: 40, t: 20 } };
  const ply = (thickness) => ({ material: 'steel', thickness });
  const of = (skin) =>
    analyseSection(steelDocument({ mesh: { accuracy: 'draft' }, regions: [{ material: 'steel', shape, skin }] }))
      .section;
  const [whole, thin, capped] = [
    undefined,
    { plies: [ply(2), ply(2)] },
    { plies: [ply(2), ply(2)], zones: [{ from: 25, to: 35, side: 'upper', plies: [ply(4), ply(5)] }] },
  ].map(of);
  expect(relative(thin.area, 4 * whole.perimeter)).toBeLessThan(0.02);
  expect(relative(capped.area - thin.area, 100 * 5)).toBeLessThan(0.01);
  expect(capped.centroid[1]).toBeGreaterThan(0);
});

test("a skin's plies wind round the airfoil as a wall's do round an anticlockwise ring", () => {
  const materials = { carbon: { E: 130e3, nu: 0.28, orthotropic: { E2: 10e3, G12: 4500 } } };
  const plies = [{ material: 'carbon', thickness: 2, angle: 25 }];
  const coupling = (parts) => {
    const { compliance } = analyseSection(steelDocument({ materials, mesh: { accuracy: 'draft' }, ...parts })).section;
    return compliance[2][5] / Math.sqrt(compliance[2][2] * compliance[5][5]);
  };
  const shape = { kind: 'naca', dimensions: { c: 400, m: 0, p: 40, t: 30 } };
  const ring = {
    material: 'carbon',
    thickness: 2,
    closed: true,
    path: [
      [100, 0, 1],
      [-100, 0, 1],
    ],
    plies,
  };
  const wound = coupling({ walls: [ring] });
  expect(Math.abs(wound)).toBeGreaterThan(0.3);
  expect(relative(coupling({ regions: [{ material: 'carbon', shape, skin: { plies } }] }), wound)).toBeLessThan(0.03);
});
