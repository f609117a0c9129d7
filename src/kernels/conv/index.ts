// Convolution as a matrix product whose left operand, a row for each window, is never written out.
// The places of the window are cut into tiles, and the window into parts: a tile by a part is a
// block of that operand. The patch of the input that it covers is copied to the kernel's heap, where
// the kernel's tables say how the windows overlap.

import { copy } from '../copy';
import { kernelFor } from '../matmul';
import { copyIn } from '../matmul/heap';
import {
  AREA,
  DEEPEST,
  type Floats,
  type Kernel,
  type Matrices,
  SIDE,
  TALLEST,
} from '../matmul/kernel';
import { Sums } from '../matmul/sums';
import { distance, merge, rowMajor, type Strided } from '../strided';
import { forEachBox, largestBox, tabulateDistances, volume } from './boxes';

/** The most filters in a block: a whole number of tiles, whose deepest part fits an AREA. */
const FILTERS = 416;

/** How a window moves along each axis of the input. Along the channels it has one place. */
export interface Sweep {
  /** The window's extents: 1 along a batch, and all the channels. */
  window: readonly number[];
  places: readonly number[];
  steps: readonly number[];
  /** The zeros before the input. There are as many after it as the last place needs. */
  margins: readonly number[];
}

/**
 * Fills `out`, which is zeroed and has a row for each place and a column for each filter. `filters`
 * has the axes of a window, but for a batch's, and then one more. The order in which a
 * window's terms are added does not depend on its place, or on the size of `x`.
 */
export function convolveInto(
  out: Floats,
  x: Strided,
  filters: Strided<number>,
  sweep: Sweep,
): void {
  if (out.length === 0 || filters.extents.includes(0)) return;
  const { window, places, steps, margins } = sweep;
  const width = filters.extents[filters.extents.length - 1] | 0;
  const strides = [0, ...filters.strides].slice(-window.length - 1);
  const weights = { ...filters, extents: [...window, width], strides };
  const kernel = kernelFor(out);
  const matrix = asMatrix(weights);
  const copyPart = (corner: readonly number[], size: readonly number[]): void =>
    copyBox(kernel, AREA, rowMajor(size), weights, corner, size);

  const covered = (tile: readonly number[], taps: readonly number[]): number[] =>
    tile.map((count, axis) => (count - 1) * steps[axis] + taps[axis]);
  const fits = (tile: readonly number[], taps: readonly number[]): boolean =>
    volume(covered(tile, taps)) <= AREA;
  const fullPart = largestBox(window, DEEPEST);
  // A patch with all the channels is copied in long runs, which is worth a somewhat smaller tile.
  const channels = window[window.length - 1];
  const least = channels > 2 * DEEPEST ? fullPart : [...fullPart.slice(0, -1), channels];
  // A thin layer does so little for each place that only a tall tile repays setting it up.
  const height = volume(window) <= 32 && width <= 16 ? TALLEST : SIDE;
  const fullTile = largestBox(places, height, (tile) => fits(tile, least));
  // Neighbouring parts cover much the same input, so a patch serves as many as fit: a span.
  const tapsOf = (parts: readonly number[]): number[] =>
    parts.map((count, axis) => Math.min(count * fullPart[axis], window[axis]));
  const parts = window.map((extent, axis) => Math.ceil(extent / fullPart[axis]));
  const fullSpan = tapsOf(largestBox(parts, AREA, (some) => fits(fullTile, tapsOf(some))));
  const pitches = rowMajor(covered(fullTile, fullSpan));
  const leaps = pitches.map((pitch, axis) => pitch * steps[axis]);

  for (let left = 0; left < width; left += FILTERS) {
    const columns = Math.min(FILTERS, width - left);
    let top = 0;
    let rows = 0;
    let depth = 0;
    forEachBox(places, fullTile, (place, tile) => {
      // Boxes with as many positions have the same extents, and so the same table.
      if (rows !== volume(tile)) tabulateDistances(kernel.starts, tile, leaps);
      rows = volume(tile) | 0;
      const sums = new Sums(kernel, rows, columns);
      let done = 0;
      forEachBox(window, fullSpan, (first, span) => {
        const corner = place.map((at, axis) => at * steps[axis] + first[axis] - margins[axis]);
        copyBox(kernel, 0, pitches, x, corner, covered(tile, span));
        forEachBox(span, fullPart, (tap, part) => {
          if (depth !== volume(part)) tabulateDistances(kernel.distances, part, pitches);
          depth = volume(part) | 0;
          // The weights of a window that is all one part stay in the heap.
          if (top === 0 || volume(parts) > 1) {
            if (matrix) copyIn(kernel, AREA, matrix, done, left, depth, columns, false);
            else copyPart([...tap.map((at, axis) => first[axis] + at), left], [...part, columns]);
          }
          done += depth;
          sums.add(distance(tap, pitches) | 0, depth, false);
        });
      });
      sums.finish(out, (top * width + left) | 0, width);
      top += rows;
    });
  }
}

/** The weights with a row for each tap, which are quicker to copy, if the taps are evenly spaced. */
function asMatrix({ kind, data, offset, extents, strides }: Strided<number>): Matrices | null {
  const [taps] = merge({ extents: extents.slice(0, -1), strides });
  const columnStride = strides[strides.length - 1] | 0;
  if (taps.extents.length > 1) return null;
  return { kind, data, offset, rowStride: taps.strides[0], columnStride };
}

/** Copies a box of `source` into the heap, with zeros wherever it overhangs. */
function copyBox(
  { kind, heap }: Kernel,
  to: number,
  strides: readonly number[],
  source: Strided,
  corner: readonly number[],
  size: readonly number[],
): void {
  const first = corner.map((at) => Math.max(at, 0));
  const extents = corner.map((at, axis) =>
    Math.max(Math.min(at + size[axis], source.extents[axis]) - first[axis], 0),
  );
  if (volume(extents) < volume(size)) heap.fill(0, to, to + size[0] * strides[0]);
  const offset = (to + distance(first, strides) - distance(corner, strides)) | 0;
  const from = (source.offset + distance(first, source.strides)) | 0;
  copy(
    { kind, data: heap, offset, extents, strides },
    { kind: source.kind, data: source.data, offset: from, extents, strides: source.strides },
  );
}
