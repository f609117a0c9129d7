// The kinds of buffer that hold elements.

/** The typed array behind each dtype that has one. */
export interface TypedArrays {
  float64: Float64Array;
  float32: Float32Array;
  int32: Int32Array;
  int16: Int16Array;
  int8: Int8Array;
  uint32: Uint32Array;
  uint16: Uint16Array;
  uint8: Uint8Array;
  int64: BigInt64Array;
  uint64: BigUint64Array;
}

/**
 * How an array stores its elements: in a typed array, by its NumPy name, or as `'generic'` values.
 * It is a run-time property and is not part of an array's type.
 *
 * @example
 * ```ts
 * const dtype: DType = fromFlat(2, new Uint8Array([1, 2])).dtype;
 * dtype; // => 'uint8'
 * vector(['a', 'b']).dtype; // => 'generic'
 * ```
 */
export type DType =
  | 'float64'
  | 'float32'
  | 'int32'
  | 'int16'
  | 'int8'
  | 'uint32'
  | 'uint16'
  | 'uint8'
  | 'int64'
  | 'uint64'
  | 'generic';

/** Any buffer: a typed array or a plain one. */
export interface Data<X = unknown> {
  [position: number]: X;
  readonly length: number;
}

interface TypedArrayConstructor {
  new (length: number): Data;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Data;
}

export const TYPED_ARRAYS: Record<keyof TypedArrays, TypedArrayConstructor> = {
  float64: Float64Array,
  float32: Float32Array,
  int32: Int32Array,
  int16: Int16Array,
  int8: Int8Array,
  uint32: Uint32Array,
  uint16: Uint16Array,
  uint8: Uint8Array,
  int64: BigInt64Array,
  uint64: BigUint64Array,
};

export const holdsBigInts = (dtype: DType): boolean => dtype === 'int64' || dtype === 'uint64';

export const holdsNumbers = (dtype: DType): boolean => dtype !== 'generic' && !holdsBigInts(dtype);

/** V8 makes a hash table of a new list that is longer than this, but not of one that is joined. */
const LONG_LIST = 2 ** 25;

/** `new Array` would learn from one list of floats to make them all so, and then convert each. */
const list = (length: number): unknown[] =>
  length > LONG_LIST
    ? list(LONG_LIST).concat(list(length - LONG_LIST))
    : Reflect.construct(Array, [length]);

export const allocate = (dtype: DType, length: number): Data =>
  dtype === 'float64'
    ? new Float64Array(length)
    : dtype === 'generic'
      ? list(length)
      : new TYPED_ARRAYS[dtype](length);
