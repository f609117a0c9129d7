import { wasmKernels } from '../wasm/load';
import { multiplyBlocked } from './blocked';
import { multiplyDirect } from './direct';
import { createFallbackKernel } from './fallback';
import { multiplyByFour } from './four';
import type { Kernel, Matrices } from './kernel';

export type { Matrices };

/** Up to this many multiplications, a product is done before a kernel has been handed its blocks. */
const TINY = 216;

let fallbackKernel: Kernel | undefined;

function transposed({ data, offset, rowStride, columnStride }: Matrices): Matrices {
  return { data, offset, rowStride: columnStride, columnStride: rowStride };
}

/**
 * out[outOffset + i*n + j] = sum over k of a[i,k]*b[k,j], where a is m×p and b is p×n.
 *
 * `out` is fresh and zeroed, and of the same kind as `a.data` and `b.data`. Strides may be any
 * integers, and m, p and n may be 0. Every path adds in order of k, so float64 results are the same
 * to the bit. Float32 sums are kept in float32 by WebAssembly, and in float64 by JavaScript.
 */
export function multiply(
  out: Float32Array | Float64Array,
  outOffset: number,
  a: Matrices,
  b: Matrices,
  m: number,
  p: number,
  n: number,
): void {
  if (m * p * n === 0) return;
  if (p === 4 && n === 4 && m * p * n <= TINY && out instanceof Float64Array)
    return multiplyByFour(out, outOffset, a, b, m);
  // A few dot products, or rows by a vector, use each element too little to repay a copy.
  if (m * p * n <= TINY || m * n <= 4 || (n === 1 && a.columnStride === 1)) {
    return multiplyDirect(out, outOffset, a, b, m, p, n);
  }

  const wasmKernel = wasmKernels()?.[out.BYTES_PER_ELEMENT === 4 ? 'float32' : 'float64'];
  if (wasmKernel) return multiplyBlocked(wasmKernel, out, outOffset, a, b, m, p, n);

  // Without SIMD, blocks pay only when they fill the tiles. A single row is laid out like a single
  // column, and the direct loop is faster on the column.
  if (m === 1) return multiplyDirect(out, outOffset, transposed(b), transposed(a), n, p, m);
  if (Math.min(m, p, n) <= 2 || m * p * n <= 4 * TINY)
    return multiplyDirect(out, outOffset, a, b, m, p, n);
  fallbackKernel ??= createFallbackKernel();
  multiplyBlocked(fallbackKernel, out, outOffset, a, b, m, p, n);
}
