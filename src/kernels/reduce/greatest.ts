// Where the greatest element is. The least is the greatest times -1.

import { BLOCK, Blocks } from '../blocks';
import type { Data } from '../dtype';
import type { Strided } from '../strided';

/** The row-major rank of the first NaN, or else of the first element that is greatest times `sign`. */
export function rankOfGreatest(a: Strided<number>, size: number, sign: 1 | -1): number {
  const blocks = new Blocks(a, 0);
  let best = -Infinity;
  let rank = 0;
  for (let done = 0; done < size && best === best; done += BLOCK) {
    const count = Math.min(BLOCK, size - done) | 0;
    const start = blocks.next(count);
    const k = rankInLine(blocks.data, start, 1, count, sign);
    const x = sign * blocks.data[start + k];
    if (x <= best) continue;
    best = x;
    rank = done + k;
  }
  return rank;
}

/** The same for `count` elements, `step` apart from `i` on. */
export function rankInLine(
  data: Data<number>,
  i: number,
  step: number,
  count: number,
  sign: 1 | -1,
): number {
  let best = -Infinity;
  let rank = 0;
  for (let k = 0; k < count; k++, i = (i + step) | 0) {
    const x = sign * data[i];
    if (x <= best) continue;
    if (x !== x) return k;
    best = x;
    rank = k;
  }
  return rank;
}
