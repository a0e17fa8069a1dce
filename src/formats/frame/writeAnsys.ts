import type { SectionDocument } from '../../document/schema';
import { comments, headerOf, labelOf, real } from './comments';
import type { FrameSection } from './frameSection';

/** APDL for an arbitrary section. Element y is u and z is v. */
export function writeAnsys(doc: SectionDocument, section: FrameSection): string[] {
  const { E, G, nu, density, area, inertia, J, Iw, shearArea, shearCentre, extent, station, reference } = section;
  const data = [area, inertia[0], 0, inertia[1], Iw, J, 0, 0, ...shearCentre, extent[1], extent[0]];
  const header = headerOf(doc, section, {
    program: 'Ansys',
    axes: ['element x', 'Element y', 'element z'],
    origin: 'the centroid',
    offsets: [[0, 0], 'SECOFFSET says so'],
    notes: ['For BEAM188 and BEAM189, in /PREP7. They use Iw only with warping on, KEYOPT(1)=1.'],
  });
  return [
    ...comments('!', header),
    `MP,EX,${station ?? 1},${real(E)}`,
    `MP,PRXY,${station ?? 1},${real(nu)}`,
    ...(density === null ? [] : [`MP,DENS,${station ?? 1},${real(density)}`]),
    `SECTYPE,${station ?? 1},BEAM,ASEC,${labelOf(doc, 8, station)}`,
    '! A, Iyy, Iyz, Izz, Iw, J, CGy, CGz, SHy, SHz, TKz, TKy',
    `SECDATA,${data.map((value) => (value === null ? '' : real(value))).join(',')}`,
    reference ? `SECOFFSET,USER,${reference.at.map(real).join(',')}` : 'SECOFFSET,CENT',
    '! Shear stiffness: TXZ, unused, TXY',
    `SECCONTROL,${real(G * shearArea[1])},,${real(G * shearArea[0])}`,
  ];
}
