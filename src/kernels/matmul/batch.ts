import { kernelFor, multiply } from './index';
import { wasmKernels } from '../wasm/load';
import { holdsFloats, multiplyDirect } from './direct';
import { byColumns, copyIn, copyOut, describe } from './heap';
import { AREA, type Floats, type Kernel, type Matrices } from './kernel';

/** Matrices with no longer side than this go through the heap in groups. */
const SMALL = 48;

/** The most elements in a group, which keeps it in the cache. */
const GROUP = 4096;

/** `multiply` for `count` pairs of matrices, which lie `aStep` and `bStep` apart. */
export function multiplyBatch(
  out: Floats,
  to: number,
  a: Matrices,
  aStep: number,
  b: Matrices,
  bStep: number,
  count: number,
  m: number,
  p: number,
  n: number,
): void {
  // Matrices that continue one another's rows, by one matrix, make one tall product.
  if (bStep === 0 && (m === 1 || aStep === m * a.rowStride))
    return multiply(out, to, m === 1 ? { ...a, rowStride: aStep } : a, b, count * m, p, n);
  const isSmall = Math.max(m, p, n) <= SMALL && p > 0;
  const isThin = m * n <= 4 || (isSmall && n === 1);
  if (isSmall && !isThin && wasmKernels())
    return multiplyGroups(out, to, a, aStep, b, bStep, count, m, p, n);
  const each = isThin && holdsFloats(a) && holdsFloats(b) ? multiplyDirect : multiply;
  const x = { ...a };
  const y = { ...b };
  for (; count > 0; count--, to += m * n, x.offset += aStep, y.offset += bStep)
    each(out, to, x, y, m, p, n);
}

/** Copying a small matrix takes longer than multiplying it, unless many go at once. */
const multiplyGroups: typeof multiplyBatch = (out, to, a, aStep, b, bStep, total, m, p, n) => {
  const kernel = kernelFor(out);
  const aDown = byColumns(a, m, p);
  const bDown = byColumns(b, p, n);
  const rowStride = bDown ? 1 : n;
  const columnStride = bDown ? p : 1;
  const most = Math.floor(GROUP / Math.max(m * p, p * n, m * n));
  describe(kernel, m, p, aDown);
  for (let done = 0; done < total; done += most) {
    const count = Math.min(most, total - done);
    copyGroup(kernel, 0, { ...a, offset: a.offset + done * aStep }, aStep, count, m, p, aDown);
    copyGroup(kernel, AREA, { ...b, offset: b.offset + done * bStep }, bStep, count, p, n, bDown);
    for (let i = 0, at = 3 * AREA; i < count; i++, at += m * n) {
      kernel.multiplyBlock(
        at,
        m,
        p,
        n,
        i * m * p,
        AREA + i * p * n,
        rowStride,
        columnStride,
        false,
      );
      kernel.closeUp(at, m, n);
    }
    copyOut(out, to + done * m * n, n, kernel.heap, 3 * AREA, count * m, n);
  }
};

/** Copies matrices into the heap one after another, at one go if they continue one another's lines. */
function copyGroup(
  kernel: Kernel,
  to: number,
  matrix: Matrices,
  step: number,
  count: number,
  rows: number,
  columns: number,
  down: boolean,
): void {
  if (down && step === columns * matrix.columnStride)
    return copyIn(kernel, to, matrix, 0, 0, rows, count * columns, down);
  if (!down && step === rows * matrix.rowStride)
    return copyIn(kernel, to, matrix, 0, 0, count * rows, columns, down);
  for (; count > 0; count--, to += rows * columns, matrix.offset += step)
    copyIn(kernel, to, matrix, 0, 0, rows, columns, down);
}
