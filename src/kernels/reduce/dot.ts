import { BLOCK, Blocks } from '../blocks';
import type { Strided } from '../strided';

/** The sum of products of operands with equal extents, accumulated in blocks. */
export function dotOf(a: Strided<number>, b: Strided<number>, size: number): number {
  const left = new Blocks(a, 0);
  const right = new Blocks(b, 1);
  let total = 0;
  for (let done = 0; done < size; done += BLOCK) {
    const count = Math.min(BLOCK, size - done) | 0;
    const i = left.next(count);
    const j = right.next(count);
    total += dotBlock(left.data, i, right.data, j, count);
  }
  return total;
}

export function dotBlock(
  a: Float64Array,
  i: number,
  b: Float64Array,
  j: number,
  count: number,
): number {
  let total = 0;
  for (; count >= 4; count -= 4, i = (i + 4) | 0, j = (j + 4) | 0) {
    total +=
      a[i] * b[j] +
      a[(i + 1) | 0] * b[(j + 1) | 0] +
      (a[(i + 2) | 0] * b[(j + 2) | 0] + a[(i + 3) | 0] * b[(j + 3) | 0]);
  }
  for (; count > 0; count--) total += a[i++] * b[j++];
  return total;
}
