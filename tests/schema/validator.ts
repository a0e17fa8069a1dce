import { Ajv2020 } from 'ajv/dist/2020.js';
import { readPage } from '../docs/pages';
import { FieldRows } from './fieldRows';
import { jsonSchema } from './jsonSchema';

// A vertex is a tuple whose last entries may be left out, which strict mode takes for a slip.
const validate = new Ajv2020({ strict: true, strictTuples: false }).compile(
  JSON.parse(JSON.stringify(jsonSchema(new FieldRows(readPage('docs/format.md'))))),
);

/** What a validator that knows nothing of Venant finds wrong with a document. */
export function schemaFaults(document: unknown): string[] {
  validate(JSON.parse(JSON.stringify(document)));
  return (validate.errors ?? []).map(({ instancePath, message }) => `${instancePath} ${message}`);
}
