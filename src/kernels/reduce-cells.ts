// Reducing every cell of a nest, with no object for a cell. Each answer comes from the operations
// of reductions.ts in their order, so it is the same to the bit.

import { BLOCK, Blocks, fillBlocks, scratch } from './blocks';
import { copyLine } from './copy';
import { Kind } from './element';
import { FEW, identityOf, isSum, join, reduceBlocks, type Reduction, sumFew } from './reductions';
import { type Axes, Cursor, distancesOf, type Strided } from './strided';

/** Reduces the cell that starts at each position of `frame` into `out`. A cell is not empty. */
export function reduceCells(
  reduction: Reduction,
  out: Strided<number>,
  frame: Strided<number>,
  cell: Axes,
  cellSize: number,
): void {
  const { kind, data } = frame;
  const starts = new Cursor(frame, frame.offset);
  if (cellSize > FEW) {
    const { extents, strides } = cell;
    const blocks = new Blocks({ kind, data, offset: 0, extents, strides }, 0);
    return fillBlocks(out, (target, to, count) => {
      for (const end = to + count; to < end; to++) {
        blocks.cursor.restart(starts.next());
        target[to] = reduceBlocks(reduction, blocks, cellSize);
      }
    });
  }

  const { step } = starts;
  const distances = distancesOf(cell, cellSize);
  const reduceRun = !isSum(reduction) ? foldRun : cellSize === 4 ? sumRunOfFours : sumRun;
  // Other dtypes go through a scratch, whose line k holds element k of up to `width` cells.
  const width = (BLOCK / cellSize) | 0;
  const lines = distancesOf({ extents: [cellSize], strides: [width] }, cellSize);
  fillBlocks(out, (target, to, count) => {
    for (const end = to + count; to < end; to += count) {
      count = starts.run(kind === Kind.Float64 ? end - to : Math.min(end - to, width));
      const start = starts.pass(count);
      if (kind === Kind.Float64) {
        reduceRun(reduction, target, to, count, data as Float64Array, start, step, distances);
      } else {
        for (let k = 0; k < cellSize; k++)
          copyLine(
            Kind.Float64,
            scratch(0),
            lines[k],
            1,
            kind,
            data,
            start + distances[k],
            step,
            count,
          );
        reduceRun(reduction, target, to, count, scratch(0), 0, 1, lines);
      }
    }
  });
}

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

const foldRun: ReduceRun = (reduction, out, to, count, data, start, step, distances) => {
  const identity = identityOf(reduction);
  for (; count > 0; count--, start = (start + step) | 0) {
    let result = +identity;
    for (let k = 0; k < distances.length; k++)
      result = join(reduction, result, data[(start + distances[k]) | 0]);
    out[to++] = result;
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
  for (; count > 0; count--, start += step) out[to++] = sumFew(data, start, distances) / divisor;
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
