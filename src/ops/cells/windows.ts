import type { Ar } from '../../core/ar';
import { readOptions } from '../../core/messages/arguments';
import type { FirstOf, Or, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type {
  NoOptions,
  Option,
  OptionsProblem,
  TrailingOptions,
} from '../../core/messages/options';
import type { Show } from '../../core/messages/show';
import { readSizes, type SizesProblem } from '../../core/shape/per-axis';
import type { Extents, Normal } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { LAYOUT, type Stored, towerOf } from '../../core/storage/stored';
import type { Exceeds } from '../../nat/size';
import { stridedSize, type StridedSize } from '../../nat/strided-size';
import type { IsOpen, Item } from '../../nat/tuple';
import { inCells } from '../nest';
import { readSteps, type StepAt, stepped, type StepsProblem } from '../parts/steps';

export type WindowProblem<E, Size> = FirstOf<{
  [K in keyof Size]: Exceeds<Size[K], Item<E, K>> extends true
    ? `a window of ${Show<Size[K]>} does not fit axis ${K & string} of size ${Show<Item<E, K>>}`
    : never;
}>;

/** How many places a window has along each axis. With no `Stride`, it moves by 1. */
export type Places<E, Size, Stride = undefined> =
  IsOpen<E> extends true
    ? { -readonly [K in keyof Size]: number }
    : { [K in keyof E]: StridedSize<E[K], Item<Size, K>, StepAt<Stride, K>> };

export type WindowSize<Size, S> = Unrefuted<
  Size,
  Or<SizesProblem<'size', Size, S>, WindowProblem<Extents<S>, Size>>
>;

/**
 * The array of every sliding window of a size: `n - k + 1` of them along an axis of `n`. With a
 * `stride` for each axis, they start that far apart, and there are `floor((n - k) / s) + 1`. It
 * copies nothing.
 *
 * @example
 * ```ts
 * const a = array([1, 2, 3, 4]);
 * const pairs = windows(a, [2]); // type: Ar<2, Ar<2, number, [2]>, [3]>
 * toNested(map(pairs, mean)); // => [1.5, 2.5, 3.5]
 * toNested(map(windows(a, [2], { stride: [2] }), mean)); // => [1.5, 3.5]
 * windows(a, [5]); // error: a window of 5 does not fit axis 0 of size 4
 * ```
 */
export function windows<
  L extends number,
  X,
  S,
  const Size extends readonly number[],
  const Given extends [options?: { stride?: readonly number[] }] = NoOptions,
>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'windows', L>>,
  size: WindowSize<Size, S>,
  ...options: TrailingOptions<
    Given,
    { stride?: readonly number[] },
    Or<
      OptionsProblem<'windows', Given[0], 'stride'>,
      StepsProblem<'stride', Option<Given[0], 'stride'>, S>
    >
  >
): Ar<2, Ar<2, X, Normal<Size>>, Places<Extents<S>, Size, Option<Given[0], 'stride'>>>;
export function windows(a: unknown, size: unknown): unknown {
  const { stride } = readOptions('windows', arguments, 2, ['stride']);
  return readWindows('windows', a, size, stride);
}

export function readWindows(
  operation: string,
  value: unknown,
  size: unknown,
  stride: unknown,
): Stored {
  const a = openAtLevel(operation, value);
  return inWindows(a, readSizes('size', size, towerOf(a)), readSteps('stride', stride, towerOf(a)));
}

export function inWindows(
  a: Stored,
  size: readonly number[],
  steps: readonly number[] = size.map(() => 1),
): Stored {
  const { extents, strides } = a[LAYOUT];
  const places = extents.map((extent, axis) => {
    if (size[axis] <= extent) return stridedSize(extent, size[axis], steps[axis]);
    throw new ShapeError(`a window of ${size[axis]} does not fit axis ${axis} of size ${extent}`);
  });
  return inCells(a, level2(places), stepped(strides, steps, places), level2(size), strides);
}
