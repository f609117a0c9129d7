// Moving blocks into and out of a kernel's heap. This is where other dtypes are converted.

import { copyLine } from '../copy';
import { Kind } from '../element';
import type { Floats, Kernel, Matrices } from './kernel';

export const kindOfFloats = (data: Floats): Kind =>
  data instanceof Float32Array ? Kind.Float32 : Kind.Float64;

/** Whether a block of this size is read in order by going down its columns. */
export const byColumns = (source: Matrices, rows: number, columns: number): boolean =>
  columns === 1 || (rows > 1 && Math.abs(source.rowStride) < Math.abs(source.columnStride));

/** Copies a block to position `to` with no gaps: by columns if `down`, and else by rows. */
export function copyIn(
  { kind, heap }: Pick<Kernel, 'kind' | 'heap'>,
  to: number,
  source: Matrices,
  top: number,
  left: number,
  rows: number,
  columns: number,
  down: boolean,
): void {
  const { offset, rowStride, columnStride } = source;
  const step = down ? rowStride : columnStride;
  const lineStride = down ? columnStride : rowStride;
  let length = down ? rows : columns;
  if (lineStride === length * step) length = rows * columns;
  let from = (offset + top * rowStride + left * columnStride) | 0;
  for (const end = to + rows * columns; to < end; to += length, from = (from + lineStride) | 0)
    copyLine(kind, heap, to, 1, source.kind, source.data, from, step, length);
}

/** Copies the rows that lie together from position `from` into rows `pitch` apart. */
export function copyOut(
  out: Floats,
  to: number,
  pitch: number,
  source: Floats,
  from: number,
  rows: number,
  columns: number,
): void {
  const length = pitch === columns ? rows * columns : columns;
  for (const end = from + rows * columns; from < end; from += length, to += pitch)
    copyLine(kindOfFloats(out), out, to, 1, kindOfFloats(source), source, from, 1, length);
}

/** Fills a kernel's tables for a block of a that `copyIn` has laid out. */
export function describe(kernel: Kernel, rows: number, depth: number, down: boolean): void {
  const { starts, distances } = kernel;
  const rowStride = down ? 1 : depth;
  const columnStride = down ? rows : 1;
  for (let i = 0; i < rows; i++) starts[i] = Math.imul(i, rowStride);
  for (let k = 0; k < depth; k++) distances[k] = Math.imul(k, columnStride);
}
