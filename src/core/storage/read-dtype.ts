import { type DType, TYPED_ARRAYS } from '../../kernels/dtype';
import type { DimAdd, Exceeds } from '../../nat/size';
import type { Fin } from '../index/fin';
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

/** The greatest natural up to which a dtype holds them all. */
interface Greatest {
  int8: 127;
  uint8: 255;
  int16: 32767;
  uint16: 65535;
  int32: 2147483647;
  uint32: 4294967295;
  float32: 16777216;
}

/** An axis has fewer than 2^31 elements, so 32 bits hold an index of any bound. */
type Holds<D extends keyof Greatest, X> = [X] extends [Fin<infer Bound>]
  ? D extends 'int32' | 'uint32'
    ? true
    : Exceeds<DimAdd<Greatest[D], 2>, Bound>
  : Exceeds<DimAdd<Greatest[D], 1>, NaturalLiteral<X>>;

/** `X` if it is a literal. A named size has no upper bound, and so is unknown here. */
type NaturalLiteral<X> = X extends object ? number : X;

type Kept<X, D extends keyof Greatest> = X extends number
  ? Holds<D, X> extends true
    ? X
    : number
  : X;

/**
 * What comes back when an `X` is stored with the option `{ dtype: D }`: a plain `number` wherever
 * the dtype may round or wrap it, and a plain `bigint` likewise.
 */
export type Stores<X, D> = D extends keyof Greatest
  ? Kept<X, D>
  : D extends 'int64' | 'uint64'
    ? X extends bigint
      ? bigint
      : X
    : X;
