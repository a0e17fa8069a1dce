import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** As in a user's shell: without what `npm test`, a git hook or the test runner have set. */
const SHELL_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_(package|lifecycle|command|config_local_prefix))/.test(name),
  ),
);

/** Gives standard output, or throws with all that was printed. */
export async function shell(cwd: string, command: string, ...args: string[]): Promise<string> {
  const env = { ...SHELL_ENV, npm_config_prefer_offline: 'true', npm_config_audit: 'false' };
  // On Windows, npm is a script for its shell.
  const options = { cwd, env, shell: process.platform === 'win32' && command === 'npm' };
  const { stdout } = await promisify(execFile)(command, args, options).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** A repository of a work tree as it is now, so that what is not yet committed is tested too. */
export async function snapshot(workTree: string, folder: string): Promise<void> {
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgsign=false'];
  const git = (...args: string[]) => shell(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), ...args);
  mkdirSync(folder);
  await git('init');
  await git('--work-tree', workTree, 'add', '--all');
  await git('commit', '--no-verify', '--quiet', '--message', 'Snapshot');
  await git('checkout', '--', '.');
}

/** An empty project of a user's, with the package installed in it. */
export async function project(folder: string, source: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await shell(folder, 'npm', 'install', source);
}
