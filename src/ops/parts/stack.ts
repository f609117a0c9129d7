import type { Ar, SomeAr } from '../../core/ar';
import { readOptions } from '../../core/messages/arguments';
import type { FirstOf, Or, Proved } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { UnlessIterated } from '../../core/messages/iterated';
import type {
  NoOptions,
  Option,
  OptionsProblem,
  OrElse,
  TrailingOptions,
} from '../../core/messages/options';
import { type IsLiteral, show, type Show } from '../../core/messages/show';
import { readAxis } from '../../core/shape/axis';
import type { SameShapeProblem } from '../../core/shape/same-shape';
import type { Extents } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { contiguous, isArray, LAYOUT } from '../../core/storage/stored';
import type { IsOpen } from '../../nat/tuple';
import { type NewAxisOf, type NewAxisProblem, spliced, type Spliced } from '../axes/splice';
import { unnested } from '../cells/unnest';
import { onAxes, otherAxes } from './transpose';

type Arrays = readonly SomeAr<unknown>[];

type StackProblem<List extends Arrays> = (
  List extends readonly []
    ? 'stack needs at least one array'
    : List extends readonly [{ shape: infer First }, ...unknown[]]
      ? FirstOf<{
          [K in keyof List]: Or<
            LevelProblem<'stack', List[K]['level']>,
            SameShapeProblem<'stack', First, List[K]['shape']>
          >;
        }>
      : LevelProblem<'stack', List[number]['level']>
) extends infer Text
  ? Text
  : never;

/** The first axis needs no rank, so the shape may be a type parameter. */
type Stacked<Count, E, Axis> = [Axis] extends [0]
  ? Prefixed<Count, E>
  : Spliced<E, NewAxisOf<Axis, E>, 0, [Count]>;

type Prefixed<Count, E> =
  IsOpen<E> extends true ? number[] : E extends unknown[] ? [Count, ...E] : never;

type PlaceProblem<Axis, E> = [Axis] extends [0] ? never : NewAxisProblem<Axis, E>;

type ElementOf<A> = A extends Iterable<infer X> ? X : never;

type StackAxis<Options> = OrElse<Option<Options, 'axis'>, 0>;

type StackOptionsProblem<Options, E> =
  IsLiteral<Options> extends true
    ? `in stack, the options are written { axis }, not ${Show<Options>}`
    : Or<OptionsProblem<'stack', Options, 'axis'>, PlaceProblem<StackAxis<Options>, E>>;

/**
 * Joins arrays of one shape along a new axis, which is axis `axis` of the result, or else the
 * first. It copies each array once.
 *
 * @example
 * ```ts
 * const [x, y] = [array([1, 2, 3]), array([4, 5, 6])];
 * const pair = stack([x, y]); // type: Ar<2, number, [2, 3]>
 * toNested(pair); // => [[1, 2, 3], [4, 5, 6]]
 * toNested(stack([x, y], { axis: -1 })); // => [[1, 4], [2, 5], [3, 6]]
 * stack([ones([3]), ones([4])]); // error: cannot stack shapes [3] and [4]
 * ```
 */
export function stack<const List extends Arrays, const Given extends unknown[] = NoOptions>(
  arrays: Proved<List, StackProblem<List>>,
  ...options: UnlessIterated<
    Given,
    TrailingOptions<
      Given,
      { axis?: number },
      StackOptionsProblem<Given[0], Extents<List[0]['shape']>>
    >
  >
): Ar<
  2,
  ElementOf<List[number]>,
  Stacked<List['length'], Extents<List[0]['shape']>, StackAxis<Given[0]>>
>;
export function stack(arrays: unknown): unknown {
  // In `stack(a, b)` it is the list that is missing, not the options that are wrong.
  const { axis = 0 } = isArray(arrays) ? {} : readOptions('stack', arguments, 1, ['axis']);
  if (!Array.isArray(arrays))
    throw new TypeError(`stack needs a list of arrays, not ${show(arrays)}`);
  if (arrays.length === 0) throw new ShapeError('stack needs at least one array');
  const cells = Array.from(arrays, (a) => openAtLevel('stack', a));
  const place = readAxis(axis, cells[0][LAYOUT].extents.length + 1);
  const joined = unnested('stack', contiguous(level2([cells.length]), cells, 'generic'), 0);
  return onAxes(joined, spliced(otherAxes(joined, [0]), place, 0, [0]));
}
