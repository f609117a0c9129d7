import type { Ar, ArrayOf } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Proved, Unrefuted } from '../../core/messages/check';
import { type AxisOf, type AxisProblem, readAxis } from '../../core/shape/axis';
import type { Extents, Shape } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { blank } from '../../core/storage/assemble';
import {
  DATA,
  elementAt,
  LAYOUT,
  OFFSET,
  reader,
  type Stored,
  strided,
  towerOf,
  view,
} from '../../core/storage/stored';
import { gatherSlices } from '../../kernels/select/gather';
import { Cursor } from '../../kernels/strided';
import { type HasAxesProblem, openWithAxes } from '../axes/level';
import { type ExtentAt, spliced, type Spliced } from '../axes/splice';
import { checkIndices, type Index, type IndicesProblem, openIndices } from './indices';

/** Picking from a vector gives the shape of the indices, at their level. */
type Gathered<L, X, S, Axis, M extends number, T> = [L] extends [1]
  ? ArrayOf<M, X, T>
  : [L] extends [2]
    ? ArrayOf<2, X, Spliced<Extents<S>, Axis, 1, Extents<T>>>
    : Ar<number, X, Shape>;

/**
 * The slices at these indices of an axis, as a copy: NumPy's `take`. The axes of `indices` stand
 * where that axis stood, and from a vector the result has their very shape. `Fin`s must be those of
 * the axis, and plain numbers are checked at run time. The cost is the size of the result.
 *
 * @throws IndexError if an index is out of bounds.
 * @example
 * ```ts
 * const table = array([[1, 2], [3, 4], [5, 6]]);
 * const rows = gather(table, 0, array([2, 0, 2, 1])); // type: Ar<2, number, [4, 2]>
 * toNested(rows); // => [[5, 6], [1, 2], [5, 6], [3, 4]]
 * gather(table, 0, vector([3])); // throws: index 3 is out of bounds for axis 0 of size 3
 * ```
 */
export function gather<
  L extends number,
  X,
  S,
  Axis extends number,
  M extends number,
  I extends Index,
  T,
>(
  a: Unrefuted<Ar<L, X, S>, HasAxesProblem<'gather', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
  indices: Proved<
    Ar<M, I, T>,
    IndicesProblem<I, ExtentAt<Extents<S>, AxisOf<Axis, Extents<S>>>, AxisOf<Axis, Extents<S>>>
  >,
): Gathered<L, X, S, AxisOf<Axis, Extents<S>>, M, T>;
export function gather(value: unknown, axis: unknown, indices: unknown): unknown {
  checkArguments('gather', arguments, 3);
  const a = openWithAxes('gather', value);
  return gathered(a, readAxis(axis, a[LAYOUT].extents.length), openIndices('gather', indices));
}

export function gathered(a: Stored, axis: number, indices: Stored<number>): Stored {
  const { extents, cell } = a[LAYOUT];
  const tower =
    a.level === 1 ? towerOf(indices) : level2(spliced(extents, axis, 1, indices[LAYOUT].extents));
  const result = blank(tower, a.dtype, a);
  if (cell || tower.size === 0 || !gatherSlices(result[DATA], strided(a), axis, strided(indices)))
    checkIndices(indices, extents[axis], axis);
  if (cell) gatherCells(result, a, axis, indices);
  return result;
}

/** The cells of a nest are in no buffer, so those that are picked are made one by one. */
function gatherCells(result: Stored, a: Stored, axis: number, indices: Stored<number>): void {
  const { strides } = a[LAYOUT];
  const tower = towerOf(result);
  const along = indices[LAYOUT].strides;
  const still = (list: readonly number[]): number[] => list.map(() => 0);
  const starts = new Cursor(
    { extents: tower.extents, strides: spliced(strides, axis, 1, still(along)) },
    a[OFFSET],
  );
  const next = reader(view(indices, tower, spliced(still(strides), axis, 1, along)));
  for (let k = 0; k < tower.size; k++)
    result[DATA][k] = elementAt(a, starts.next() + next() * strides[axis]);
}
