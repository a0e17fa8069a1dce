import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

/**
 * To install from git with --global, npm prepares a temporary clone, and by mistake installs that globally too: the
 * folder that it is about to unpack into becomes a link to the clone, which it then deletes. It would report success
 * and leave no command. This puts the folder back.
 */
export function undoLinkToTemporaryClone() {
  const { _PACOTE_NO_PREPARE_: isTemporaryClone, npm_config_global_prefix: prefix } = process.env;
  if (!isTemporaryClone || !prefix) return;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'venant');
  if (!existsSync(target) || !lstatSync(target).isSymbolicLink() || realpathSync(target) !== realpathSync('.')) return;
  unlinkSync(target);
  mkdirSync(target);
}
