import type { AnyAr, Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { FirstOf, Or, Proved } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import type { SameShapeProblem } from '../../core/shape/same-shape';
import type { Extents } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { contiguous } from '../../core/storage/stored';
import type { IsOpen } from '../../nat/tuple';
import { unnested } from '../cells/unnest';

type Arrays = readonly AnyAr<unknown>[];

type StackProblem<List extends Arrays> = List extends readonly []
  ? 'stack needs at least one array'
  : List extends readonly [{ shape: infer First }, ...unknown[]]
    ? FirstOf<{
        [K in keyof List]: Or<
          LevelProblem<'stack', List[K]['level']>,
          SameShapeProblem<'stack', First, List[K]['shape']>
        >;
      }>
    : LevelProblem<'stack', List[number]['level']>;

type Stacked<Count, E> =
  IsOpen<E> extends true ? number[] : E extends unknown[] ? [Count, ...E] : never;

type ElementOf<A> = A extends Iterable<infer X> ? X : never;

/**
 * Joins arrays of one shape along a new first axis.
 *
 * @example
 * ```ts
 * const pair = stack([array([1, 2, 3]), array([4, 5, 6])]); // type: Ar<2, number, [2, 3]>
 * toNested(pair); // => [[1, 2, 3], [4, 5, 6]]
 * stack([ones([3]), ones([4])]); // error: cannot stack shapes [3] and [4]
 * ```
 */
export function stack<const List extends Arrays>(
  arrays: Proved<List, StackProblem<List>>,
): Ar<2, ElementOf<List[number]>, Stacked<List['length'], Extents<List[0]['shape']>>>;
export function stack(arrays: unknown): unknown {
  checkArguments('stack', arguments, 1);
  if (!Array.isArray(arrays))
    throw new TypeError(`stack needs a list of arrays, not ${show(arrays)}`);
  if (arrays.length === 0) throw new ShapeError('stack needs at least one array');
  const cells = Array.from(arrays, (a) => openAtLevel('stack', a));
  return unnested('stack', contiguous(level2([cells.length]), cells, 'generic'), 0);
}
