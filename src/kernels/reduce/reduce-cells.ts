// Reducing every cell of a nest, with no object for a cell. Each answer comes from the operations
// of reductions.ts in their order, so it is the same to the bit.

import { BLOCK, Blocks, fillBlocks, scratch } from '../blocks';
import { copyLine } from '../copy';
import { Kind, readNumber } from '../element';
import { type Axes, Cursor, distancesOf, merge, type Strided } from '../strided';
import { loopFor } from './cell-loops';
import { reduceColumns, Strip, WIDTH } from './columns';
import { FEW, reduceBlocks, type Reduction } from './reductions';

/** Fewer cells than this do not repay converting or reducing them together. */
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
    cellSize | 0,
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

const ofLargeCells: Plan = (reduction, frame, step, { extents, strides }, size) => {
  const blocks = new Blocks({ kind: frame.kind, data: frame.data, offset: 0, extents, strides }, 0);
  const { cursor } = blocks;
  // Where cells lie closer together than a cell's own elements, they are taken row by row.
  const strip = Math.abs(step) < Math.abs(cursor.step) ? new Strip(frame, step, cursor) : null;
  return (out, to, count, start) => {
    for (let width; count > 0; count -= width, to += width, start += width * step) {
      cursor.restart(start);
      if (strip && count >= MIN_STRIP) {
        strip.width = width = Math.min(count, WIDTH);
        reduceColumns(reduction, out, to, strip, size);
      } else {
        width = 1;
        out[to] = reduceBlocks(reduction, blocks, size);
      }
    }
  };
};

const ofSmallCells: Plan = (reduction, frame, step, cell, size) => {
  if (frame.kind !== Kind.Float64) return ofConvertedCells(reduction, frame, step, cell, size);
  const data = frame.data as Float64Array;
  const distances = distancesOf(cell, size);
  const loop = loopFor(reduction, data, step, distances);
  return (out, to, count, start) => loop(reduction, out, to, count, data, start, step, distances);
};

/** Cells that lie side by side make up a few contiguous rows, which are converted whole. */
const ofConvertedCells: Plan = (reduction, frame, step, cell, size) => {
  const ofGathered = ofGatheredCells(reduction, frame, step, cell, size);
  const [{ extents, strides }] = merge(cell);
  const length = strides.at(-1) === 1 ? extents.at(-1)! : 1;
  if (step < 1 || step > 4 * length) return ofGathered;

  const rows = (size / length) | 0;
  const pitch = (BLOCK / rows) | 0;
  const width = ((pitch - length) / step + 1) | 0;
  const inSource = distancesOf(cell, size);
  const distances = distancesOf({ extents: [rows, length], strides: [pitch, 1] }, size);
  const block = scratch(0);
  const loop = loopFor(reduction, block, step, distances);
  return (out, to, count, start) => {
    while (count >= MIN_STRIP) {
      const cells = Math.min(count, width);
      const span = (cells - 1) * step + length;
      for (let row = 0; row < rows; row++) {
        const from = start + inSource[row * length];
        copyLine(Kind.Float64, block, row * pitch, 1, frame.kind, frame.data, from, 1, span);
      }
      loop(reduction, out, to, cells, block, 0, step, distances);
      to += cells;
      count -= cells;
      start += cells * step;
    }
    ofGathered(out, to, count, start);
  };
};

/** Any other cells are converted an element at a time. */
const ofGatheredCells: Plan = (reduction, { kind, data }, step, cell, size) => {
  const width = (BLOCK / size) | 0;
  const inSource = distancesOf(cell, size);
  const distances = distancesOf({ extents: [size], strides: [1] }, size);
  const block = scratch(0);
  const loop = loopFor(reduction, block, size, distances);
  return (out, to, count, start) => {
    for (; count > 0; count -= width, to += width) {
      const cells = Math.min(count, width);
      for (let i = 0; i < cells * size; start = (start + step) | 0)
        for (let k = 0; k < size; k++)
          block[i++] = readNumber(kind, data, (start + inSource[k]) | 0);
      loop(reduction, out, to, cells, block, 0, size, distances);
    }
  };
};
