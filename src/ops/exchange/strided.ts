// Exchange that shares a buffer, in the convention of scijs `ndarray`.

import type { Ar, ArLike } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import { readShape, type ShapeArgument } from '../../core/shape/read-shape';
import type { Extents, Normal } from '../../core/shape/shape';
import { showShape, withinLimit } from '../../core/shape/tower';
import { copied, unpacked } from '../../core/storage/assemble';
import { layoutOf } from '../../core/storage/layout';
import { isUntyped } from '../../core/storage/stand-in';
import { DATA, open, Stored, strided } from '../../core/storage/stored';
import type { Data } from '../../kernels/dtype';
import { isSlab } from '../../kernels/slab';
import { reach, readPlacement, type Source } from './foreign-layout';
import { dtypeOf, readList } from './lists';
import type { BufferOf } from './to-flat';

/** A package may reuse a buffer once its own array is collected, so that is kept alive. */
const owners = /* @__PURE__ */ new WeakMap<Data, Source>();

/**
 * The level-2 array over someone else's buffer, which it shares: do not change the buffer while you
 * use the array. The element at `[i, j]` is `data[offset + i * stride[0] + j * stride[1]]`. Without
 * `stride` the data is row-major, or column-major if `fortranOrder` is set. Without `offset` the
 * lowest position that is reached is 0. Other packages' `strides` and `order` are read too.
 *
 * @throws ShapeError if any element would lie outside the data, or the layout is ambiguous.
 * @example
 * ```ts
 * const data = new Float32Array([1, 4, 2, 5, 3, 6]);
 * const a = fromStrided({ data, shape: [2, 3], fortranOrder: true }); // type: Ar<2, number, [2, 3]>
 * toNested(a); // => [[1, 2, 3], [4, 5, 6]]
 * ```
 */
export function fromStrided<X, const S extends readonly number[]>(source: {
  readonly data: ArrayLike<X>;
  readonly shape: ShapeArgument<S>;
  readonly stride?: readonly number[];
  readonly offset?: number;
  readonly fortranOrder?: boolean;
  readonly strides?: unknown;
  readonly order?: unknown;
}): Ar<2, X, Normal<S>>;
export function fromStrided(source: Source | undefined): unknown {
  checkArguments('fromStrided', arguments, 1);
  if (typeof source !== 'object' || !source)
    throw new TypeError(`fromStrided needs { data, shape }, not ${show(source)}`);
  const data = readList('fromStrided', source.data);
  const tower = withinLimit(readShape(source.shape));
  if (tower.level !== 2)
    throw new ShapeError(`fromStrided needs a level-2 shape, not ${showShape(tower)}`);
  const { extents } = tower;
  const { strides, offset } = readPlacement(source, tower, data);
  const lowest = offset + reach(Math.min, extents, strides);
  const highest = offset + reach(Math.max, extents, strides);
  if (tower.size > 0 && (lowest < 0 || highest >= data.length)) {
    throw new ShapeError(
      `shape ${showShape(tower)} with stride ${show(strides)} reaches position ${lowest < 0 ? lowest : highest} of data of length ${data.length}`,
    );
  }
  // The kernels keep positions in 32-bit integers.
  if (tower.size > 0 && highest >= 2 ** 31 - 1) {
    throw new ShapeError(`position ${highest} exceeds the limit of 2^31 - 1 elements in a buffer`);
  }
  owners.set(data, source);
  return new Stored(layoutOf(tower, strides, dtypeOf(data)!, null), data, offset);
}

/**
 * The buffer behind an array and the way it is laid out, with one stride for each extent. The
 * buffer is shared: writing to it changes the array and every view of it. `toFlat` gives a copy.
 * A nest has no buffer of its own, nor may a `matmul` result of up to 16 elements; they are copied.
 *
 * @example
 * ```ts
 * const { data, shape, stride, offset } = toStrided(transpose(array([[1, 2, 3], [4, 5, 6]])));
 * [shape, stride]; // => [[3, 2], [1, 3]]
 * data[offset + 2 * stride[0] + 1 * stride[1]]; // => 6
 * ```
 */
export function toStrided<L extends number, X, S>(
  a: ArLike<L, X, S>,
): { data: BufferOf<X>; shape: Extents<S>; stride: number[]; offset: number };
export function toStrided(value: unknown): unknown {
  checkArguments('toStrided', arguments, 1);
  const a = open('toStrided', value);
  const { data, extents, strides, offset } = strided(isSlab(a[DATA]) ? copied(a) : unpacked(a));
  return {
    data: isUntyped(a) ? [] : data,
    shape: [...extents],
    stride: [...strides],
    offset: extents.includes(0) ? 0 : offset,
  };
}
