import type { SomeAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Optional } from '../../core/messages/options';
import { copied } from '../../core/storage/assemble';
import { isUntyped } from '../../core/storage/stand-in';
import { DATA, open } from '../../core/storage/stored';
import type { DType, TypedArrays } from '../../kernels/dtype';
import { converted } from './astype';

/** A union of lists and typed arrays has no `reduce` that can be called, so each is given this one. */
type Fold<X> = {
  (f: (total: X, x: X, i: number) => X): X;
  (f: (total: X, x: X, i: number) => X, initial: X): X;
  <Y>(f: (total: Y, x: X, i: number) => Y, initial: Y): Y;
};

/** The buffers that can hold elements of type `X`. */
export type BufferOf<X> = [X] extends [number]
  ? (X[] | TypedArrays[Exclude<keyof TypedArrays, 'int64' | 'uint64'>]) & {
      reduce: Fold<number>;
      reduceRight: Fold<number>;
    }
  : [X] extends [bigint]
    ? (X[] | BigInt64Array | BigUint64Array) & { reduce: Fold<bigint>; reduceRight: Fold<bigint> }
    : X[];

/**
 * A fresh copy of the elements in row-major order: in a typed array of the array's own dtype, or in
 * a plain list if that is `'generic'`. Give a dtype to convert as `astype` does and fix the type.
 * An empty array whose dtype was only guessed, from no elements, gives a plain list.
 *
 * @example
 * ```ts
 * const flat: Float32Array = toFlat(array([[1, 2], [3, 4]]), 'float32');
 * flat; // => new Float32Array([1, 2, 3, 4])
 * toFlat(vector(['a', 'b'])); // => ['a', 'b']
 * ```
 */
export function toFlat<X, D extends DType | undefined = undefined>(
  a: SomeAr<X>,
  ...dtype: Optional<D>
): D extends keyof TypedArrays ? TypedArrays[D] : D extends 'generic' ? X[] : BufferOf<X>;
export function toFlat(value: unknown, dtype?: unknown): unknown {
  checkArguments('toFlat', arguments, 2);
  const a = open('toFlat', value);
  if (dtype !== undefined) return converted(a, dtype)[DATA];
  return isUntyped(a) ? [] : copied(a)[DATA];
}
