import type { SomeAr } from '../../core/ar';
import { checkArguments, checkCallback } from '../../core/messages/arguments';
import { checkBuffer, elementAt, LAYOUT, OFFSET, open } from '../../core/storage/stored';
import { Cursor } from '../../kernels/strided';

/**
 * Folds the elements from the left, in row-major order.
 *
 * @example
 * ```ts
 * reduce(array([[1, 2], [3, 4]]), (text, x) => text + x, ''); // => '1234'
 * ```
 */
export function reduce<X, Y>(a: SomeAr<X>, f: (accumulated: Y, x: X) => Y, initial: Y): Y;
export function reduce(
  value: unknown,
  f: (accumulated: unknown, x: unknown) => unknown,
  initial: unknown,
): unknown {
  checkArguments('reduce', arguments, 3);
  const a = open('reduce', value);
  checkCallback('reduce', f);
  if (arguments.length < 3) throw new TypeError('reduce needs an initial value');
  const cursor = new Cursor(a[LAYOUT], a[OFFSET]);
  let accumulated = initial;
  for (let left = a.size; left > 0; left--)
    accumulated = f(accumulated, elementAt(a, cursor.next()));
  checkBuffer(a);
  return accumulated;
}
