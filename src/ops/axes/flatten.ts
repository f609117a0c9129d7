import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Prod } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { open } from '../../core/storage/stored';
import { reshaped } from '../reshape';

/**
 * The elements of an array of any level along one axis, in row-major order. It copies nothing
 * unless it has to merge axes that are not contiguous.
 *
 * @example
 * ```ts
 * const flat = flatten(array([[1, 2, 3], [4, 5, 6]])); // type: Ar<2, number, [6]>
 * toNested(flat); // => [1, 2, 3, 4, 5, 6]
 * ```
 */
export function flatten<L extends number, X, S>(a: Ar<L, X, S>): Ar<2, X, [Prod<S>]>;
export function flatten(value: unknown): unknown {
  checkArguments('flatten', arguments, 1);
  const a = open('flatten', value);
  return reshaped(a, level2([a.size]));
}
