import type { AnyAr } from '../core/ar';
import { checkCallback } from '../core/check';
import { open, reader } from '../core/stored';

/**
 * Folds the elements from the left, in row-major order.
 *
 * @example
 * ```ts
 * reduce(array([[1, 2], [3, 4]]), (text, x) => text + x, ''); // => '1234'
 * ```
 */
export function reduce<X, Y>(a: AnyAr<X>, f: (accumulated: Y, x: X) => Y, initial: Y): Y;
export function reduce(
  value: unknown,
  f: (accumulated: unknown, x: unknown) => unknown,
  initial: unknown,
): unknown {
  const a = open('reduce', value);
  checkCallback('reduce', f);
  const next = reader(a);
  let accumulated = initial;
  for (let left = a.size; left > 0; left--) accumulated = f(accumulated, next());
  return accumulated;
}
