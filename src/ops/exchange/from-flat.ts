import type { ArrayOfShape } from '../../core/ar';
import { copied } from '../../core/storage/assemble';
import type { Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import { readShape, type ShapeArgument } from '../../core/shape/read-shape';
import type { Extents, Normal, ProdText, Shape } from '../../core/shape/shape';
import { type Show, show } from '../../core/messages/show';
import { contiguous, type Stored } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import { showShape, type Tower, withinLimit } from '../../core/shape/tower';
import { type Data, type DType, TYPED_ARRAYS } from '../../kernels/dtype';
import type { Numeral } from '../../nat/size';

/** A list or a typed array. Naming item 0 makes the checker keep the length of a literal. */
export type List<X, N> = ArrayLike<X> & object & { readonly length: N; readonly 0?: unknown };

type LengthProblem<S, N extends number> = number extends N
  ? never
  : ProdText<Extents<S>> extends `${N}`
    ? never
    : ProdText<Extents<S>> extends Numeral
      ? `shape ${Show<Normal<S>>} needs ${ProdText<Extents<S>>} elements, not ${N}`
      : never;

/**
 * The array of a shape with these elements in row-major order. A typed array keeps its dtype.
 *
 * The data is copied. With `copy: false` it is shared instead, and you must not change it
 * afterwards; a shared plain list has the dtype `'generic'`.
 *
 * @example
 * ```ts
 * const a = fromFlat([2, 2], new Uint8Array([1, 2, 3, 4])); // type: Ar<2, number, [2, 2]>
 * [toNested(a), a.dtype]; // => [[[1, 2], [3, 4]], 'uint8']
 * fromFlat([2, 2], [1, 2, 3]); // error: shape [2, 2] needs 4 elements, not 3
 * ```
 */
export function fromFlat<const S extends Shape, X, N extends number>(
  shape: ShapeArgument<S>,
  data: Unrefuted<List<X, N>, LengthProblem<S, N>>,
  options?: { copy?: boolean },
): ArrayOfShape<X, S>;
export function fromFlat(shape: unknown, data: unknown, options?: { copy?: boolean }): unknown {
  const tower = withinLimit(readShape(shape));
  const list = readList('fromFlat', data);
  if (options !== undefined && (Object(options) !== options || 'dtype' in options)) {
    throw new TypeError(
      `the options are written { copy }, not ${show(options)}: astype changes a dtype`,
    );
  }
  if (list.length !== tower.size) {
    throw new ShapeError(
      `shape ${showShape(tower)} needs ${tower.size} elements, not ${list.length}`,
    );
  }
  return options?.copy === false ? contiguous(tower, list, dtypeOf(list)!) : fromList(tower, list);
}

/** The dtype of a buffer. Going by the tag admits typed arrays from other realms. */
export function dtypeOf(data: unknown): DType | undefined {
  if (Array.isArray(data)) return 'generic';
  if (!ArrayBuffer.isView(data)) return undefined;
  const name = (data as Uint8Array)[Symbol.toStringTag]
    .replace(/^Big|Clamped|Array$/g, '')
    .toLowerCase();
  return Object.hasOwn(TYPED_ARRAYS, name) ? (name as DType) : undefined;
}

/** Checks a list or typed array. A subclass, such as Buffer, is seen through a plain typed array. */
export function readList(operation: string, data: unknown): Data {
  const dtype = dtypeOf(data);
  if (!dtype) throw new TypeError(`${operation} needs a list or a typed array, not ${show(data)}`);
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
