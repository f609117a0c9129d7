// Whole-array reductions to a number.

import type { AnyAr } from '../core/ar';
import { ShapeError } from '../core/errors';
import { openNumbers } from '../core/numeric';
import { DATA, LAYOUT, OFFSET, type Stored, towerOf } from '../core/stored';
import { showShape } from '../core/tower';
import { maxOf, meanOf, minOf, productOf, type Reduction, sumOf } from '../kernels/reductions';
import { merge } from '../kernels/strided';

export function checkNotEmpty(operation: string, a: Stored): void {
  if (a.size === 0)
    throw new ShapeError(
      `${operation} needs at least one element, but shape ${showShape(towerOf(a))} is empty`,
    );
}

function run(operation: string, value: unknown, reduction: Reduction, ofNothing?: number): number {
  const a = openNumbers(operation, value);
  if (a.size === 0 && ofNothing !== undefined) return ofNothing;
  checkNotEmpty(operation, a);
  return reduction(a[DATA], a[OFFSET], merge(a[LAYOUT])[0], a.size);
}

/**
 * The sum of the elements, accumulated pairwise in float64. It is 0 for an empty array.
 *
 * @example
 * ```ts
 * sum(array([[1, 2], [3, 4]])); // => 10
 * ```
 */
export function sum(a: AnyAr<number>): number {
  return run('sum', a, sumOf, 0);
}

/**
 * The sum of the elements over their number. It is NaN for an empty array.
 *
 * @example
 * ```ts
 * mean(array([[1, 2], [3, 4]])); // => 2.5
 * ```
 */
export function mean(a: AnyAr<number>): number {
  return run('mean', a, meanOf, NaN);
}

/**
 * The product of the elements. It is 1 for an empty array.
 *
 * @example
 * ```ts
 * product(vector([2, 3, 4])); // => 24
 * ```
 */
export function product(a: AnyAr<number>): number {
  return run('product', a, productOf, 1);
}

/**
 * The least element, or NaN if any is.
 *
 * @throws ShapeError if the array is empty.
 * @example
 * ```ts
 * min(vector([3, 1, 2])); // => 1
 * ```
 */
export function min(a: AnyAr<number>): number {
  return run('min', a, minOf);
}

/**
 * The greatest element, or NaN if any is.
 *
 * @throws ShapeError if the array is empty.
 * @example
 * ```ts
 * max(vector([3, NaN, 4])); // => NaN
 * ```
 */
export function max(a: AnyAr<number>): number {
  return run('max', a, maxOf);
}

/** The kernel behind `f`, if `f` is one of the reductions above. */
export function reductionBehind(f: unknown): Reduction | undefined {
  return [sumOf, meanOf, productOf, minOf, maxOf][
    [sum, mean, product, min, max].findIndex((own) => own === f)
  ];
}
