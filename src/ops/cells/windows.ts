import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { FirstOf, Or, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import { readSizes, type SizesProblem } from '../../core/shape/per-axis';
import type { Extents, Normal } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { LAYOUT, type Stored, towerOf } from '../../core/storage/stored';
import type { DimAdd, DimSub, Exceeds } from '../../nat/size';
import type { IsOpen, Item } from '../../nat/tuple';
import { inCells } from '../nest';

export type WindowProblem<E, Size> = FirstOf<{
  [K in keyof Size]: Exceeds<Size[K], Item<E, K>> extends true
    ? `a window of ${Show<Size[K]>} does not fit axis ${K & string} of size ${Show<Item<E, K>>}`
    : never;
}>;

/** How many places a window has along each axis. */
export type Places<E, Size> =
  IsOpen<E> extends true
    ? { -readonly [K in keyof Size]: number }
    : {
        [K in keyof E]: [Item<Size, K>] extends [1] ? E[K] : DimSub<DimAdd<E[K], 1>, Item<Size, K>>;
      };

/**
 * The array of every sliding window of a size: `n - k + 1` of them along an axis of `n`. It copies
 * nothing.
 *
 * @example
 * ```ts
 * const a = array([1, 2, 3, 4]);
 * const pairs = windows(a, [2]); // type: Ar<2, Ar<2, number, [2]>, [3]>
 * toNested(map(pairs, mean)); // => [1.5, 2.5, 3.5]
 * windows(a, [5]); // error: a window of 5 does not fit axis 0 of size 4
 * ```
 */
export function windows<L extends number, X, S, const Size extends readonly number[]>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'windows', L>>,
  size: Unrefuted<Size, Or<SizesProblem<'size', Size, S>, WindowProblem<Extents<S>, Size>>>,
): Ar<2, Ar<2, X, Normal<Size>>, Places<Extents<S>, Size>>;
export function windows(value: unknown, size: unknown): unknown {
  checkArguments('windows', arguments, 2);
  const a = openAtLevel('windows', value);
  return inWindows(a, readSizes('size', size, towerOf(a)));
}

export function inWindows(a: Stored, size: readonly number[]): Stored {
  const { extents, strides } = a[LAYOUT];
  const places = extents.map((extent, axis) => {
    if (size[axis] <= extent) return extent - size[axis] + 1;
    throw new ShapeError(`a window of ${size[axis]} does not fit axis ${axis} of size ${extent}`);
  });
  return inCells(a, level2(places), strides, level2(size), strides);
}
