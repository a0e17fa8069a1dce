import type { SectionDocument } from '../../document/schema';
import type { SectionSolution } from '../../engine/section/solveSection';
import { comments, real } from './comments';
import { frameSection, type FrameSection } from './frameSection';
import { frameStations, LINE_NAMES, referenceOf, type FrameStation, type ReferenceLine } from './stations';
import { writeAbaqus } from './writeAbaqus';
import { writeAnsys } from './writeAnsys';
import { writeBeamDyn, type ProgramOptions } from './writeBeamDyn';
import { writeNastran } from './writeNastran';
import { writeOpenSees } from './writeOpenSees';
import { writeSap2000 } from './writeSap2000';

type Lines = (
  doc: SectionDocument,
  solution: SectionSolution,
  options: ProgramOptions,
  stations: FrameStation[] | null,
) => string[];

/** A member that varies has a section for each station, and a table of where they stand. `mark` starts a comment. */
function scalar(
  write: (doc: SectionDocument, section: FrameSection) => string[],
  mark: string,
  usual: ReferenceLine = 'centroid',
): Lines {
  return (doc, solution, { reference }, stations) => {
    if (!stations) return write(doc, frameSection(solution, reference));
    const sections = stations.map((station, i) => {
      const own = frameSection(station.solution, reference);
      return { ...own, angle: own.angle + station.rotation, station: i + 1 };
    });
    const line = reference ?? usual;
    const row = (cells: string[]): string => `${mark} ${cells.map((cell, i) => cell.padStart(i ? 14 : 3)).join('')}`;
    return [
      ...sections.flatMap((section) => write(doc, section)),
      ...comments(mark, [
        `The member varies, so it has a section for each station. The nodes lie on ${LINE_NAMES[line]}, at X, Y, Z in the drawing's axes at z = 0. Each section is turned anticlockwise by its own angle, in degrees. Taper each element between its two sections, or give it their mean.`,
      ]),
      row(['No', 'z', 'X', 'Y', 'Z', 'angle']),
      ...stations.map(({ z, placeOf }, i) => {
        const { centres, angle, extent } = sections[i];
        const place = placeOf(referenceOf(line, centres)).map((value) =>
          Math.abs(value) < 1e-5 * extent[0] ? 0 : value,
        );
        return row([String(i + 1), ...[z, ...place, angle].map(real)]);
      }),
    ];
  };
}

/** By file extension. */
export const FRAME_PROGRAMS = {
  tcl: { name: 'OpenSees', lines: scalar(writeOpenSees, '#') },
  bdf: { name: 'Nastran', lines: scalar(writeNastran, '$', 'shear-centre') },
  inp: { name: 'Abaqus', lines: scalar(writeAbaqus, '**') },
  mac: { name: 'Ansys', lines: scalar(writeAnsys, '!') },
  py: { name: 'SAP2000', lines: scalar(writeSap2000, '#') },
  dat: { name: 'BeamDyn', lines: writeBeamDyn },
} satisfies Record<string, { name: string; lines: Lines }>;

export type FrameFormat = keyof typeof FRAME_PROGRAMS;

/** Throws an InputError where the program can't take the section. */
export function writeFrameInput(
  format: FrameFormat,
  doc: SectionDocument,
  solution: SectionSolution,
  options: ProgramOptions = {},
): string {
  return `${FRAME_PROGRAMS[format].lines(doc, solution, options, frameStations(doc, solution)).join('\n')}\n`;
}
