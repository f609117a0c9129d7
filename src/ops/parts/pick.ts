import type { Ar } from '../../core/ar';
import { component, type ComponentProblem } from '../../core/index/fin';
import { checkArguments } from '../../core/messages/arguments';
import type { Proved, Unrefuted } from '../../core/messages/check';
import type { IsLiteral } from '../../core/messages/show';
import { type AxisOf, type AxisProblem, readAxis } from '../../core/shape/axis';
import type { Widened } from '../../core/shape/per-axis';
import type { Extents } from '../../core/shape/shape';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { LAYOUT } from '../../core/storage/stored';
import type { IsOpen, Item, Key, Without } from '../../nat/tuple';
import { onAxes, otherAxes } from './transpose';

type Picked<E, Axis> =
  IsOpen<E> extends true
    ? number[]
    : IsLiteral<Axis> extends true
      ? Without<E, Axis>
      : Widened<Without<E, 0>>;

type PickProblem<I, E, Axis> = (
  IsLiteral<Axis> extends true
    ? ComponentProblem<I, Item<E, Axis>, Key<Axis>>
    : 'an index cannot be proved for an axis that is no literal: use slice'
) extends infer Text
  ? Text
  : never;

/**
 * The view at one proved index of an axis, which is removed.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]);
 * const column = pick(a, 1, 2); // type: Ar<2, number, [2]>
 * toNested(column); // => [3, 6]
 * pick(a, 0, 2); // error: index 2 is out of bounds for axis 0 of size 2
 * ```
 */
export function pick<L extends number, X, S, Axis extends number, I extends number>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'pick', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
  i: Proved<I, PickProblem<I, Extents<S>, AxisOf<Axis, Extents<S>>>>,
): Ar<2, X, Picked<Extents<S>, AxisOf<Axis, Extents<S>>>>;
export function pick(value: unknown, given: unknown, i: unknown): unknown {
  checkArguments('pick', arguments, 3);
  const a = openAtLevel('pick', value);
  const { extents, strides } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  return onAxes(a, otherAxes(a, [axis]), component(i, extents[axis], axis) * strides[axis]);
}
