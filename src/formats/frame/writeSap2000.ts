import type { SectionDocument } from '../../document/schema';
import { comments, headerOf, labelOf, offsetNote, real } from './comments';
import type { FrameSection } from './frameSection';

/** Python calls to the API. Local 2 is v, the depth, so local 3 is −u. */
export function writeSap2000(doc: SectionDocument, section: FrameSection): string[] {
  const { E, nu, density, area, inertia, J, shearArea, extent, elasticModulus, plasticModulus, hasFibres } = section;
  const plastic = plasticModulus ?? elasticModulus;
  const values = {
    t3: extent[1],
    t2: extent[0],
    Area: area,
    As2: shearArea[1],
    As3: shearArea[0],
    Torsion: J,
    I22: inertia[1],
    I33: inertia[0],
    S22: elasticModulus[1],
    S33: elasticModulus[0],
    Z22: plastic[1],
    Z33: plastic[0],
    R22: Math.sqrt(inertia[1] / area),
    R33: Math.sqrt(inertia[0] / area),
  };
  const header = headerOf(doc, section, {
    program: 'SAP2000',
    axes: ['local 1', 'Minus local 3', 'local 2'],
    origin: 'the centroid',
    offsets: [[0, 0], "give it as the frame's insertion point"],
    notes: [
      "Set the model's units to these first. Run this with SapModel connected, or type the values into a General section. The call takes no warping constant.",
      ...offsetNote(section),
      ...(plasticModulus ? [] : ['There are no plastic moduli: Z22 and Z33 repeat the elastic ones.']),
      ...(hasFibres ? ['S22 and S33 are only a guide.'] : []),
    ],
  });
  const name = labelOf(doc, 40, section.station);
  const material = `"${name}_MAT"`;
  return [
    ...comments('#', header),
    `SapModel.PropMaterial.SetMaterial(${material}, 3)  # no design`,
    `SapModel.PropMaterial.SetMPIsotropic(${material}, ${real(E)}, ${real(nu)}, 0.0)`,
    ...(density === null ? [] : [`SapModel.PropMaterial.SetWeightAndMass(${material}, 2, ${real(density)})  # mass`]),
    'SapModel.PropFrame.SetGeneral(',
    `    "${name}",`,
    `    ${material},`,
    ...Object.entries(values).map(([field, value]) => `${`    ${real(value)},`.padEnd(20)}# ${field}`),
    ')',
  ];
}
