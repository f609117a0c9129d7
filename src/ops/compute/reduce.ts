import type { SomeAr } from '../../core/ar';
import { checkArguments, checkCallback } from '../../core/messages/arguments';
import { checkBuffer, DATA, elementAt, LAYOUT, OFFSET, open } from '../../core/storage/stored';
import { foldLoop } from '../../kernels/fold';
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
  let left = a.size;
  if (typeof initial === 'number' && a[LAYOUT].isDirect && left > 16) {
    const loop = foldLoop(f, left, 2);
    const total = new Float64Array(1);
    const misfits: unknown[] = [];
    total[0] = initial;
    for (let done; left > 0 && misfits.length === 0; left -= done) {
      const run = cursor.run(left);
      done = loop(f, total, 0, 0, 0, a[DATA], cursor.pass(0), cursor.step, run, misfits);
      cursor.pass(done);
    }
    accumulated = misfits.length > 0 ? misfits[0] : total[0];
  }
  for (; left > 0; left--) accumulated = f(accumulated, elementAt(a, cursor.next()));
  checkBuffer(a);
  return accumulated;
}
