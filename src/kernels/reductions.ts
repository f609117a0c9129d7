// Whole-array reductions. Each takes merged axes with at least one element.

import type { Data } from './dtype';
import { type Axes, Cursor, type Strided, merge } from './strided';

export type Reduction = (data: Data<number>, offset: number, axes: Axes, size: number) => number;

/** Longer stretches are halved, so rounding error grows with the logarithm of the count. */
const BLOCK = 128;

function sumAlong(
  data: Data<number>,
  offset: number,
  axes: Axes,
  axis: number,
  count: number,
): number {
  const stride = axes.strides[axis];
  if (count > BLOCK) {
    const half = count >> 1;
    return (
      sumAlong(data, offset, axes, axis, half) +
      sumAlong(data, offset + half * stride, axes, axis, count - half)
    );
  }
  const last = axis === axes.extents.length - 1;
  let total = 0;
  for (let i = 0; i < count; i++, offset += stride) {
    total += last ? data[offset] : sumAlong(data, offset, axes, axis + 1, axes.extents[axis + 1]);
  }
  return total;
}

export const sumOf: Reduction = (data, offset, axes) =>
  sumAlong(data, offset, axes, 0, axes.extents[0]);

export const meanOf: Reduction = (data, offset, axes, size) =>
  sumOf(data, offset, axes, size) / size;

function fold(
  data: Data<number>,
  offset: number,
  axes: Axes,
  size: number,
  f: (x: number, y: number) => number,
): number {
  const cursor = new Cursor(axes, offset);
  let result = data[cursor.next()];
  for (let i = 1; i < size; i++) result = f(result, data[cursor.next()]);
  return result;
}

export const productOf: Reduction = (data, offset, axes, size) =>
  fold(data, offset, axes, size, (x, y) => x * y);

export const minOf: Reduction = (data, offset, axes, size) =>
  fold(data, offset, axes, size, Math.min);

export const maxOf: Reduction = (data, offset, axes, size) =>
  fold(data, offset, axes, size, Math.max);

/** The row-major rank of the first NaN, or else of the first element that is greatest times `sign`. */
export function rankOfGreatest(a: Strided<number>, size: number, sign: 1 | -1): number {
  const cursor = new Cursor(a, a.offset);
  let best = -Infinity;
  let rank = 0;
  for (let i = 0; i < size; i++) {
    const x = sign * a.data[cursor.next()];
    if (x !== x) return i;
    if (x > best) {
      best = x;
      rank = i;
    }
  }
  return rank;
}

/** Reduces the cell that starts at each position of `frame` into `out`, making no object for a cell. */
export function reduceCells(
  reduction: Reduction,
  out: Data<number>,
  frame: Strided<number>,
  cell: Axes,
  cellSize: number,
): void {
  const [axes] = merge(cell);
  const cursor = new Cursor(frame, frame.offset);
  for (let i = 0; i < out.length; i++)
    out[i] = reduction(frame.data, cursor.next(), axes, cellSize);
}
