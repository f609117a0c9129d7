// Rectangular parts of an array, as views.

import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { FirstOf, Or, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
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
import type { DimAdd, DimSub, Exceeds } from '../../nat/size';
import type { IsOpen, Item } from '../../nat/tuple';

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

function part(a: Stored, begin: readonly number[], size: readonly number[]): Stored {
  const { tower, strides } = a[LAYOUT];
  return view(a, respell(tower, size), strides, distance(begin, strides));
}

/** The shape laid out like `S` whose extents are given like an index. */
type Resized<S, Size> =
  IsOpen<Extents<S>> extends true ? Respell<S, number[]> : Respell<S, Components<Size, S>>;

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

type EndsProblem<Begin, Size, E> = FirstOf<{
  // An unknown start leaves the sum unknown, but the size alone may be too great.
  [K in keyof Size]: true extends
    Exceeds<DimAdd<Item<Begin, K>, Size[K]>, Item<E, K>> | Exceeds<Size[K], Item<E, K>>
    ? `cannot slice ${Show<Size[K]>} starting at ${Show<Item<Begin, K>>} from axis ${K & string} of size ${Show<Item<E, K>>}`
    : never;
}>;

/**
 * The `size` elements from `begin` along each axis, as a view. Both are spelled like an index. A
 * slice that passes an edge is an error; it is never shortened.
 *
 * @example
 * ```ts
 * const v = vector([1, 2, 3, 4]);
 * const middle = slice(v, 1, 2); // type: Ar<1, number, 2>
 * toNested(middle); // => [2, 3]
 * slice(v, 3, 2); // error: cannot slice 2 starting at 3 from axis 0 of size 4
 * ```
 */
export function slice<
  L extends number,
  X,
  S,
  const Begin extends PerAxis,
  const Size extends PerAxis,
>(
  a: Ar<L, X, S>,
  begin: Unrefuted<Begin, SizesProblem<'begin', Begin, S>>,
  size: Unrefuted<
    Size,
    Or<SizesProblem<'size', Size, S>, EndsProblem<Components<Begin, S>, Extents<Size>, Extents<S>>>
  >,
): Ar<L, X, Resized<S, Size>>;
export function slice(value: unknown, begin: unknown, size: unknown): unknown {
  checkArguments('slice', arguments, 3);
  const a = open('slice', value);
  const starts = readSizes('begin', begin, towerOf(a));
  const counts = readSizes('size', size, towerOf(a));
  towerOf(a).extents.forEach((extent, axis) => {
    if (starts[axis] + counts[axis] > extent) {
      throw new ShapeError(
        `cannot slice ${counts[axis]} starting at ${starts[axis]} from axis ${axis} of size ${extent}`,
      );
    }
  });
  return part(a, starts, counts);
}
