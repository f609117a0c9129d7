// Rectangular parts of an array, as views.

import type { Ar } from '../../core/ar';
import { checkArguments, readOptions } from '../../core/messages/arguments';
import type { FirstOf, Or, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type {
  NoOptions,
  Option,
  OptionsProblem,
  TrailingOptions,
} from '../../core/messages/options';
import type { Show } from '../../core/messages/show';
import {
  type Components,
  type PerAxis,
  readSizes,
  type SizesProblem,
} from '../../core/shape/per-axis';
import type { Extents, Respell } from '../../core/shape/shape';
import { respell } from '../../core/shape/tower';
import { LAYOUT, open, type Stored, towerOf, view } from '../../core/storage/stored';
import { distance } from '../../kernels/strided';
import type { DimAdd, DimMul, DimSub, Exceeds } from '../../nat/size';
import type { IsOpen, Item } from '../../nat/tuple';
import { readSteps, type StepAt, stepped, type StepsProblem } from './steps';

/** The problem with a count for each axis, none of which may pass its extent. */
type CountsProblem<Verb extends string, Counts, E> = FirstOf<{
  [K in keyof Counts]: Exceeds<Counts[K], Item<E, K>> extends true
    ? `cannot ${Verb} ${Show<Counts[K]>} from axis ${K & string} of size ${Show<Item<E, K>>}`
    : never;
}>;

function readCounts(verb: string, what: string, given: unknown, a: Stored): number[] {
  const { extents } = towerOf(a);
  return readSizes(what, given, towerOf(a)).map((count, axis) => {
    if (count <= extents[axis]) return count;
    throw new ShapeError(`cannot ${verb} ${count} from axis ${axis} of size ${extents[axis]}`);
  });
}

function part(
  a: Stored,
  begin: readonly number[],
  size: readonly number[],
  strides = a[LAYOUT].strides,
): Stored {
  return view(a, respell(towerOf(a), size), strides, distance(begin, a[LAYOUT].strides));
}

/**
 * The shape laid out like `S` whose extents are given like an index. While `S` is a type parameter,
 * the `infer` keeps the checker from exploring it without end.
 */
type Resized<S, Size> = (
  IsOpen<Extents<S>> extends true ? Respell<S, number[]> : Respell<S, Components<Size, S>>
) extends infer Result
  ? Result
  : never;

/**
 * The first `size` elements along each axis, as a view. `size` is spelled like an index.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]);
 * const corner = take(a, [1, 2]); // type: Ar<2, number, [1, 2]>
 * toNested(corner); // => [[1, 2]]
 * take(a, [1, 4]); // error: cannot take 4 from axis 1 of size 3
 * ```
 */
export function take<L extends number, X, S, const Size extends PerAxis>(
  a: Ar<L, X, S>,
  size: Unrefuted<
    Size,
    Or<SizesProblem<'size', Size, S>, CountsProblem<'take', Extents<Size>, Extents<S>>>
  >,
): Ar<L, X, Resized<S, Size>>;
export function take(value: unknown, size: unknown): unknown {
  checkArguments('take', arguments, 2);
  const a = open('take', value);
  return part(a, [], readCounts('take', 'size', size, a));
}

type Remaining<E, Counts> = { [K in keyof E]: DimSub<E[K], Item<Counts, K>> };

/**
 * All but the first `count` elements along each axis, as a view. `count` is spelled like an index.
 *
 * @example
 * ```ts
 * const rest = drop(array([[1, 2, 3], [4, 5, 6]]), [0, 1]); // type: Ar<2, number, [2, 2]>
 * toNested(rest); // => [[2, 3], [5, 6]]
 * ```
 */
export function drop<L extends number, X, S, const Count extends PerAxis>(
  a: Ar<L, X, S>,
  count: Unrefuted<
    Count,
    Or<SizesProblem<'count', Count, S>, CountsProblem<'drop', Extents<Count>, Extents<S>>>
  >,
): Ar<L, X, Respell<S, Remaining<Extents<S>, Components<Count, S>>>>;
export function drop(value: unknown, count: unknown): unknown {
  checkArguments('drop', arguments, 2);
  const a = open('drop', value);
  const begin = readCounts('drop', 'count', count, a);
  return part(
    a,
    begin,
    towerOf(a).extents.map((extent, axis) => extent - begin[axis]),
  );
}

/** Whether `Size` elements from `Begin` surely pass the end of an axis. */
export type Overruns<Begin, Size, Extent> =
  // An unknown start leaves the sum unknown, but the size alone may be too great.
  true extends Exceeds<DimAdd<Begin, Size>, Extent> | Exceeds<Size, Extent> ? true : false;

/** The last of `Size` elements, `Step` apart, lies `Size * Step - Step` after the first. */
type EndProblem<Begin, Size, Step, Extent, Axis> = true extends
  | Overruns<Begin, Size, Extent>
  | ([Step] extends [1]
      ? false
      : Overruns<Begin, DimAdd<DimMul<Size, Step>, 1>, DimAdd<Extent, Step>>)
  ? `cannot slice ${Show<Size>} starting at ${Show<Begin>}${InSteps<Step>} from axis ${Axis & string} of size ${Show<Extent>}`
  : never;

type InSteps<Step> = [Step] extends [1] ? '' : ` in steps of ${Show<Step>}`;

type EndsProblem<Begin, Size, Steps, E> = FirstOf<{
  [K in keyof Size]: EndProblem<Item<Begin, K>, Size[K], StepAt<Steps, K>, Item<E, K>, K>;
}>;

/**
 * The `size` elements from `begin` along each axis, `step` apart, as a view. All three are spelled
 * like an index, and `size` is the result's. A slice that passes an edge is an error; it is never
 * shortened. Steps are positive: `reverse` turns an axis round.
 *
 * @example
 * ```ts
 * const v = vector([1, 2, 3, 4]);
 * const middle = slice(v, 1, 2); // type: Ar<1, number, 2>
 * toNested(middle); // => [2, 3]
 * toNested(slice(v, 1, 2, { step: 2 })); // => [2, 4]
 * slice(v, 3, 2); // error: cannot slice 2 starting at 3 from axis 0 of size 4
 * ```
 */
export function slice<
  L extends number,
  X,
  S,
  const Begin extends PerAxis,
  const Size extends PerAxis,
  const Given extends [options?: { step?: PerAxis }] = NoOptions,
>(
  a: Ar<L, X, S>,
  begin: Unrefuted<Begin, SizesProblem<'begin', Begin, S>>,
  size: Unrefuted<
    Size,
    Or<
      SizesProblem<'size', Size, S>,
      EndsProblem<Components<Begin, S>, Extents<Size>, Option<Given[0], 'step'>, Extents<S>>
    >
  >,
  ...options: TrailingOptions<
    Given,
    { step?: PerAxis },
    Or<OptionsProblem<'slice', Given[0], 'step'>, StepsProblem<'step', Option<Given[0], 'step'>, S>>
  >
): Ar<L, X, Resized<S, Size>>;
export function slice(value: unknown, begin: unknown, size: unknown): unknown {
  const { step } = readOptions('slice', arguments, 3, ['step']);
  const a = open('slice', value);
  const starts = readSizes('begin', begin, towerOf(a));
  const counts = readSizes('size', size, towerOf(a));
  const steps = readSteps('step', step, towerOf(a));
  towerOf(a).extents.forEach((extent, axis) => {
    const span = Math.max((counts[axis] - 1) * steps[axis] + 1, 0);
    if (starts[axis] + span > extent) {
      const inSteps = steps[axis] > 1 ? ` in steps of ${steps[axis]}` : '';
      throw new ShapeError(
        `cannot slice ${counts[axis]} starting at ${starts[axis]}${inSteps} from axis ${axis} of size ${extent}`,
      );
    }
  });
  return part(a, starts, counts, stepped(a[LAYOUT].strides, steps, counts));
}
