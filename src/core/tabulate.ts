// Filling a fresh array with the results of a function.

import { allocate, type Data, type DType, holdsBigInts, TYPED_ARRAYS } from '../kernels/dtype';
import { show } from './show';
import { contiguous, type Stored } from './stored';
import { type Tower, withinLimit } from './tower';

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

/**
 * Calls `next` once for each element, in row-major order. With no dtype asked for, the result is
 * float64 if every element is a number, and generic otherwise.
 */
export function tabulate(tower: Tower, asked: DType | undefined, next: () => unknown): Stored {
  const { size } = withinLimit(tower);
  let dtype = asked ?? 'float64';
  let data: Data = allocate(dtype, size);
  const kind = holdsBigInts(dtype) ? 'bigint' : 'number';
  for (let i = 0; i < size; i++) {
    const value = next();
    if (typeof value !== kind && dtype !== 'generic') {
      if (asked)
        throw new TypeError(`cannot store ${show(value)} as ${asked}, which holds ${kind}s`);
      const numbers = data;
      data = allocate((dtype = 'generic'), size);
      for (let k = 0; k < i; k++) data[k] = numbers[k];
    }
    data[i] = value;
  }
  return contiguous(tower, data, dtype);
}
