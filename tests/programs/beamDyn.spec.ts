import { expect, test } from '@playwright/test';
import { readFileSync, writeFileSync } from 'node:fs';
import { analyseBeam, writeExport } from '../../dist/lib/index.js';
import {
  AREA,
  deflection,
  DENSITY,
  E,
  expectNear,
  exportRectangle,
  LENGTH,
  runProgram,
  TORSION_STIFFNESS,
} from './cantilever';

const DRIVERS = {
  4: process.env.VENANT_BEAMDYN_4 ?? 'beamdyn_driver-4',
  5: process.env.VENANT_BEAMDYN_5 ?? 'beamdyn_driver',
};
const FORCE = 1000;
const STRAIGHT = [0, 0.5, 1].map((share) => `0 0 ${share * LENGTH} 0`);

/** BeamDyn reads by position: a value to a line, under headings that it skips. */
function solve(version: string, gravity: number, tipLoad: number[], keyPoints = STRAIGHT): number[] {
  const lines = (...groups: unknown[][]) => groups.flatMap((values) => ['---', ...values.map(String)]);
  const output = runProgram(DRIVERS[version], {
    'driver.inp': lines(
      ['A static cantilever'],
      ['False', 0, 1, 1],
      [0, gravity, 0],
      [0, 0, 0, '---'],
      ['1 0 0', '0 1 0', '0 0 1', 'True'],
      [0, 0, 0],
      [0, 0, 0, 0, 0, 0, ...tipLoad, 0, '---', '---'],
      ['"primary.inp"'],
      [0, 15],
    ),
    'primary.inp': lines(
      ['A static cantilever'],
      ['False', 'False', 0, 1, ...Array(10).fill('"DEFAULT"'), 'True'],
      [1, keyPoints.length, `1 ${keyPoints.length}`, '---', '---', ...keyPoints],
      [6],
      ['"blade.dat"'],
      ...(version === '4' ? [['False', 0, 0, 0]] : []),
      ['False', '"ES16.8E2"', 1, 1, 'OutList', '"TipTDxr, TipTDyr, TipTDzr, TipRDzr"', 'END'],
    ),
  });
  expect(output).toMatch(new RegExp(`v${version}\\.\\d`));
  expect(output).not.toContain('FATAL');
  const rows = readFileSync(test.info().outputPath('driver.out'), 'utf8').trim().split('\n');
  return rows.at(-1)!.trim().split(/\s+/).slice(1).map(Number);
}

for (const version of Object.keys(DRIVERS))
  for (const degrees of [0, 30])
    test(`OpenFAST ${version} bends, stretches, twists and weighs a rectangle turned by ${degrees}°`, () => {
      exportRectangle('blade.dat', degrees, '--openfast', version);
      expectNear(solve(version, 0, [0, FORCE, 0, 0, 0, 0]).slice(0, 2), deflection(FORCE, degrees));
      const [, , stretch, twist] = solve(version, 0, [0, 0, FORCE, 0, 0, FORCE]);
      expectNear([stretch], [(FORCE * LENGTH) / (E * AREA)]);
      expectNear([twist], [(FORCE * LENGTH) / TORSION_STIFFNESS]);
      const weight = -10 * DENSITY * AREA * LENGTH;
      expectNear(solve(version, -10, [0, 0, 0, 0, 0, 0]).slice(0, 2), deflection(weight, degrees, { spread: true }));
    });

test('OpenFAST 5 bends a twisted, tapered blade about a line beside it as our own beam does', () => {
  const outline = [
    [0, 0],
    [0.04, 0],
    [0.04, 0.1],
    [0, 0.1],
  ];
  const doc = {
    version: 1,
    units: { length: 'm', force: 'N' },
    materials: { steel: { E, nu: 0, density: DENSITY } },
    regions: [{ material: 'steel', outline }],
    beam: {
      length: 4,
      profile: [{ z: 0 }, { z: 4, scale: [0.7, 0.7], rotation: 40 }],
      supports: [{ z: 0, kind: 'clamped' }],
      loads: [{ kind: 'point', z: 4, at: [0, 0], bracket: true, force: [0, 10, 0] }],
      probes: [[0, 0, 4]],
    },
  };
  const text = writeExport(doc, 'dat', { openfast: '5', reference: 'origin' });
  writeFileSync(test.info().outputPath('blade.dat'), text);
  const keyPoints = text.match(/(?<=^#)( +\S*\d){4}$/gm);
  const [found, { u }] = [solve('5', 0, [0, 10, 0, 0, 0, 0], keyPoints), analyseBeam(doc).beam.probes[0]];
  for (const axis of [0, 1]) expect(Math.abs(found[axis] / u[axis] - 1), `${found} for ${u}`).toBeLessThan(0.02);
});
