import type { ArLike } from '../../core/ar';
import { indexAt, type Ix } from '../../core/index/ix';
import { checkArguments } from '../../core/messages/arguments';
import { openNumbers } from '../../core/storage/numeric';
import { DATA, LAYOUT, OFFSET, strided } from '../../core/storage/stored';
import { rankInLine, rankOfGreatest } from '../../kernels/reduce/greatest';
import { BY_AXIS, checkNotEmpty } from './reductions';

function indexOfGreatest(operation: string, value: unknown, sign: 1 | -1): unknown {
  const a = openNumbers(operation, value);
  checkNotEmpty(operation, a);
  const { tower, extents, isDirect, isContiguous, stride0 } = a[LAYOUT];
  const rank =
    isDirect && (isContiguous || extents.length === 1)
      ? rankInLine(a[DATA], a[OFFSET], isContiguous ? 1 : stride0, tower.size, sign)
      : rankOfGreatest(strided(a), tower.size, sign);
  return tower.level === 2 && tower.extents.length === 1 ? [rank] : indexAt(tower, rank);
}

/**
 * The proved index of the first least element, or of the first NaN.
 *
 * @throws ShapeError if the array is empty.
 * @example
 * ```ts
 * const i = argmin(vector([3, 1, 1])); // type: Fin<3>
 * sel(vector(['a', 'b', 'c']), i); // => 'b'
 * ```
 */
export function argmin<L extends number, S>(a: ArLike<L, number, S>): Ix<L, S>;
export function argmin(a: unknown): unknown {
  if (arguments.length > 1) checkArguments('argmin', arguments, 1, BY_AXIS);
  return indexOfGreatest('argmin', a, -1);
}

/**
 * The proved index of the first greatest element, or of the first NaN.
 *
 * @throws ShapeError if the array is empty.
 * @example
 * ```ts
 * const ix = argmax(array([[1, 2, 3], [9, 5, 6]])); // type: [Fin<2>, Fin<3>]
 * ix; // => [1, 0]
 * ```
 */
export function argmax<L extends number, S>(a: ArLike<L, number, S>): Ix<L, S>;
export function argmax(a: unknown): unknown {
  if (arguments.length > 1) checkArguments('argmax', arguments, 1, BY_AXIS);
  return indexOfGreatest('argmax', a, 1);
}
