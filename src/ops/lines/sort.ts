// Sorting along an axis.

import type { Ar, ArrayOf } from '../../core/ar';
import type { Fin } from '../../core/index/fin';
import { checkArguments } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import type { IsLiteral } from '../../core/messages/show';
import { type AxisOf, type AxisProblem, readAxis } from '../../core/shape/axis';
import type { Extents } from '../../core/shape/shape';
import { copied } from '../../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { openNumbers, output } from '../../core/storage/numeric';
import { DATA, LAYOUT, type Stored, towerOf } from '../../core/storage/stored';
import { Kind } from '../../kernels/element';
import { argsortLines } from '../../kernels/order/argsort';
import { sortLines } from '../../kernels/order/sort';
import type { Item } from '../../nat/tuple';
import { onAxes } from '../parts/transpose';

type IndexOn<E, Axis> = IsLiteral<Axis> extends true ? Fin<Item<E, AxisOf<Axis, E>>> : number;

/** Calls `f` on a view in which the axis has changed places with the last, and changes them back. */
function onLines(
  operation: string,
  value: unknown,
  given: unknown,
  f: (lines: Stored, length: number) => Stored,
): Stored {
  const a = openNumbers(operation, openAtLevel(operation, value));
  const { extents } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  const last = extents.length - 1;
  if (axis === last) return f(a, extents[axis]);
  const swap = extents.map((_, k) => (k === axis ? last : k === last ? axis : k));
  return onAxes(f(onAxes(a, swap), extents[axis]), swap);
}

/**
 * The numbers in ascending order along an axis, with NaN last, in the array's dtype. It is stable,
 * so -0 and 0 keep their order. A line of n elements takes time n log n.
 *
 * @example
 * ```ts
 * toNested(sort(array([[3, NaN, 1], [2, 0, 5]]), -1)); // => [[1, 3, NaN], [0, 2, 5]]
 * toNested(reverse(sort(array([1, 3, 2]), 0), 0)); // => [3, 2, 1]
 * ```
 */
export function sort<L extends number, X extends number, S, Axis extends number>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'sort', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
): Ar<L, X, S>;
export function sort(a: unknown, axis: unknown): unknown {
  checkArguments('sort', arguments, 2);
  return onLines('sort', a, axis, (lines, length) => {
    const result = copied(lines);
    sortLines(result[DATA] as Float64Array, length, result[LAYOUT].kind <= Kind.Float32);
    return result;
  });
}

/**
 * The proved indices that put each line along an axis in the order of `sort`, stored as int32. Equal
 * elements keep their order. A line of n elements takes time n log n.
 *
 * @example
 * ```ts
 * const order = argsort(array([30, 10, 20]), 0); // type: Ar<2, Fin<3>, [3]>
 * const names = array(['c', 'a', 'b']);
 * toNested(map(order, (i) => sel(names, [i]))); // => ['a', 'b', 'c']
 * ```
 */
export function argsort<L extends number, S, Axis extends number>(
  a: Unrefuted<Ar<L, number, S>, LevelProblem<'argsort', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
): ArrayOf<L, IndexOn<Extents<S>, Axis>, S>;
export function argsort(a: unknown, axis: unknown): unknown {
  checkArguments('argsort', arguments, 2);
  return onLines('argsort', a, axis, (lines, length) => {
    const result = output(towerOf(lines), 'int32');
    const keys = copied(lines, 'float64')[DATA] as Float64Array;
    argsortLines(result[DATA] as Int32Array, keys, length);
    return result;
  });
}
