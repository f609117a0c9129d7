import { checkArguments } from '../../core/messages/arguments';
import type { Or, Unrefuted } from '../../core/messages/check';
import type { NaturalProblem } from '../../core/shape/natural';
import type { Pattern } from '../pattern';
import { readPolynomial } from '../polynomial';
import {
  type ArrayProblem,
  type Description,
  type DescriptionProblem,
  type Node,
  type Param,
  readArray,
  readDescription,
  type SizeProblem,
} from './description';

type Size<N> = Unrefuted<N, Or<SizeProblem<N>, NaturalProblem<N>>>;

const made = (node: Node): never => Object.freeze({ '~param': node }) as never;

/**
 * The descriptions that `forall` takes besides patterns and records.
 *
 * | description | argument |
 * | --- | --- |
 * | `param.array(pattern, description)` | an array of other elements than numbers |
 * | `param.size('h')` | a size, which binds or checks its polynomial |
 * | `param.index('n')` | a `Fin` of that size, or a literal or `Below` that is provably below it |
 * | `param.list(description)` | a JavaScript list of any length |
 * | `param.value<T>()` | anything else, which is not checked at run time |
 *
 * @example
 * ```ts
 * const embed = forall([['vocab', 'd'], param.array(['t'], param.index('vocab'))], (_, table, tokens) =>
 *   unnest(map(tokens, (token) => pick(table, 0, token))));
 * const rows = embed(eye(3), imap([2], ([t]) => finMod(3, t - 1))); // type: Ar<2, number, [2, 3]>
 * toNested(rows); // => [[0, 0, 1], [1, 0, 0]]
 * ```
 */
export const param: {
  /** An array with this pattern, each of whose elements fits the description. */
  array<const P extends Pattern, const D extends Description>(
    pattern: Unrefuted<P, ArrayProblem<P>>,
    element: Unrefuted<D, DescriptionProblem<D>>,
  ): Param<'array', [P, D]>;
  /** A size, which binds or checks its polynomial as an extent would. */
  size<const N extends string | number>(size: Size<N>): Param<'size', N>;
  /** A proved index for an axis of this size. It binds no name. */
  index<const N extends string | number>(size: Size<N>): Param<'index', N>;
  /** A JavaScript list of any length, each of whose items fits the description. */
  list<const D extends Description>(item: Unrefuted<D, DescriptionProblem<D>>): Param<'list', D>;
  /** Any value of type `T`. It binds no name, and is not checked at run time. */
  value<T>(): Param<'value', T>;
} = {
  array(pattern: unknown, element: unknown) {
    checkArguments('param.array', arguments, 2);
    return made(readArray(pattern, readDescription(element)));
  },
  size(size: unknown) {
    checkArguments('param.size', arguments, 1);
    return made({ kind: 'size', size: readPolynomial(size) });
  },
  index(size: unknown) {
    checkArguments('param.index', arguments, 1);
    return made({ kind: 'index', size: readPolynomial(size) });
  },
  list(item: unknown) {
    checkArguments('param.list', arguments, 1);
    return made({ kind: 'list', item: readDescription(item) });
  },
  value() {
    checkArguments('param.value', arguments, 0);
    return made({ kind: 'value' });
  },
};
