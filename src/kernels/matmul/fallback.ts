import { AREA, type Kernel } from './kernel.js';

/** The side of a tile, the square of sums that the inner loop keeps in local variables. */
const TILE = 4;

/** The JavaScript kernel. It works in float64, so that its loops see one kind of array only. */
export function createFallbackKernel(): Kernel {
  const heap = new Float64Array(4 * AREA);
  const product = heap.subarray(2 * AREA);
  const packed = heap.subarray(3 * AREA);
  const strip = new Float64Array(TILE * 264);

  function pack(
    target: Float64Array,
    to: number,
    from: number,
    depth: number,
    across: number,
    along: number,
  ): void {
    for (let k = 0; k < depth; k++, from += along) {
      for (let lane = 0; lane < TILE; lane++) target[to++] = heap[from + lane * across];
    }
  }

  function tile(out0: number, stride: number, panel: number, depth: number): void {
    const out1 = out0 + stride,
      out2 = out1 + stride,
      out3 = out2 + stride;
    // prettier-ignore
    let s00 = product[out0], s01 = product[out0 + 1], s02 = product[out0 + 2], s03 = product[out0 + 3],
      s10 = product[out1], s11 = product[out1 + 1], s12 = product[out1 + 2], s13 = product[out1 + 3],
      s20 = product[out2], s21 = product[out2 + 1], s22 = product[out2 + 2], s23 = product[out2 + 3],
      s30 = product[out3], s31 = product[out3 + 1], s32 = product[out3 + 2], s33 = product[out3 + 3];
    for (let k = 0; k < depth * TILE; k += TILE) {
      const at = (panel + k) & 0xfffff;
      const y0 = packed[at],
        y1 = packed[at + 1],
        y2 = packed[at + 2],
        y3 = packed[at + 3];
      let x = strip[k];
      s00 += x * y0;
      s01 += x * y1;
      s02 += x * y2;
      s03 += x * y3;
      x = strip[k + 1];
      s10 += x * y0;
      s11 += x * y1;
      s12 += x * y2;
      s13 += x * y3;
      x = strip[k + 2];
      s20 += x * y0;
      s21 += x * y1;
      s22 += x * y2;
      s23 += x * y3;
      x = strip[k + 3];
      s30 += x * y0;
      s31 += x * y1;
      s32 += x * y2;
      s33 += x * y3;
    }
    product[out0] = s00;
    product[out0 + 1] = s01;
    product[out0 + 2] = s02;
    product[out0 + 3] = s03;
    product[out1] = s10;
    product[out1 + 1] = s11;
    product[out1 + 2] = s12;
    product[out1 + 3] = s13;
    product[out2] = s20;
    product[out2 + 1] = s21;
    product[out2 + 2] = s22;
    product[out2 + 3] = s23;
    product[out3] = s30;
    product[out3 + 1] = s31;
    product[out3 + 2] = s32;
    product[out3 + 3] = s33;
  }

  return {
    heap,
    multiplyBlock(
      rows,
      depth,
      columns,
      aRowStride,
      aColumnStride,
      bRowStride,
      bColumnStride,
      resume,
    ) {
      const stride = Math.ceil(columns / TILE) * TILE;
      if (!resume) product.fill(0, 0, rows * stride);
      for (let left = 0; left < columns; left += TILE) {
        pack(packed, left * depth, AREA + left * bColumnStride, depth, bColumnStride, bRowStride);
      }
      for (let top = 0; top < rows; top += TILE) {
        pack(strip, 0, top * aRowStride, depth, aRowStride, aColumnStride);
        for (let left = 0; left < columns; left += TILE)
          tile(top * stride + left, stride, left * depth, depth);
      }
      return stride;
    },
  };
}
