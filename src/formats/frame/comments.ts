import { version } from '../../../package.json';
import type { SectionDocument } from '../../document/schema';
import type { Point } from '../../engine/geometry/curve';
import { minus } from '../../engine/geometry/points';
import { brief } from '../../engine/problems';
import type { FrameSection } from './frameSection';

const WIDTH = 76;
const LONGEST_NAME = 200;

/** Seven figures, always with a decimal point, which Nastran needs of a real number. */
export function real(value: number): string {
  const rounded = Number(value.toPrecision(7));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-3 && Math.abs(rounded) < 1e7);
  const [mantissa, exponent] = (isPlain ? String(rounded) : rounded.toExponential()).split('e');
  return `${mantissa}${mantissa.includes('.') ? '' : '.0'}${exponent ? `E${exponent}` : ''}`;
}

/** Printable ASCII without what continues a line, starts a command or is substituted in one of the programs. */
export function commentText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/[^ -~]|[\\${}]/gu, '?');
}

/** A name that every program takes as a label. A station's ends in its number. */
export function labelOf({ name = '' }: SectionDocument, longest: number, station?: number): string {
  const suffix = station ? `_${station}` : '';
  const label = commentText(name)
    .replace(/\W+/g, '_')
    .replace(/^_+|_+$/g, '');
  return (/^[a-z]/i.test(label) ? label : `S${label || 'ECTION'}`).slice(0, longest - suffix.length) + suffix;
}

/** Paragraphs as comment lines that fit an 80-column card. */
export function comments(mark: string, paragraphs: readonly string[]): string[] {
  const lines = new RegExp(`\\S.{0,${WIDTH - 3}}(?= |$)|\\S{${WIDTH - 2}}`, 'g');
  return paragraphs.flatMap((text) =>
    (commentText(text).match(lines) ?? []).map((line, i) => `${mark} ${i ? '  ' : ''}${line}`),
  );
}

export function titleOf(program: string): string {
  return `Section input for ${program}, written by Venant ${version}`;
}

export function nameLine({ name = 'Section' }: SectionDocument): string {
  return `Section: "${name.slice(0, LONGEST_NAME)}"`;
}

export function placeText([x, y]: Point, size: number): string {
  const places = Math.min(100, Math.max(0, 5 - Math.floor(Math.log10(size))));
  return `(${[x, y].map((value) => Number(value.toFixed(places)) + 0).join(', ')})`;
}

interface Conventions {
  program: string;
  /** The program's names for the beam's axis, for u and for v. */
  axes: [along: string, u: string, v: string];
  origin: string;
  /** Where that is from the centroid, and what a user does about nodes that lie elsewhere. */
  offsets: [origin: Point, advice: string];
  notes: string[];
}

/** What a file says of itself: units, axes, origin, and what it leaves out. */
export function headerOf(doc: SectionDocument, section: FrameSection, conventions: Conventions): string[] {
  const { program, axes, origin, offsets, notes } = conventions;
  const { angle, centres, extent, reference, station } = section;
  const { length, force } = doc.units;
  const place = (point: Point): string => placeText(point, Math.max(...extent));
  const turned = `, both turned ${brief(Math.abs(angle))} degrees ${angle > 0 ? 'anticlockwise' : 'clockwise'} onto the principal axes. TURN THE MEMBER BY THAT ANGLE`;
  const offset = reference
    ? [
        `The nodes lie on ${reference.name}. From there the origin is at ${place(minus(offsets[0], reference.at))} in the section's two axes: ${offsets[1]}.`,
      ]
    : [];
  if (station && station > 1)
    return [`Station ${station}.`, ...offset, ...section.notes.filter((note) => note.startsWith('WARNING'))];
  return [
    titleOf(program),
    `Units: ${length}, ${force}, s. Mass is in ${force}*s^2/${length}.`,
    nameLine(doc),
    `Axes: ${axes[0]} runs along the beam, out of the drawing. ${axes[1]} is the drawing's x (right) and ${axes[2]} its y (up)${angle === 0 ? '; they are principal' : turned}.`,
    `Origin: ${origin}. On the drawing${station ? ' of the first station, before it is turned and moved,' : ''} the centroid is at ${place(centres.centroid)} and the shear centre at ${place(centres.shearCentre)}.`,
    ...offset,
    ...notes,
    ...section.notes,
  ];
}

/** For a program whose section has no shear centre of its own. */
export function offsetNote({ shearCentre: [u, v] }: FrameSection): string[] {
  return u === 0 && v === 0
    ? []
    : [
        'The program takes the shear centre to be at the centroid, and here it is not: add the torque of each load about the shear centre yourself.',
      ];
}
