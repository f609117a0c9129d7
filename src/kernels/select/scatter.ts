// Adding slices to the totals that an array of indices picks. As in gather.ts, the loops check each
// index as they use it.

import { BLOCK, Blocks } from '../blocks';
import type { Strided } from '../strided';

/** Adds to `n` totals, which are not empty. Gives false, part of the way, if an index is not below `n`. */
export function addSlices(
  totals: Float64Array,
  n: number,
  indices: Strided<number>,
  values: Strided<number>,
): boolean {
  const size = indices.extents[0] | 0;
  const pitch = (totals.length / n) | 0;
  const picks = new Blocks(indices, 0);
  const terms = new Blocks(values, 1);
  // A block of values is some whole slices, or a piece of one.
  const group = Math.max((BLOCK / pitch) | 0, 1);
  for (let done = 0; done < size; done += group) {
    const count = Math.min(group, size - done);
    const first = picks.next(count);
    for (let left = 0; left < pitch; left += BLOCK) {
      const width = Math.min(BLOCK, pitch - left);
      const from = terms.next(count * width);
      const fits =
        pitch === 1
          ? addElements(totals, picks.data, first, first + count, terms.data, from)
          : addRows(
              totals,
              n | 0,
              pitch,
              left,
              picks.data,
              first,
              first + count,
              terms.data,
              from,
              width,
            );
      if (!fits) return false;
    }
  }
  return true;
}

function addElements(
  totals: Float64Array,
  picks: Float64Array,
  k: number,
  end: number,
  terms: Float64Array,
  from: number,
): boolean {
  for (; k < end; k++, from++) {
    const i = picks[k] | 0;
    if (i !== picks[k] || i < 0 || i >= totals.length) return false;
    totals[i] += terms[from];
  }
  return true;
}

function addRows(
  totals: Float64Array,
  n: number,
  pitch: number,
  left: number,
  picks: Float64Array,
  k: number,
  end: number,
  terms: Float64Array,
  from: number,
  width: number,
): boolean {
  for (; k < end; k++) {
    const i = picks[k] | 0;
    if (i !== picks[k] || i < 0 || i >= n) return false;
    let to = (Math.imul(i, pitch) + left) | 0;
    for (const stop = (from + width) | 0; from < stop; from++, to = (to + 1) | 0)
      totals[to] += terms[from];
  }
  return true;
}
