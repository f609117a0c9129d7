// What a user's bundler makes of the built package.

import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

/** The magic number that starts every WebAssembly module. */
const WASM_MAGIC = '0061736d';

async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    metafile: true,
    write: false,
  });
  const { text } = outputFiles[0];
  return { text, bytes: gzipSync(text).length, files: Object.keys(metafile.inputs) };
}

const ALL_BUT_EINOPS = `
  export * from 'leveled-arrays';
  export * as containers from 'leveled-arrays/containers';
`;
const everything = () =>
  bundle(`${ALL_BUT_EINOPS} export * as einops from 'leveled-arrays/einops';`);

test('imap and sel alone take at most 6 kB, and no WebAssembly', async () => {
  const { text, bytes } = await bundle(`export { imap, sel } from 'leveled-arrays';`);
  expect(bytes).toBeLessThanOrEqual(6000);
  expect(text).not.toContain('WebAssembly');
  expect(text).not.toContain(WASM_MAGIC);
});

test('einops costs nothing where it is not used, and rearrange brings no WebAssembly', async () => {
  const main = `export * from 'leveled-arrays';`;
  const alone = await bundle(main);
  expect(alone.text).not.toContain('a pattern needs exactly one');
  const unused = await bundle(`${main} import * as einops from 'leveled-arrays/einops';`);
  expect(unused.text.length).toBe(alone.text.length);

  const { text } = await bundle(`export { rearrange } from 'leveled-arrays/einops';`);
  expect(text).toContain('a pattern needs exactly one');
  expect(text).not.toMatch(/WebAssembly|in no operand|packed axes/);
});

test('all but einops takes at most 45 kB, with the WebAssembly inlined, and einops 4.5 kB more', async () => {
  const { text, bytes } = await bundle(ALL_BUT_EINOPS);
  expect(bytes).toBeLessThanOrEqual(45_000);
  expect(text).toContain(WASM_MAGIC);
  expect((await everything()).bytes - bytes).toBeLessThanOrEqual(4500);
});

test('the package evaluates no code, and needs nothing from Node or from another package', async () => {
  // Bundling for a browser has already failed if a Node module is imported.
  const { text, files } = await everything();
  expect(text).not.toMatch(/\beval\b|\bFunction\s*\(|new Function\b/);
  expect(text).not.toMatch(/\b(require|import)\s*\(|\b(process|Buffer)\.|["']node:/);
  expect(files.filter((file) => !file.startsWith('dist/'))).toEqual(['<stdin>']);
});
