import type { SectionDocument } from '../../document/schema';
import { comments, headerOf, real } from './comments';
import type { FrameSection } from './frameSection';

/** A string is written as it is, so that integers stay integers. */
type CardField = number | string;

/** Large-field format: four fields of 16 columns to a line. */
function card(name: string, lines: [caption: string, ...fields: CardField[]][]): string[] {
  const row = (start: string, fields: CardField[]): string =>
    start.padEnd(8) + fields.map((field) => (typeof field === 'string' ? field : real(field)).padStart(16)).join('');
  return lines.flatMap(([caption, ...fields], i) => [
    row('$', caption.split(' ')),
    row(i ? '*' : `${name}*`, fields).trimEnd(),
  ]);
}

/** MAT1 and PBEAM. Element y is u and z is v, so plane 1 bends about v. Points are measured from the shear centre. */
export function writeNastran(doc: SectionDocument, section: FrameSection): string[] {
  const { E, G, density, area, inertia, J, Iw, shearArea, shearCentre, corners } = section;
  const [C, D, Ep, F] = corners.map(([u, v]) => [u - shearCentre[0], v - shearCentre[1]]);
  const id = String(section.station ?? 1);
  const neutral = shearCentre.map((offset) => -offset);
  const header = headerOf(doc, section, {
    program: 'Nastran',
    axes: ['element x', 'Element y', 'element z'],
    origin: 'the shear centre, which the grid points lie on unless CBEAM has offsets',
    offsets: [shearCentre, "give it as CBEAM's W"],
    notes: [
      "Plane 1 is x-y, the plane of CBEAM's orientation vector: I1 is about z and K1 for shear along y. N1, N2 locate the centroid. C to F are the outline's farthest points in the four quadrants. CW is meant for a CBEAM with warping points SA and SB: without them, blank it, or check what your Nastran makes of it.",
    ],
  });
  return [
    ...comments('$', header),
    ...card('MAT1', [
      ['MID E G NU', id, E, G, section.nu],
      ['RHO', density ?? ''],
    ]),
    ...card('PBEAM', [
      ['PID MID A I1', id, id, area, inertia[1]],
      ['I2 I12 J NSM', inertia[0], 0, J, 0],
      ['C1 C2 D1 D2', ...C, ...D],
      ['E1 E2 F1 F2', ...Ep, ...F],
      ['SO X/XB A I1', 'YESA', 1, area, inertia[1]],
      ['I2 I12 J NSM', inertia[0], 0, J, 0],
      ['K1 K2 S1 S2', shearArea[0] / area, shearArea[1] / area, 0, 0],
      ['NSI(A) NSI(B) CW(A) CW(B)', 0, 0, Iw ?? '', Iw ?? ''],
      ['M1(A) M2(A) M1(B) M2(B)', 0, 0, 0, 0],
      ['N1(A) N2(A) N1(B) N2(B)', ...neutral, ...neutral],
    ]),
  ];
}
