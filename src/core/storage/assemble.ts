// Building a fresh array out of other arrays.

import { copy } from '../../kernels/copy';
import { allocate, type DType, holdsBigInts, holdsNumbers } from '../../kernels/dtype';
import type { Tower } from '../shape/tower';
import { ownBuffer } from './buffer';
import { isUntyped, markUntyped, standIn, withStandIn } from './stand-in';
import { contiguous, DATA, LAYOUT, reader, type Stored, strided, towerOf } from './stored';
import { tabulate } from './tabulate';

/** An array to paste into, whose elements will be like those of `like`. */
export function blank(tower: Tower, dtype: DType, like: Stored): Stored {
  const result = contiguous(tower, ownBuffer(tower, dtype), dtype);
  if (tower.size > 0) return result;
  return withStandIn(isUntyped(like) ? markUntyped(result) : result, () => standIn(like));
}

/** The array with its elements in its buffer, which the cells of a nest are not. */
export const unpacked = (a: Stored): Stored =>
  a[LAYOUT].cell ? tabulate(towerOf(a), 'generic', reader(a)) : a;

/** Writes `part` into a fresh array at `offset`, stepping by `strides`. */
export function paste(
  target: Stored,
  part: Stored,
  offset = 0,
  strides = target[LAYOUT].strides,
): void {
  copy(
    {
      kind: target[LAYOUT].kind,
      data: target[DATA],
      offset,
      extents: part[LAYOUT].extents,
      strides,
    },
    strided(unpacked(part)),
  );
}

/** A contiguous copy. */
export function copied(a: Stored, dtype = a.dtype): Stored {
  const result = blank(towerOf(a), dtype, a);
  paste(result, a);
  return result;
}

/** A dtype that holds the elements of both without changing them. */
export const commonDType = (a: DType, b: DType): DType =>
  a === b ? a : holdsNumbers(a) && holdsNumbers(b) ? 'float64' : 'generic';

/** The dtype itself if it holds `x`, to float32's precision, and otherwise one that does. */
export function dtypeHolding(dtype: DType, x: unknown): DType {
  if (dtype === 'generic' || typeof x !== (holdsBigInts(dtype) ? 'bigint' : 'number'))
    return 'generic';
  const trial = allocate(dtype, 1);
  trial[0] = x;
  return dtype === 'float32' || trial[0] === x
    ? dtype
    : holdsNumbers(dtype)
      ? 'float64'
      : 'generic';
}
