// Selecting one element, quickly.
//
// `sel` is called from inner loops. If the engine can copy it into the caller and sees that the list
// in `sel(a, [i, j])` goes nowhere else, it never makes the list. So a short index is taken apart at
// once, and put together again only for `selectAny`, which takes every other case and every error.

import { locate } from '../index/ix';
import { takesList } from './layout';
import { elementAt, LAYOUT, OFFSET, open, type Stored, withKeys } from './stored';

export const select = /* @__PURE__ */ withKeys(
  (LAYOUT, DATA, OFFSET, GENUINE) =>
    (operation: string, value: unknown, ix: unknown): unknown => {
      const a = value as Stored;
      let length = 0;
      let i = ix;
      let j: unknown = 0;
      let k: unknown = 0;
      if (Array.isArray(ix)) {
        length = ix.length;
        if (length < 1 || length > 3) return selectAny(operation, a, ix);
        i = ix[0];
        if (length > 1) j = ix[1];
        if (length > 2) k = ix[2];
      }
      if (a !== null && a !== undefined && a[GENUINE] === true) {
        const { lookup } = a[LAYOUT];
        if (
          lookup.length === length &&
          typeof i === 'number' &&
          i >>> 0 === i &&
          i < lookup.extent0 &&
          typeof j === 'number' &&
          j >>> 0 === j &&
          j < lookup.extent1 &&
          typeof k === 'number' &&
          k >>> 0 === k &&
          k < lookup.extent2
        ) {
          const position =
            (a[OFFSET] +
              Math.imul(i, lookup.stride0) +
              Math.imul(j, lookup.stride1) +
              Math.imul(k, lookup.stride2)) |
            0;
          // A buffer that has been lost gives `undefined`, and `selectAny` says so.
          const x = lookup.holdsFloat64 === true ? a[DATA][position] : elementAt(a, position);
          if (x !== undefined) return x;
        }
      }
      return selectParts(operation, a, length, i, j, k);
    },
);

const selectParts = (operation: string, a: unknown, length: number, ...parts: unknown[]): unknown =>
  selectAny(operation, a, length === 0 ? parts[0] : parts.slice(0, length));

function selectAny(operation: string, value: unknown, ix: unknown): unknown {
  const a = open(operation, value);
  const { tower, extents, strides } = a[LAYOUT];
  if (takesList(tower) && Array.isArray(ix) && ix.length === extents.length) {
    let position = a[OFFSET];
    let axis = 0;
    for (; axis < extents.length; axis++) {
      const i: unknown = ix[axis];
      if (typeof i !== 'number' || i >>> 0 !== i || i >= extents[axis]) break;
      position = (position + Math.imul(i, strides[axis])) | 0;
    }
    if (axis === extents.length) return elementAt(a, position);
  }
  return elementAt(a, (a[OFFSET] + locate(tower, strides, ix)) | 0);
}
