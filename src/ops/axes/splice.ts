// Changing the extents at one axis, as a type and as a function.

import type { IsLiteral } from '../../core/messages/show';
import type { AxisOf, SignedAxisProblem } from '../../core/shape/axis';
import type { Widened } from '../../core/shape/per-axis';
import type { Concat, IsOpen, Item, Length, SplitAt } from '../../nat/tuple';

/** `E` with the extents `Added` in the place of `Removed` extents from `Axis` on. */
export type Spliced<E, Axis, Removed, Added> = true extends IsOpen<E> | IsOpen<Added>
  ? number[]
  : IsLiteral<Axis> extends true
    ? SplitAt<E, Axis> extends [infer Before, infer After]
      ? Concat<Concat<Before, Added>, Item<SplitAt<After, Removed>, 1>>
      : never
    : // Only the rank is known.
      Widened<Spliced<E, 0, Removed, Added>>;

export const spliced = (
  list: readonly number[],
  axis: number,
  removed: number,
  added: readonly number[],
): number[] => [...list.slice(0, axis), ...added, ...list.slice(axis + removed)];

/** The place of a new axis among the extents `E`. A negative one counts from the result's end. */
export type NewAxisOf<Axis, E> = AxisOf<Axis, Concat<E, [1]>>;

export type NewAxisProblem<Axis, E> = SignedAxisProblem<Axis, Length<Concat<E, [1]>>>;

/** The extent of an axis, which is unknown unless the axis is a literal. */
export type ExtentAt<E, Axis> = IsLiteral<Axis> extends true ? Item<E, Axis> : number;
