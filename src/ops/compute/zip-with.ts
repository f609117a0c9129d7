import type { Ar, ArLike } from '../../core/ar';
import { checkCallback, readOptions } from '../../core/messages/arguments';
import type { Proved } from '../../core/messages/check';
import { checkSameShape, type SameShapeProblem } from '../../core/shape/same-shape';
import { askedDType, type Stores } from '../../core/storage/read-dtype';
import { standIn, withStandIn } from '../../core/storage/stand-in';
import { checkBuffer, elementAt, LAYOUT, OFFSET, open, towerOf } from '../../core/storage/stored';
import { Filling } from '../../core/storage/tabulate';
import type { DType } from '../../kernels/dtype';
import { Cursor } from '../../kernels/strided';

/**
 * Applies `f` to the elements at each index of two arrays of one shape.
 *
 * @example
 * ```ts
 * const repeated = zipWith(vector(['a', 'b']), vector([1, 3]), (text, n) => text.repeat(n));
 * toNested(repeated); // => ['a', 'bbb']
 * zipWith(ones(2), ones(3), Math.max); // error: cannot zip shapes 2 and 3
 * ```
 */
export function zipWith<L extends number, X, S, Y, T, Z, D extends DType | undefined = undefined>(
  a: ArLike<L, X, S>,
  b: Proved<ArLike<number, Y, T>, SameShapeProblem<'zip', S, T>>,
  f: (x: X, y: Y) => Z,
  options?: { dtype?: D },
): Ar<L, Stores<Z, D>, S>;
export function zipWith(
  first: unknown,
  second: unknown,
  f: (x: unknown, y: unknown) => unknown,
): unknown {
  const options = readOptions('zipWith', arguments, 3, ['dtype']);
  const a = open('zipWith', first);
  const b = open('zipWith', second);
  checkSameShape('zip', towerOf(a), towerOf(b));
  checkCallback('zipWith', f);
  const result = new Filling(towerOf(a), askedDType(options));
  const inA = new Cursor(a[LAYOUT], a[OFFSET]);
  const inB = new Cursor(b[LAYOUT], b[OFFSET]);
  for (let i = 0; i < result.size; i++)
    result.put(i, f(elementAt(a, inA.next()), elementAt(b, inB.next())));
  checkBuffer(a);
  checkBuffer(b);
  return withStandIn(result.finish(), () => f(standIn(a), standIn(b)));
}
