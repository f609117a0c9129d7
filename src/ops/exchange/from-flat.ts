import type { ArrayOfShape } from '../../core/ar';
import { readFlag, readOptions } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import { readShape, type ShapeArgument } from '../../core/shape/read-shape';
import type { Extents, Normal, ProdText, Shape } from '../../core/shape/shape';
import { showShape, withinLimit } from '../../core/shape/tower';
import { contiguous } from '../../core/storage/stored';
import type { Numeral } from '../../nat/size';
import { dtypeOf, fromList, type Items, readList } from './lists';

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
  data: Unrefuted<Items<X, N>, LengthProblem<S, N>>,
  options?: { copy?: boolean },
): ArrayOfShape<X, S>;
export function fromFlat(shape: unknown, data: unknown): unknown {
  const { copy = true } = readOptions('fromFlat', arguments, 2, ['copy'], 'astype changes a dtype');
  const tower = withinLimit(readShape(shape));
  const list = readList('fromFlat', data);
  if (list.length !== tower.size) {
    throw new ShapeError(
      `shape ${showShape(tower)} needs ${tower.size} elements, not ${list.length}`,
    );
  }
  return readFlag('copy', copy) ? fromList(tower, list) : contiguous(tower, list, dtypeOf(list)!);
}
