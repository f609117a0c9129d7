import type { Data } from './dtype';
import { Cursor, type Strided } from './strided';

/**
 * Fills `out` with the weighted sum of the window that starts at each position of `frame`. A
 * window has the frame's strides and the kernel's extents, and `weights` is the kernel row-major.
 */
export function correlateInto(
  out: Data<number>,
  frame: Strided<number>,
  extents: readonly number[],
  weights: Float64Array,
): void {
  const window = new Cursor({ extents, strides: frame.strides }, 0);
  const distances = Int32Array.from(weights, () => window.next());
  const cursor = new Cursor(frame, frame.offset);
  for (let i = 0; i < out.length; i++) {
    const start = cursor.next();
    let total = 0;
    for (let k = 0; k < weights.length; k++) total += frame.data[start + distances[k]] * weights[k];
    out[i] = total;
  }
}
