import { AREA, DEPTH, type Floats, type Kernel, type Matrices, SIDE } from './kernel';

/** From this length on, `set` repays the view that it needs. */
const LONG_RUN = 40;

/** Copies `count` strided lines of `length` elements into contiguous lines `pitch` apart. */
function copyLines(
  target: Floats,
  to: number,
  pitch: number,
  source: Floats,
  from: number,
  lineStride: number,
  step: number,
  count: number,
  length: number,
): void {
  if (pitch === length && lineStride === length * step) {
    length *= count;
    count = 1;
  }
  for (let line = 0; line < count; line++, to += pitch, from += lineStride) {
    if (step === 1 && length >= LONG_RUN) target.set(source.subarray(from, from + length), to);
    else for (let i = 0; i < length; i++) target[to + i] = source[from + i * step];
  }
}

/**
 * Copies a block into the heap, by rows or by columns, whichever reads the source in order.
 * Returns whether it went by columns.
 */
function copyIn(
  heap: Floats,
  to: number,
  source: Matrices,
  top: number,
  left: number,
  rows: number,
  columns: number,
): boolean {
  const { data, offset, rowStride, columnStride } = source;
  const from = offset + top * rowStride + left * columnStride;
  const byColumns = columns === 1 || (rows > 1 && Math.abs(rowStride) < Math.abs(columnStride));
  if (byColumns) copyLines(heap, to, rows, data, from, columnStride, rowStride, columns, rows);
  else copyLines(heap, to, columns, data, from, rowStride, columnStride, rows, columns);
  return byColumns;
}

/** Multiplies matrices of any size by passing them through a kernel's heap a block at a time. */
export function multiplyBlocked(
  kernel: Kernel,
  out: Floats,
  outOffset: number,
  a: Matrices,
  b: Matrices,
  m: number,
  p: number,
  n: number,
): void {
  const { heap } = kernel;
  for (let i = 0; i < m; i += SIDE) {
    const rows = Math.min(SIDE, m - i);
    for (let j = 0; j < n; j += SIDE) {
      const columns = Math.min(SIDE, n - j);
      let stride = 0;
      for (let k = 0; k < p; k += DEPTH) {
        const depth = Math.min(DEPTH, p - k);
        const aByColumns = copyIn(heap, 0, a, i, k, rows, depth);
        const bByColumns = copyIn(heap, AREA, b, k, j, depth, columns);
        stride = kernel.multiplyBlock(
          rows,
          depth,
          columns,
          aByColumns ? 1 : depth,
          aByColumns ? rows : 1,
          bByColumns ? 1 : columns,
          bByColumns ? depth : 1,
          k > 0,
        );
      }
      copyLines(out, outOffset + i * n + j, n, heap, 3 * AREA, stride, 1, rows, columns);
    }
  }
}
