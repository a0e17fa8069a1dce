import { withMesh } from '../../api/options';
import { InputError } from '../../engine/problems';
import { LABEL_STYLES } from '../../formats/display/labels';
import { writeReport } from '../../formats/report/writeReport';
import { choiceFlag, type Command, type FlagValues } from '../command';
import { addressAt, DEFAULT_PORT } from '../launch/address';
import { fragmentFor } from '../launch/request';
import { MESH_FLAGS, meshOptionsIn } from '../meshFlags';
import { FORCE_FLAG, writeOutput } from '../output';
import { plain } from '../tables/table';

const LOCAL_SITE = addressAt(DEFAULT_PORT);

export const reportCommand: Command = {
  name: 'report',
  summary: 'a printable report, as the HTML file OUT',
  operands: ['OUT'],
  flags: [
    { name: 'site', value: 'URL', help: `the copy of Venant that the report's link opens (${LOCAL_SITE})` },
    { name: 'labels', value: LABEL_STYLES.join('|'), help: 'the style of symbols (xy)' },
    { name: 'units', value: 'usual|document', help: "the trade's usual units, or strictly the document's (usual)" },
    FORCE_FLAG,
    ...MESH_FLAGS,
  ],
  run(given, flags, [file]) {
    if (!/\.html?$/i.test(file))
      throw new InputError('usage', `${file} has to end in .html. For a PDF, print that from a browser.`);
    const doc = withMesh(given, meshOptionsIn(flags));
    const { html, warnings } = writeReport(doc, {
      link: siteOf(flags) + fragmentFor(doc),
      date: new Date(),
      preferences: {
        labelStyle: choiceFlag(flags, 'labels', LABEL_STYLES) ?? 'xy',
        unitStyle: choiceFlag(flags, 'units', ['usual', 'document']) ?? 'usual',
      },
    });
    writeOutput(file, html, flags);
    const result = { units: doc.units, file, warnings };
    return { result, text: () => `Wrote ${plain(file)}` };
  },
};

function siteOf({ site = LOCAL_SITE }: FlagValues): string {
  if (/^https?:\/\/[^\s#]+$/i.test(String(site))) return String(site);
  throw new InputError(
    'bad-flag',
    `--site is "${site}", but has to be an address that starts with http:// or https://.`,
  );
}
