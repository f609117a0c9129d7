import type { Ar, ArLike } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { show } from '../../core/messages/show';
import { copied } from '../../core/storage/assemble';
import { output } from '../../core/storage/numeric';
import { readDType } from '../../core/storage/read-dtype';
import { isUntyped } from '../../core/storage/stand-in';
import { open, reader, type Stored, towerOf } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import { type DType, holdsBigInts, holdsNumbers } from '../../kernels/dtype';

/**
 * A copy with another dtype. For an integer dtype, a number is truncated and wraps round, and NaN
 * and the infinities become 0; NumPy leaves those cases undefined. Booleans become 0 and 1.
 * The 64-bit integer dtypes hold `bigint`s.
 *
 * @example
 * ```ts
 * [...astype(vector([1.9, 300]), 'uint8')]; // => [1, 44]
 * sum(astype(fromFlat(2, new BigInt64Array([1n, 2n])), 'float64')); // => 3
 * ```
 */
export function astype<L extends number, X, S, D extends DType>(
  a: ArLike<L, X, S>,
  dtype: D,
): Ar<L, D extends 'generic' ? X : D extends 'int64' | 'uint64' ? bigint : number, S>;
export function astype(a: unknown, dtype: unknown): unknown {
  checkArguments('astype', arguments, 2);
  return converted(open('astype', a), dtype);
}

/** `converted`, where a dtype has been asked for and the array has another. */
export const inDType = (a: Stored, dtype: DType | undefined): Stored =>
  dtype === undefined || (dtype === a.dtype && a.size > 0) ? a : converted(a, dtype);

export function converted(a: Stored, asked: unknown): Stored {
  const dtype = readDType(asked);
  if (dtype === 'float64' && isUntyped(a)) return output(towerOf(a), dtype);
  if (dtype === 'generic' || dtype === a.dtype || (holdsNumbers(dtype) && holdsNumbers(a.dtype)))
    return copied(a, dtype);
  const next = reader(a);
  return tabulate(towerOf(a), dtype, () => convert(next(), dtype));
}

/** One element, as `astype` converts it. */
export function convert(x: unknown, dtype: DType): unknown {
  if (dtype === 'generic') return x;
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
