// Reducing every cell of a nest, with no object for a cell. Each answer comes from the operations
// of reductions.ts in their order, so it is the same to the bit.

import { BLOCK, Blocks, fillBlocks, scratch } from './blocks';
import { copyLine } from './copy';
import { Kind } from './element';
import { FEW, isSum, reduceBlocks, reduceFew, type Reduction } from './reductions';
import { type Axes, Cursor, distancesOf, merge, type Strided } from './strided';

/** Fewer cells than this do not repay converting them together. */
const MIN_STRIP = 8;

/** Reduces the cell that starts at each position of `frame` into `out`. A cell is not empty. */
export function reduceCells(
  reduction: Reduction,
  out: Strided<number>,
  frame: Strided<number>,
  cell: Axes,
  cellSize: number,
): void {
  const starts = new Cursor(frame, frame.offset);
  const { step } = starts;
  const reduceStrip = (cellSize > FEW ? ofLargeCells : ofSmallCells)(
    reduction,
    frame,
    step,
    cell,
    cellSize,
  );
  fillBlocks(out, (target, to, count) => {
    for (const end = to + count; to < end; to += count) {
      count = starts.run(end - to);
      reduceStrip(target, to, count, starts.pass(count));
    }
  });
}

/** Reduces `count` evenly spaced cells, the first of which is at `start`, into `out` from `to` on. */
type ReduceStrip = (out: Float64Array, to: number, count: number, start: number) => void;

type Plan = (
  reduction: Reduction,
  frame: Strided<number>,
  step: number,
  cell: Axes,
  size: number,
) => ReduceStrip;

const ofLargeCells: Plan = (reduction, { kind, data }, step, { extents, strides }, size) => {
  const blocks = new Blocks({ kind, data, offset: 0, extents, strides }, 0);
  return (out, to, count, start) => {
    for (; count > 0; count--, start += step) {
      blocks.cursor.restart(start);
      out[to++] = reduceBlocks(reduction, blocks, size);
    }
  };
};

const ofSmallCells: Plan = (reduction, { kind, data }, step, cell, size) => {
  const distances = distancesOf(cell, size);
  const reduceRun = !isSum(reduction) ? foldRun : size === 4 ? sumRunOfFours : sumRun;
  if (kind === Kind.Float64) {
    return (out, to, count, start) =>
      reduceRun(reduction, out, to, count, data as Float64Array, start, step, distances);
  }

  // A strip of cells that lie side by side is a few contiguous rows, which are converted whole.
  const [{ extents, strides }] = merge(cell);
  const length = strides.at(-1) === 1 ? extents.at(-1)! : 1;
  const rows = (size / length) | 0;
  const pitch = (BLOCK / rows) | 0;
  const converted = distancesOf({ extents: [rows, length], strides: [pitch, 1] }, size);
  const width = step > 0 && step <= 4 * length ? ((pitch - length) / step + 1) | 0 : 0;
  return (out, to, count, start) => {
    while (Math.min(count, width) >= MIN_STRIP) {
      const cells = Math.min(count, width);
      const span = (cells - 1) * step + length;
      for (let row = 0; row < rows; row++) {
        const from = start + distances[row * length];
        copyLine(Kind.Float64, scratch(0), row * pitch, 1, kind, data, from, 1, span);
      }
      reduceRun(reduction, out, to, cells, scratch(0), 0, step, converted);
      to += cells;
      count -= cells;
      start += cells * step;
    }
    for (; count > 0; count--, start += step)
      out[to++] = reduceFew(reduction, kind, data, start, distances);
  };
};

/** Reduces `count` cells, which start `step` apart from `start` on, into `out` from `to` on. */
type ReduceRun = (
  reduction: Reduction,
  out: Float64Array,
  to: number,
  count: number,
  data: Float64Array,
  start: number,
  step: number,
  distances: readonly number[],
) => void;

/** One loop for each reduction, so that nothing is decided inside it. */
const foldRun: ReduceRun = (reduction, out, to, count, data, start, step, distances) => {
  const size = distances.length;
  for (; count > 0; count--, start = (start + step) | 0) {
    let x = data[start];
    if (reduction === 'max')
      for (let k = 1; k < size; k++) x = Math.max(x, data[(start + distances[k]) | 0]);
    else if (reduction === 'min')
      for (let k = 1; k < size; k++) x = Math.min(x, data[(start + distances[k]) | 0]);
    else for (let k = 1; k < size; k++) x *= data[(start + distances[k]) | 0];
    out[to++] = x;
  }
};

/** Four cells go together, so that their additions overlap. */
const sumRun: ReduceRun = (reduction, out, to, count, data, start, step, distances) => {
  const divisor = reduction === 'mean' ? distances.length : 1;
  for (; count >= 4; count -= 4, start = (start + 4 * step) | 0) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    for (let k = 0; k < distances.length; k++) {
      let position = (start + distances[k]) | 0;
      sum0 += data[position];
      sum1 += data[(position = (position + step) | 0)];
      sum2 += data[(position = (position + step) | 0)];
      sum3 += data[(position + step) | 0];
    }
    out[to++] = sum0 / divisor;
    out[to++] = sum1 / divisor;
    out[to++] = sum2 / divisor;
    out[to++] = sum3 / divisor;
  }
  for (; count > 0; count--, start += step)
    out[to++] = reduceFew(reduction, Kind.Float64, data, start, distances);
};

/** Cells of four keep their distances in registers, and a quarter is exact, so nothing divides. */
const sumRunOfFours: ReduceRun = (reduction, out, to, count, data, start, step, distances) => {
  const scale = reduction === 'mean' ? 0.25 : 1;
  const second = distances[1];
  const third = distances[2];
  const fourth = distances[3];
  for (const end = to + count; to < end; to++, start = (start + step) | 0) {
    out[to] =
      (0 +
        data[start] +
        data[(start + second) | 0] +
        data[(start + third) | 0] +
        data[(start + fourth) | 0]) *
      scale;
  }
};
