// Holding elements above or below others.

import { checkArguments } from '../../core/messages/arguments';
import type { Proved } from '../../core/messages/check';
import { CLIP, MAXIMUM, MINIMUM } from '../../kernels/elementwise/binary';
import { binary, elementwise } from './elementwise';
import { firstArray, floatDType, openOperand, someArray } from './match';
import type { DTypeOf, FirstArray, Like, MisfitProblem, Operand, Second, Seen } from './operands';

/**
 * The greater of each pair of elements, or NaN if either is. 0 counts as greater than -0. It has
 * the operands, the dtype and the cost of `add`. See also `max`.
 *
 * @example
 * ```ts
 * toNested(maximum(vector([-1, 2, NaN]), 0)); // => [0, 2, NaN]
 * ```
 */
export function maximum<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'compare', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, number>;
export function maximum(a: unknown, b: unknown): unknown {
  checkArguments('maximum', arguments, 2);
  return binary('maximum', 'compare', MAXIMUM, a, b);
}

/**
 * The lesser of each pair of elements, or NaN if either is. -0 counts as less than 0. It has the
 * operands, the dtype and the cost of `add`. See also `min`.
 *
 * @example
 * ```ts
 * toNested(minimum(vector([1, 5]), vector([3, 4]))); // => [1, 4]
 * ```
 */
export function minimum<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'compare', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, number>;
export function minimum(a: unknown, b: unknown): unknown {
  checkArguments('minimum', arguments, 2);
  return binary('minimum', 'compare', MINIMUM, a, b);
}

/**
 * `minimum(maximum(a, low), high)`, in one pass. For no bound, give an infinity.
 *
 * @example
 * ```ts
 * toNested(clip(vector([-5, 0.5, 7]), 0, 1)); // => [0, 0.5, 1]
 * clip(ones([2, 3]), zeros([3]), 1); // error: cannot clip shapes [2, 3] and [3]
 * ```
 */
export function clip<
  A extends Operand,
  Low extends Operand,
  High extends Operand,
  DA = DTypeOf<A>,
  DLow = DTypeOf<Low>,
  DHigh = DTypeOf<High>,
>(
  a: Seen<A, DA>,
  low: Proved<Seen<Low, DLow>, MisfitProblem<'clip', A, DA, Low, DLow>>,
  high: Second<'clip', FirstArray<A, DA, Low>, DA | DLow, High, DHigh, 'three'>,
): Like<FirstArray<FirstArray<A, DA, Low>, DA | DLow, High>, number>;
export function clip(value: unknown, least: unknown, most: unknown): unknown {
  checkArguments('clip', arguments, 3);
  const a = openOperand('clip', value);
  const low = openOperand('clip', least);
  const high = openOperand('clip', most);
  const model = someArray('clip', firstArray('clip', a, low), high, 'three');
  return elementwise(CLIP, model, floatDType(a, low, high), a, low, high);
}
