// Reducing long cells that lie side by side, as the columns of a matrix do. The buffer is read row
// by row, and each column has running results of its own. A column still meets the operations of
// reductions.ts and sum.ts in their order, so its answer is the same to the bit.

import { BLOCK, scratch } from '../blocks';
import { copyLine } from '../copy';
import { Kind } from '../element';
import type { Cursor, Strided } from '../strided';
import { identityOf, isSum, type Reduction } from './reductions';
import { halfOf } from './sum';

/** The most columns that go together. Eight rows of them fill a block. */
export const WIDTH = 1024;

/** Some neighbouring columns, read up to eight rows at a time as float64. */
export class Strip {
  /** The buffer that holds the latest rows, and where in it each starts. */
  readonly data: Float64Array;
  readonly starts = new Int32Array(8);
  width = 0;

  /** `rows` runs down the first column, and the others follow it `step` apart. */
  constructor(
    private readonly source: Strided<number>,
    private readonly step: number,
    readonly rows: Cursor,
  ) {
    this.data =
      source.kind === Kind.Float64 && step === 1 ? (source.data as Float64Array) : scratch(0);
  }

  read(count: number): void {
    const { data, source, starts, width } = this;
    for (let k = 0; k < count; k++) {
      const from = this.rows.next();
      starts[k] = data === source.data ? from : k * width;
      if (data !== source.data)
        copyLine(
          Kind.Float64,
          data,
          k * width,
          1,
          source.kind,
          source.data,
          from,
          this.step,
          width,
        );
    }
  }
}

/** Reduces `size` rows of the strip into `out` from `to` on. */
export function reduceColumns(
  reduction: Reduction,
  out: Float64Array,
  to: number,
  strip: Strip,
  size: number,
): void {
  const { data, starts, width } = strip;
  if (isSum(reduction)) {
    const sums = sumPairwise(strip, size, 0);
    const divisor = reduction === 'mean' ? size : 1;
    for (let k = 0; k < width; k++) out[to + k] = sums[k] / divisor;
    return;
  }
  out.fill(identityOf(reduction), to, to + width);
  for (; size > 0; size--) {
    strip.read(1);
    foldRow(reduction, out, to, data, starts[0], width);
  }
}

function foldRow(
  reduction: Reduction,
  out: Float64Array,
  to: number,
  data: Float64Array,
  i: number,
  width: number,
): void {
  const end = (to + width) | 0;
  if (reduction === 'max') for (; to < end; to++, i++) out[to] = Math.max(out[to], data[i]);
  else if (reduction === 'min') for (; to < end; to++, i++) out[to] = Math.min(out[to], data[i]);
  else for (; to < end; to++, i++) out[to] *= data[i];
}

/** The running sums for each depth of halving: those of the even rows, then those of the odd. */
const partials: Float64Array[] = [];

/** The sums of the next `count` rows, which last until the next call at this depth. */
function sumPairwise(strip: Strip, count: number, depth: number): Float64Array {
  const { data, starts, width } = strip;
  if (count > BLOCK) {
    const half = halfOf(count);
    const sums = sumPairwise(strip, half, depth);
    return addRow(sums, sumPairwise(strip, count - half, depth + 1), 0, width);
  }
  const sums = (partials[depth] ??= new Float64Array(2 * WIDTH)).fill(0, 0, 2 * width);
  for (; count >= 8; count -= 8) {
    strip.read(8);
    addFourRows(sums, 0, width, data, starts[0], starts[2], starts[4], starts[6]);
    addFourRows(sums, width, 2 * width, data, starts[1], starts[3], starts[5], starts[7]);
  }
  strip.read(count);
  for (let k = 0; k < count; k++) addRow(sums, data, starts[k], width);
  return addRow(sums, sums, width, width);
}

function addRow(sums: Float64Array, data: Float64Array, i: number, width: number): Float64Array {
  for (let k = 0; k < width; k++) sums[k] += data[(i + k) | 0];
  return sums;
}

function addFourRows(
  sums: Float64Array,
  to: number,
  end: number,
  data: Float64Array,
  i: number,
  j: number,
  k: number,
  l: number,
): void {
  for (; to < end; to++, i = (i + 1) | 0, j = (j + 1) | 0, k = (k + 1) | 0, l = (l + 1) | 0)
    sums[to] += data[i] + data[j] + (data[k] + data[l]);
}
