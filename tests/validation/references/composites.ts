import assert from 'node:assert/strict';
import { analyseSection } from '../../../src/document/analyses/section';
import { RESULTANTS } from '../../../src/engine/section/solid/solidWarping';
import { beamResult, CANTILEVER } from '../../support/beams';
import { steelDocument } from '../../support/documents';
import { OFF_AXIS_BAR, PLY_MATERIALS, plyWall } from '../../support/fibres';
import { circle } from '../../support/models';
import { near, type Reference } from '../reference';

const entry = (matrix, row, column) => matrix[RESULTANTS.indexOf(row)][RESULTANTS.indexOf(column)];

/** The bar's compliances in the beam's axes. */
function turnedCompliances() {
  const { E: E1, nu: nu12, orthotropic } = OFF_AXIS_BAR.materials.ply;
  const { E2, G12, G23 } = orthotropic;
  const [c, s] = [Math.cos(Math.PI / 6), Math.sin(Math.PI / 6)];
  const mixed = 1 / G12 - (2 * nu12) / E1;
  return {
    axial: c ** 4 / E1 + mixed * c * c * s * s + s ** 4 / E2,
    coupling: (2 / E1 - mixed) * c ** 3 * s - (2 / E2 - mixed) * c * s ** 3,
    shearX: 4 * (1 / E1 + 1 / E2 + (2 * nu12) / E1) * c * c * s * s + (c * c - s * s) ** 2 / G12,
    shearY: (c * c) / G12 + (s * s) / G23,
  };
}

export const COMPOSITES: Reference[] = [
  {
    title: "Tube with a core of another Poisson's ratio",
    source: 'closed form (Lamé)',
    compare() {
      const materials = { steel: { E: 3, nu: 0.1 }, core: { E: 1, nu: 0.45 } };
      const regions = [
        { material: 'steel', outline: circle(0, 0, 1) },
        { material: 'core', outline: circle(0, 0, 0.5) },
      ];
      // Hill's bound is exact for one cylinder in another: K is the plane-strain bulk modulus.
      const K = ({ E, nu }) => E / (2 * (1 + nu) * (1 - 2 * nu));
      const extra = (4 * 0.25 * 0.75 * 0.35 ** 2) / (0.75 / K(materials.core) + 0.25 / K(materials.steel) + 2.2 / 3);
      const { section, warnings } = analyseSection(steelDocument({ materials, regions }));
      assert.ok(warnings.every(({ code }) => code !== 'mixed-poisson'));
      return [near('stiffness N–N', entry(section.stiffness, 'N', 'N'), Math.PI * (2.5 + extra), 1e-4)];
    },
  },
  {
    title: 'Round bar with fibres at 30°',
    source: 'closed form (Lekhnitskii)',
    compare() {
      const { axial, coupling, shearX, shearY } = turnedCompliances();
      const I = Math.PI / 4;
      const { compliance } = analyseSection(steelDocument(OFF_AXIS_BAR)).section;
      const loads = [{ kind: 'section', z: 400, moment: [1e-4, 0, 0] }];
      const tip = beamResult(OFF_AXIS_BAR, { length: 400, supports: CANTILEVER, loads }).beam.stations.at(-1);
      return [
        ...[
          ['N', 'N', axial / Math.PI],
          ['Mx', 'Mx', axial / I],
          ['My', 'My', axial / I],
          ['T', 'T', (shearX + shearY) / (4 * I)],
          ['Mx', 'T', -coupling / (2 * I)],
          ['N', 'Vx', coupling / Math.PI],
        ].map(([i, j, value]) => near(`${i}–${j}`, entry(compliance, i, j), value, 5e-4, 'compliances')),
        near('twist of a bent cantilever', tip.twist, (-coupling / (2 * I)) * 0.04, 0.005),
        near('its deflection', tip.uy, (-axial / I) * 8, 0.005),
      ];
    },
  },
  {
    title: 'Multi-layer pipe',
    source: 'VABS',
    note: "Only the couplings' sizes are compared, and not their signs.",
    compare() {
      const walls = [1, -1].flatMap((side) => [
        plyWall(
          [
            [-side, 0.4 * side],
            [side, 0.4 * side],
          ],
          90,
          0,
        ),
        plyWall(
          [
            [side, 0.4 * side, -1],
            [side, -0.4 * side],
          ],
          45,
          -45,
        ),
      ]);
      const { stiffness } = analyseSection(steelDocument({ materials: PLY_MATERIALS, walls })).section;
      return [
        ['N', 'N', 1.03892e7],
        ['Vx', 'Vx', 7.8531e5],
        ['Vy', 'Vy', 3.29279e5],
        ['T', 'T', 6.87275e5],
        ['Mx', 'Mx', 1.88238e6],
        ['My', 'My', 5.38987e6],
        ['N', 'T', 9.84575e4],
        ['Vx', 'Mx', 8.21805e3],
        ['Vy', 'My', 5.20981e4],
      ].map(([i, j, value]) =>
        near(`stiffness ${i}–${j}`, Math.abs(entry(stiffness, i, j)), value, i === j ? 1e-3 : 5e-3),
      );
    },
  },
];
