// Element-wise arithmetic, on arrays of one shape or on an array and a plain number.

import type { AnyAr, Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Proved } from '../../core/messages/check';
import { show } from '../../core/messages/show';
import { checkSameShape, type SameShapeProblem } from '../../core/shape/same-shape';
import { openNumbers, output, resultDType } from '../../core/storage/numeric';
import { isArray, type Stored, strided, towerOf } from '../../core/storage/stored';
import { combine, type Operator } from '../../kernels/arithmetic';
import { Kind } from '../../kernels/element';
import type { Strided } from '../../kernels/strided';
import type { IsSize } from '../../nat/logic';

type Operand = AnyAr<number> | number;

type OperandsProblem<Verb extends string, A, B> =
  IsSize<A> extends true
    ? IsSize<B> extends true
      ? `cannot ${Verb} two plain numbers: one must be an array`
      : never
    : [A, B] extends [{ shape: infer S }, { shape: infer T }]
      ? SameShapeProblem<Verb, S, T>
      : never;

type Second<Verb extends string, A, B> = Proved<B, OperandsProblem<Verb, A, B>>;

type Result<A, B> = (IsSize<A> extends true ? B : A) extends { level: infer L; shape: infer S }
  ? Ar<L & number, number, S>
  : AnyAr<number>;

function arithmetic(
  operation: string,
  verb: string,
  operator: Operator,
  a: unknown,
  b: unknown,
): Stored {
  if (typeof a === 'number' && typeof b === 'number') {
    throw new TypeError(`cannot ${verb} two plain numbers: one must be an array`);
  }
  for (const given of [a, b]) {
    if (typeof given !== 'number' && !isArray(given))
      throw new TypeError(
        `${operation} needs an array or a number, not ${show(given)}: make an array with array, vector or fromFlat`,
      );
  }
  const left = openNumbers(operation, typeof a === 'number' ? b : a);
  const right = typeof a === 'number' || typeof b === 'number' ? left : openNumbers(operation, b);
  const tower = towerOf(left);
  checkSameShape(verb, tower, towerOf(right));
  const operand = (given: unknown, array: Stored<number>): Strided<number> =>
    typeof given === 'number'
      ? {
          kind: Kind.Float64,
          data: Float64Array.of(given),
          offset: 0,
          extents: tower.extents,
          strides: tower.extents.map(() => 0),
        }
      : strided(array);
  const result = output(tower, resultDType(left, right));
  combine(operator, strided(result), operand(a, left), operand(b, right));
  return result;
}

/**
 * Adds two arrays of one shape, or an array and a plain number. Broadcasting is never implicit.
 * The result is float32 if every array operand is, and float64 otherwise.
 *
 * @example
 * ```ts
 * toNested(add(vector([1, 2]), vector([10, 20]))); // => [11, 22]
 * add(ones([2, 3]), ones([3, 2])); // error: cannot add shapes [2, 3] and [3, 2]
 * ```
 */
export function add<A extends Operand, B extends Operand>(
  a: A,
  b: Second<'add', A, B>,
): Result<A, B>;
export function add(a: unknown, b: unknown): unknown {
  checkArguments('add', arguments, 2);
  return arithmetic('add', 'add', '+', a, b);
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
export function sub<A extends Operand, B extends Operand>(
  a: A,
  b: Second<'subtract', A, B>,
): Result<A, B>;
export function sub(a: unknown, b: unknown): unknown {
  checkArguments('sub', arguments, 2);
  return arithmetic('sub', 'subtract', '-', a, b);
}

/**
 * Multiplies element by element, with the operands and the dtype of `add`. See also `matmul`.
 *
 * @example
 * ```ts
 * toNested(mul(vector([1, 2]), 3)); // => [3, 6]
 * ```
 */
export function mul<A extends Operand, B extends Operand>(
  a: A,
  b: Second<'multiply', A, B>,
): Result<A, B>;
export function mul(a: unknown, b: unknown): unknown {
  checkArguments('mul', arguments, 2);
  return arithmetic('mul', 'multiply', '*', a, b);
}

/**
 * Divides element by element, with the operands and the dtype of `add`.
 *
 * @example
 * ```ts
 * toNested(div(vector([1, 2]), vector([2, 0]))); // => [0.5, Infinity]
 * ```
 */
export function div<A extends Operand, B extends Operand>(
  a: A,
  b: Second<'divide', A, B>,
): Result<A, B>;
export function div(a: unknown, b: unknown): unknown {
  checkArguments('div', arguments, 2);
  return arithmetic('div', 'divide', '/', a, b);
}
