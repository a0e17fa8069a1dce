import { analyseBeam, type BeamAnalysis, type SectionDocument } from '../../api';
import { beamOf } from '../../document/model/toBeamModel';
import { THEORY_NAMES } from '../../engine/beam/model';
import { STRESS_NAMES } from '../../engine/fem/elasticity';
import { choiceFlag, positiveFlag, type Command } from '../command';
import { MESH_FLAGS, meshOptionsIn } from '../meshFlags';
import { figures, numberTable, plain, unitOf } from '../tables/table';

export const beamCommand: Command = {
  name: 'beam',
  summary: "the beam's displacements, stresses, resultants and reactions",
  flags: [
    { name: 'theory', value: 'NAME', help: `${THEORY_NAMES.join(', ')} (the default)` },
    { name: 'order', value: 'N', help: 'the number of warping or distortion modes, or the Taylor order' },
    ...MESH_FLAGS,
  ],
  run(doc, flags) {
    const theory = choiceFlag(flags, 'theory', THEORY_NAMES);
    const result = analyseBeam(doc, { ...meshOptionsIn(flags), theory, order: positiveFlag(flags, 'order') });
    return { result, text: () => text(doc, result) };
  },
};

function text(doc: SectionDocument, { beam, units }: BeamAnalysis): string {
  const { length, force } = units;
  const moment = unitOf('moment', units);
  const error =
    beam.error &&
    `A richer basis changed displacements by ${figures(Number((100 * beam.error.displacement).toPrecision(2)))}% and stresses by ${figures(Number((100 * beam.error.stress).toPrecision(2)))}%.`;
  const probes = beamOf(doc).probes ?? [];
  const lines = [
    `${plain(doc.name ?? 'Beam')}: ${beam.theory} theory, ${beam.modes} modes, ${beam.unknowns} unknowns`,
    error,
    numberTable(
      `Reactions, ${force} and ${moment}`,
      ['z', 'Fx Fy Fz', 'Mx My T'],
      beam.reactions.map(({ z, force, moment }) => [z, ...force, ...moment]),
    ),
    numberTable(
      `Motion, ${length} and radians`,
      ['z', 'ux uy uz', 'twist'],
      beam.stations.map((s) => [s.z, s.ux, s.uy, s.uz, s.twist]),
    ),
    numberTable(
      `Resultants, ${force}, ${moment} and ${unitOf('bimoment', units)}`,
      ['z', 'N Vx Vy', 'Mx My Tsv Tw', 'B'],
      beam.stations.map((s) => [s.z, s.N, s.Vx, s.Vy, s.Mx, s.My, s.Tsv, s.Tw, s.B]),
    ),
    ...beam.shearLag.flanges.map(({ side, width, stations, twisted }) =>
      numberTable(
        `Shear lag of the ${side} flange, ${figures(width)} ${length} wide${twisted ? ', with the warping of torsion' : ''}`,
        ['z', 'factor', 'effective EN1993'],
        stations.map((s) => [s.z, s.peakFactor, s.effectiveWidth, s.eurocodeWidth]),
      ),
    ),
    beam.shearLag.note,
    probes.length > 0 &&
      numberTable(
        `Probes, ${length} and ${unitOf('stress', units)}`,
        ['x', 'y', 'z', 'ux uy uz', STRESS_NAMES.join(' ')],
        beam.probes.map((p, j) => [
          ...probes[j],
          ...[0, 1, 2].map((axis) => p?.u[axis]),
          ...STRESS_NAMES.map((name) => p?.stress[name]),
        ]),
      ),
  ];
  return lines.filter(Boolean).join('\n');
}
