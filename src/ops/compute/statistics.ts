// Whole-array measures of spread and of rank.

import type { SomeAr } from '../../core/ar';
import { checkArguments, readOptions } from '../../core/messages/arguments';
import type { UnlessIterated } from '../../core/messages/iterated';
import type { Unrefuted } from '../../core/messages/check';
import { type IsLiteral, show, type Show } from '../../core/messages/show';
import { copied } from '../../core/storage/assemble';
import { openNumbers } from '../../core/storage/numeric';
import { DATA, LAYOUT, OFFSET, type Stored, strided } from '../../core/storage/stored';
import { Blocks } from '../../kernels/blocks';
import { leastFrom, selectRank } from '../../kernels/order/select';
import { deviationsOfBlocks, deviationsOfFew } from '../../kernels/reduce/deviations';
import { FEW, fewDistances } from '../../kernels/reduce/reductions';
import { BY_AXIS, checkNotEmpty, mean } from './reductions';

const OPTIONS = ['ddof'] as const;

function varianceOf(operation: string, value: unknown, { ddof = 0 }: { ddof?: unknown }): number {
  const a = openNumbers(operation, value);
  if (typeof ddof !== 'number' || !(ddof >= 0))
    throw new TypeError(`in ${operation}, ddof is a number from 0 up, not ${show(ddof)}`);
  const { size, [LAYOUT]: layout } = a;
  const squares =
    size > FEW
      ? deviationsOfBlocks(new Blocks(strided(a), 0), size, mean(a))
      : deviationsOfFew(layout.kind, a[DATA], a[OFFSET], fewDistances(layout, size), mean(a));
  return squares / Math.max(size - ddof, 0);
}

/**
 * The mean squared distance of the elements from their mean, or NaN if there are none. It takes two
 * passes in float64, so a large mean cancels no digits. The sum is divided by the number of
 * elements less `ddof`: 0 by default, and 1 for the variance of a sample.
 *
 * @example
 * ```ts
 * variance(vector([1, 3, 5, 7])); // => 5
 * variance(vector([1, 3, 5]), { ddof: 1 }); // => 4
 * ```
 */
export function variance<const Given extends unknown[] = []>(
  a: SomeAr<number>,
  ...options: UnlessIterated<Given, [options?: { ddof?: number }]>
): number;
export function variance(a: unknown): number {
  return varianceOf('variance', a, readOptions('variance', arguments, 1, OPTIONS, BY_AXIS));
}

/**
 * The standard deviation: the square root of `variance`, with its option and its cost.
 *
 * @example
 * ```ts
 * toNested(along(array([[1, 5], [2, 2]]), [1], std)); // => [2, 0]
 * ```
 */
export function std<const Given extends unknown[] = []>(
  a: SomeAr<number>,
  ...options: UnlessIterated<Given, [options?: { ddof?: number }]>
): number;
export function std(a: unknown): number {
  return Math.sqrt(varianceOf('std', a, readOptions('std', arguments, 1, OPTIONS, BY_AXIS)));
}

/** A fraction is written `0.25`, or `1e-7` if it is tiny. */
type FractionProblem<Q> =
  IsLiteral<Q> extends true
    ? Show<Q> extends `-${string}`
      ? NoFraction<Q>
      : Show<Q> extends '0' | '1' | `0.${string}` | `${string}e-${string}`
        ? never
        : NoFraction<Q>
    : never;

type NoFraction<Q> = `quantile needs a fraction from 0 to 1, not ${Show<Q>}`;

function quantileOf(a: Stored<number>, q: number): number {
  const data = copied(a, 'float64')[DATA] as Float64Array;
  const least = leastFrom(data, 0);
  if (q === 0 || Number.isNaN(least)) return least;
  const rank = (data.length - 1) * q;
  const k = Math.floor(rank);
  selectRank(data, k);
  const below = data[k];
  if (q === 1) return below;
  const above = k + 1 < data.length ? leastFrom(data, k + 1) : below;
  // From the nearer end, as NumPy does, which decides the last bit and what infinities give.
  const t = rank - k;
  return t < 0.5 ? below + (above - below) * t : above - (above - below) * (1 - t);
}

/**
 * The value a fraction `q` of the way through the sorted elements, interpolated linearly, or NaN if
 * any element is. As in NumPy, interpolating beside an infinity may give NaN. It copies the
 * elements and does not sort them, so it takes linear time on average.
 *
 * @throws ShapeError if the array is empty.
 * @example
 * ```ts
 * quantile(vector([7, 1, 3, 5]), 0.5); // => 4
 * quantile(vector([7, 1, 3, 5]), 50); // error: quantile needs a fraction from 0 to 1, not 50
 * ```
 */
export function quantile<Q extends number>(
  a: SomeAr<number>,
  q: Unrefuted<Q, FractionProblem<Q>>,
): number;
export function quantile(value: unknown, q: unknown): number {
  checkArguments('quantile', arguments, 2, BY_AXIS);
  const a = openNumbers('quantile', value);
  if (typeof q !== 'number' || !(q >= 0 && q <= 1))
    throw new TypeError(`quantile needs a fraction from 0 to 1, not ${show(q)}`);
  checkNotEmpty('quantile', a);
  return quantileOf(a, q);
}
