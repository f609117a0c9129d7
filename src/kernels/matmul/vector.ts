import { Kind } from '../element';
import type { WasmKernels } from '../wasm/load';
import { byColumns, copyIn, copyOut } from './heap';
import { AREA, type Floats, type Matrices } from './kernel';

/** The longest line of a block. Eight of them fit an AREA. */
const LINE = 4096;

/**
 * Multiplies m×p by p×1 in float64. Each element of the matrix is used once, so the time goes in
 * copying it: a block is a few long lines that stay in the cache, and float32 goes as it is.
 */
export function multiplyByVector(
  { float32, float64 }: WasmKernels,
  out: Floats,
  outOffset: number,
  a: Matrices,
  vector: Matrices,
  m: number,
  p: number,
): void {
  const [vectorAt, sumsAt] = [AREA, 2 * AREA];
  const kernel = a.kind === Kind.Float32 ? float32 : float64;
  const down = byColumns(a, m, p);
  const length = Math.min(down ? m : p, LINE);
  const lines = 8 * Math.ceil(512 / length);
  const height = down ? length : lines;
  const width = down ? lines : length;
  for (let top = 0; top < m; top += LINE) {
    const count = Math.min(LINE, m - top);
    float64.heap.fill(0, sumsAt, sumsAt + count);
    for (let k = 0; k < p; k += width) {
      const depth = Math.min(width, p - k);
      copyIn(float64, vectorAt, vector, k, 0, depth, 1, true);
      for (let i = 0; i < count; i += height) {
        const rows = Math.min(height, count - i);
        copyIn(kernel, 0, a, top + i, k, rows, depth, down);
        kernel.multiplyVector(sumsAt + i, rows, depth, down ? 1 : depth, down ? rows : 1, vectorAt);
      }
    }
    copyOut(out, outOffset + top, 1, float64.heap, sumsAt, count, 1);
  }
}
