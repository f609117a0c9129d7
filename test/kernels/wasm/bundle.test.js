import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { binary } from '../../../src/kernels/wasm/binary.generated.js';

async function bundle(contents) {
  const resolveDir = fileURLToPath(new URL('../../../src/kernels/matmul/', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    // The published build joins the modules, so `sideEffects: false` cannot drop these for us.
    ignoreAnnotations: true,
  });
  return outputFiles[0].text;
}

test('the kernel is in a bundle only if multiply is used', async () => {
  expect(await bundle(`export { multiply } from './index.js';`)).toContain(binary);
  // A constant or two may stay, but no code and no text.
  expect(await bundle(`import './index.js';`)).toMatch(/^[^("']{0,40}$/);
});
