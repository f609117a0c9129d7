// Adding slices to the totals that an array of indices picks. As in gather.ts, the loops check each
// index as they use it.

import { BLOCK, Blocks } from '../blocks';
import type { Strided } from '../strided';

/** What all the runs of one scatter share. */
interface Adding {
  readonly totals: Float64Array;
  /** How many totals there are, and how many elements each has. */
  readonly n: number;
  readonly pitch: number;
  readonly picks: Blocks;
  readonly terms: Blocks;
}

/** Adds to `n` totals, which are not empty. Gives false, part of the way, if an index is not below `n`. */
export function addSlices(
  totals: Float64Array,
  n: number,
  indices: Strided<number>,
  values: Strided<number>,
): boolean {
  const size = indices.extents[0] | 0;
  const pitch = (totals.length / n) | 0;
  const [picks, terms] = [new Blocks(indices, 0), new Blocks(values, 1)];
  const adding = { totals, n: n | 0, pitch, picks, terms };
  // A block of values is some whole slices, or a piece of one.
  const group = Math.max((BLOCK / pitch) | 0, 1);
  for (let done = 0; done < size; done += group) {
    const count = Math.min(group, size - done);
    const first = picks.next(count);
    if (pitch === 1) {
      const fits =
        values.strides[0] === 0
          ? addToEach(adding, first, count, terms.next(1))
          : addElements(adding, first, count, terms.next(count));
      if (!fits) return false;
      continue;
    }
    for (let left = 0; left < pitch; left += BLOCK) {
      const width = Math.min(BLOCK, pitch - left);
      if (!addRows(adding, first, count, terms.next(count * width), left, width)) return false;
    }
  }
  return true;
}

/** Counting: the one value at `from` stands for all. Four indices a turn. */
function addToEach(adding: Adding, k: number, count: number, from: number): boolean {
  const { totals } = adding;
  const picks = adding.picks.data;
  const term = adding.terms.data[from];
  const n = adding.n >>> 0;
  const end = (k + count) | 0;
  for (k |= 0; k < end - 3; k = (k + 4) | 0) {
    const w = picks[k];
    const x = picks[(k + 1) | 0];
    const y = picks[(k + 2) | 0];
    const z = picks[(k + 3) | 0];
    const h = w | 0;
    const i = x | 0;
    const j = y | 0;
    const l = z | 0;
    if (h !== w || i !== x || j !== y || l !== z) return false;
    if (h >>> 0 >= n || i >>> 0 >= n || j >>> 0 >= n || l >>> 0 >= n) return false;
    totals[h] += term;
    totals[i] += term;
    totals[j] += term;
    totals[l] += term;
  }
  for (; k < end; k++) if (!addRows(adding, k, 1, from, 0, 1)) return false;
  return true;
}

/** Two elements a turn, as in gather.ts. */
function addElements(adding: Adding, k: number, count: number, from: number): boolean {
  const { totals } = adding;
  const picks = adding.picks.data;
  const terms = adding.terms.data;
  const n = adding.n >>> 0;
  const end = (k + count) | 0;
  for (k |= 0, from |= 0; k < end - 1; k = (k + 2) | 0, from = (from + 2) | 0) {
    const x = picks[k];
    const y = picks[(k + 1) | 0];
    const i = x | 0;
    const j = y | 0;
    if (i !== x || j !== y || i >>> 0 >= n || j >>> 0 >= n) return false;
    const second = terms[(from + 1) | 0];
    totals[i] += terms[from];
    totals[j] += second;
  }
  return addRows(adding, k, end - k, from, 0, 1);
}

/** Adds `width` elements of each slice, from element `left` on. */
function addRows(
  { totals, n, pitch, picks: { data: picks }, terms: { data: terms } }: Adding,
  k: number,
  count: number,
  from: number,
  left: number,
  width: number,
): boolean {
  for (const end = k + count; k < end; k++) {
    const i = picks[k] | 0;
    if (i !== picks[k] || i < 0 || i >= n) return false;
    let to = (Math.imul(i, pitch) + left) | 0;
    for (const stop = (from + width) | 0; from < stop; from++, to = (to + 1) | 0)
      totals[to] += terms[from];
  }
  return true;
}
