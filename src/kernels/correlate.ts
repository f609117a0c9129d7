import { fillBlocks } from './blocks';
import { Cursor, distancesOf, type Strided } from './strided';

/**
 * Fills `out` with the weighted sum of the window that starts at each position of `frame`, which is
 * float64. A window has the frame's strides and the kernel's extents, and `weights` is the kernel
 * row-major.
 */
export function correlateInto(
  out: Strided<number>,
  frame: Strided<number>,
  extents: readonly number[],
  weights: Float64Array,
): void {
  const data = frame.data as Float64Array;
  const distances = distancesOf({ extents, strides: frame.strides }, weights.length);
  const cursor = new Cursor(frame, frame.offset);
  fillBlocks(out, (target, to, count) => {
    for (const end = to + count; to < end; to += count) {
      count = cursor.run(end - to);
      correlateRun(target, to, count, data, cursor.pass(count), cursor.step, distances, weights);
    }
  });
}

/** Four windows go together, sharing each weight. */
function correlateRun(
  out: Float64Array,
  to: number,
  count: number,
  data: Float64Array,
  start: number,
  step: number,
  distances: readonly number[],
  weights: Float64Array,
): void {
  for (; count >= 4; count -= 4, start = (start + 4 * step) | 0) {
    let sum0 = 0;
    let sum1 = 0;
    let sum2 = 0;
    let sum3 = 0;
    for (let k = 0; k < distances.length; k++) {
      const weight = weights[k];
      let position = (start + distances[k]) | 0;
      sum0 += data[position] * weight;
      sum1 += data[(position = (position + step) | 0)] * weight;
      sum2 += data[(position = (position + step) | 0)] * weight;
      sum3 += data[(position + step) | 0] * weight;
    }
    out[to++] = sum0;
    out[to++] = sum1;
    out[to++] = sum2;
    out[to++] = sum3;
  }
  for (; count > 0; count--, start += step) {
    let sum = 0;
    for (let k = 0; k < distances.length; k++) sum += data[start + distances[k]] * weights[k];
    out[to++] = sum;
  }
}
