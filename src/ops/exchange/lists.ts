// Reading the lists and typed arrays that callers hand in.

import { show } from '../../core/messages/show';
import type { Tower } from '../../core/shape/tower';
import { copied } from '../../core/storage/assemble';
import { contiguous, type Stored } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import { type Data, type DType, TYPED_ARRAYS } from '../../kernels/dtype';

/** A list or a typed array. Naming item 0 makes the checker keep the length of a literal. */
export type Items<X, N> = ArrayLike<X> & object & { readonly length: N; readonly 0?: unknown };

/** The dtype of a buffer. Going by the tag admits typed arrays from other realms. */
export function dtypeOf(data: unknown): DType | undefined {
  if (Array.isArray(data)) return 'generic';
  if (!ArrayBuffer.isView(data)) return undefined;
  const name = (data as Uint8Array)[Symbol.toStringTag]
    .replace(/^Big|Clamped|Array$/g, '')
    .toLowerCase();
  return Object.hasOwn(TYPED_ARRAYS, name) ? (name as DType) : undefined;
}

/** Such a view has no elements, like an empty one, but its methods throw. */
function isLostView(view: Uint8Array): boolean {
  try {
    return !view.keys();
  } catch {
    return true;
  }
}

/** Checks a list or typed array. A subclass, such as Buffer, is seen through a plain typed array. */
export function readList(operation: string, data: unknown): Data {
  // There is no float16 dtype, and float32 holds every such number.
  if ((data as Record<symbol, unknown> | undefined)?.[Symbol.toStringTag] === 'Float16Array')
    return Float32Array.from(data as ArrayLike<number>);
  const dtype = dtypeOf(data);
  if (!dtype) throw new TypeError(`${operation} needs a list or a typed array, not ${show(data)}`);
  if (dtype !== 'generic' && (data as Data).length === 0 && isLostView(data as Uint8Array))
    throw new TypeError(
      `${operation} cannot read a typed array whose buffer has been transferred or shrunk`,
    );
  if (dtype === 'generic' || (data as object).constructor === (TYPED_ARRAYS[dtype] as unknown))
    return data as Data;
  const { buffer, byteOffset, length } = data as Uint8Array;
  return new TYPED_ARRAYS[dtype](buffer as ArrayBuffer, byteOffset, length);
}

/** Copies a list that has one item for each position. */
export function fromList(tower: Tower, list: Data): Stored {
  const dtype = dtypeOf(list)!;
  let next = 0;
  return dtype === 'generic'
    ? tabulate(tower, undefined, () => list[next++])
    : copied(contiguous(tower, list, dtype));
}
