import { byColumns, copyIn, describe } from './heap';
import { AREA, DEPTH, type Floats, type Kernel, type Matrices, SIDE } from './kernel';
import { Sums } from './sums';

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
  const aDown = byColumns(a, m, p);
  const bDown = byColumns(b, p, n);
  // The tables outlast a block, and most blocks are the size of the one before.
  let describedRows = 0;
  let describedDepth = 0;
  for (let i = 0; i < m; i += SIDE) {
    const rows = Math.min(SIDE, m - i);
    for (let j = 0; j < n; j += SIDE) {
      const columns = Math.min(SIDE, n - j);
      const sums = new Sums(kernel, rows, columns);
      for (let k = 0; k < p; k += DEPTH) {
        const depth = Math.min(DEPTH, p - k);
        if (rows !== describedRows || depth !== describedDepth)
          describe(kernel, (describedRows = rows), (describedDepth = depth), aDown);
        copyIn(kernel, 0, a, i, k, rows, depth, aDown);
        copyIn(kernel, AREA, b, k, j, depth, columns, bDown);
        sums.add(0, depth, bDown);
      }
      sums.finish(out, outOffset + i * n + j, n);
    }
  }
}
