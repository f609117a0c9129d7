import type { Matrices } from './kernel';

/**
 * Multiplies m×4 by 4×4 in float64, reading each element once. A sum starts from 0
 * like those of the other paths, since that decides the sign of a zero.
 */
export function multiplyByFour(
  out: Float64Array,
  to: number,
  a: Matrices,
  b: Matrices,
  m: number,
): void {
  const { data: x, rowStride, columnStride } = a;
  const { data: y, rowStride: down, columnStride: right } = b;
  const row0 = b.offset;
  const row1 = row0 + down;
  const row2 = row1 + down;
  const row3 = row2 + down;
  const right2 = right + right;
  const right3 = right2 + right;
  // prettier-ignore
  const
    b00 = y[row0], b01 = y[row0 + right], b02 = y[row0 + right2], b03 = y[row0 + right3],
    b10 = y[row1], b11 = y[row1 + right], b12 = y[row1 + right2], b13 = y[row1 + right3],
    b20 = y[row2], b21 = y[row2 + right], b22 = y[row2 + right2], b23 = y[row2 + right3],
    b30 = y[row3], b31 = y[row3 + right], b32 = y[row3 + right2], b33 = y[row3 + right3];
  for (let row = a.offset; m > 0; m--, row += rowStride) {
    let from = row;
    const a0 = x[from];
    const a1 = x[(from += columnStride)];
    const a2 = x[(from += columnStride)];
    const a3 = x[from + columnStride];
    out[to++] = 0 + a0 * b00 + a1 * b10 + a2 * b20 + a3 * b30;
    out[to++] = 0 + a0 * b01 + a1 * b11 + a2 * b21 + a3 * b31;
    out[to++] = 0 + a0 * b02 + a1 * b12 + a2 * b22 + a3 * b32;
    out[to++] = 0 + a0 * b03 + a1 * b13 + a2 * b23 + a3 * b33;
  }
}
