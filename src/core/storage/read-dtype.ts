import { type DType, TYPED_ARRAYS } from '../../kernels/dtype';
import { show } from '../messages/show';

export function readDType(dtype: unknown): DType {
  if (dtype === 'generic' || (typeof dtype === 'string' && Object.hasOwn(TYPED_ARRAYS, dtype)))
    return dtype as DType;
  throw new TypeError(
    `${show(dtype)} is not a dtype: use ${Object.keys(TYPED_ARRAYS).join(', ')} or generic`,
  );
}

/** Checks a trailing `{ dtype }` argument. */
export function askedDType(options: unknown): DType | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`the options are written { dtype }, not ${show(options)}`);
  }
  const { dtype } = options as { dtype?: unknown };
  return dtype === undefined ? dtype : readDType(dtype);
}
