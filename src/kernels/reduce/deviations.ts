import { BLOCK } from '../blocks';
import type { Data } from '../dtype';
import { Lane } from '../elementwise/run';
import type { Strided } from '../strided';

/** The sum of the squared distances of the `size` elements from `centre`, accumulated in blocks. */
export function squaredDeviations(a: Strided<number>, size: number, centre: number): number {
  const lane = new Lane(a, 0);
  let total = 0;
  for (let left = size | 0; left > 0; left -= BLOCK) {
    const count = Math.min(BLOCK, left);
    const start = lane.next(count);
    total += ofBlock(lane.data, start, lane.step, count, centre);
  }
  return total;
}

function ofBlock(a: Data<number>, i: number, step: number, count: number, centre: number): number {
  let total = 0;
  for (; count >= 2; count -= 2, i = (i + step) | 0) {
    const first = a[i] - centre;
    const second = a[(i = (i + step) | 0)] - centre;
    total += first * first + second * second;
  }
  return count > 0 ? total + (a[i] - centre) * (a[i] - centre) : total;
}
