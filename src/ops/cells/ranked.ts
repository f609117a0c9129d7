import type { Ar, ArLike, ArrayOf } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Or, Unrefuted } from '../../core/messages/check';
import type { Unknown } from '../../core/shape/shape';
import { LAYOUT, open, towerOf } from '../../core/storage/stored';
import { type AnyCut, type AsPair, type CutArgument, readCut } from '../cut';
import { type Inner, nested, type Outer } from '../nest';
import { applied, type UnlessArrays } from './apply';
import { type CellLevelProblem, type Joined, type JoinProblem, unnested } from './unnest';

type Ranked<L extends number, Frame, Axis, Y> = UnlessArrays<
  Y,
  ArrayOf<L, Y, Frame>,
  [Y] extends [Ar<number, infer X, infer S>]
    ? ArrayOf<L, X, Joined<L, Frame, S, Axis>>
    : // Only run time can tell whether such results are joined.
      ArrayOf<L, unknown, Unknown<L>>
>;

type ResultProblem<L extends number, Frame, Axis, Y> = [Y] extends [
  Ar<infer CellLevel, unknown, infer S>,
]
  ? Or<CellLevelProblem<L, CellLevel>, JoinProblem<L, Frame, S, Axis>>
  : never;

/**
 * The rank operator, at any level: `nest`, then `map`, then `unnest` if `f` returns arrays. Where
 * there are no cells, `f` is tried once on a cell of zeros to learn the shape of its results.
 *
 * @example
 * ```ts
 * const a = array([[1, 3], [2, 2]]);
 * toNested(ranked(a, 1, sum)); // => [4, 4]
 * const shares = ranked(a, 1, (row) => div(row, sum(row))); // type: Ar<2, number, [2, 2]>
 * toNested(shares); // => [[0.25, 0.75], [0.5, 0.5]]
 * ```
 */
export function ranked<L extends number, X, S, const C extends AnyCut, Y>(
  a: ArLike<L, X, S>,
  cut: CutArgument<S, C>,
  f: (cell: Ar<L, X, Inner<S, C>>) => Unrefuted<Y, ResultProblem<L, Outer<S, C>, AsPair<C>[0], Y>>,
): Ranked<L, Outer<S, C>, AsPair<C>[0], Y>;
export function ranked(value: unknown, cut: unknown, f: (cell: never) => unknown): unknown {
  checkArguments('ranked', arguments, 3);
  const a = open('ranked', value);
  const results = applied('ranked', nested(a, cut), f);
  return results[LAYOUT].cell ? unnested('join', results, readCut(towerOf(a), cut)[0]) : results;
}
