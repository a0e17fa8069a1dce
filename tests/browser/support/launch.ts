import type { LaunchOptions } from '@playwright/test';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';

const SOFTWARE_WEBGL = ['--use-gl=angle', '--use-angle=swiftshader', '--enable-unsafe-swiftshader'];
/** The page itself is much quicker to paint without the emulated GPU. */
const SOFTWARE_PAGE = ['--disable-gpu-compositing', '--disable-gpu-rasterization', '--disable-accelerated-2d-canvas'];
/** The tests fill the cores already, and V8's helper threads only add work. */
const ONE_THREAD = '--js-flags=--single-threaded';

/** The browser that `npm ci` brought, on Linux x64; elsewhere the installed Chrome. VENANT_BROWSER names another. */
export async function launchOptions(): Promise<LaunchOptions> {
  const args = [...SOFTWARE_WEBGL, ...SOFTWARE_PAGE, ONE_THREAD];
  if (process.env.VENANT_BROWSER) return { args, executablePath: process.env.VENANT_BROWSER };
  if (process.platform !== 'linux' || process.arch !== 'x64') return { args, channel: 'chrome' };

  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  const env = { ...process.env };
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH = join(tmpdir(), 'fonts');
  if (spawnSync(executablePath, ['--version']).status !== 0) env.LD_LIBRARY_PATH = unpackLibraries();
  return { args, executablePath, env };
}

/** A bare system lacks NSS and the like. The package has them, but unpacks them only on AWS Lambda. */
function unpackLibraries(): string {
  const archive = resolve('node_modules/@sparticuz/chromium/bin/al2023.tar.br');
  const folder = resolve('node_modules/.cache/chromium');
  if (!existsSync(join(folder, 'lib'))) {
    mkdirSync(folder, { recursive: true });
    execFileSync('tar', ['-x', '-C', folder], { input: brotliDecompressSync(readFileSync(archive)) });
  }
  return join(folder, 'lib');
}
