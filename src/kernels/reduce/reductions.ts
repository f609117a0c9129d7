// Reducing one array to a number.
//
// The order of the operations depends on the number of elements alone. Up to FEW, and for all but
// sums, it is left to right. A longer sum is taken block by block, and the blocks are added pairwise.

import { BLOCK, Blocks } from '../blocks';
import type { Data } from '../dtype';
import { Kind, readNumber } from '../element';
import { type Axes, distancesOf } from '../strided';
import { sumBlock, sumOf } from './sum';

export type Reduction = 'sum' | 'mean' | 'product' | 'min' | 'max';

/** Up to this many elements are found by a list of their distances from the first. */
export const FEW = 64;

let latest: Axes | undefined;
let latestDistances: readonly number[] = [];

/** `distancesOf`, remembered. The cells of a nest share their axes, and come one after another. */
export function fewDistances(axes: Axes, size: number): readonly number[] {
  if (axes !== latest) {
    latestDistances = distancesOf(axes, size);
    latest = axes;
  }
  return latestDistances;
}

export const isSum = (reduction: Reduction): boolean => reduction === 'sum' || reduction === 'mean';

export const identityOf = (reduction: Reduction): number =>
  isSum(reduction) ? 0 : reduction === 'max' ? -Infinity : reduction === 'min' ? Infinity : 1;

/** Axes, with what has been worked out about them. A missing axis has one element. */
interface Prepared extends Axes {
  readonly isContiguous: boolean;
  readonly extent0: number;
  readonly extent1: number;
  readonly stride0: number;
  readonly stride1: number;
}

/**
 * Reduces the `size` elements of an array whose first is at `start`. This is one function on purpose.
 * It is too long for the engine to copy into `sum`, which would then be too long to copy into a callback.
 */
export function reduceAll(
  reduction: Reduction,
  axes: Prepared,
  kind: Kind,
  data: Data<number>,
  start: number,
  size: number,
): number {
  const adds = isSum(reduction);
  let result = +identityOf(reduction);
  if (kind === Kind.Float64 && axes.isContiguous && size <= BLOCK && start < 2 ** 29) {
    const line = data as Float64Array;
    result =
      size > FEW && adds
        ? +sumBlock(line, start, start + size)
        : +foldBlock(reduction, result, line, start, start + size);
  } else if (size > FEW) {
    const { extents, strides } = axes;
    const blocks = new Blocks({ kind, data, offset: start, extents, strides }, 0);
    return reduceBlocks(reduction, blocks, size);
  } else if (axes.extents.length > 2) {
    const distances = fewDistances(axes, size);
    for (let k = 0; k < size; k++) {
      const x = readNumber(kind, data, (start + distances[k]) | 0);
      result = adds ? result + x : join(reduction, result, x);
    }
  } else {
    const { extent0, extent1, stride0, stride1 } = axes;
    for (let row = 0; row < extent0; row++, start = (start + stride0) | 0) {
      for (let column = 0, i = start; column < extent1; column++, i = (i + stride1) | 0) {
        const x = readNumber(kind, data, i);
        result = adds ? result + x : join(reduction, result, x);
      }
    }
  }
  return reduction === 'mean' ? result / size : result;
}

/** One step of a reduction that is no sum. */
const join = (reduction: Reduction, x: number, y: number): number =>
  reduction === 'max' ? Math.max(x, y) : reduction === 'min' ? Math.min(x, y) : x * y;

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
  if (isSum(reduction)) for (; i < end; i++) result += data[i];
  else if (reduction === 'max') for (; i < end; i++) result = Math.max(result, data[i]);
  else if (reduction === 'min') for (; i < end; i++) result = Math.min(result, data[i]);
  else for (; i < end; i++) result *= data[i];
  return result;
}
