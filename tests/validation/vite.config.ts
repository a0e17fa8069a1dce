import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: { ssr: 'tests/validation/main.ts', outDir: 'dist/validation', target: 'node20' },
});
