import type { Ar, ArrayOf, SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Or, Proved, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import { natural, type NaturalProblem } from '../../core/shape/natural';
import { respell, showShape, UNIT } from '../../core/shape/tower';
import { copied } from '../../core/storage/assemble';
import { openNumbers, output } from '../../core/storage/numeric';
import { contiguous, DATA, LAYOUT, strided, towerOf, view } from '../../core/storage/stored';
import { addSlices } from '../../kernels/select/scatter';
import { type HasAxesProblem, openWithAxes } from '../axes/level';
import { spliced } from '../axes/splice';
import { checkIndices, type Index, type IndicesProblem, openIndices } from './indices';
import {
  type FirstAxisDiffers,
  type OneAxisProblem,
  openOneAxis,
  type WithFirst,
} from './one-axis';

type ScatterProblem<S, K> =
  FirstAxisDiffers<S, K> extends true
    ? `cannot scatter values of shape ${Show<S>} by indices of shape ${Show<K>}: the first axes differ`
    : never;

type ValuesProblem<Values, K> = (
  Values extends { level: infer L extends number; shape: infer S }
    ? Or<HasAxesProblem<'scatterAdd', L>, ScatterProblem<S, K>>
    : never
) extends infer Text
  ? Text
  : never;

/** A plain number stands for an array like the indices. */
type Totals<N, Values, M extends number, K> = Values extends {
  level: infer L extends number;
  shape: infer S;
}
  ? ArrayOf<L, number, WithFirst<S, N>>
  : ArrayOf<M, number, WithFirst<K, N>>;

/**
 * `n` totals, where slice `k` of `values` is added to total `indices[k]`: NumPy's `add.at` on
 * zeros. A plain number is added once for each index, so `1` counts them. Indices are checked as in
 * `gather`. Totals are kept in float64, and rounded at the end for float32 values. The cost is the
 * size of the values and of the result.
 *
 * @throws IndexError if an index is out of bounds.
 * @example
 * ```ts
 * const labels = array([2, 0, 2]);
 * toNested(scatterAdd(3, labels, 1)); // => [1, 0, 2]
 * const sums = scatterAdd(3, labels, array([[1, 2], [3, 4], [5, 6]])); // type: Ar<2, number, [3, 2]>
 * toNested(sums); // => [[3, 4], [0, 0], [6, 8]]
 * ```
 */
export function scatterAdd<
  N extends number,
  M extends number,
  I extends Index,
  K,
  Values extends number | SomeAr<number>,
>(
  n: Unrefuted<N, NaturalProblem<N>>,
  indices: Proved<
    Ar<M, I, K>,
    Or<OneAxisProblem<'scatterAdd', 'indices', M, K>, IndicesProblem<I, N, 0>>
  >,
  values: Proved<Values, ValuesProblem<Values, K>>,
): Totals<N, Values, M, K>;
export function scatterAdd(size: unknown, where: unknown, what: unknown): unknown {
  checkArguments('scatterAdd', arguments, 3);
  const n = natural(size);
  const indices = openIndices('scatterAdd', openOneAxis('scatterAdd', 'indices', where));
  const values =
    typeof what === 'number'
      ? view(contiguous(UNIT, Float64Array.of(what), 'float64'), towerOf(indices), [0])
      : openNumbers('scatterAdd', openWithAxes('scatterAdd', what));
  const { tower, extents } = values[LAYOUT];
  if (extents[0] !== indices.size) {
    throw new ShapeError(
      `cannot scatter values of shape ${showShape(tower)} by indices of shape ${showShape(towerOf(indices))}: the first axes differ`,
    );
  }
  const totals = output(respell(tower, spliced(extents, 0, 1, [n])), 'float64');
  const out = totals[DATA] as Float64Array;
  if (totals.size === 0 || !addSlices(out, n, strided(indices), strided(values)))
    checkIndices(indices, n, 0);
  return values.dtype === 'float32' ? copied(totals, 'float32') : totals;
}
