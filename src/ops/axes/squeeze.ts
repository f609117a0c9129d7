// Adding and removing an axis of size 1.

import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Or, Proved, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import { type AxisOf, type AxisProblem, readAxis } from '../../core/shape/axis';
import type { Extents } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { LAYOUT } from '../../core/storage/stored';
import type { Differ } from '../../nat/size';
import { onAxes, otherAxes } from '../parts/transpose';
import { reshaped } from '../reshape';
import { type HasAxesProblem, openWithAxes } from './level';
import {
  type ExtentAt,
  type NewAxisOf,
  type NewAxisProblem,
  spliced,
  type Spliced,
} from './splice';

/**
 * A view with a new axis of size 1, which is axis `axis` of the result. It copies nothing.
 *
 * @example
 * ```ts
 * const column = unsqueeze(array([1, 2, 3]), -1); // type: Ar<2, number, [3, 1]>
 * toNested(column); // => [[1], [2], [3]]
 * toNested(unsqueeze(vector([1, 2, 3]), 0)); // => [[1, 2, 3]]
 * ```
 */
export function unsqueeze<L extends number, X, S, Axis extends number>(
  a: Unrefuted<Ar<L, X, S>, HasAxesProblem<'unsqueeze', L>>,
  axis: Unrefuted<Axis, NewAxisProblem<Axis, Extents<S>>>,
): Ar<2, X, Spliced<Extents<S>, NewAxisOf<Axis, Extents<S>>, 0, [1]>>;
export function unsqueeze(value: unknown, given: unknown): unknown {
  checkArguments('unsqueeze', arguments, 2);
  const a = openWithAxes('unsqueeze', value);
  const { extents } = a[LAYOUT];
  return reshaped(a, level2(spliced(extents, readAxis(given, extents.length + 1), 0, [1])));
}

type SqueezeProblem<E, Axis> =
  Differ<ExtentAt<E, Axis>, 1> extends true
    ? `cannot squeeze axis ${Show<Axis>} of size ${Show<ExtentAt<E, Axis>>}: its size must be 1`
    : never;

/**
 * A view without an axis, whose size must be 1. It copies nothing.
 *
 * @example
 * ```ts
 * const row = squeeze(array([[1, 2, 3]]), 0); // type: Ar<2, number, [3]>
 * toNested(row); // => [1, 2, 3]
 * squeeze(row, 0); // error: cannot squeeze axis 0 of size 3: its size must be 1
 * ```
 */
export function squeeze<L extends number, X, S, Axis extends number>(
  a: Unrefuted<Ar<L, X, S>, HasAxesProblem<'squeeze', L>>,
  axis: Proved<
    Axis,
    Or<AxisProblem<Axis, S>, SqueezeProblem<Extents<S>, AxisOf<Axis, Extents<S>>>>
  >,
): Ar<2, X, Spliced<Extents<S>, AxisOf<Axis, Extents<S>>, 1, []>>;
export function squeeze(value: unknown, given: unknown): unknown {
  checkArguments('squeeze', arguments, 2);
  const a = openWithAxes('squeeze', value);
  const { extents } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  if (extents[axis] !== 1)
    throw new ShapeError(
      `cannot squeeze axis ${axis} of size ${extents[axis]}: its size must be 1`,
    );
  return onAxes(a, otherAxes(a, [axis]));
}
