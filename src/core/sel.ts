import type { Ar } from './ar';
import type { IndexInto } from './index/ix';
import { checkArguments } from './messages/arguments';
import type { Unrefuted } from './messages/check';
import type { PerAxis, SpellingProblem } from './shape/per-axis';
import { select } from './storage/select';

/**
 * Selects an element by a proved index. Each component is a `Fin` of exactly its extent, or a
 * literal that is provably below it. For computed numbers, use `at` or `fin`.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]);
 * sel(a, [1, 2]); // => 6
 * sel(a, [1, 3]); // error: index 3 is out of bounds for axis 1 of size 3
 * ```
 */
export function sel<L extends number, X, S, const I>(a: Ar<L, X, S>, ix: IndexInto<L, S, I>): X;
export function sel(a: unknown, ix: unknown): unknown {
  if (arguments.length > 2) checkArguments('sel', arguments, 2);
  return select('sel', a, ix);
}

/**
 * Selects an element by plain numbers, which are checked at run time. Negative numbers do not
 * count from the end.
 *
 * @throws IndexError if the index is out of bounds.
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]);
 * const last = (row: number) => at(a, [row, a.shape[1] - 1]);
 * last(0); // => 3
 * last(-1); // throws: index -1 is out of bounds for axis 0 of size 2
 * ```
 */
export function at<L extends number, X, S, const I extends PerAxis>(
  a: Ar<L, X, S>,
  ix: Unrefuted<I, SpellingProblem<'index', I, S>>,
): X;
export function at(a: unknown, ix: unknown): unknown {
  if (arguments.length > 2) checkArguments('at', arguments, 2);
  return select('at', a, ix);
}
