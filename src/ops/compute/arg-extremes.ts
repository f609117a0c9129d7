import type { ArLike } from '../../core/ar';
import { indexAt, type Ix } from '../../core/index/ix';
import { checkArguments } from '../../core/messages/arguments';
import { openNumbers } from '../../core/storage/numeric';
import { strided, towerOf } from '../../core/storage/stored';
import { rankOfGreatest } from '../../kernels/reduce/reductions';
import { BY_AXIS, checkNotEmpty } from './reductions';

function indexOfGreatest(operation: string, value: unknown, sign: 1 | -1): unknown {
  const a = openNumbers(operation, value);
  checkNotEmpty(operation, a);
  return indexAt(towerOf(a), rankOfGreatest(strided(a), a.size, sign));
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
  checkArguments('argmin', arguments, 1, BY_AXIS);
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
  checkArguments('argmax', arguments, 1, BY_AXIS);
  return indexOfGreatest('argmax', a, 1);
}
