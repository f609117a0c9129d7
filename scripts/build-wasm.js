// Compiles the WebAssembly kernels and writes their bytes into a module that the bundle inlines.
import { readdir, readFile, writeFile } from 'node:fs/promises';
import asc from 'assemblyscript/asc';
import { tsImport } from 'tsx/esm/api';

const PAGE_BYTES = 65_536;
/** Older browsers refuse to compile more than this synchronously on the main thread. */
const MAX_BYTES = 4096;

const folder = new URL('../src/kernels/wasm/', import.meta.url);
const { AREA, DEEPEST, HEAP, TALLEST } = await tsImport(
  new URL('../matmul/kernel.ts', folder).href,
  import.meta.url,
);
const tables = (TALLEST + DEEPEST) * Int32Array.BYTES_PER_ELEMENT;
const pages = Math.ceil((HEAP * Float64Array.BYTES_PER_ELEMENT + tables) / PAGE_BYTES);

const names = await readdir(new URL('assembly/', folder));
const sources = await Promise.all(
  names.map(async (name) => [name, await readFile(new URL(`assembly/${name}`, folder), 'utf8')]),
);
const { error, stderr, binary } = await asc.compileString(Object.fromEntries(sources), {
  optimizeLevel: 3,
  runtime: 'stub',
  enable: ['simd'],
  use: [`AREA=${AREA}`, `HEAP=${HEAP}`, `TALLEST=${TALLEST}`],
  initialMemory: pages,
  maximumMemory: pages,
});
if (error) throw new Error(`The module does not compile:\n${stderr}`, { cause: error });
if (binary.length > MAX_BYTES) {
  throw new Error(`The module takes ${binary.length} bytes, over the limit of ${MAX_BYTES}`);
}

// Hexadecimal keeps the bytes aligned, so it gzips to two thirds of what base64 does.
await writeFile(
  new URL('binary.generated.ts', folder),
  `// Generated from assembly/ by scripts/build-wasm.js.
export const binary: string = '${Buffer.from(binary).toString('hex')}';
`,
);
