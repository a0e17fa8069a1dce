import { existsSync, writeFileSync } from 'node:fs';
import { writeExport, writeReport } from '../api';
import { MESH_OPTIONS, published, requestFor } from '../api/options';
import { EXPORT_OPTIONS, preferencesIn, STYLE_OPTIONS, TABLE_OPTIONS } from '../api/writing';
import type { OptimiseAnalysis } from '../document/optimise/optimise';
import type { SectionDocument } from '../document/schema';
import { brief, InputError, type Warning } from '../engine/problems';
import { formatFor } from '../formats/display/format';
import { sectionTitle } from '../formats/results/blocks';
import { chapterOf, SHOWN } from '../formats/results/registry';
import { WRITERS, type WrittenFormat } from '../formats/writers';
import { flagsFor, optionsIn, type Command, type Flag, type FlagValues, type Outcome } from './command';
import { addressAt, DEFAULT_PORT, fragmentFor, LAUNCH_FLAGS, launchIn } from './launchFlags';
import { chapterText, plain } from './tables';

/** A command for each analysis that has a result to publish. */
const ANALYSIS_COMMANDS = (Object.keys(SHOWN) as (keyof typeof SHOWN)[]).flatMap((name): Command[] => {
  const { command, shown } = SHOWN[name];
  if (!command) return [];
  const options = { ...command.options, ...MESH_OPTIONS };
  const run: Command['run'] = (doc, flags) => {
    const [given, style] = [optionsIn(flags, options), optionsIn(flags, STYLE_OPTIONS)];
    if (flags.json) return { result: published(SHOWN[name])(doc, given), text: '' };
    const format = formatFor(doc.units, preferencesIn(style, 'document'));
    const inFull = Boolean(shown.fullFlag && flags[shown.fullFlag.name]);
    const chapter = chapterOf(name, requestFor(doc, given, command.options), format, inFull);
    return { result: chapter, text: chapterText(sectionTitle(doc), chapter, format) };
  };
  const flags = [...(shown.fullFlag ? [shown.fullFlag] : []), ...flagsFor({ ...options, ...STYLE_OPTIONS })];
  return [{ name, summary: command.summary, flags, run }];
});

const FORCE_FLAG: Flag = { name: 'force', help: 'replace OUT if it exists' };

const REASONS: Record<string, string> = {
  EEXIST: 'it exists. Add --force to replace it',
  ENOENT: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is lacking',
};

function written(
  { units }: SectionDocument,
  file: string,
  text: string,
  flags: FlagValues,
  warnings: Warning[],
): Outcome {
  try {
    writeFileSync(file, text, { flag: flags.force ? 'w' : 'wx' });
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError('unwritable', `${file} was not written: ${REASONS[code] ?? message}.`);
  }
  const result = { units, file, warnings };
  return { result, text: `Wrote ${plain(file)}` };
}

const LOCAL_SITE = addressAt(DEFAULT_PORT);

const reportCommand: Command = {
  name: 'report',
  summary: 'a printable report, as the HTML file OUT',
  operands: ['OUT'],
  flags: [
    { name: 'site', value: 'URL', help: `the copy of Venant that the report's link opens (${LOCAL_SITE})` },
    FORCE_FLAG,
    ...flagsFor({ ...TABLE_OPTIONS, ...MESH_OPTIONS }),
  ],
  run(doc, flags, [file]) {
    if (!/\.html?$/i.test(file))
      throw new InputError('usage', `${file} has to end in .html. For a PDF, print that from a browser.`);
    const options = optionsIn(flags, { ...TABLE_OPTIONS, ...MESH_OPTIONS });
    const link = siteOf(flags) + fragmentFor(requestFor(doc, options, TABLE_OPTIONS).doc);
    const { html, warnings } = writeReport(doc, { ...options, link });
    return written(doc, file, html, flags, warnings);
  },
};

function siteOf({ site = LOCAL_SITE }: FlagValues): string {
  if (/^https?:\/\/[^\s#]+$/i.test(String(site))) return String(site);
  throw new InputError(
    'bad-flag',
    `--site is "${site}", but has to be an address that starts with http:// or https://.`,
  );
}

const FORMATS = Object.keys(WRITERS) as WrittenFormat[];

const EXTENSIONS = FORMATS.map((format) => `.${format}`).join(', ');

function formatOf(file: string): WrittenFormat {
  const format = FORMATS.find((known) => file.toLowerCase().endsWith(`.${known}`));
  if (format) return format;
  throw new InputError('usage', `${file} has to end in one of ${EXTENSIONS}.`);
}

const convertCommand: Command = {
  name: 'convert',
  summary: 'the file OUT, in the format that its extension names',
  details: [
    'OUT is a drawing (.json, .dxf, .svg), a mesh (.vtu, .vtk, .msh), results (.csv, .results.json), or input for',
    'OpenSees (.tcl), Nastran (.bdf), Abaqus (.inp), Ansys (.mac), SAP2000 (.py) or BeamDyn (.dat).',
  ],
  operands: ['OUT'],
  flags: [FORCE_FLAG, ...flagsFor({ ...EXPORT_OPTIONS, ...MESH_OPTIONS })],
  run(doc, flags, [file]) {
    const format = formatOf(file);
    const text = writeExport(doc, format, optionsIn(flags, { ...EXPORT_OPTIONS, ...MESH_OPTIONS }));
    const message = 'The file is for OpenFAST 4, and 5 refuses it. See --openfast.';
    const warnings = format === 'dat' && !flags.openfast ? [{ code: 'assumed-version', message }] : [];
    return written(doc, file, text, flags, warnings);
  },
};

/** The optimum is a section of its own, which can be written as `convert` would. */
function saving(command: Command): Command {
  const run: Command['run'] = (doc, flags, operands) => {
    if (flags.save === undefined) return command.run(doc, flags, operands);
    const file = String(flags.save);
    // A search takes a while, and its result must not be lost for a name.
    formatOf(file);
    if (existsSync(file) && !flags.force)
      throw new InputError('unwritable', `${file} was not written: ${REASONS.EEXIST}.`);
    const result = command.run(doc, { ...flags, json: true }, operands).result as OptimiseAnalysis;
    const { document, start, objective } = result.optimise;
    const { text } = convertCommand.run(document, { force: flags.force }, [file]);
    const change =
      start === null || objective === null ? '' : `: the objective went from ${brief(start)} to ${brief(objective)}`;
    return { result, text: text + change };
  };
  const save = {
    name: 'save',
    value: 'OUT',
    help: 'write the optimum as a document or drawing, in place of the tables',
  };
  return { ...command, flags: [save, FORCE_FLAG, ...command.flags], run };
}

const openCommand: Command = {
  name: 'open',
  summary: 'the app, with FILE open in it',
  flags: LAUNCH_FLAGS,
  lacksJson: true,
  run: (doc, flags) => ({
    result: { warnings: [] },
    text: `Opening ${plain(doc.name ?? 'the section')}`,
    launch: launchIn(flags, fragmentFor(doc)),
  }),
};

export const COMMANDS: Command[] = [
  ...ANALYSIS_COMMANDS.map((own) => (own.name === 'optimise' ? saving(own) : own)),
  reportCommand,
  convertCommand,
  openCommand,
];
