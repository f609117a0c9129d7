import { vi } from 'vitest';

/** Fresh copies of the products, which have found WebAssembly missing and so run their own loops. */
export async function withoutWebAssembly() {
  vi.resetModules();
  const { wasmKernels } = await import('../../src/kernels/wasm/load.js');
  vi.stubGlobal('WebAssembly', undefined);
  const kernels = wasmKernels();
  vi.unstubAllGlobals();
  if (kernels) throw new Error('WebAssembly is still in use');
  const { matmul } = await import('../../src/ops/matmul.js');
  const { conv } = await import('../../src/ops/compute/conv.js');
  vi.resetModules();
  return { conv, matmul };
}
