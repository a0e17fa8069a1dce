import { expect, test } from '@playwright/test';
import { areaOf } from '../support/concrete';
import { momentAt, OPENSEES_CURVE, PRESTRESSED_TEE } from '../support/momentCurvature';
import { runProgram } from './cantilever';

const { concrete, bars, strand } = PRESTRESSED_TEE.materials;

/** EN 1992-1-1's (3.14), no steeper than E; and tension that has faded at four times the strain of cracking. */
function concreteCurve() {
  const { E, yield: fc, peakStrain, tensileStrength } = concrete;
  const k = (1.05 * E * peakStrain) / fc;
  const compression = Array.from({ length: 200 }, (_, i) => {
    const [strain, η] = [(0.004 * (200 - i)) / 200, (0.004 * (200 - i)) / 200 / peakStrain];
    return [-strain, -Math.min(E * strain, (fc * (k * η - η * η)) / (1 + (k - 2) * η))];
  });
  return [...compression, [0, 0], [tensileStrength / E, tensileStrength], [(4 * tensileStrength) / E, 0], [1, 0]];
}

test('OpenSees gives the moment-curvature that Validation quotes', () => {
  const curve = concreteCurve();
  const output = runProgram(process.env.VENANT_OPENSEES ?? 'OpenSees', {
    'model.tcl': [
      'model basic -ndm 2 -ndf 3; node 1 0 0; node 2 0 0; fix 1 1 1 1; fix 2 0 1 0',
      `uniaxialMaterial ElasticMultiLinear 1 -strain ${curve.map(([strain]) => strain).join(' ')} -stress ${curve.map(([, stress]) => stress).join(' ')}`,
      `uniaxialMaterial Steel01 2 ${bars.yield} ${bars.E} 0`,
      `uniaxialMaterial Steel01 4 ${strand.yield} ${strand.E} ${strand.hardening / strand.E}`,
      `uniaxialMaterial InitStrainMaterial 3 4 ${1100 / strand.E}`,
      'section Fiber 1 -noCentroid {',
      'patch rect 1 680 1 0 -125 680 125; patch rect 1 240 1 680 -400 800 400',
      ...PRESTRESSED_TEE.bars.map(
        ({ at: [, y], diameter, material }) =>
          `fiber ${y} 0 ${areaOf(diameter)} ${material === 'bars' ? 2 : 3}; fiber ${y} 0 ${-areaOf(diameter)} 1`,
      ),
      '}',
      'element zeroLengthSection 1 1 2 1',
      'constraints Plain; numberer Plain; system FullGeneral; test NormUnbalance 1e-2 100; algorithm Newton',
      'integrator LoadControl 0; analysis Static; analyze 1',
      'pattern Plain 1 Linear { load 2 0 0 1 }',
      'puts "POINT [nodeDisp 2 3] 0 0"',
      'integrator DisplacementControl 2 3 2e-8',
      'while {[analyze 1] == 0} {',
      '  set top [expr [nodeDisp 2 1] - 800 * [nodeDisp 2 3]]',
      '  puts "POINT [nodeDisp 2 3] [getLoadFactor 1] $top"',
      `  if {$top < -${concrete.crushingStrain}} break`,
      '}',
    ],
  });
  const points = [...output.matchAll(/POINT(.*)/g)].map(([, line]) => {
    const [curvature, M, top] = line.trim().split(/\s+/).map(Number);
    return { curvature, M, top };
  });
  expect(points.at(-1)?.top, output.slice(-400)).toBeLessThan(-concrete.crushingStrain);
  const rounded = (value) => Number(value.toPrecision(4));
  expect({
    camber: rounded(1e6 * points[0].curvature),
    moments: OPENSEES_CURVE.moments.map(([curvature]) => [curvature, rounded(momentAt(points, curvature))]),
    crushing: rounded(1e6 * points.at(-1)!.curvature),
  }).toEqual(OPENSEES_CURVE);
});
