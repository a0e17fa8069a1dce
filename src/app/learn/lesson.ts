import type { SectionDocument, Units } from '../../document/schema';
import type { Quantity } from '../../document/units/units';
import type { Framing, View } from '../state/view';
import type { Lab } from './lab';

/** In mm and N, as the models are. A share is shown in per cent. */
export interface Figure {
  name: string;
  quantity: Quantity | 'share';
}

/** The one thing that the student changes. */
export interface Control extends Figure {
  /** Ascending. Each is solved beforehand, so that the numbers keep up with the hand. */
  values: number[];
  start: number;
  /** Where the question is answered. */
  goal: number;
  task: string;
}

export interface Choice {
  text: string;
  /** What to think about after choosing it. */
  reply: string;
  right?: true;
}

/** A formula in TeX, with the figure that it gives for the model on show. */
export interface Equation<Name> {
  formula: string;
  gives?: Name;
}

/** A statement of the lesson, which the tests hold to the solved model. */
export interface Claim<Name extends string> {
  /** Word for word. */
  quote: string;
  value: (at: (control: number) => Record<Name, number>) => number;
  within: [least: number, most: number];
}

/** In its texts, `$…$` is TeX and `@name` is a figure of the model on show. */
export interface Lesson<Name extends string = string> {
  /** Links name it, so it never changes. */
  id: string;
  title: string;
  summary: string;
  /** An SVG path, 64 by 48. */
  sketch: string;
  setting: string;
  question: string;
  choices: Choice[];
  control: Control;
  model: (value: number) => Omit<SectionDocument, 'version' | 'name' | 'units' | 'materials'>;
  view: (value: number) => Pick<View, 'tab' | 'settings'>;
  /** For a section that outgrows its first fit. */
  framing?: Framing;
  /** The view that a phone has room for. */
  watch: 'drawing' | 'scene';
  figures: Record<Name, Figure>;
  measure: (lab: Lab, doc: SectionDocument, value: number) => Record<NoInfer<Name>, number>;
  /** Shown under the control. */
  readouts: NoInfer<Name>[];
  /** Drawn against the control. The figures share a quantity. */
  chart: { title: string; lines: NoInfer<Name>[] };
  explanation: (string | Equation<NoInfer<Name>>)[];
  claims: Claim<NoInfer<Name>>[];
}

export const UNITS: Units = { length: 'mm', force: 'N' };
export const STEEL = { E: 210_000, nu: 0.3, yield: 355, density: 7.85e-9 };
export const G = STEEL.E / (2 * (1 + STEEL.nu));

/** Has the compiler check that a lesson uses only the figures that it declares. */
export function defineLesson<Name extends string>(lesson: Lesson<Name>): Lesson {
  return lesson;
}

export function modelOf(lesson: Lesson, value: number): SectionDocument {
  return {
    version: 1,
    name: lesson.title,
    units: UNITS,
    materials: { steel: STEEL },
    reference: 'steel',
    ...lesson.model(value),
  };
}

export function evenly(first: number, last: number, step: number): number[] {
  return Array.from({ length: Math.round((last - first) / step) + 1 }, (_, i) => first + i * step);
}

export function about(value: number, share: number): [number, number] {
  return [value - Math.abs(share * value), value + Math.abs(share * value)];
}
