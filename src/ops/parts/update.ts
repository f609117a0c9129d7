import type { Ar } from '../../core/ar';
import { type IndexInto, locate } from '../../core/index/ix';
import { checkArguments } from '../../core/messages/arguments';
import { copied, dtypeHolding } from '../../core/storage/assemble';
import { DATA, open, towerOf } from '../../core/storage/stored';
import { rowMajor } from '../../kernels/strided';

/**
 * A copy with `x` at a proved index. An integer dtype widens if it cannot hold `x`. Float32 stays
 * float32, and rounds a number.
 *
 * @example
 * ```ts
 * toNested(update(zeros([2, 2]), [0, 1], 7)); // => [[0, 7], [0, 0]]
 * ```
 */
export function update<L extends number, X, S, const I>(
  a: Ar<L, X, S>,
  ix: IndexInto<L, S, I>,
  x: NoInfer<X>,
): Ar<L, X, S>;
export function update(value: unknown, ix: unknown, x: unknown): unknown {
  checkArguments('update', arguments, 3);
  const a = open('update', value);
  if (arguments.length < 3) throw new TypeError('update needs the new element');
  const tower = towerOf(a);
  const position = locate(tower, rowMajor(tower.extents), ix);
  const result = copied(a, dtypeHolding(a.dtype, x));
  result[DATA][position] = x;
  return result;
}
