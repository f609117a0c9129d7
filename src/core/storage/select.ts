// Selecting one element, quickly.
//
// `sel` is called from inner loops. If the engine can copy it into the caller and sees that the list
// in `sel(a, [i, j])` goes nowhere else, it never makes the list. So a short index is taken apart at
// once, and put together again only for `selectAny`, which takes every other case and every error.

import { Kind } from '../../kernels/element';
import { locate } from '../index/ix';
import { isNested, type Tower } from '../shape/tower';
import type { Layout, Lookup } from './layout';
import { elementAt, LAYOUT, OFFSET, open, type Stored, withKeys } from './stored';

const takesList = (tower: Tower): boolean => tower.level > 1 && !isNested(tower);

function lookupOf({ tower, extents, strides, kind, cell }: Layout): Lookup {
  const { level, size } = tower;
  const isList = takesList(tower) && extents.length > 0;
  return {
    length: size === 0 ? -1 : isList ? extents.length : level === 1 ? 0 : -1,
    holdsFloat64: kind === Kind.Float64 && !cell,
    extent0: extents[0] | 0,
    extent1: (extents[1] ?? 1) | 0,
    extent2: (extents[2] ?? 1) | 0,
    stride0: strides[0] | 0,
    stride1: strides[1] | 0,
    stride2: strides[2] | 0,
  };
}

export const select = /* @__PURE__ */ withKeys(
  (LAYOUT, DATA, OFFSET) =>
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
      if (a !== null && a !== undefined && a[LAYOUT] !== undefined) {
        const { lookup } = a[LAYOUT];
        if (
          lookup !== null &&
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
          return lookup.holdsFloat64 === true ? a[DATA][position] : elementAt(a, position);
        }
      }
      return selectParts(operation, a, length, i, j, k);
    },
);

const selectParts = (operation: string, a: unknown, length: number, ...parts: unknown[]): unknown =>
  selectAny(operation, a, length === 0 ? parts[0] : parts.slice(0, length));

function selectAny(operation: string, value: unknown, ix: unknown): unknown {
  const a = open(operation, value);
  const layout = a[LAYOUT];
  const { tower, extents, strides } = layout;
  if (layout.lookup === null) layout.lookup = lookupOf(layout);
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
