// Element-wise arithmetic, on arrays of one shape or on an array and a plain number.

import { checkArguments } from '../../core/messages/arguments';
import { ADD, DIV, MUL, SUB } from '../../kernels/elementwise/arithmetic';
import { POW } from '../../kernels/elementwise/binary';
import { SQRT } from '../../kernels/elementwise/unary';
import { binary } from './elementwise';
import { weak } from './match';
import type { DTypeOf, FirstArray, Like, Operand, Second, Seen } from './operands';

/**
 * Adds two arrays of one shape, or an array and a plain number. Broadcasting is never implicit:
 * see `broadcast`. The result is float32 if every array operand is, and float64 otherwise.
 *
 * @example
 * ```ts
 * toNested(add(vector([1, 2]), vector([10, 20]))); // => [11, 22]
 * add(ones([2, 3]), ones([3, 2])); // error: cannot add shapes [2, 3] and [3, 2]
 * ```
 */
export function add<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'add', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, number>;
export function add(a: unknown, b: unknown): unknown {
  checkArguments('add', arguments, 2);
  return binary('add', 'add', ADD, a, b);
}

/**
 * The paper's name for `add`.
 *
 * @example
 * ```ts
 * sel(plus(scalar(1), scalar(2)), null); // => 3
 * ```
 */
export const plus: typeof add = add;

/**
 * Subtracts element by element, with the operands and the dtype of `add`.
 *
 * @example
 * ```ts
 * toNested(sub(10, vector([1, 2]))); // => [9, 8]
 * ```
 */
export function sub<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'subtract', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, number>;
export function sub(a: unknown, b: unknown): unknown {
  checkArguments('sub', arguments, 2);
  return binary('sub', 'subtract', SUB, a, b);
}

/**
 * Multiplies element by element, with the operands and the dtype of `add`. See also `matmul`.
 *
 * @example
 * ```ts
 * toNested(mul(vector([1, 2]), 3)); // => [3, 6]
 * ```
 */
export function mul<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'multiply', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, number>;
export function mul(a: unknown, b: unknown): unknown {
  checkArguments('mul', arguments, 2);
  return binary('mul', 'multiply', MUL, a, b);
}

/**
 * Divides element by element, with the operands and the dtype of `add`.
 *
 * @example
 * ```ts
 * toNested(div(vector([1, 2]), vector([2, 0]))); // => [0.5, Infinity]
 * ```
 */
export function div<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'divide', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, number>;
export function div(a: unknown, b: unknown): unknown {
  checkArguments('div', arguments, 2);
  return binary('div', 'divide', DIV, a, b);
}

/**
 * Raises `a` to the power `b` element by element, with the operands, the dtype and the cost of
 * `add`. As in NumPy, 1 to any power is 1, and a plain exponent of 0.5 is `sqrt`.
 *
 * @example
 * ```ts
 * toNested(pow(vector([2, 3]), 2)); // => [4, 9]
 * toNested(pow(2, vector([3, -1]))); // => [8, 0.5]
 * ```
 */
export function pow<A extends Operand, B extends Operand, DA = DTypeOf<A>, DB = DTypeOf<B>>(
  a: Seen<A, DA>,
  b: Second<'exponentiate', A, DA, B, DB>,
): Like<FirstArray<A, DA, B>, number>;
export function pow(a: unknown, b: unknown): unknown {
  checkArguments('pow', arguments, 2);
  if (b === 2 && typeof a !== 'number') return binary('pow', 'exponentiate', MUL, a, a);
  return binary('pow', 'exponentiate', b === 0.5 ? SQRT : POW, weak(a, b), weak(b, a));
}
