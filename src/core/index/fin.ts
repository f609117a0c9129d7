// Bounded naturals: the components of an index.

import type { Is, IsSize } from '../../nat/logic';
import type { Exceeds, Numeral, TextExceeds, TextOf } from '../../nat/size';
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
export type Fin<N> = number & { readonly '~below': (bound: N) => N };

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
        : [I] extends [Fin<infer Bound>]
          ? `an index below ${Show<Bound>} is not an index for axis ${Axis} of size ${Show<Extent>}: use at or fin`
          : `this index is not proved to be in bounds for axis ${Axis} of size ${Show<Extent>}: use at or fin`;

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

/** Checks one component of an index, and turns -0 into 0. */
export function component(i: unknown, extent: number, axis: number): number {
  if (isBelow(extent, i)) return i + 0;
  throw new IndexError(
    Number.isInteger(i)
      ? `index ${i} is out of bounds for axis ${axis} of size ${extent}`
      : `index ${show(i)} for axis ${axis} is not an integer`,
  );
}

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
  return component(i, natural(n), 0);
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
  return isBelow(natural(n), i);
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
  checkArguments('range', arguments, 1);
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
