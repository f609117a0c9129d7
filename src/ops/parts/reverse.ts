import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { type AxisProblem, readAxis } from '../../core/shape/axis';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { LAYOUT, view } from '../../core/storage/stored';

/**
 * A view with the order of the elements along one axis reversed.
 *
 * @example
 * ```ts
 * toNested(reverse(array([[1, 2], [3, 4]]), 1)); // => [[2, 1], [4, 3]]
 * reverse(eye(2), 2); // error: axis 2 is out of range for rank 2
 * ```
 */
export function reverse<L extends number, X, S, Axis extends number>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'reverse', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
): Ar<L, X, S>;
export function reverse(value: unknown, given: unknown): unknown {
  checkArguments('reverse', arguments, 2);
  const a = openAtLevel('reverse', value);
  const { tower, extents, strides } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  const flipped = strides.map((stride, k) => (k === axis ? 0 - stride : stride));
  return view(a, tower, flipped, Math.max(extents[axis] - 1, 0) * strides[axis]);
}
