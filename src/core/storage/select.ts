// Selecting one element, quickly.
//
// `sel` is called from inner loops. If the engine can copy it into the caller and sees that the list
// in `sel(a, [i, j])` goes nowhere else, it never makes the list. So a short index is taken apart at
// once, and put together again only for `selectAny`, which takes every other case and every error.

import { locate } from '../index/ix';
import { isNested } from '../shape/tower';
import { elementAt, LAYOUT, OFFSET, open, type Stored, withKeys } from './stored';

export const select = /* @__PURE__ */ withKeys((LAYOUT, DATA, OFFSET, GENUINE) => {
  const { isArray } = Array;
  const { imul } = Math;
  return (operation: string, value: unknown, ix: unknown): unknown => {
    const a = value as Stored | undefined;
    let length = 0;
    let i = ix;
    let j: unknown = 0;
    let k: unknown = 0;
    let position = -1;
    if (isArray(ix) && (length = ix.length) > 0 && length < 4) {
      i = ix[0];
      if (length > 1) j = ix[1];
      if (length > 2) k = ix[2];
    }
    if (a !== undefined && a !== null && a[GENUINE]) {
      const layout = a[LAYOUT];
      if (
        length === layout.arity &&
        typeof i === 'number' &&
        i === i >>> 0 &&
        i < layout.extent0 &&
        typeof j === 'number' &&
        j === j >>> 0 &&
        j < layout.extent1 &&
        typeof k === 'number' &&
        k === k >>> 0 &&
        k < layout.extent2
      ) {
        position =
          (a[OFFSET] +
            imul(i, layout.stride0) +
            imul(j, layout.stride1) +
            imul(k, layout.stride2)) |
          0;
        if (layout.isDirect === true) {
          const x = a[DATA][position];
          if (x !== undefined) return x;
        }
      }
    }
    // The `| 0` lets the engine leave this call out of a program that never makes it.
    const y = selectAny(operation, a, position | 0, length, i, j, k);
    // Likewise the list, in a program that selects only numbers. They then need no boxes.
    return typeof y === 'number' ? +y : [y][0];
  };
});

/**
 * `position` is that of the element if it has been found, and a list that was not taken apart is `i`.
 * This is one function on purpose. It is too long for the engine to copy into `select`, which would
 * then be too long to copy into a callback.
 */
function selectAny(
  operation: string,
  value: unknown,
  position: number,
  length: number,
  i: unknown,
  j: unknown,
  k: unknown,
): unknown {
  // A buffer that has been lost gives `undefined`, and `open` says so.
  const x = position < 0 ? undefined : elementAt(value as Stored, position);
  if (x !== undefined) return x;
  const a = open(operation, value);
  const ix = length === 1 ? [i] : length === 2 ? [i, j] : length === 3 ? [i, j, k] : i;
  const { tower, extents, strides, arity } = a[LAYOUT];
  // An index is mostly one row, or a list of rows. `locate` takes the rest, and finds any fault.
  const axes = isNested(tower) && tower.below!.extents;
  const count = axes ? axes[0] : 1;
  const width = axes ? axes[1] : arity;
  let distance = 0;
  let axis = 0;
  for (let r = 0; r < count; r++) {
    const row = axes ? Array.isArray(ix) && ix.length === count && ix[r] : ix;
    if (!Array.isArray(row) || row.length !== width) break;
    for (let k = 0; k < width; k++) {
      i = row[k];
      if (typeof i === 'number' && i === i >>> 0 && i < extents[axis])
        distance = (distance + Math.imul(i, strides[axis++])) | 0;
    }
  }
  if (axis < extents.length || axis === 0 || (axes && axes.length > 2))
    distance = locate(tower, strides, ix);
  return elementAt(a, (a[OFFSET] + distance) | 0);
}
