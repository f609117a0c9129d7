// Reducing one array to a number.
//
// The order of the operations depends on the number of elements alone. Up to FEW, and for all but
// sums, it is left to right. A longer sum is taken block by block, and the blocks are added pairwise.

import { BLOCK, Blocks } from '../blocks';
import type { Data } from '../dtype';
import { Kind, readNumber } from '../element';
import { type Axes, distancesOf, type Strided } from '../strided';
import { sumOf } from './sum';

export type Reduction = 'sum' | 'mean' | 'product' | 'min' | 'max';

/** Up to this many elements are found by a list of their distances from the first. */
export const FEW = 64;

const known = /* @__PURE__ */ new WeakMap<Axes, readonly number[]>();
let latest: Axes | undefined;
let latestDistances: readonly number[] = [];

/** `distancesOf`, remembered. The cells of a nest share their axes, and come one after another. */
export function fewDistances(axes: Axes, size: number): readonly number[] {
  if (axes !== latest) {
    if (!known.has(axes)) known.set(axes, distancesOf(axes, size));
    latestDistances = known.get(axes)!;
    latest = axes;
  }
  return latestDistances;
}

export const isSum = (reduction: Reduction): boolean => reduction === 'sum' || reduction === 'mean';

const identityOf = (reduction: Reduction): number =>
  isSum(reduction) ? 0 : reduction === 'max' ? -Infinity : reduction === 'min' ? Infinity : 1;

const join = (reduction: Reduction, x: number, y: number): number =>
  reduction === 'max'
    ? Math.max(x, y)
    : reduction === 'min'
      ? Math.min(x, y)
      : reduction === 'product'
        ? x * y
        : x + y;

export function reduceFew(
  reduction: Reduction,
  kind: Kind,
  data: Data<number>,
  start: number,
  distances: readonly number[],
): number {
  let result = identityOf(reduction);
  for (let k = 0; k < distances.length; k++)
    result = join(reduction, result, readNumber(kind, data, (start + distances[k]) | 0));
  return reduction === 'mean' ? result / distances.length : result;
}

/** Reduces the next `size` elements, which are more than FEW. */
export function reduceBlocks(reduction: Reduction, blocks: Blocks, size: number): number {
  if (isSum(reduction)) return sumOf(blocks, size | 0) / (reduction === 'mean' ? size : 1);
  let result = identityOf(reduction);
  for (let done = 0; done < size; done += BLOCK) {
    const count = Math.min(BLOCK, size - done) | 0;
    const start = blocks.next(count);
    result = foldBlock(reduction, result, blocks.data, start, start + count);
  }
  return result;
}

function foldBlock(
  reduction: Reduction,
  initial: number,
  data: Float64Array,
  i: number,
  end: number,
): number {
  let result = +initial;
  if (reduction === 'max') for (; i < end; i++) result = Math.max(result, data[i]);
  else if (reduction === 'min') for (; i < end; i++) result = Math.min(result, data[i]);
  else for (; i < end; i++) result *= data[i];
  return result;
}

/** The row-major rank of the first NaN, or else of the first element that is greatest times `sign`. */
export function rankOfGreatest(a: Strided<number>, size: number, sign: 1 | -1): number {
  const blocks = new Blocks(a, 0);
  let best = -Infinity;
  let rank = 0;
  for (let done = 0; done < size; done += BLOCK) {
    const count = Math.min(BLOCK, size - done) | 0;
    const start = blocks.next(count);
    const { data } = blocks;
    for (let i = 0; i < count; i++) {
      const x = sign * data[start + i];
      if (x <= best) continue;
      if (x !== x) return done + i;
      best = x;
      rank = done + i;
    }
  }
  return rank;
}
