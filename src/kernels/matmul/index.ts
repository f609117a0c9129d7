import { multiplyBlocked } from './blocked.js';
import { multiplyDirect } from './direct.js';
import { createFallbackKernel } from './fallback.js';
import type { Kernel, Matrices } from './kernel.js';
import { createWasmKernels } from './wasm.js';

export type { Matrices };

let kernels: Kernel[] | undefined;

export function multiply(
  out: Float32Array | Float64Array,
  outOffset: number,
  a: Matrices,
  b: Matrices,
  m: number,
  p: number,
  n: number,
): void {
  if (m * p * n < 300) return multiplyDirect(out, outOffset, a, b, m, p, n);
  kernels ??= createWasmKernels() ?? [createFallbackKernel()];
  multiplyBlocked(
    kernels[out.BYTES_PER_ELEMENT === 4 ? 0 : kernels.length - 1],
    out,
    outOffset,
    a,
    b,
    m,
    p,
    n,
  );
}
