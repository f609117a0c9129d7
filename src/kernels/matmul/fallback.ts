import { Kind } from '../element';
import { AREA, DEEPEST, HEAP, type Kernel, TALLEST } from './kernel';

/** The side of a tile: the square of sums that the inner loop keeps in local variables. */
const TILE = 4;

const padded = (columns: number): number => (columns + TILE - 1) & -TILE;

/**
 * The JavaScript kernel. Its heap is float64 for either element type, so that its loops see one
 * kind of array. As in the WebAssembly kernel, tiles overhang the last row and column, and what
 * they read there reaches only sums that lie outside the product.
 */
export function createFallbackKernel(): Kernel {
  const heap = new Float64Array(HEAP);
  const panels = heap.subarray(2 * AREA);
  const strip = new Float64Array(TILE * DEEPEST);
  const starts = new Int32Array(TALLEST);
  const distances = new Int32Array(DEEPEST);

  /** Adds the strip of a times one panel of b to the tile of the product at `at0`. */
  // prettier-ignore
  function tile(at0: number, stride: number, panel: number, depth: number): void {
    const c = heap, at1 = at0 + stride, at2 = at1 + stride, at3 = at2 + stride;
    let s00 = c[at0], s01 = c[at0 + 1], s02 = c[at0 + 2], s03 = c[at0 + 3];
    let s10 = c[at1], s11 = c[at1 + 1], s12 = c[at1 + 2], s13 = c[at1 + 3];
    let s20 = c[at2], s21 = c[at2 + 1], s22 = c[at2 + 2], s23 = c[at2 + 3];
    let s30 = c[at3], s31 = c[at3 + 1], s32 = c[at3 + 2], s33 = c[at3 + 3];
    for (let k = 0; k < depth * TILE; k += TILE, panel += TILE) {
      const y0 = panels[panel], y1 = panels[panel + 1];
      const y2 = panels[panel + 2], y3 = panels[panel + 3];
      const x0 = strip[k], x1 = strip[k + 1], x2 = strip[k + 2], x3 = strip[k + 3];
      s00 += x0 * y0; s01 += x0 * y1; s02 += x0 * y2; s03 += x0 * y3;
      s10 += x1 * y0; s11 += x1 * y1; s12 += x1 * y2; s13 += x1 * y3;
      s20 += x2 * y0; s21 += x2 * y1; s22 += x2 * y2; s23 += x2 * y3;
      s30 += x3 * y0; s31 += x3 * y1; s32 += x3 * y2; s33 += x3 * y3;
    }
    c[at0] = s00; c[at0 + 1] = s01; c[at0 + 2] = s02; c[at0 + 3] = s03;
    c[at1] = s10; c[at1 + 1] = s11; c[at1 + 2] = s12; c[at1 + 3] = s13;
    c[at2] = s20; c[at2 + 1] = s21; c[at2 + 2] = s22; c[at2 + 3] = s23;
    c[at3] = s30; c[at3 + 1] = s31; c[at3 + 2] = s32; c[at3 + 3] = s33;
  }

  return {
    kind: Kind.Float64,
    heap,
    starts,
    distances,
    multiplyBlock(to, rows, depth, columns, a, b, bRowStride, bColumnStride, resume) {
      const stride = padded(columns);
      if (!resume) heap.fill(0, to, to + rows * stride);
      // Four columns of b, and then four rows of a, are interleaved as a tile reads them.
      for (let left = 0, next = 0; left < columns; left += TILE) {
        for (let k = 0, from = b + left * bColumnStride; k < depth; k++, from += bRowStride)
          for (let j = 0; j < TILE; j++) panels[next++] = heap[from + j * bColumnStride];
      }
      for (let top = 0; top < rows; top += TILE) {
        for (let i = 0; i < TILE; i++) {
          const row = a + starts[top + i];
          for (let k = 0; k < depth; k++) strip[k * TILE + i] = heap[row + distances[k]];
        }
        for (let left = 0; left < columns; left += TILE)
          tile(to + top * stride + left, stride, left * depth, depth);
      }
    },
    closeUp(to, rows, columns) {
      const stride = padded(columns);
      if (stride === columns) return;
      for (let from = to; rows > 0; rows--, from += stride)
        for (let j = 0; j < columns; j++) heap[to++] = heap[from + j];
    },
  };
}
