// Loops that keep running sums from one block to the next. A sum is held in float64, and starts
// from -0, which leaves its first term as it is.

import type { Data } from '../dtype';
import { ADD } from './arithmetic';
import type { Loop } from './run';

/** A narrower row does not repay a call of another loop. */
const WIDE = 32;

/** Sums along an axis of `length` elements, each `width` after the last in row-major order. */
export function runningSums(length: number, width: number): Loop {
  const totals = new Float64Array(width);
  const loop = width === 1 ? alongRows : downColumns;
  let done = 0;
  return (out, to, end, a, i, di) => {
    loop(out, to, end, a, i, di, totals, done % (length * width), length * width);
    done += end - to;
  };
}

/** The sums start again after each `period` elements, of which `done` came in earlier blocks. */
type Sums = (
  ...args: [...block: Block, totals: Float64Array, done: number, period: number]
) => void;

type Block = [out: Data<number>, to: number, end: number, a: Data<number>, i: number, di: number];

const alongRows: Sums = (out, to, end, a, i, di, totals, done, period) => {
  let total = totals[0];
  for (; to < end; done = 0) {
    if (done === 0) total = -0;
    const stop = Math.min(end, to + period - done) | 0;
    for (; to < stop; to++, i = (i + di) | 0) out[to] = total += a[i];
  }
  totals[0] = total;
};

const downColumns: Sums = (out, to, end, a, i, di, totals, done, period) => {
  const width = totals.length | 0;
  for (let column = (done % width) | 0; to < end; column = 0) {
    if (done === 0) for (let k = 0; k < width; k++) totals[k] = -0;
    const count = Math.min(end - to, width - column) | 0;
    if (done >= width && width >= WIDE && out instanceof Float64Array) {
      // Nothing was rounded in the row above, so it serves as the totals.
      ADD(out, to, to + count, out, to - width, 1, a, i, di, a, 0, 0);
      to += count;
      i = (i + count * di) | 0;
    } else {
      for (const stop = to + count; to < stop; to++, column++, i = (i + di) | 0)
        out[to] = totals[column] += a[i];
    }
    if ((done += count) === period) done = 0;
  }
};
