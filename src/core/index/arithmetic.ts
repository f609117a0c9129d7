// Sums and products of indices, which keep a proved bound, and two ways to bring any integer in bounds.
//
// These run in inner loops. Each tests for the common case in a few operations, so that the engine
// copies it into its caller, and leaves all else to a function of its own.

import type { Is, IsSize } from '../../nat/logic';
import type { DimAdd, DimMul, DimSub, TextOf } from '../../nat/size';
import { checkArguments } from '../messages/arguments';
import type { Proved, Unrefuted } from '../messages/check';
import { IndexError } from '../messages/errors';
import { type IsLiteral, show, type Show } from '../messages/show';
import { natural, type NaturalProblem } from '../shape/natural';
import { type Below, type Bounded, type Fin, isInside } from './fin';

type OperandProblem<I> =
  Is<I, Bounded<unknown>> extends true
    ? never
    : IsSize<I> | IsLiteral<I> extends true
      ? TextOf<I> extends '?'
        ? `index ${Show<I>} is not a natural number`
        : never
      : 'this index has no proved bound: use a Fin, a Below or a literal';

type Operand<I> = Proved<I, OperandProblem<I>>;

/** The least size for which `I` is proved to be an index. */
type BoundOf<I> = [I] extends [Bounded<infer Bound>] ? Bound : DimAdd<I, 1>;

/** A literal is added to the other bound as it is, which keeps a type parameter's sum short. */
type SumBound<I, J> =
  IsLiteral<J> extends true
    ? DimAdd<BoundOf<I>, J>
    : IsLiteral<I> extends true
      ? DimAdd<BoundOf<J>, I>
      : DimSub<DimAdd<BoundOf<I>, BoundOf<J>>, 1>;

/**
 * `i + j`, with its bound. Each is a `Fin`, a `Below` or a literal. From the bounds `A` and `B` it
 * gives a `Below<A + B - 1>`.
 *
 * @example
 * ```ts
 * const v = vector([1, 4, 9, 16]);
 * const steps = imap(3, (i) => sel(v, finAdd(i, 1)) - sel(v, finAdd(i, 0)));
 * toNested(steps); // => [3, 5, 7]
 * imap(3, (i) => sel(v, finAdd(i, 2))); // error: an index below 5 is not proved to be in bounds for axis 0 of size 4
 * ```
 */
export function finAdd<I extends number, J extends number>(
  i: Operand<I>,
  j: Operand<J>,
): Below<SumBound<I, J>>;
export function finAdd(i: unknown, j: unknown): number {
  return typeof i === 'number' &&
    typeof j === 'number' &&
    i >>> 0 === i &&
    j >>> 0 === j &&
    arguments.length < 3
    ? i + j + 0
    : addAny(arguments);
}

function addAny(given: IArguments): number {
  checkArguments('finAdd', given, 2);
  return operand(operand(given[0]) + operand(given[1]));
}

/**
 * `i * k` for a size `k`, with its bound. From the bound `A` it gives a `Below<(A - 1) * k + 1>`.
 *
 * @example
 * ```ts
 * const v = vector([1, 2, 3, 4, 5, 6]);
 * const pairs = imap([3, 2], ([i, k]) => sel(v, finAdd(finMul(i, 2), k)));
 * toNested(pairs); // => [[1, 2], [3, 4], [5, 6]]
 * ```
 */
export function finMul<I extends number, K extends number>(
  i: Operand<I>,
  k: Unrefuted<K, NaturalProblem<K>>,
): Below<DimAdd<DimMul<DimSub<BoundOf<I>, 1>, K>, 1>>;
export function finMul(i: unknown, k: unknown): number {
  // Two factors below 2^26 have an exact product.
  return typeof i === 'number' &&
    typeof k === 'number' &&
    (i & 0x3ffffff) === i &&
    (k & 0x3ffffff) === k &&
    arguments.length < 3
    ? i * k + 0
    : multiplyAny(arguments);
}

function multiplyAny(given: IArguments): number {
  checkArguments('finMul', given, 2);
  return operand(operand(given[0]) * natural(given[1]));
}

function operand(i: unknown): number {
  if (!Number.isInteger(i) || (i as number) < 0)
    throw new IndexError(`index ${show(i)} is not a natural number`);
  if (!Number.isSafeInteger(i)) throw new IndexError(`index ${i} exceeds the limit of 2^53 - 1`);
  return (i as number) + 0;
}

/**
 * Any integer as an index for an axis of size `n`, wrapped round: -1 is the last position.
 *
 * @throws IndexError if `n` is 0.
 * @example
 * ```ts
 * const v = vector([10, 20, 30]);
 * toNested(imap(3, (i) => sel(v, finMod(3, i - 1)))); // => [30, 10, 20]
 * ```
 */
export function finMod<N extends number>(n: Unrefuted<N, NaturalProblem<N>>, x: number): Fin<N>;
export function finMod(n: unknown, x: unknown): unknown {
  if (arguments.length > 2) checkArguments('finMod', arguments, 2);
  return isInside(n, x) ? x + 0 : wrap(n as number, x as number);
}

function wrap(n: number, x: number): number {
  checkReach('wrap', n, x);
  const rest = x % n;
  return rest < 0 ? rest + n : rest + 0;
}

/**
 * Any integer as an index for an axis of size `n`, held at the edges.
 *
 * @throws IndexError if `n` is 0.
 * @example
 * ```ts
 * const v = vector([10, 20, 30]);
 * toNested(imap(3, (i) => sel(v, finClamp(3, i - 1)))); // => [10, 10, 20]
 * ```
 */
export function finClamp<N extends number>(n: Unrefuted<N, NaturalProblem<N>>, x: number): Fin<N>;
export function finClamp(n: unknown, x: unknown): unknown {
  if (arguments.length > 2) checkArguments('finClamp', arguments, 2);
  return isInside(n, x) ? x + 0 : clamp(n as number, x as number);
}

function clamp(n: number, x: number): number {
  checkReach('clamp', n, x);
  return Math.max(0, Math.min(x, n - 1));
}

function checkReach(verb: string, n: unknown, x: unknown): void {
  if (natural(n) === 0)
    throw new IndexError(`cannot ${verb} ${show(x)} into an axis of size 0, which has no index`);
  if (!Number.isInteger(x)) throw new IndexError(`index ${show(x)} is not an integer`);
}
