import type { SectionDocument } from '../../document/schema';
import { comments, headerOf, offsetNote, real } from './comments';
import type { FrameSection } from './frameSection';

/**
 * Tcl variables and an elastic section. In space, local y is u and local z is v. A plane model bends about its local z
 * alone and reads the same command's arguments otherwise, so there local y is v.
 */
export function writeOpenSees(doc: SectionDocument, section: FrameSection): string[] {
  const { E, G, area, inertia, J, shearArea, density } = section;
  const [Iy, Iz] = inertia;
  const [Avy, Avz] = shearArea;
  const values = { E, G, A: area, Iy, Iz, J, Avy, Avz, ...(density !== null && { massDens: density * area }) };
  const radians = (section.angle * Math.PI) / 180;
  const header = headerOf(doc, section, {
    program: 'OpenSees',
    axes: ['local x', 'Local y', 'local z'],
    origin: 'the centroid',
    offsets: [[0, 0], "give it as geomTransf's -jntOffset, in global axes"],
    notes: [
      'Iy is about local y; Avy is for shear along it. These elements do not warp.',
      "In a 2D model, local y is the drawing's up, and the section bends about the drawing's x.",
      ...offsetNote(section),
    ],
  });
  const id = section.station ?? 1;
  const mass = density === null ? '' : ' -mass $massDens';
  const definition = [
    ...comments('#', header),
    ...Object.entries(values).map(([name, value]) => `set ${name} ${real(value)}`),
    'if {[getNDM] == 2} {',
    '  lassign [list $Iy $Iz $Avy $Avz] Iz Iy Avz Avy',
    `  section Elastic ${id} $E $A $Iz $G [expr {$Avy/$A}]`,
    ...(section.angle === 0
      ? []
      : [`  puts "WARNING: section ${id} is turned ${real(-section.angle)} degrees, onto its principal axes."`]),
    '} else {',
    `  section Elastic ${id} $E $A $Iz $Iy $G $J [expr {$Avy/$A}] [expr {$Avz/$A}]`,
    '}',
  ];
  if (section.station) return definition;
  return [
    ...definition,
    '# Or in 3D, for a member along global X with the top of the drawing towards Z:',
    `# geomTransf Linear 1 0.0 ${real(-Math.sin(radians))} ${real(Math.cos(radians))}`,
    `# element elasticBeamColumn 1 1 2 $A $E $G $J $Iy $Iz 1${mass}`,
    `# element ElasticTimoshenkoBeam 1 1 2 $E $G $A $J $Iy $Iz $Avy $Avz 1${mass}`,
    '# Or in 2D:',
    '# geomTransf Linear 1',
    `# element elasticBeamColumn 1 1 2 $A $E $Iz 1${mass}`,
    `# element ElasticTimoshenkoBeam 1 1 2 $E $G $A $Iz $Avy 1${mass}`,
  ];
}
