// Bounded naturals: the components of an index.

import type { Is, IsSize } from '../../nat/logic';
import type { DimAdd, Exceeds, Numeral, TextExceeds, TextOf } from '../../nat/size';
import { checkArguments } from '../messages/arguments';
import type { Unrefuted } from '../messages/check';
import { IndexError } from '../messages/errors';
import { type IsLiteral, show, type Show } from '../messages/show';
import { isBelow, natural, type NaturalProblem } from '../shape/natural';

/**
 * A number proved to be a natural below `N`. It is invariant in `N`: a `Fin<2>` is no `Fin<3>`, so
 * an index for one axis is not accepted on another by accident.
 *
 * @example
 * ```ts
 * const i: Fin<3> = fin(3, 2);
 * sel(vector([10, 20, 30]), i); // => 30
 * ```
 */
// The 0 lets `===` compare indices of different bounds, and the optional key an index with a size.
export type Fin<N> = number & {
  readonly '~below': ((bound: N) => N) | 0;
  readonly '~dim'?: unknown;
};

/**
 * A number proved to be a natural below `N`, as `finAdd` and `finMul` give. It is an index for every
 * axis whose size is provably at least `N`, and for no other.
 *
 * @example
 * ```ts
 * const i: Below<3> = finAdd(fin(2, 1), 1);
 * sel(vector([10, 20, 30, 40]), i); // => 30
 * sel(vector([10, 20]), i); // error: an index below 3 is not proved to be in bounds for axis 0 of size 2
 * ```
 */
export type Below<N> = number & {
  readonly '~below': ((bound: UnlessUnknown<N>) => N) | 0;
  readonly '~dim'?: unknown;
  readonly '~wider': true;
};

/** Makes a `Below<N>` a `Fin<N>`, for a type parameter too, but not where the bound is unknown. */
type UnlessUnknown<N> = { known: N }[number extends N ? never : 'known'];

/** What every `Fin` and every `Below` is. */
export type Bounded<N> = { readonly '~below': ((bound: never) => N) | 0 };

/** What every `Below` is. */
export type Widens = { readonly '~wider': true };

/** The problem with component `I` of an index, on an axis of the given extent. */
export type ComponentProblem<I, Extent, Axis extends string> =
  Is<I, Fin<Extent>> extends true
    ? never
    : IsSize<I> extends false
      ? `index ${Show<I>} for axis ${Axis} is not an integer`
      : IsLiteral<I> extends true
        ? Exceeds<Extent, I> extends true
          ? never
          : LiteralProblem<`${I & number}`, TextOf<Extent>, Axis>
        : Is<I, Widens> extends true
          ? BelowProblem<I, Extent, Axis>
          : [I] extends [Fin<infer Bound>]
            ? `an index below ${Show<Bound>} is not an index for axis ${Axis} of size ${Show<Extent>}: use at or fin`
            : `this index is not proved to be in bounds for axis ${Axis} of size ${Show<Extent>}: use at or fin`;

type BelowProblem<I, Extent, Axis extends string> =
  I extends Bounded<infer Bound>
    ? Exceeds<DimAdd<Extent, 1>, Bound> extends true
      ? never
      : `an index below ${Show<Bound>} is not proved to be in bounds for axis ${Axis} of size ${Show<Extent>}: use at or fin`
    : never;

type LiteralProblem<
  I extends string,
  Extent extends string,
  Axis extends string,
> = I extends Numeral
  ? // A literal is refuted by its sign or by a literal extent, and is otherwise just unproved.
    true extends (
      I extends `-${string}` ? true : Extent extends Numeral ? true : TextExceeds<I, Extent>
    )
    ? `index ${I} is out of bounds for axis ${Axis} of size ${Extent}`
    : `index ${I} is not proved to be in bounds for axis ${Axis} of size ${Extent}: use at or fin`
  : `index ${I} for axis ${Axis} is not an integer`;

/** The quick test for inner loops: `n` and `i` are naturals of 32 bits, and `i` is below `n`. */
export const isInside = (n: unknown, i: unknown): i is number =>
  typeof n === 'number' && typeof i === 'number' && n >>> 0 === n && i >>> 0 === i && i < n;

/** Checks one component of an index, and turns -0 into 0. */
export function component(i: unknown, extent: number, axis: number): number {
  if (isBelow(extent, i)) return i + 0;
  throw new IndexError(notAComponent(i, extent, axis));
}

export const notAComponent = (i: unknown, extent: number, axis: number | string): string =>
  Number.isInteger(i)
    ? `index ${i} is out of bounds for axis ${axis} of size ${extent}`
    : `index ${show(i)} for axis ${axis} is not an integer`;

/**
 * Checks at run time that `i` is an index for an axis of size `n`, and returns it proved.
 *
 * @throws IndexError if it is not.
 * @example
 * ```ts
 * const v = vector([10, 20, 30]);
 * const middle = Math.floor(v.size / 2);
 * sel(v, fin(3, middle)); // => 20
 * fin(3, 3); // throws: index 3 is out of bounds for axis 0 of size 3
 * ```
 */
export function fin<N extends number>(n: Unrefuted<N, NaturalProblem<N>>, i: number): Fin<N>;
export function fin(n: unknown, i: unknown): unknown {
  if (arguments.length > 2) checkArguments('fin', arguments, 2);
  return isInside(n, i) ? i + 0 : component(i, natural(n), 0);
}

/**
 * Tells whether `i` is an index for an axis of size `n`, and narrows it if so.
 *
 * @example
 * ```ts
 * const v = vector([10, 20, 30]);
 * const lookUp = (i: number) => (isFin(3, i) ? sel(v, i) : 0);
 * [lookUp(2), lookUp(3)]; // => [30, 0]
 * ```
 */
export function isFin<N extends number>(n: Unrefuted<N, NaturalProblem<N>>, i: number): i is Fin<N>;
export function isFin(n: unknown, i: unknown): boolean {
  if (arguments.length > 2) checkArguments('isFin', arguments, 2);
  return isInside(n, i) || isBelow(natural(n), i);
}

/**
 * The indices for an axis of size `n`, in order. They are made on demand, and can be iterated
 * more than once.
 *
 * @example
 * ```ts
 * const v = vector([10, 20, 30]);
 * Array.from(range(3), (i) => sel(v, i)); // => [10, 20, 30]
 * ```
 */
export function range<N extends number>(n: Unrefuted<N, NaturalProblem<N>>): Iterable<Fin<N>>;
export function range(n: unknown): Iterable<unknown> {
  if (arguments.length > 1) checkArguments('range', arguments, 1);
  return new Range(natural(n));
}

/** Not a generator, since inner loops use it and this form can be optimised away. */
class Range implements Iterable<number> {
  constructor(private readonly end: number) {}

  [Symbol.iterator](): Iterator<number> {
    const { end } = this;
    let next = 0;
    return {
      next: () => (next < end ? { done: false, value: next++ } : { done: true, value: undefined }),
    };
  }
}
