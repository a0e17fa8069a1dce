// Builds the kernel, the app and the library, unless dist was built from these very sources. npm runs this on `npm ci`,
// on `npm pack`, and twice when it installs from git.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { undoLinkToTemporaryClone } from './globalLink.js';

const SOURCES = ['src', 'public', 'build', 'index.html', 'LICENSE', 'package.json', 'tsconfig.json', 'vite.config.ts'];
const PRODUCTS = ['src/engine/linalg/kernel.generated.ts', 'dist/app/sw.js', 'dist/lib/index.d.ts'];
const STAMP = 'dist/sources.sha256';
const VITE = 'node_modules/vite/bin/vite.js';
/** Overrules the flags of the npm that runs this, which it passes on. */
const INSTALL_TOOLS = ['ci', '--prefix=.', '--global=false', '--dry-run=false', '--include=dev', '--ignore-scripts'];

function filesIn(path) {
  if (!statSync(path).isDirectory()) return path.endsWith('.generated.ts') ? [] : [path];
  return readdirSync(path).flatMap((name) => filesIn(join(path, name)));
}

function digestOfSources() {
  const hash = createHash('sha256');
  for (const file of [...SOURCES, 'package-lock.json'].flatMap(filesIn).sort())
    hash.update(`\0${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** Logs to standard error, since `npm pack` gives its answer on standard output. */
async function node(...args) {
  // A test runner's NODE_ENV would bring React's development build.
  const env = { ...process.env, NODE_ENV: 'production' };
  const [status] = await once(spawn(process.execPath, args, { env, stdio: ['ignore', 2, 2] }), 'exit');
  if (status !== 0) process.exit(status ?? 1);
}

const digest = digestOfSources();
if (![STAMP, ...PRODUCTS].every(existsSync) || readFileSync(STAMP, 'utf8') !== digest) {
  rmSync(STAMP, { force: true });
  // `npm install --global` from git, and `npm pack` in a new clone, come here without having installed the tools.
  if (!existsSync(VITE) && process.env.npm_execpath) await node(process.env.npm_execpath, ...INSTALL_TOOLS);
  await node('build/kernel.js');
  await Promise.all(
    ['vite.config.ts', 'build/library.config.ts'].map((config) => node(VITE, 'build', '-l', 'warn', '-c', config)),
  );
  writeFileSync(STAMP, digest);
}
undoLinkToTemporaryClone();
