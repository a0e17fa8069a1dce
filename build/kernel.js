// Compiles the SIMD kernel into a module of bytes, so that it loads the same way in Node, a worker and any bundler.
import { readFileSync, writeFileSync } from 'node:fs';
import { URL } from 'node:url';
import asc from 'assemblyscript/asc';

const folder = new URL('../src/engine/linalg/', import.meta.url);
const source = readFileSync(new URL('kernel.as.ts', folder), 'utf8');
const options = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], noAssert: true, importMemory: true };
const { error, stderr, binary } = await asc.compileString(source, options);
if (error) throw new Error(stderr.toString());
writeFileSync(new URL('kernel.generated.ts', folder), `export const KERNEL_WASM = [${binary.join(',')}];\n`);
