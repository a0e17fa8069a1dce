import { spawn } from 'node:child_process';
import { on } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { version } from '../../package.json';
import { project, shell, snapshot } from './installing';

/** A release may add to these, and never take one away. */
const VALUES =
  `DrawingQuestion InputError analyseBeam analyseBuckling analyseCheck analyseCollapse analyseEnvelope analyseLargeDeflection analysePlastic analysePushover analyseResponse
  analyseSection analyseSignature analyseVibration optimise parseDocument readDrawing writeExport writeReport`.split(
    /\s+/,
  );
const TYPES =
  `Beam BeamAnalysis BeamOptions BucklingAnalysis CheckAnalysis CollapseAnalysis EnvelopeAnalysis ExportOptions ReportOptions GoverningPeak ImportOptions LargeDeflectionAnalysis Load Material
  MeshOptions OptimiseAnalysis OptimiseOptions PlasticAnalysis Point PushoverAnalysis ReadResult Region ResponseAnalysis SectionAnalysis SectionDocument SignatureAnalysis
  SignatureOptions StressPeak Units Vertex VibrationAnalysis Wall Warning`.split(/\s+/);

const SLOW = 600_000;
const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'venant-package-')));
const repository = join(scratch, 'repository');

beforeAll(() => snapshot(process.cwd(), repository), SLOW);
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }), SLOW);

async function tarball(): Promise<string> {
  // A checkout after `npm ci`. Where its build is out of date, `npm pack` builds again.
  fs.symlinkSync(resolve('node_modules'), join(repository, 'node_modules'), 'junction');
  for (const built of ['dist', 'src/engine/linalg/kernel.generated.ts'].filter(fs.existsSync))
    fs.cpSync(built, join(repository, built), { recursive: true });
  const [{ filename }] = JSON.parse(await shell(repository, 'npm', 'pack', '--json', '--pack-destination', scratch));
  return join(scratch, filename);
}

/** What consumer/main.ts prints: a circle has J = πr⁴/2, and does not warp. */
function expectConsumerOutput(printed: string): void {
  expect(JSON.parse(printed)).toEqual({
    J: expect.closeTo((Math.PI * 10 ** 4) / 2, 0),
    warping: 0,
    refusal: 'bad-option at options.element',
    area: expect.closeTo(6, 9),
  });
}

describe.each([
  ['npm pack', tarball],
  ['a git URL', async () => `git+${pathToFileURL(repository)}`],
])('installed from %s', (origin, source) => {
  const home = join(scratch, origin);
  const installed = join(home, 'node_modules/venant');
  const node = (...args: string[]) => shell(home, process.execPath, ...args);
  const command = join(installed, 'dist/lib/cli.js');
  const npx = (...args: string[]) => shell(home, 'npm', 'exec', '--offline', '--no', '--', ...args);

  beforeAll(async () => {
    await project(home, await source());
    fs.cpSync('tests/package/consumer', home, { recursive: true });
  }, SLOW);

  test('it comes alone, with its licences and schema, and without its sources', async () => {
    const names = (folder: string) => fs.readdirSync(folder).filter((name) => !name.startsWith('.'));
    expect(names(join(home, 'node_modules'))).toEqual(['venant']);
    expect(names(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'package.json']);
    const licences = (part: string) => fs.readFileSync(join(installed, 'dist', part, 'licences.txt'), 'utf8');
    // A library of the page, one of the workers alone, and a font.
    for (const name of ['three', 'robust-predicates', '@fontsource-variable/inter'])
      expect(licences('app')).toMatch(new RegExp(`^${name} [\\d.]+ \\(.*\\)\\nSource: .+\\n\\n.+`, 'm'));
    expect(licences('lib')).toMatch(/^ml-matrix /m);
    expect(licences('lib')).not.toMatch(/^(react|three)\b/m);
    expect(await node('-p', "require('venant/schema.json').required.join()")).toContain('materials');
  });

  test('the commands work', async () => {
    fs.writeFileSync(join(home, 'bar.csv'), '0,0\n20,0\n20,10\n0,10');
    const { section } = JSON.parse(await npx('venant', 'section', 'bar.csv', '--json'));
    expect(section.Ixx).toBeCloseTo((20 * 10 ** 3) / 12, 6);
    await node(command, 'report', 'bar.csv', 'bar.html');
    expect(fs.readFileSync(join(home, 'bar.html'), 'utf8')).toContain(`Venant ${version}`);
    await expect(node(command, 'beam', 'bar.csv')).rejects.toThrow('The document has no "beam"');
  });

  test('`venant` serves the app on loopback, and opens it', async () => {
    // The only program that it can find is this stand-in for the desktop's, so no real browser opens.
    const isStoodIn = process.platform === 'linux' && !process.env.WSL_DISTRO_NAME;
    const opened = join(home, 'opened.txt');
    fs.writeFileSync(join(home, 'xdg-open'), `#!/bin/sh\necho "$1" > "${opened}"`, { mode: 0o755 });
    const args = [command, '--port', '0', ...(isStoodIn ? [] : ['--no-open'])];
    const child = spawn(process.execPath, args, { env: { PATH: home, DISPLAY: ':0' } });
    onTestFinished(() => void child.kill());
    let printed = '';
    for await (const [text] of on(child.stdout, 'data')) if ((printed += text).includes('Ctrl+C')) break;
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)!;
    if (isStoodIn) await expect.poll(() => fs.readFileSync(opened, 'utf8'), { timeout: 30_000 }).toBe(`${address}\n`);

    expect(await (await fetch(address)).text()).toContain('<title>Venant</title>');
    const [, release] = /RELEASE = (.*);/.exec(await (await fetch(`${address}sw.js`)).text())!;
    const { files } = JSON.parse(release);
    expect(files).toEqual(expect.arrayContaining(['venant.schema.json', expect.stringMatching(/section\.worker/)]));
    for (const file of files) expect((await fetch(address + file, { method: 'HEAD' })).status, file).toBe(200);
  });

  test('it exports these names, to `import` and to `require`', async () => {
    const imported = await node('--input-type=module', '-e', "console.log(Object.keys(await import('venant')).join())");
    expect(imported.trim().split(',')).toEqual(VALUES);
    expect(await node('-p', "Object.keys(require('venant')).join()")).toBe(imported);
    const declared = fs.readFileSync(join(installed, 'dist/lib/index.d.ts'), 'utf8');
    const exported = [...declared.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map(([, name]) => name);
    expect(exported.sort()).toEqual([...VALUES, ...TYPES].sort());
    await expect(node('-e', "import('venant/dist/lib/cli.js')")).rejects.toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
  });

  test.each([
    ['node16', 'node16'],
    ['bundler', 'esnext'],
  ])('its types hold under %s, and it runs in Node', async (moduleResolution, module) => {
    const strict = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false, lib: ['es2022'], types: [] };
    const compilerOptions = { ...strict, module, moduleResolution, target: 'es2022', outDir: module };
    fs.writeFileSync(join(home, 'tsconfig.json'), JSON.stringify({ compilerOptions, files: ['main.ts'] }));
    await node(resolve('node_modules/typescript/bin/tsc'));
    expectConsumerOutput(await node(join(module, 'main.js')));
  });

  test('it bundles for a browser, without React, three or anything of Node', async () => {
    const { output } = await build({
      root: home,
      configFile: false,
      logLevel: 'error',
      build: { write: false, minify: false, rolldownOptions: { input: join(home, 'main.ts') } },
    });
    const [{ code, moduleIds }] = output;
    expect(output).toHaveLength(1);
    expect(moduleIds.filter((id) => !/\/(main\.ts|node_modules\/venant\/dist\/lib\/.*)$/.test(id))).toEqual([]);
    expect(code).not.toMatch(/react\.(transitional\.)?element|useState|WebGLRenderer|BufferGeometry/);
    const printed: string[] = [];
    runInNewContext(code, { TextDecoder, TextEncoder, console: { log: (line: string) => printed.push(line) } });
    expectConsumerOutput(printed.join());
  });
});

test('npm install --global from git leaves the package, not a link to its temporary clone', async () => {
  // The real package takes as long again to build, so a small one runs the same last step.
  const [source, clone, prefix] = ['small', 'small.git', 'global'].map((name) => join(scratch, name));
  const scripts = { prepare: `node -e "import('./globalLink.js').then((step) => step.undoLinkToTemporaryClone())"` };
  fs.cpSync('build/globalLink.js', join(source, 'globalLink.js'));
  fs.writeFileSync(join(source, 'package.json'), JSON.stringify({ name: 'venant', version, type: 'module', scripts }));
  await snapshot(source, clone);
  const where = ['--global', '--prefix', prefix];
  await shell(scratch, 'npm', 'install', ...where, `git+${pathToFileURL(clone)}`);
  const installed = join((await shell(scratch, 'npm', 'root', ...where)).trim(), 'venant');
  expect(fs.realpathSync(installed)).toBe(installed);
  expect(fs.readdirSync(installed).sort()).toEqual(['globalLink.js', 'package.json']);
});
