// Masks and lists of indices, which have one axis and go with the first axis of another array.

import type { Or } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import type { Extents, Respell } from '../../core/shape/shape';
import { showShape } from '../../core/shape/tower';
import { LAYOUT, type Stored, towerOf } from '../../core/storage/stored';
import type { Differ } from '../../nat/size';
import type { Item, Length, Replace } from '../../nat/tuple';
import { type HasAxesProblem, openWithAxes } from '../axes/level';

export type OneAxisProblem<Operation extends string, What extends string, L extends number, S> = Or<
  HasAxesProblem<Operation, L>,
  1 extends Length<Extents<S>>
    ? never
    : `${Operation} needs ${What} with one axis, not shape ${Show<S>}: see flatten`
>;

export function openOneAxis(operation: string, what: string, value: unknown): Stored {
  const a = openWithAxes(operation, value);
  if (a[LAYOUT].extents.length === 1) return a;
  throw new ShapeError(
    `${operation} needs ${what} with one axis, not shape ${showShape(towerOf(a))}: see flatten`,
  );
}

/** Whether the first extent of `S` is missing, or is not proved to be the one extent of `T`. */
export type FirstAxisDiffers<S, T> =
  Extents<S> extends []
    ? true
    : Extents<T> extends [infer Only]
      ? Differ<Item<Extents<S>, 0>, Only>
      : false;

/** The shape `S` with another first extent. */
export type WithFirst<S, Extent> = Respell<S, Replace<Extents<S>, 0, Extent>>;
