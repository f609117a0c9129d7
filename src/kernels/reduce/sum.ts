// Long sums: block by block, with the blocks added pairwise.

import { BLOCK, type Blocks } from '../blocks';
import { wasmKernels, type WasmKernels } from '../wasm/load';

/** From this many elements on, a block is copied to WebAssembly. The bits are the same either way. */
const LONG_SUM = 65_536;

/** The sum of the next `count` elements. */
export const sumOf = (blocks: Blocks, count: number): number =>
  sumPairwise(blocks, count, count >= LONG_SUM ? wasmKernels() : null);

/** Where a sum of more than one block is divided. */
export const halfOf = (count: number): number => (Math.ceil(count / (2 * BLOCK)) * BLOCK) | 0;

/** Halving makes the rounding error grow with the logarithm of the count. */
function sumPairwise(blocks: Blocks, count: number, wasm: WasmKernels | null): number {
  if (count > BLOCK) {
    const half = halfOf(count);
    return sumPairwise(blocks, half, wasm) + sumPairwise(blocks, count - half, wasm);
  }
  if (wasm) {
    blocks.copyNext(wasm.float64.heap as Float64Array, count);
    return wasm.sum(count);
  }
  const start = blocks.next(count);
  return sumBlock(blocks.data, start, start + count);
}

/**
 * Eight elements a turn, in additions that do not wait for one another. The mask changes no position
 * in a block, but proves to the engine that `i + 7` is neither negative nor too large for 32 bits.
 */
export function sumBlock(data: Float64Array, i: number, end: number): number {
  const last = end - 8;
  let even = 0;
  let odd = 0;
  for (i &= 0x3fffffff; i <= last; i = (i + 8) & 0x3fffffff) {
    even += data[i] + data[i + 2] + (data[i + 4] + data[i + 6]);
    odd += data[i + 1] + data[i + 3] + (data[i + 5] + data[i + 7]);
  }
  for (; i < end; i++) even += data[i];
  return even + odd;
}
