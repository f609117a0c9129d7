// Loops over evenly spaced small cells of float64. Each takes a cell from left to right.

import { isSum, type Reduction } from './reductions';

/** Reduces `count` cells, which start `step` apart from `start` on, into `out` from `to` on. */
type CellLoop = (
  reduction: Reduction,
  out: Float64Array,
  to: number,
  count: number,
  data: Float64Array,
  start: number,
  step: number,
  distances: readonly number[],
) => void;

export function loopFor(
  reduction: Reduction,
  data: Float64Array,
  step: number,
  distances: readonly number[],
): CellLoop {
  if (!isSum(reduction)) return foldCells;
  if (distances.length === 9) return sumNines;
  const areSquares =
    step === 2 && distances.length === 4 && distances[1] === 1 && distances[3] === distances[2] + 1;
  return areSquares && data.length < 2 ** 30 ? sumSquares : sumCells;
}

/** One loop for each reduction, so that nothing is decided inside it. */
const foldCells: CellLoop = (reduction, out, to, count, data, start, step, distances) => {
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
const sumCells: CellLoop = (reduction, out, to, count, data, start, step, distances) => {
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
  for (; count > 0; count--, start = (start + step) | 0) {
    let sum = 0;
    for (let k = 0; k < distances.length; k++) sum += data[(start + distances[k]) | 0];
    out[to++] = sum / divisor;
  }
};

/** Cells of nine, such as 3×3 windows, with their distances in registers. */
const sumNines: CellLoop = (reduction, out, to, count, data, start, step, distances) => {
  const divisor = reduction === 'mean' ? 9 : 1;
  const { 1: b, 2: c, 3: d, 4: e, 5: f, 6: g, 7: h, 8: i } = distances;
  const end = (to + count) | 0;
  for (to |= 0, start |= 0, step |= 0; to < end; to++, start = (start + step) | 0) {
    let sum = 0 + data[start] + data[(start + b) | 0] + data[(start + c) | 0];
    sum = sum + data[(start + d) | 0] + data[(start + e) | 0] + data[(start + f) | 0];
    sum = sum + data[(start + g) | 0] + data[(start + h) | 0] + data[(start + i) | 0];
    out[to] = sum / divisor;
  }
};

/** 2×2 cells side by side, four a turn. A quarter is exact. `sumBlock` explains the masks. */
const sumSquares: CellLoop = (reduction, out, to, count, data, start, step, distances) => {
  const scale = reduction === 'mean' ? 0.25 : 1;
  const end = (to + (count & ~3)) | 0;
  let i = start & 0x3fffffff;
  let j = (start + distances[2]) & 0x3fffffff;
  for (to |= 0; to < end; to = (to + 4) | 0, i = (i + 8) & 0x3fffffff, j = (j + 8) & 0x3fffffff) {
    const sum0 = 0 + data[i] + data[i + 1] + data[j] + data[j + 1];
    const sum1 = 0 + data[i + 2] + data[i + 3] + data[j + 2] + data[j + 3];
    const sum2 = 0 + data[i + 4] + data[i + 5] + data[j + 4] + data[j + 5];
    const sum3 = 0 + data[i + 6] + data[i + 7] + data[j + 6] + data[j + 7];
    out[to] = sum0 * scale;
    out[(to + 1) | 0] = sum1 * scale;
    out[(to + 2) | 0] = sum2 * scale;
    out[(to + 3) | 0] = sum3 * scale;
  }
  sumCells(reduction, out, to, count & 3, data, i, step, distances);
};
