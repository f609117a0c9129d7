// Masks of one axis. Neither loop branches on the data, so a random mask costs no more than another.

import type { Strided } from '../strided';

/** How many elements are true, or -1 if one is no boolean. */
export function countTrue({ data, offset, extents, strides }: Strided): number {
  const size = extents[0] | 0;
  const step = strides[0] | 0;
  let trues = 0;
  let falses = 0;
  for (let i = 0, from = offset | 0; i < size; i++, from = (from + step) | 0) {
    const flag = data[from];
    trues = (trues + +(flag === true)) | 0;
    falses = (falses + +(flag === false)) | 0;
  }
  return trues + falses === size ? trues : -1;
}

/** Fills `out` with the indices of the true elements, which it has just room for. */
export function listTrue(out: Int32Array, { data, offset, strides }: Strided): void {
  const count = out.length | 0;
  const step = strides[0] | 0;
  for (
    let i = 0, to = 0, from = offset | 0;
    to < count;
    i = (i + 1) | 0, from = (from + step) | 0
  ) {
    out[to] = i;
    to = (to + +(data[from] === true)) | 0;
  }
}
