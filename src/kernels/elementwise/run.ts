// Feeding operands to an element-wise loop.
//
// Each function has a loop of its own, two lines long, which the engine compiles for that function
// alone and a bundler drops if it is not used. A loop meets only float64 and float32, evenly spaced:
// a plain number is a buffer read with a step of 0, and all else is converted a block at a time.

import { BLOCK } from '../blocks';
import type { Data } from '../dtype';
import type { Strided } from '../strided';
import { Lane } from './lane';

/** Fills `out` from `to` up to `end`. Operand `a` is read from `i` on, `di` apart, and so on. */
export type Loop<Y = number, A = number> = (
  out: Data<Y>,
  to: number,
  end: number,
  a: Data<A>,
  i: number,
  di: number,
  b: Data<number>,
  j: number,
  dj: number,
  c: Data<number>,
  k: number,
  dk: number,
) => void;

/** Fills `size` places of `out` from `to` on, with as many of the operands as the loop reads. */
export function runLoop<Y, A>(
  loop: Loop<Y, A>,
  out: Data<Y>,
  to: number,
  size: number,
  first: Strided<A> | number,
  second: Strided<number> | number,
  third: Strided<number> | number,
): void {
  const a = new Lane(first, 0);
  const b = new Lane(second, 1);
  const c = new Lane(third, 2);
  for (let left = size | 0, count; left > 0; left -= count, to += count) {
    count = c.limit(b.limit(a.limit(Math.min(BLOCK, left))));
    const i = a.next(count);
    const j = b.next(count);
    const k = c.next(count);
    loop(out, to, to + count, a.data, i, a.step, b.data, j, b.step, c.data, k, c.step);
  }
}
