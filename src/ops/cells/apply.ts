// The step that `along` and `ranked` share: a callback on each cell, whose results may be arrays.

import type { SomeAr } from '../../core/ar';
import { checkCallback } from '../../core/messages/arguments';
import { checkBuffer, isArray, reader, type Stored, towerOf } from '../../core/storage/stored';
import type { DType } from '../../kernels/dtype';
import { overCells } from '../../kernels/slab';
import { reductionBehind } from '../compute/reductions';
import { inDType } from '../exchange/astype';
import { mapped, oneByOne } from '../map';
import { sampleCell } from './pack';
import { Packing } from './packing';
import { checkCellLevel } from './unnest';

type MayBeArray<Y> = [Extract<Y, SomeAr<unknown>>] extends [never] ? false : true;

/**
 * `Plain` for results that are no arrays, and `Joined` otherwise. While `Y` is a type parameter,
 * the checker goes by the constraint of the tested type, and so generic code sees `Plain`.
 */
export type UnlessArrays<Y, Plain, Joined> = Choose<Verdict<Y> & { tested: true }, Plain, Joined>;

type Verdict<Y> = (
  MayBeArray<Y> extends true ? { joins: true } : object
) extends infer Hidden extends object
  ? Hidden
  : never;

type Choose<Tested, Plain, Joined> = Tested extends { joins: true } ? Joined : Plain;

/**
 * The results of `f`. If they are all arrays, this is a nest of them, and each was written into it
 * as it came.
 */
export function applied(
  operation: string,
  cells: Stored,
  callback: (cell: never) => unknown,
  dtype?: DType,
): Stored {
  const f = callback as (cell: unknown) => unknown;
  checkCallback(operation, f);
  if (reductionBehind(f)) return mapped(operation, cells, f, dtype);
  const frame = towerOf(cells);
  const next = reader(cells);
  // With no cells, the result that `f` would have given says whether there is anything to join.
  const none = frame.size === 0 ? mapped(operation, cells, f, dtype) : undefined;
  let y = none ? sampleCell(none) : f(next());
  if (!isArray(y)) return none ?? oneByOne(cells, f, dtype, [y]);

  checkCellLevel(frame, towerOf(y));
  const packing = new Packing('join', frame, inDType(y, dtype));
  const count = overCells(frame.size, () => {
    let k = 0;
    while (k < frame.size && isArray(y)) {
      packing.put(k++, inDType(y, dtype));
      if (k < frame.size) y = f(next());
    }
    return k;
  });
  if (count < frame.size) {
    // Arrays mixed with other values are not joined.
    const written = reader(packing.finish());
    return oneByOne(cells, f, dtype, [...Array.from({ length: count }, written), y]);
  }
  checkBuffer(cells);
  return packing.finish();
}
