import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { show } from '../../core/messages/show';
import { copied } from '../../core/storage/assemble';
import { readDType } from '../../core/storage/read-dtype';
import { open, reader, type Stored, towerOf } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import { type DType, holdsBigInts, holdsNumbers } from '../../kernels/dtype';

/**
 * A copy with another dtype. As in NumPy, integers are truncated and wrap, and booleans become 0
 * and 1. The 64-bit integer dtypes hold `bigint`s.
 *
 * @example
 * ```ts
 * [...astype(vector([1.9, 300]), 'uint8')]; // => [1, 44]
 * sum(astype(fromFlat(2, new BigInt64Array([1n, 2n])), 'float64')); // => 3
 * ```
 */
export function astype<L extends number, X, S, D extends DType>(
  a: Ar<L, X, S>,
  dtype: D,
): Ar<L, D extends 'generic' ? X : D extends 'int64' | 'uint64' ? bigint : number, S>;
export function astype(a: unknown, dtype: unknown): unknown {
  checkArguments('astype', arguments, 2);
  return converted(open('astype', a), dtype);
}

export function converted(a: Stored, asked: unknown): Stored {
  const dtype = readDType(asked);
  if (dtype === 'generic' || dtype === a.dtype || (holdsNumbers(dtype) && holdsNumbers(a.dtype)))
    return copied(a, dtype);
  const next = reader(a);
  return tabulate(towerOf(a), dtype, () => convert(next(), dtype));
}

function convert(x: unknown, dtype: DType): number | bigint {
  if (typeof x === 'bigint') {
    // Wrap before converting, since a float would round the low bits away.
    return holdsBigInts(dtype) ? x : Number(dtype.startsWith('float') ? x : BigInt.asIntN(32, x));
  }
  if (typeof x === 'number' || typeof x === 'boolean') {
    if (!holdsBigInts(dtype)) return +x;
    if (Number.isFinite(+x)) return BigInt(Math.trunc(+x));
  }
  throw new TypeError(`cannot convert ${show(x)} to ${dtype}`);
}
