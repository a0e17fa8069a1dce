import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformWithOxc, type Plugin } from 'vite';
import type { Release } from '../src/app/offline/release.ts';

const SOURCE = 'src/app/offline/worker/serviceWorker.ts';
const TARGET = 'sw.js';

/** Adds the service worker to a built site, with the list of all that is in it. */
export async function writeServiceWorker(site: string): Promise<void> {
  const files = readdirSync(site, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    // Hosts hide dotfiles, and one file that is missing would keep the whole release from installing.
    .filter((file) => file !== TARGET && !/(^|\/)\./.test(file) && statSync(join(site, file)).isFile())
    .sort();
  const hash = createHash('sha256');
  for (const file of files) hash.update(`\0${file}\0`).update(readFileSync(join(site, file)));
  const entry = /<script type="module"[^>]* src="\.\/([^"]+)"/.exec(
    readFileSync(join(site, 'index.html'), 'utf8'),
  )?.[1];
  if (!entry) throw new Error('index.html names no script.');
  const release: Release = { id: hash.digest('hex').slice(0, 16), entry, files };
  const { code } = await transformWithOxc(readFileSync(SOURCE, 'utf8'), SOURCE);
  // A classic script, since not every browser takes a module here.
  writeFileSync(join(site, TARGET), `const RELEASE = ${JSON.stringify(release)};\n${code.replace('export {};', '')}`);
}

export function serviceWorker(): Plugin {
  return { name: 'service-worker', apply: 'build', writeBundle: ({ dir }) => writeServiceWorker(dir as string) };
}
