// Comparing elements for equality, to give arrays of booleans.

import type { SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { show } from '../../core/messages/show';
import { type Stored, towerOf } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import { EQ, NE } from '../../kernels/elementwise/binary';
import { someArray } from './match';
import type { DTypeOf, FirstArray, Like, Operand, Second, Seen } from './operands';
import { compared } from './order';
import { checkPlain, isNumeric, isPlain, type Plain, readerOf } from './plain';

const ONE_STRING = 'cannot compare a string with a number or a boolean';

/** Whether the elements are strings: `true`, `false`, or either. */
type HoldsStrings<A> =
  A extends SomeAr<infer X> ? HoldsStrings<X> : A extends string ? true : false;

type StringProblem<A, B> = [HoldsStrings<A>, HoldsStrings<B>] extends [true, false] | [false, true]
  ? typeof ONE_STRING
  : never;

type Comparable<A extends Operand<Plain>, DA, B extends Operand<Plain>, DB> = Unrefuted<
  Second<'compare', A, DA, B, DB>,
  StringProblem<A, B>
>;

function equality(operation: 'eq' | 'ne', a: unknown, b: unknown): Stored {
  const wanted = operation === 'eq';
  if (isNumeric(a) && isNumeric(b)) return compared(operation, wanted ? EQ : NE, a, b);
  const model = someArray('compare', checkPlain(operation, a), checkPlain(operation, b));
  const nextA = readerOf(a);
  const nextB = readerOf(b);
  return tabulate(towerOf(model), 'generic', () => same(operation, nextA(), nextB()) === wanted);
}

function same(operation: string, x: unknown, y: unknown): boolean {
  if (!isPlain(x) || !isPlain(y))
    throw new TypeError(
      `${operation} needs numbers, bigints, booleans or strings, not ${show(isPlain(x) ? y : x)}: compare other elements with zipWith`,
    );
  if ((typeof x === 'string') !== (typeof y === 'string')) throw new TypeError(ONE_STRING);
  // Loosely, so that 1, 1n and true are equal, as in NumPy.
  return x == y;
}

/**
 * Whether the elements at each index are equal, by the rules of `lt`. NaN equals nothing, and -0
 * equals 0. It also takes bigints, booleans and strings. See also `equals`, for whole arrays.
 *
 * @example
 * ```ts
 * toNested(eq(vector([1, 2, NaN]), vector([1, 3, NaN]))); // => [true, false, false]
 * toNested(eq(vector(['cat', 'dog']), 'dog')); // => [false, true]
 * ```
 */
export function eq<
  A extends Operand<Plain>,
  B extends Operand<Plain>,
  DA = DTypeOf<A>,
  DB = DTypeOf<B>,
>(a: Seen<A, DA>, b: Comparable<A, DA, B, DB>): Like<FirstArray<A, DA, B>, boolean>;
export function eq(a: unknown, b: unknown): unknown {
  checkArguments('eq', arguments, 2);
  return equality('eq', a, b);
}

/**
 * The opposite of `eq`, element by element, with its operands and its cost.
 *
 * @example
 * ```ts
 * const x = vector([1, NaN]);
 * toNested(ne(x, x)); // => [false, true]
 * ```
 */
export function ne<
  A extends Operand<Plain>,
  B extends Operand<Plain>,
  DA = DTypeOf<A>,
  DB = DTypeOf<B>,
>(a: Seen<A, DA>, b: Comparable<A, DA, B, DB>): Like<FirstArray<A, DA, B>, boolean>;
export function ne(a: unknown, b: unknown): unknown {
  checkArguments('ne', arguments, 2);
  return equality('ne', a, b);
}
