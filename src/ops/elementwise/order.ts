// Comparing numbers by their order, to give arrays of booleans.

import { checkArguments } from '../../core/messages/arguments';
import type { Stored } from '../../core/storage/stored';
import { GE, GT, LE, LT } from '../../kernels/elementwise/binary';
import type { Loop } from '../../kernels/elementwise/run';
import { binary } from './elementwise';
import { weak } from './match';
import type { DTypeOf, FirstArray, Like, Operand, Second, Seen } from './operands';

export const compared = (operation: string, loop: Loop<boolean>, a: unknown, b: unknown): Stored =>
  binary(operation, 'compare', loop, weak(a, b), weak(b, a), 'generic');

/**
 * Whether `a < b`, element by element, with the operands and the cost of `add`. It is false where
 * either is NaN. As in NumPy 2, a plain number is first rounded to float32 if the array is
 * float32.
 *
 * @example
 * ```ts
 * const small = lt(array([1, 2, 3]), 2); // type: Ar<2, boolean, [3]>
 * toNested(small); // => [true, false, false]
 * ```
 */
export function lt<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'compare', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, boolean>;
export function lt(a: unknown, b: unknown): unknown {
  checkArguments('lt', arguments, 2);
  return compared('lt', LT, a, b);
}

/**
 * Whether `a <= b`, element by element, by the rules of `lt`.
 *
 * @example
 * ```ts
 * toNested(le(vector([1, 2, 3]), 2)); // => [true, true, false]
 * ```
 */
export function le<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'compare', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, boolean>;
export function le(a: unknown, b: unknown): unknown {
  checkArguments('le', arguments, 2);
  return compared('le', LE, a, b);
}

/**
 * Whether `a > b`, element by element, by the rules of `lt`.
 *
 * @example
 * ```ts
 * toNested(gt(vector([1, 2, 3]), 2)); // => [false, false, true]
 * ```
 */
export function gt<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'compare', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, boolean>;
export function gt(a: unknown, b: unknown): unknown {
  checkArguments('gt', arguments, 2);
  return compared('gt', GT, a, b);
}

/**
 * Whether `a >= b`, element by element, by the rules of `lt`.
 *
 * @example
 * ```ts
 * toNested(ge(vector([1, 2, NaN]), 2)); // => [false, true, false]
 * ```
 */
export function ge<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'compare', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, boolean>;
export function ge(a: unknown, b: unknown): unknown {
  checkArguments('ge', arguments, 2);
  return compared('ge', GE, a, b);
}
