// Functions of each element of one array.

import type { Ar, SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { openNumbers, resultDType } from '../../core/storage/numeric';
import type { Stored } from '../../core/storage/stored';
import type { Loop } from '../../kernels/elementwise/run';
import {
  ABS,
  COS,
  EXP,
  FLOOR,
  LOG,
  NEG,
  ROUND,
  SIGN,
  SIN,
  SQRT,
  TANH,
} from '../../kernels/elementwise/unary';
import { elementwise } from './elementwise';

function unary(operation: string, loop: Loop, value: unknown): Stored {
  const a = openNumbers(operation, value);
  return elementwise(loop, a, resultDType(a), a);
}

/**
 * The absolute value of each element, at any level. The result is float32 if the array is, and
 * float64 otherwise. It takes one pass, as does every element-wise function.
 *
 * @example
 * ```ts
 * toNested(abs(vector([-2, 3]))); // => [2, 3]
 * ```
 */
export function abs<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function abs(a: unknown): unknown {
  checkArguments('abs', arguments, 1);
  return unary('abs', ABS, a);
}

/**
 * Each element negated, with the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * toNested(neg(vector([-2, 3]))); // => [2, -3]
 * ```
 */
export function neg<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function neg(a: unknown): unknown {
  checkArguments('neg', arguments, 1);
  return unary('neg', NEG, a);
}

/**
 * The sign of each element: -1, 0, 1 or NaN. That of -0 is 0. It has the dtype and the cost of
 * `abs`.
 *
 * @example
 * ```ts
 * toNested(sign(vector([-2, 0, 3]))); // => [-1, 0, 1]
 * ```
 */
export function sign<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function sign(a: unknown): unknown {
  checkArguments('sign', arguments, 1);
  return unary('sign', SIGN, a);
}

/**
 * The square root of each element, with the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * toNested(sqrt(vector([9, -1]))); // => [3, NaN]
 * ```
 */
export function sqrt<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function sqrt(a: unknown): unknown {
  checkArguments('sqrt', arguments, 1);
  return unary('sqrt', SQRT, a);
}

/**
 * e to the power of each element, with the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * const weights = exp(array([0, -Infinity])); // type: Ar<2, number, [2]>
 * toNested(weights); // => [1, 0]
 * ```
 */
export function exp<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function exp(a: unknown): unknown {
  checkArguments('exp', arguments, 1);
  return unary('exp', EXP, a);
}

/**
 * The natural logarithm of each element, with the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * toNested(log(vector([1, 0]))); // => [0, -Infinity]
 * ```
 */
export function log<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function log(a: unknown): unknown {
  checkArguments('log', arguments, 1);
  return unary('log', LOG, a);
}

/**
 * The sine of each element, in radians, with the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * toNested(sin(vector([0, Math.PI / 2]))); // => [0, 1]
 * ```
 */
export function sin<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function sin(a: unknown): unknown {
  checkArguments('sin', arguments, 1);
  return unary('sin', SIN, a);
}

/**
 * The cosine of each element, in radians, with the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * toNested(cos(vector([0, Math.PI]))); // => [1, -1]
 * ```
 */
export function cos<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function cos(a: unknown): unknown {
  checkArguments('cos', arguments, 1);
  return unary('cos', COS, a);
}

/**
 * The hyperbolic tangent of each element, with the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * toNested(tanh(vector([0, Infinity]))); // => [0, 1]
 * ```
 */
export function tanh<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function tanh(a: unknown): unknown {
  checkArguments('tanh', arguments, 1);
  return unary('tanh', TANH, a);
}

/**
 * Each element rounded down, with the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * toNested(floor(vector([1.7, -1.2]))); // => [1, -2]
 * ```
 */
export function floor<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function floor(a: unknown): unknown {
  checkArguments('floor', arguments, 1);
  return unary('floor', FLOOR, a);
}

/**
 * Each element rounded to the nearest integer. Halves go to the even one, as in NumPy and unlike
 * `Math.round`. It has the dtype and the cost of `abs`.
 *
 * @example
 * ```ts
 * toNested(round(vector([0.5, 1.5, 2.5, 2.6]))); // => [0, 2, 2, 3]
 * ```
 */
export function round<A extends SomeAr<number>>(a: A): Ar<A['level'], number, A['shape']>;
export function round(a: unknown): unknown {
  checkArguments('round', arguments, 1, 'to keep two decimals, write div(round(mul(a, 100)), 100)');
  return unary('round', ROUND, a);
}
