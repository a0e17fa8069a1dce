import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { importOrder } from './build/importOrder.js';

/** The folders of each of these, from the top down. A folder may import only from those after it. */
const ORDER = {
  app: 'shell share offline learn tabs inputs editor files jobs views readings ui state',
  'app/editor': 'overlays paint controls tools figures',
  'app/tabs': 'design optimise stability yield modes beam section stress thinWall verdict',
  'app/files': 'import export sections storage',
  'app/inputs': 'parts beam shape material composite units',
  'app/views': 'chart member scene fields canvas gpu mesh',
  formats: 'report frame mesh points table dxf text results display svg drawing',
  document: 'optimise analyses catalogue edit parse materials model shapes units paths',
  codes: 'aisi aisc360 en1993 steel aci318 en1992 concrete',
  engine:
    'optimise collapse stability rod plastic response path thinWall beam stress section fem mesh elements geometry laws linalg',
};

const INTERFACE_PACKAGES = ['react', 'react-dom', 'three', '@react-three/*', 'zustand'];
const PLATFORM_GLOBALS = ['window', 'document', 'navigator', 'self', 'DOMParser', 'process', 'Buffer'];

/** Imports run one way: app → worker → formats → document → codes → engine, and cli → api → formats. */
function layer(name, above, packages, globals = []) {
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join('|')})(/|$)`, message: `src/${name} may not import from a layer above it.` },
    { group: packages, message: `src/${name} has to run without it.` },
  ];
  return {
    files: [`src/${name}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }], 'no-restricted-globals': ['error', ...globals] },
  };
}

const portable = [...INTERFACE_PACKAGES, 'node:*'];

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report', '**/*.generated.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**'],
    plugins: { venant: { rules: { 'import-order': importOrder(ORDER) } } },
    rules: {
      'venant/import-order': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/engine/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          "MemberExpression[property.name=/^(origin|scale|tolerance)$/]:matches([object.name='frame'], [object.property.name='frame'])",
          "VariableDeclarator:matches([init.name='frame'], [init.property.name='frame']) Property[key.name=/^(origin|scale|tolerance)$/]",
        ].map((selector) => ({
          selector,
          message: 'Only the engine reads a frame. Paint through localCamera, or use geometry/frame.ts.',
        })),
      ],
    },
  },
  { files: ['tests/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: ['src/app/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  layer('codes', ['document', 'formats', 'api', 'worker', 'cli', 'app'], portable, PLATFORM_GLOBALS),
  layer('engine', ['codes', 'document', 'formats', 'api', 'worker', 'cli', 'app'], portable, PLATFORM_GLOBALS),
  layer('document', ['formats', 'api', 'worker', 'cli', 'app'], portable, PLATFORM_GLOBALS),
  layer('formats', ['api', 'worker', 'cli', 'app'], portable, PLATFORM_GLOBALS),
  layer('api', ['worker', 'cli', 'app'], portable, PLATFORM_GLOBALS),
  layer('worker', ['api', 'cli', 'app'], portable),
  layer('cli', ['worker', 'app'], INTERFACE_PACKAGES),
  layer('app', ['api', 'cli'], ['node:*']),
);
