import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Plugin, Rolldown } from 'vite';

const PACKAGE_FOLDER = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/**
 * `writer` ships Venant's licence, and that of every package with code or a font in the build, as licences.txt. Vite's
 * own list misses fonts and workers; each worker's build needs a `collector`.
 */
export function licences(): { writer: Plugin; collector: () => Plugin } {
  const folders = new Set<string>();
  const collect = (bundle: Rolldown.OutputBundle): void => {
    for (const file of Object.values(bundle)) {
      for (const source of file.type === 'chunk' ? file.moduleIds : file.originalFileNames) {
        const folder = PACKAGE_FOLDER.exec(source)?.[0];
        if (folder) folders.add(resolve(folder));
      }
    }
  };
  return {
    collector: () => ({ name: 'collect-licences', generateBundle: (_, bundle) => collect(bundle) }),
    writer: {
      name: 'licences',
      generateBundle(_, bundle) {
        collect(bundle);
        const notices = [...new Set([...folders].map(noticeOf))].sort();
        const source = `Venant, and the software and fonts that come with it\n\n${[noticeOf('.'), ...notices].join(RULE)}\n`;
        this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
      },
    },
  };
}

function noticeOf(folder: string): string {
  const { name, version, license, author, repository } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && license !== 'MIT') throw new Error(`${name} has no licence text to ship with it.`);
  // The MIT terms are the same for all, so a package that only names them gets Venant's under its own authors.
  const named = (): string =>
    readFileSync('LICENSE', 'utf8')
      .trim()
      .replace(/^Copyright.*/m, `Copyright (c) ${author?.name ?? author ?? `the authors of ${name}`}`);
  // The MPL asks that users be told where the source is.
  const source = repository ? `\nSource: ${String(repository.url ?? repository).replace(/^git\+/, '')}` : '';
  return [`${name} ${version} (${license})${source}`, ...(texts.length > 0 ? texts : [named()])].join('\n\n');
}
