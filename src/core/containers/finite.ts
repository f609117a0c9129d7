// Finite ordered sets, with Π and Σ. Each is a bijection with the offsets below its size, so no
// set is ever held in memory, and equal positions have one offset.

import { component } from '../index/fin';
import { IndexError } from '../messages/errors';
import { show } from '../messages/show';
import { sizeOf } from '../shape/tower';

export interface Finite {
  readonly size: number;
  /** The most components that a member has, which the limit on extents applies to. */
  readonly width: number;
  /** A fresh copy of the member at an offset, which must be in bounds. */
  at(offset: number): unknown;
  /** Throws an IndexError for anything but a member. `axis` is its place in an enclosing list. */
  offsetOf(position: unknown, axis: number): number;
}

export const notAPosition = (position: unknown, reason: string): IndexError =>
  new IndexError(`${show(position)} is not a position: ${reason}`);

/** ⊤ */
export const TOP: Finite = {
  size: 1,
  width: 1,
  at: () => null,
  offsetOf(position) {
    if (position === null) return 0;
    throw notAPosition(position, 'the only position of unit is null');
  },
};

/** Fin n */
export const below = (n: number): Finite => ({
  size: n,
  width: 1,
  at: (offset) => offset,
  offsetOf: (position, axis) => component(position, n, axis),
});

function listOf(length: number, position: unknown): unknown[] {
  if (Array.isArray(position) && position.length === length) return position;
  throw notAPosition(position, `this shape takes a list of length ${length}`);
}

/** Π: a member of every set, in row-major order. */
export const pi = (sets: readonly Finite[]): Finite => ({
  size: sizeOf(sets.map((set) => set.size)),
  width: sets.reduce((total, set) => total + set.width, 0) || 1,
  at(offset) {
    const parts = new Array<unknown>(sets.length);
    for (let k = sets.length - 1; k >= 0; k--) {
      const rest = offset % sets[k].size;
      parts[k] = sets[k].at(rest);
      offset = (offset - rest) / sets[k].size;
    }
    return parts;
  },
  offsetOf(position) {
    const parts = listOf(sets.length, position);
    return sets.reduce((offset, set, k) => offset * set.size + set.offsetOf(parts[k], k), 0);
  },
});

/** Σ: the number of one set, and a member of that set. */
export function sigma(sets: readonly Finite[]): Finite {
  const starts = [0];
  sets.forEach((set, k) => starts.push(starts[k] + set.size));
  return {
    size: starts[sets.length],
    width: sets.reduce((most, set) => Math.max(most, set.width), 1),
    at(offset) {
      // Bisect for the last set that starts at or before the offset.
      let [k, end] = [0, sets.length];
      while (end - k > 1) {
        const middle = (k + end) >>> 1;
        if (starts[middle] <= offset) k = middle;
        else end = middle;
      }
      return [k, sets[k].at(offset - starts[k])];
    },
    offsetOf(position) {
      const [outer, inner] = listOf(2, position);
      const k = component(outer, sets.length, 0);
      return starts[k] + sets[k].offsetOf(inner, 1);
    },
  };
}
