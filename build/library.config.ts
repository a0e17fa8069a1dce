import { isBuiltin } from 'node:module';
import { defineConfig } from 'vite';
import { declarations } from './declarations.ts';
import { licences } from './licences.ts';

const API = 'src/api/index.ts';

/** The API and the command line, which share the engine's chunk. All is bundled, so the package needs no other. */
export default defineConfig({
  publicDir: false,
  plugins: [declarations(API, 'index.d.ts'), licences().writer],
  build: {
    outDir: 'dist/lib',
    target: 'es2023',
    minify: false,
    modulePreload: false,
    lib: { entry: { index: API, cli: 'src/cli/main.ts' }, formats: ['es'] },
    rolldownOptions: {
      external: isBuiltin,
      checks: { bundlerTimings: false },
      output: { entryFileNames: '[name].js' },
    },
  },
});
