import { InputError } from '../../engine/problems';
import { FORMAT_VERSION } from '../schema';

type Stored = Record<string, unknown>;

/** Entry i turns a document of version i + 1 into one of the next. Each needs a frozen sample among the tests. */
const MIGRATIONS: ((stored: Stored) => Stored)[] = [];

/** Brings a stored document of any earlier version up to the current one. */
export function migrate(stored: Stored): Stored {
  const { version } = stored;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    const found = version === undefined ? 'has no version' : `has the version ${JSON.stringify(version).slice(0, 40)}`;
    throw new InputError('bad-version', `The document ${found}. It needs "version": ${FORMAT_VERSION}.`, {
      path: 'version',
    });
  }
  if (version > FORMAT_VERSION) {
    throw new InputError(
      'newer-version',
      `The document is in format version ${version}, and this Venant reads up to version ${FORMAT_VERSION}. Update Venant to open it.`,
      { path: 'version' },
    );
  }
  return { ...MIGRATIONS.slice(version - 1).reduce((older, step) => step(older), stored), version: FORMAT_VERSION };
}
