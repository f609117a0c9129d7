import { scratch } from '../blocks';
import { Kind } from '../element';
import { wasmKernels } from '../wasm/load';
import { multiplyBlocked } from './blocked';
import { holdsFloats, multiplyDirect } from './direct';
import { createFallbackKernel } from './fallback';
import { multiplyByFour } from './four';
import { copyIn } from './heap';
import type { Floats, Kernel, Matrices } from './kernel';
import { multiplyByVector } from './vector';

/** Up to this many multiplications, a product is done before a kernel has been handed its blocks. */
const TINY = 216;

let fallbackKernel: Kernel | undefined;

/** The kernel that works out blocks of `out`: WebAssembly's if there is one. */
export const kernelFor = (out: Floats): Kernel =>
  wasmKernels()?.[out instanceof Float32Array ? 'float32' : 'float64'] ??
  (fallbackKernel ??= createFallbackKernel());

/**
 * out[outOffset + i*n + j] = sum over k of a[i,k]*b[k,j], where a is m×p and b is p×n.
 *
 * `out` is fresh and zeroed, and is float32 only if both operands are. Strides may be any integers,
 * and m, p and n may be 0. Every path adds float64 in order of k, so results are the same to the
 * bit. Only WebAssembly's blocks are added in float32, for as long as `Sums` allows.
 */
export function multiply(
  out: Floats,
  outOffset: number,
  a: Matrices,
  b: Matrices,
  m: number,
  p: number,
  n: number,
): void {
  if (m * p * n === 0) return;
  if (m * p * n > TINY) return multiplyLarge(out, outOffset, a, b, m, p, n);
  if (p === 4 && n === 4 && a.kind === Kind.Float64 && b.kind === Kind.Float64)
    return multiplyByFour(out as Float64Array, outOffset, a, b, m);
  if (holdsFloats(a) && holdsFloats(b)) return multiplyDirect(out, outOffset, a, b, m, p, n);
  multiplyDirect(out, outOffset, asFloats(a, m, p, 0), asFloats(b, p, n, 1), m, p, n);
}

const multiplyLarge: typeof multiply = (out, outOffset, a, b, m, p, n) => {
  // A single row is laid out like a single column, and the loops below are quicker on the column.
  if (m === 1 && n > 1) return multiplyLarge(out, outOffset, transposed(b), transposed(a), n, p, 1);
  const wasm = wasmKernels();
  // A few dot products use each element too little to repay a copy. Without SIMD, so does whatever
  // does not fill the tiles.
  const isThin = wasm
    ? m * n <= 4 || (n === 1 && (m * p <= 4 * TINY || !copiesQuickly(a, m, p)))
    : Math.min(m, p, n) <= 2 || m * n <= 4 || m * p * n <= 4 * TINY;
  if (isThin && holdsFloats(a) && holdsFloats(b)) multiplyDirect(out, outOffset, a, b, m, p, n);
  else if (wasm && n === 1) multiplyByVector(wasm, out, outOffset, a, b, m, p);
  else multiplyBlocked(kernelFor(out), out, outOffset, a, b, m, p, n);
};

/** Whether a matrix is all one run of its buffer, or is made of long ones. */
const copiesQuickly = ({ rowStride, columnStride }: Matrices, m: number, p: number): boolean =>
  (columnStride === 1 && (rowStride === p || p >= 64)) ||
  (rowStride === 1 && (columnStride === m || m >= 64));

function transposed({ kind, data, offset, rowStride, columnStride }: Matrices): Matrices {
  return { kind, data, offset, rowStride: columnStride, columnStride: rowStride };
}

/** A tiny matrix, converted if it holds integers. */
function asFloats(a: Matrices, rows: number, columns: number, slot: 0 | 1): Matrices {
  if (holdsFloats(a)) return a;
  const data = scratch(slot);
  copyIn({ kind: Kind.Float64, heap: data }, 0, a, 0, 0, rows, columns, false);
  return { kind: Kind.Float64, data, offset: 0, rowStride: columns, columnStride: 1 };
}
