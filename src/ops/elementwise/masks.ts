// Arrays of booleans, and their reductions.

import type { SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { show } from '../../core/messages/show';
import { DATA, elementAt, LAYOUT, OFFSET, open, type Stored } from '../../core/storage/stored';
import { countTrue, leading } from '../../kernels/booleans';
import { Kind } from '../../kernels/element';
import { Cursor } from '../../kernels/strided';
import { BY_AXIS } from '../compute/reductions';

/** Checks one element of a mask. */
export function truth(operation: string, x: unknown): boolean {
  if (typeof x === 'boolean') return x;
  throw new TypeError(
    `${operation} needs booleans, not ${show(x)}: make them with a comparison, such as ne(a, 0)`,
  );
}

/** An array that is empty or has a generic buffer. Its elements are checked as they are read. */
export function openMask(operation: string, value: unknown): Stored {
  const mask = open(operation, value);
  const { kind, cell } = mask[LAYOUT];
  if ((kind !== Kind.Generic || cell) && mask.size > 0)
    truth(operation, elementAt(mask, mask[OFFSET]));
  return mask;
}

/** Whether some element is `wanted`. */
function includes(operation: string, value: unknown, wanted: boolean): boolean {
  const mask = openMask(operation, value);
  const cursor = new Cursor(mask[LAYOUT], mask[OFFSET]);
  for (let left = mask.size, length; left > 0; left -= length) {
    const start = cursor.pass((length = cursor.run(left)));
    const passed = leading(mask[DATA], start, cursor.step, length, !wanted);
    if (passed < length)
      return truth(operation, mask[DATA][start + passed * cursor.step]) === wanted;
  }
  return false;
}

/**
 * Whether every element is true, as it is in an empty array. It stops at the first false one.
 *
 * @example
 * ```ts
 * const positive = gt(array([[1, 2], [0, 3]]), 0);
 * all(positive); // => false
 * toNested(along(positive, [1], all)); // => [true, false]
 * ```
 */
export function all(mask: SomeAr<boolean>): boolean {
  checkArguments('all', arguments, 1, BY_AXIS);
  return !includes('all', mask, false);
}

/**
 * Whether some element is true. It stops at the first.
 *
 * @example
 * ```ts
 * any(lt(vector([1, -2, 3]), 0)); // => true
 * ```
 */
export function any(mask: SomeAr<boolean>): boolean {
  checkArguments('any', arguments, 1, BY_AXIS);
  return includes('any', mask, true);
}

/**
 * How many elements are true, in one pass.
 *
 * @example
 * ```ts
 * count(eq(vector([3, 1, 3]), 3)); // => 2
 * ```
 */
export function count(mask: SomeAr<boolean>): number;
export function count(value: unknown): number {
  checkArguments('count', arguments, 1, BY_AXIS);
  const mask = openMask('count', value);
  const cursor = new Cursor(mask[LAYOUT], mask[OFFSET]);
  let total = 0;
  for (let left = mask.size, length; left > 0; left -= length) {
    const start = cursor.pass((length = cursor.run(left)));
    const trues = countTrue(mask[DATA], start, cursor.step, length);
    if (trues < 0) for (const x of mask) truth('count', x);
    total += trues;
  }
  return total;
}
