import type { AnyAr } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { copied } from '../../core/storage/assemble';
import { DATA, open } from '../../core/storage/stored';
import type { DType, TypedArrays } from '../../kernels/dtype';
import { converted } from './astype';

/** The buffers that can hold elements of type `X`. */
export type BufferOf<X> = [X] extends [number]
  ? X[] | TypedArrays[Exclude<keyof TypedArrays, 'int64' | 'uint64'>]
  : [X] extends [bigint]
    ? X[] | BigInt64Array | BigUint64Array
    : X[];

/**
 * A fresh copy of the elements in row-major order: in a typed array of the array's own dtype, or in
 * a plain list if that is `'generic'`. Give a dtype to convert as `astype` does and fix the type.
 *
 * @example
 * ```ts
 * const flat: Float32Array = toFlat(array([[1, 2], [3, 4]]), 'float32');
 * flat; // => new Float32Array([1, 2, 3, 4])
 * toFlat(vector(['a', 'b'])); // => ['a', 'b']
 * ```
 */
export function toFlat<X, D extends DType | undefined = undefined>(
  a: AnyAr<X>,
  dtype?: D,
): D extends keyof TypedArrays ? TypedArrays[D] : D extends 'generic' ? X[] : BufferOf<X>;
export function toFlat(value: unknown, dtype?: unknown): unknown {
  checkArguments('toFlat', arguments, 2);
  const a = open('toFlat', value);
  return (dtype === undefined ? copied(a) : converted(a, dtype))[DATA];
}
