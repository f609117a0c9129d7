// Named sizes. At run time they are plain numbers; `../nat` does their arithmetic in the types.

import { checkArguments } from '../core/messages/arguments';
import type { Or, Proved, Unrefuted } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { show, type Show } from '../core/messages/show';
import { natural, type NaturalProblem } from '../core/shape/natural';
import type { IsName } from '../nat/monomial';
import type { Dim, DimAdd, DimDiv, DimMul, DimSub, Divides, Exceeds } from '../nat/size';

const NAME = /^[A-Za-z_]\w*$/;

export type NameProblem<Name extends string> = string extends Name
  ? never
  : IsName<Name> extends true
    ? never
    : `'${Name}' is not a name: use letters, digits and _, and no digit first`;

type Size<N> = Unrefuted<N, NaturalProblem<N>>;

/**
 * Names a size that is known only at run time. The name is your promise that every size with that
 * name is equal; where it is broken, operations throw a `ShapeError`.
 *
 * @example
 * ```ts
 * const words = 'to be or not'.split(' ');
 * const n = dim('n', words.length); // type: Dim<'n'>
 * const v = fromFlat(n, words); // type: Ar<1, string, Dim<'n'>>
 * v.size; // => 4
 * ```
 */
export function dim<Name extends string>(
  name: Unrefuted<Name, NameProblem<Name>>,
  value: number,
): Dim<Name>;
export function dim(name: unknown, value: unknown): unknown {
  checkArguments('dim', arguments, 2);
  if (typeof name !== 'string' || !NAME.test(name)) {
    throw new ShapeError(
      `${show(name)} is not a name: use letters, digits and _, and no digit first`,
    );
  }
  if (!Number.isInteger(value) || (value as number) < 0) {
    throw new ShapeError(
      `size ${show(value)} is not a natural number, so it cannot be named ${name}`,
    );
  }
  return natural(value);
}

/**
 * The sum of two sizes, in the type as well.
 *
 * @example
 * ```ts
 * const size = dimAdd(1, dim('n', 4)); // type: Dim<'n+1'>
 * size; // => 5
 * ```
 */
export function dimAdd<A extends number, B extends number>(a: Size<A>, b: Size<B>): DimAdd<A, B>;
export function dimAdd(a: unknown, b: unknown): unknown {
  checkArguments('dimAdd', arguments, 2);
  return natural(natural(a) + natural(b));
}

type SubProblem<A, B> =
  Exceeds<B, A> extends true ? `cannot subtract ${Show<B>} from size ${Show<A>}` : never;

/**
 * The difference of two sizes, in the type as well.
 *
 * @throws ShapeError if it is negative.
 * @example
 * ```ts
 * const size = dimSub(dim('h', 28), 2); // type: Dim<'h-2'>
 * size; // => 26
 * dimSub(dim('h', 1), 2); // throws: cannot subtract 2 from size 1
 * ```
 */
export function dimSub<A extends number, B extends number>(
  a: Size<A>,
  b: Unrefuted<B, Or<NaturalProblem<B>, SubProblem<A, B>>>,
): DimSub<A, B>;
export function dimSub(a: unknown, b: unknown): unknown {
  checkArguments('dimSub', arguments, 2);
  const difference = natural(a) - natural(b);
  if (difference < 0) throw new ShapeError(`cannot subtract ${b} from size ${a}`);
  return difference;
}

/**
 * The product of two sizes, in the type as well.
 *
 * @example
 * ```ts
 * const size = dimMul(dim('t', 5), dim('b', 2)); // type: Dim<'b*t'>
 * size; // => 10
 * ```
 */
export function dimMul<A extends number, B extends number>(a: Size<A>, b: Size<B>): DimMul<A, B>;
export function dimMul(a: unknown, b: unknown): unknown {
  checkArguments('dimMul', arguments, 2);
  return natural(natural(a) * natural(b));
}

type DivProblem<A, B> =
  Divides<B, A> extends true ? never : `cannot divide size ${Show<A>} exactly by ${Show<B>}`;

/**
 * The exact quotient of two sizes, in the type as well. Exactness must be proved unless a size is
 * unknown; the pattern `'2*m'` in `expectShape` is how to learn that a size is even.
 *
 * @throws ShapeError if there is a remainder.
 * @example
 * ```ts
 * const n = dim('n', 7);
 * const size = dimDiv(dimMul(6, n), 2); // type: Dim<'3*n'>
 * size; // => 21
 * dimDiv(7, 2); // error: cannot divide size 7 exactly by 2
 * ```
 */
export function dimDiv<A extends number, B extends number>(
  a: Size<A>,
  b: Proved<B, Or<NaturalProblem<B>, DivProblem<A, B>>>,
): DimDiv<A, B>;
export function dimDiv(a: number, b: number): unknown {
  checkArguments('dimDiv', arguments, 2);
  if (natural(a) % natural(b) !== 0)
    throw new ShapeError(`cannot divide size ${a} exactly by ${b}`);
  return a / b + 0;
}
