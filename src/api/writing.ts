import * as z from 'zod/mini';
import type { Option } from '../document/analyses/analysis';
import type { SectionDocument } from '../document/schema';
import { InputError, type Warning } from '../engine/problems';
import type { UnitStyle } from '../formats/display/displayUnits';
import type { Preferences } from '../formats/display/format';
import { LABEL_STYLES, type LabelStyle } from '../formats/display/labels';
import { REFERENCE_LINES } from '../formats/frame/stations';
import { OPENFAST_VERSIONS, type ProgramOptions } from '../formats/frame/writeBeamDyn';
import { writeReport as reportOf } from '../formats/report/writeReport';
import { CHAPTER_NAMES, type ChapterName, type Wanted } from '../formats/results/registry';
import { WRITERS, type Writer, type WrittenFormat } from '../formats/writers';
import { requestFor, type MeshOptions } from './options';

export interface TableOptions extends MeshOptions {
  labels?: LabelStyle;
  /** The trade's usual units, or strictly the document's. */
  units?: UnitStyle;
  /** What to give beside the section's own results. */
  analyses?: ChapterName[];
}

export interface ReportOptions extends TableOptions {
  /** The address that reopens the section. */
  link?: string;
}

export interface ExportOptions extends TableOptions {
  /** The version that a BeamDyn file is for. */
  openfast?: ProgramOptions['openfast'];
  /** The line that a frame program's nodes lie on. */
  reference?: ProgramOptions['reference'];
}

function choice(choices: readonly string[], help: string): Option {
  return { schema: z.optional(z.enum(choices)), value: choices.join('|'), help };
}

export const STYLE_OPTIONS = {
  labels: choice(LABEL_STYLES, 'the style of symbols (xy)'),
  units: choice(
    ['usual', 'document'],
    "the trade's usual units, as a report has, or strictly the document's, as tables have",
  ),
};

export const TABLE_OPTIONS = {
  analyses: {
    schema: z.optional(z.array(z.enum(CHAPTER_NAMES))),
    value: 'A,B',
    help: `more to give: all, or any of ${CHAPTER_NAMES.join(', ')}`,
  },
  ...STYLE_OPTIONS,
};

export const EXPORT_OPTIONS = {
  openfast: choice(OPENFAST_VERSIONS, 'the version that a BeamDyn file is for (4)'),
  reference: choice(REFERENCE_LINES, "the line that a frame program's nodes lie on"),
  ...TABLE_OPTIONS,
};

export function preferencesIn({ labels = 'xy', units }: TableOptions, usual: UnitStyle): Preferences {
  return { labelStyle: labels, unitStyle: units ?? usual };
}

function wantedIn({ analyses = [] }: TableOptions): Wanted[] {
  return [...new Set(analyses)].map((name) => ({ name }));
}

/** A printable report, as one HTML file that runs no script and asks for nothing. */
export function writeReport(doc: SectionDocument, options?: ReportOptions): { html: string; warnings: Warning[] } {
  const link = { schema: z.optional(z.string()), value: 'URL', help: '' };
  const given = requestFor(doc, options, { ...TABLE_OPTIONS, link });
  if (given.link !== undefined && !/^https?:\/\//i.test(given.link))
    throw new InputError('bad-option', '"link" has to start with http:// or https://.', { path: 'options.link' });
  return reportOf(given.doc, {
    link: given.link,
    date: new Date(),
    preferences: preferencesIn(given, 'usual'),
    analyses: wantedIn(given),
  });
}

/** The text of the file that has this extension. Labels, units and more analyses apply to the CSV. */
export function writeExport(doc: SectionDocument, format: WrittenFormat, options?: ExportOptions): string {
  if (!Object.hasOwn(WRITERS, format))
    throw new InputError('bad-argument', `The format has to be one of ${Object.keys(WRITERS).join(', ')}.`);
  const given = requestFor(doc, options, EXPORT_OPTIONS);
  if (given.analyses?.length && format !== 'csv')
    throw new InputError('bad-option', 'Only the CSV and the report can hold more analyses.', {
      path: 'options.analyses',
    });
  const write: Writer = WRITERS[format];
  return write(given.doc, {
    openfast: given.openfast,
    reference: given.reference,
    preferences: preferencesIn(given, 'document'),
    analyses: wantedIn(given),
  });
}
