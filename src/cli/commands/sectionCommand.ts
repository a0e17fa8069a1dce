import { analyseSection, type SectionAnalysis, type SectionDocument } from '../../api';
import type { Quantity } from '../../document/units/units';
import { sizeOfBounds } from '../../engine/geometry/box';
import type { Point } from '../../engine/geometry/curve';
import type { AxesResults } from '../../engine/section/results/sectionResults';
import type { Command } from '../command';
import { MESH_FLAGS, meshOptionsIn } from '../meshFlags';
import { matrices } from '../tables/matrixTables';
import { stressTables } from '../tables/stressTables';
import { coordinate, figures, plain, table, unitOf } from '../tables/table';
import { thinWallTables } from '../tables/thinWallTables';

export const sectionCommand: Command = {
  name: 'section',
  summary: 'section properties, and the stresses of its loads at its probes',
  flags: [
    { name: 'matrices', help: 'print the 6×6 matrices, as is done unasked where there are fibres' },
    ...MESH_FLAGS,
  ],
  run(doc, flags) {
    const result = analyseSection(doc, meshOptionsIn(flags));
    return {
      result,
      text: () =>
        [
          heading(doc, result),
          properties(result),
          ...matrices(result, flags),
          ...thinWallTables(result),
          ...stressTables(doc, result),
        ].join('\n'),
    };
  },
};

function heading({ name }: SectionDocument, { mesh }: SectionAnalysis): string {
  return `${plain(name ?? 'Section')}: ${mesh.elements} ${mesh.element.toUpperCase()} elements, ${mesh.nodes} nodes`;
}

function properties({ section: s, units }: SectionAnalysis): string {
  const size = sizeOfBounds(s.bounds);
  const percent = (error?: number | null): string =>
    typeof error === 'number' ? `± ${Number((100 * error).toPrecision(1))}%` : '';
  const row = (
    label: string,
    values: readonly (number | null)[] | null,
    quantity: Quantity,
    error?: number | null,
    noise = 0,
  ): string[] => [
    label,
    figures(values?.[0], noise),
    values && values.length > 1 ? figures(values[1], noise) : '',
    unitOf(quantity, units),
    percent(error),
  ];
  const place = (label: string, point: Point | null, resolution: number): string[] => [
    label,
    ...(point ? point.map((value) => coordinate(value, resolution * size)) : ['-', '']),
    units.length,
  ];
  const bending = (axes: AxesResults, inertias: number[]): string[][] => [
    row('second moment', inertias, 'inertia'),
    row('radius of gyration', axes.radiusOfGyration, 'length'),
    row('elastic modulus', axes.elasticModulus, 'modulus'),
    row('plastic modulus', axes.plasticModulus, 'modulus'),
    row('shape factor', axes.shapeFactor, 'number'),
    row('Wagner constant', axes.wagner, 'length', null, 1e-4 * size),
  ];
  const isTurned = s.principalAngle % 90 !== 0;
  return table(
    [
      ['Area'],
      row('area', [s.area], 'area'),
      row('perimeter', [s.perimeter], 'length'),
      row('mass per length', [s.mass], 'massPerLength'),
      place('centroid', s.centroid, 1e-5),
      place('plastic centre', s.plasticCentre, 1e-5),
      ['Bending about x, y'],
      ...bending(s, [s.Ixx, s.Iyy]),
      row('product Ixy', [s.Ixy], 'inertia', null, 1e-10 * s.I1),
      row('principal angle', [s.principalAngle], 'angle'),
      ...(isTurned ? [['Bending about the principal axes 1, 2'], ...bending(s.principal, [s.I1, s.I2])] : []),
      ['Torsion'],
      row('torsion constant J', [s.J], 'inertia', s.errors?.J),
      row('bounds on J', s.JBounds, 'inertia'),
      row('warping constant Iw', [s.Iw], 'warpingConstant', s.errors?.Iw),
      row('torsion modulus', [s.torsionModulus], 'modulus', s.errors?.peakStress),
      ['Shear along x, y'],
      row('shear area', s.shearArea, 'area', s.errors?.shearArea),
      place('shear centre', s.shearCentre, 2e-4),
      place('elastic shear centre', s.shearCentreElastic, 2e-4),
    ],
    'lrrll',
  );
}
