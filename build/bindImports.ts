import type { Plugin } from 'vite';

const NAMED_IMPORT = /^import \{([^}]+)\} from (["']\.[^"']+["']);/gm;

/**
 * The test runner reads an imported name through a getter at every use, which keeps the engine's small functions from
 * being inlined. This binds each once, as a bundle does. It needs the engine's imports to have no cycle.
 */
export function bindImports(): Plugin {
  return {
    name: 'bind-imports',
    enforce: 'post',
    transform: {
      filter: { id: /\/src\/engine\/.*\.ts$/ },
      handler: (code) => ({
        code: code.replace(NAMED_IMPORT, (_, names: string, source: string, at: number) => {
          return `import * as module${at} from ${source}; const {${names.replaceAll(' as ', ': ')}} = module${at};`;
        }),
        // No line has moved.
        map: null,
      }),
    },
  };
}
