import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/browser/support/launch';
import { PORT } from './tests/browser/support/server';

/** What `npm test` runs: drawing, solving, showing and keeping a section. */
const CORE = /\/(editor|files|guide|resilience|storage|stress|views)\.spec\.ts$/;

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.ts',
  projects: [
    { name: 'core', testMatch: CORE },
    { name: 'rest', testIgnore: CORE },
  ],
  outputDir: `test-results/${PORT}`,
  globalSetup: './tests/browser/support/server.ts',
  workers: 2,
  fullyParallel: true,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1366, height: 768 },
    // Keeps the 3D view still, which software rendering needs; a test of motion asks for it.
    contextOptions: { reducedMotion: 'reduce' },
    // Keeping the whole site in a cache would slow every test; those of offline use ask for it.
    serviceWorkers: 'block',
    launchOptions: await launchOptions(),
  },
});
