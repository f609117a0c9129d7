import { type DType, TYPED_ARRAYS } from '../../kernels/dtype';
import type { DimAdd, Exceeds } from '../../nat/size';
import type { Fin } from '../index/fin';
import type { IsFound } from '../messages/check';
import { show } from '../messages/show';

export function readDType(dtype: unknown): DType {
  if (dtype === 'generic' || (typeof dtype === 'string' && Object.hasOwn(TYPED_ARRAYS, dtype)))
    return dtype as DType;
  throw new TypeError(
    `${show(dtype)} is not a dtype: use ${Object.keys(TYPED_ARRAYS).join(', ')} or generic`,
  );
}

/** Checks the option `dtype`, which may be left out. */
export const askedDType = ({ dtype }: { dtype?: unknown }): DType | undefined =>
  dtype === undefined ? dtype : readDType(dtype);

/** The least natural that a dtype does not hold, or holds only by chance. */
interface Ceiling {
  int8: 128;
  uint8: 256;
  int16: 32768;
  uint16: 65536;
  int32: 2147483648;
  uint32: 4294967296;
  float32: 16777217;
}

/** Whether `D` holds every number of type `X`. */
type Holds<D extends keyof Ceiling, X> = [X] extends [Fin<infer Bound>]
  ? // An axis has fewer than 2^31 elements, so 32 bits hold an index into any.
    D extends 'int32' | 'uint32'
    ? true
    : Exceeds<DimAdd<Ceiling[D], 1>, Bound>
  : `${X & number}` extends `-${infer Size extends number}`
    ? D extends `u${string}`
      ? false
      : Exceeds<Ceiling[D], Size>
    : Exceeds<Ceiling[D], X>;

type Kept<X, D extends keyof Ceiling> = X extends number
  ? Holds<D, X> extends true
    ? X
    : number
  : X;

type AsStored<X, D> = D extends keyof Ceiling
  ? Kept<X, D>
  : D extends 'int64' | 'uint64'
    ? X extends bigint
      ? bigint
      : X
    : X;

/**
 * What comes back when an `X` is stored with the option `{ dtype: D }`: a plain `number` wherever
 * the dtype may round or wrap it, and a plain `bigint` likewise. A bare type parameter stays.
 */
export type Stores<X, D> = [D] extends [undefined]
  ? X
  : IsFound<X extends unknown ? 'known' : never, D> extends true
    ? AsStored<X, D>
    : X;

/** The option `{ dtype }`. From the second member, `D` learns that it may be `undefined`. */
export type DTypeOption<D> = { dtype?: D } | { dtype: D };

/** The same, where a caller may have written the type arguments before `D`, and left it out. */
export type AnyDTypeOption<D> = { dtype?: [D] extends [undefined] ? DType : D };

/** The elements of an array of numbers that is made with the option `{ dtype: D }`. */
export type NumberIn<D> = D extends 'int64' | 'uint64' ? bigint : number;

/** The same, but `number` in `ReturnType<typeof zeros>`, where the options `Given` are unknown. */
export type NumberAsked<D, Given> = NumberIn<unknown[] extends Given ? undefined : D>;

/** What `astype` makes of an `X`, where a dtype is given at all. */
export type Converted<X, D> = D extends 'generic' | undefined ? X : NumberIn<D>;
