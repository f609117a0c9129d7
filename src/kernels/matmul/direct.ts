import { Kind } from '../element';
import type { Floats, Matrices } from './kernel';

/** The loop below is kept to two kinds of buffer, since more would slow it for all. */
export const holdsFloats = ({ kind }: Matrices): boolean => kind <= Kind.Float32;

/**
 * Reads the operands where they lie, with no set-up: the fastest way when the matrices are tiny or
 * each element is used only once. Four rows go together, sharing each element of b.
 */
export function multiplyDirect(
  out: Floats,
  outOffset: number,
  a: Matrices,
  b: Matrices,
  m: number,
  p: number,
  n: number,
): void {
  const { data: x, offset: aOffset, rowStride: aRowStride, columnStride: aColumnStride } = a;
  const { data: y, offset: bOffset, rowStride: bRowStride, columnStride: bColumnStride } = b;
  let i = 0;
  for (; i + 4 <= m; i += 4) {
    for (let j = 0; j < n; j++) {
      let inA = aOffset + i * aRowStride;
      let inB = bOffset + j * bColumnStride;
      let sum0 = 0;
      let sum1 = 0;
      let sum2 = 0;
      let sum3 = 0;
      for (let k = 0; k < p; k++, inA += aColumnStride, inB += bRowStride) {
        const factor = y[inB];
        sum0 += x[inA] * factor;
        sum1 += x[inA + aRowStride] * factor;
        sum2 += x[inA + 2 * aRowStride] * factor;
        sum3 += x[inA + 3 * aRowStride] * factor;
      }
      const to = outOffset + i * n + j;
      out[to] = sum0;
      out[to + n] = sum1;
      out[to + 2 * n] = sum2;
      out[to + 3 * n] = sum3;
    }
  }
  for (; i < m; i++) {
    for (let j = 0; j < n; j++) {
      let inA = aOffset + i * aRowStride;
      let inB = bOffset + j * bColumnStride;
      let sum = 0;
      for (let k = 0; k < p; k++, inA += aColumnStride, inB += bRowStride) sum += x[inA] * y[inB];
      out[outOffset + i * n + j] = sum;
    }
  }
}
