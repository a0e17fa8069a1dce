import assert from 'node:assert/strict';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { format } from 'node:util';
import ts from 'typescript';
import { vi } from 'vitest';
import { analyseBeam, analyseSection, parseDocument } from '../../src/api';
import { run } from '../../src/cli/run';
import { schemaFaults } from '../schema/validator';
import { firstMissing } from './output';
import type { Block, Page } from './pages';

const FILES = resolve('tests/docs/files');
const API = resolve('src/api/index.ts');
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));

/** What to do with a block of each language. Each gives what the block printed. Any other language is an error. */
const RUNNERS: Record<string, (block: Block) => string | Promise<string>> = {
  json: solveDocument,
  sh: runCommands,
  ts: runScript,
  js: runScript,
  ...Object.fromEntries(['text', 'math', 'html', 'xml', 'csv', 'nginx', 'yaml'].map((name) => [name, () => ''])),
};

/** Runs a page's examples in order, in a folder of their own, and throws at the first that fails. */
export async function runExamples({ file, blocks }: Page): Promise<void> {
  const [home, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), 'venant-'))];
  cpSync(FILES, folder, { recursive: true });
  process.chdir(folder);
  try {
    for (const block of blocks) {
      await runBlock(block).catch((cause) => {
        throw new Error(`${file}:${block.line}: ${cause.message}`, { cause });
      });
    }
  } finally {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  }
}

async function runBlock(block: Block): Promise<void> {
  assert.ok(Object.hasOwn(RUNNERS, block.language), `No test knows the language "${block.language}".`);
  if (block.title) writeFileSync(block.title, block.text);
  const printed = await RUNNERS[block.language](block);
  const missing = firstMissing(block.output ?? '', printed);
  if (missing) throw new Error(`It doesn't print "${missing}", but:\n${printed.slice(0, 6000)}`);
}

function solveDocument({ text }: Block): string {
  const given = JSON.parse(text.trimStart().startsWith('{') ? text : `{${text}}`);
  const usual = JSON.parse(readFileSync(join(FILES, 'section.json'), 'utf8'));
  const whole = 'version' in given ? given : { ...usual, ...given };
  assert.deepEqual(schemaFaults(whole), []);
  const doc = parseDocument(whole);
  analyseSection(doc, { accuracy: 'draft' });
  if (given.beam) analyseBeam(doc, { accuracy: 'draft' });
  return '';
}

function runCommands({ text }: Block): string {
  const lines = text.replaceAll('\\\n', ' ').split('\n');
  const outputs = lines.flatMap((line) => {
    const status = Number(/# exits (\d)/.exec(line)?.[1] ?? 0);
    return line
      .replace(/(^|\s)#.*/, '')
      .split('&&')
      .map((command) => runCommand(command, status));
  });
  return outputs.join('');
}

/** For `venant` and `venant open`, `run` stops short of serving; the package's own test starts the server. */
function runCommand(command: string, wanted: number): string {
  const script = /^\s*npm run (\S+)/.exec(command)?.[1];
  assert.ok(!script || Object.hasOwn(scripts, script), `There is no script "${script}".`);
  const words = (command.match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^(["'])(.*)\1$/, '$2'));
  if (words[0] === 'npx') words.shift();
  if (words[0] !== 'venant') return '';
  const end = words.findIndex((word) => word === '>' || word === '|');
  const { status, stdout, stderr } = run(words.slice(1, end < 0 ? undefined : end));
  assert.equal(status, wanted, `"${command.trim()}" exits ${status}. ${stderr}`);
  if (words[end] === '>') writeFileSync(words[end + 1], stdout);
  return stdout + stderr;
}

async function runScript({ text, marks, line }: Block): Promise<string> {
  if (marks.includes('browser')) return '';
  const compilerOptions = { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ESNext };
  const file = resolve(`example-${line}.js`);
  writeFileSync(file, ts.transpile(text.replaceAll("from 'venant'", `from ${JSON.stringify(API)}`), compilerOptions));
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await import(file);
    return log.mock.calls.map((values) => format(...values)).join('\n');
  } finally {
    log.mockRestore();
  }
}
