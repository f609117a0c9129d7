import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { natural } from '../../core/shape/natural';
import {
  type Components,
  type PerAxis,
  readSizes,
  type SizesProblem,
} from '../../core/shape/per-axis';
import type { Extents, Respell } from '../../core/shape/shape';
import { respell } from '../../core/shape/tower';
import { dtypeHolding, paste } from '../../core/storage/assemble';
import { LAYOUT, open, towerOf } from '../../core/storage/stored';
import { distance } from '../../kernels/strided';
import type { DimAdd } from '../../nat/size';
import type { Item } from '../../nat/tuple';
import { filled } from '../make/fill';

type Padded<E, Before, After> = {
  [K in keyof E]: DimAdd<DimAdd<E[K], Item<Before, K>>, Item<After, K>>;
};

/**
 * A copy with a border of `x`, whose widths are spelled like an index. An integer dtype widens if
 * it cannot hold `x`. Float32 stays float32, and rounds a number.
 *
 * @example
 * ```ts
 * const framed = pad(array([[1, 2]]), [1, 0], [0, 1], 0); // type: Ar<2, number, [2, 3]>
 * toNested(framed); // => [[0, 0, 0], [1, 2, 0]]
 * ```
 */
export function pad<
  L extends number,
  X,
  S,
  const Before extends PerAxis,
  const After extends PerAxis,
  Y,
>(
  a: Ar<L, X, S>,
  before: Unrefuted<Before, SizesProblem<'padding', Before, S>>,
  after: Unrefuted<After, SizesProblem<'padding', After, S>>,
  x: Y,
): Ar<L, X | Y, Respell<S, Padded<Extents<S>, Components<Before, S>, Components<After, S>>>>;
export function pad(value: unknown, before: unknown, after: unknown, x: unknown): unknown {
  checkArguments('pad', arguments, 4);
  const a = open('pad', value);
  if (arguments.length < 4) throw new TypeError('pad needs the element to pad with');
  const tower = towerOf(a);
  const leading = readSizes('padding', before, tower);
  const trailing = readSizes('padding', after, tower);
  const extents = tower.extents.map((extent, axis) =>
    natural(leading[axis] + extent + trailing[axis]),
  );
  const result = filled(respell(tower, extents), x, dtypeHolding(a.dtype, x));
  const { strides } = result[LAYOUT];
  paste(result, a, distance(leading, strides));
  return result;
}
