// Selecting by a mask.

import type { Ar } from '../../core/ar';
import type { Fin } from '../../core/index/fin';
import { checkArguments } from '../../core/messages/arguments';
import type { Or, Proved, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Trailing } from '../../core/messages/options';
import { show, type Show } from '../../core/messages/show';
import type { Extents, Respell } from '../../core/shape/shape';
import { level1, respell, showShape } from '../../core/shape/tower';
import { unpacked } from '../../core/storage/assemble';
import { openNumbers, output } from '../../core/storage/numeric';
import { DATA, LAYOUT, type Stored, strided, towerOf, view } from '../../core/storage/stored';
import { NE } from '../../kernels/elementwise/binary';
import { countTrue, listTrue } from '../../kernels/select/mask';
import type { Item } from '../../nat/tuple';
import { type HasAxesProblem, openWithAxes } from '../axes/level';
import { compared } from '../elementwise/order';
import { gathered } from './gather';
import { checkNewName, type NewNameProblem, type NewSize } from './new-size';
import {
  type FirstAxisDiffers,
  type OneAxisProblem,
  openOneAxis,
  type WithFirst,
} from './one-axis';

/** The indices at which a mask of one axis is true, at its level. */
function truePlaces(operation: string, mask: Stored): Stored<number> {
  const flags = strided(unpacked(mask));
  const count = countTrue(flags);
  if (count < 0) {
    const misfit = [...mask].find((x) => typeof x !== 'boolean');
    throw new TypeError(
      `${operation} needs a mask of booleans, not ${show(misfit)}: make one with eq, lt or map`,
    );
  }
  const places = output(respell(towerOf(mask), [count]), 'int32');
  listTrue(places[DATA] as Int32Array, flags);
  return places;
}

/**
 * The proved indices at which a mask of one axis is true, in order, as int32. Of numbers, it gives the
 * indices of those that are not zero. `name` names the new size, as `dim` does. The cost is the size
 * of the mask.
 *
 * @example
 * ```ts
 * const hits = nonzero(vector([false, true, true]), 'k'); // type: Ar<1, Fin<3>, Dim<'k'>>
 * toNested(hits); // => [1, 2]
 * toNested(gather(vector(['a', 'b', 'c']), 0, hits)); // => ['b', 'c']
 * ```
 */
export function nonzero<L extends number, S, const Given extends [name?: string] = []>(
  mask: Unrefuted<Ar<L, boolean, S> | Ar<L, number, S>, OneAxisProblem<'nonzero', 'a mask', L, S>>,
  ...name: Trailing<Given, NewNameProblem<Given[0]>>
): Ar<L, Fin<Item<Extents<S>, 0>>, Respell<S, [NewSize<Given[0]>]>>;
export function nonzero(value: unknown, name?: unknown): unknown {
  checkArguments('nonzero', arguments, 2);
  const mask = openOneAxis('nonzero', 'a mask', value);
  checkNewName(name);
  const [first] = mask;
  const flags =
    typeof first === 'boolean' ? mask : compared('nonzero', NE, openNumbers('nonzero', mask), 0);
  return truePlaces('nonzero', flags);
}

type MaskProblem<S, T> = (
  FirstAxisDiffers<S, T> extends true
    ? `cannot filter shape ${Show<S>} by a mask of shape ${Show<T>}: the first axes differ`
    : never
) extends infer Text
  ? Text
  : never;

/**
 * The slices along the first axis at which a mask of one axis is true, as a copy. `name` names the
 * new size, as `dim` does. The cost is the size of the mask and of the result.
 *
 * @example
 * ```ts
 * const points = array([[1, 2], [3, 4], [5, 6]]);
 * const kept = filter(points, array([true, false, true]), 'k'); // type: Ar<2, number, [Dim<'k'>, 2]>
 * toNested(kept); // => [[1, 2], [5, 6]]
 * filter(points, array([true, false])); // error: cannot filter shape [3, 2] by a mask of shape [2]
 * ```
 */
export function filter<
  L extends number,
  X,
  S,
  M extends number,
  T,
  const Given extends [name?: string] = [],
>(
  a: Unrefuted<Ar<L, X, S>, HasAxesProblem<'filter', L>>,
  mask: Proved<Ar<M, boolean, T>, Or<OneAxisProblem<'filter', 'a mask', M, T>, MaskProblem<S, T>>>,
  ...name: Trailing<Given, NewNameProblem<Given[0]>>
): Ar<L, X, WithFirst<S, NewSize<Given[0]>>>;
export function filter(value: unknown, given: unknown, name?: unknown): unknown {
  checkArguments('filter', arguments, 3);
  const a = openWithAxes('filter', value);
  const mask = openOneAxis('filter', 'a mask', given);
  checkNewName(name);
  if (a[LAYOUT].extents[0] !== mask.size) {
    throw new ShapeError(
      `cannot filter shape ${showShape(towerOf(a))} by a mask of shape ${showShape(towerOf(mask))}: the first axes differ`,
    );
  }
  const places = truePlaces('filter', mask);
  return gathered(a, 0, view(places, level1(places.size), [1]));
}
