import { afterEach, expect, test, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

/** Sums with fresh copies of the modules, under the given WebAssembly global. */
async function sumUnder(webAssembly, data, step) {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', webAssembly);
  const { Blocks } = await import('../../../src/kernels/blocks.js');
  const { Kind } = await import('../../../src/kernels/element.js');
  const { wasmKernels } = await import('../../../src/kernels/wasm/load.js');
  const { sumOf } = await import('../../../src/kernels/reduce/sum.js');
  expect(wasmKernels() !== null).toBe(webAssembly !== undefined);
  const count = Math.floor(data.length / step);
  const a = { kind: Kind.Float64, data, offset: 0, extents: [count], strides: [step] };
  return sumOf(new Blocks(a, 0), count);
}

test.each([
  [65_536, 1],
  [100_003, 1],
  [200_015, 2],
])('a sum of %i by steps of %i has the same bits without WebAssembly', async (length, step) => {
  const data = Float64Array.from({ length }, (_, i) => Math.sin(i) * 10 ** (i % 9));
  const withWasm = await sumUnder(WebAssembly, data, step);
  expect(await sumUnder(undefined, data, step)).toBe(withWasm);
  const plain = data.reduce((total, x, i) => (i % step || i + step > length ? total : total + x));
  expect(withWasm / plain).toBeCloseTo(1, 8);
});
