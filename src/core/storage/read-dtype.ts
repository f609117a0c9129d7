import { type DType, TYPED_ARRAYS } from '../../kernels/dtype';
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
