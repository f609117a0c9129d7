import { forEachRun, type Strided } from './strided';

const BLOCK = 1024;

/** The sum of products of operands with equal extents, accumulated in blocks. */
export function dotOf(a: Strided<number>, b: Strided<number>): number {
  let total = 0;
  let block = 0;
  let count = 0;
  forEachRun([a, b], (length, [i, j], [stepA, stepB]) => {
    for (let k = 0; k < length; k++, i += stepA, j += stepB) {
      block += a.data[i] * b.data[j];
      if (++count % BLOCK === 0) {
        total += block;
        block = 0;
      }
    }
  });
  return total + block;
}
