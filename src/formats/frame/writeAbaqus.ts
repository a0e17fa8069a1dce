import type { SectionDocument } from '../../document/schema';
import { minus } from '../../engine/geometry/points';
import { comments, headerOf, labelOf, real } from './comments';
import type { FrameSection } from './frameSection';

/** A general beam section. Its 1-axis is u and its 2-axis v. */
export function writeAbaqus(doc: SectionDocument, section: FrameSection): string[] {
  const { E, G, density, area, inertia, J, Iw, shearArea, shearCentre, station, reference } = section;
  const nodes = reference?.at ?? [0, 0];
  const radians = (section.angle * Math.PI) / 180;
  const data = (...values: number[]): string => values.map(real).join(', ');
  const header = headerOf(doc, section, {
    program: 'Abaqus',
    axes: ['the tangent t', 'The 1-axis', 'the 2-axis'],
    origin: 'the centroid',
    offsets: [[0, 0], '*CENTROID says so'],
    notes: [
      "The direction n1 below, with any turn included, is for a member along global Z whose X and Y are the drawing's. Only open-section elements, such as B31OS, use the warping constant.",
      'The lines under *SHEAR CENTER and *TRANSVERSE SHEAR STIFFNESS have not been tried in Abaqus: check them against its manual.',
    ],
  });
  return [
    ...comments('**', header),
    `*BEAM GENERAL SECTION, ELSET=${labelOf(doc, 40, station)}, SECTION=GENERAL${density ? `, DENSITY=${real(density)}` : ''}`,
    `** A, I11, I12, I22, J${Iw === null ? '' : ', sectorial moment, warping constant'}`,
    data(area, inertia[0], 0, inertia[1], J, ...(Iw === null ? [] : [0, Iw])),
    '** n1',
    data(Math.cos(radians), Math.sin(radians), 0),
    '** E, G',
    data(E, G),
    ...(reference ? ['*CENTROID', data(...minus([0, 0], nodes))] : []),
    '*SHEAR CENTER',
    data(...minus(shearCentre, nodes)),
    '*TRANSVERSE SHEAR STIFFNESS',
    '** K23, K13',
    data(G * shearArea[1], G * shearArea[0]),
  ];
}
