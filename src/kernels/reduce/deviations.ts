// The sum of the squared distances of the elements from a centre. As in reductions.ts, the order
// of the operations depends on the number of elements alone.

import { BLOCK, type Blocks } from '../blocks';
import type { Data } from '../dtype';
import { type Kind, readNumber } from '../element';

export function deviationsOfFew(
  kind: Kind,
  data: Data<number>,
  start: number,
  distances: readonly number[],
  centre: number,
): number {
  let total = 0;
  for (let k = 0; k < distances.length; k++) {
    const deviation = readNumber(kind, data, (start + distances[k]) | 0) - centre;
    total += deviation * deviation;
  }
  return total;
}

export function deviationsOfBlocks(blocks: Blocks, size: number, centre: number): number {
  let total = 0;
  for (let left = size | 0; left > 0; left -= BLOCK) {
    const count = Math.min(BLOCK, left);
    const start = blocks.next(count);
    total += ofBlock(blocks.data, start, start + count, centre);
  }
  return total;
}

function ofBlock(data: Float64Array, i: number, end: number, centre: number): number {
  let total = 0;
  for (; i < end; i++) total += (data[i] - centre) * (data[i] - centre);
  return total;
}
