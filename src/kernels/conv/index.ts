// Convolution as a matrix product whose left operand, a row for each window, is never written out.
// The places of the window are cut into tiles, and the window into parts. For one tile and one part
// the patch of the input that they cover is copied to the kernel's heap, once, and the kernel's
// tables say where each window lies in it.

import { copy } from '../copy';
import { kernelFor } from '../matmul';
import { AREA, DEPTH, type Floats, type Kernel, SIDE } from '../matmul/kernel';
import { Sums } from '../matmul/sums';
import { distance, rowMajor, type Strided } from '../strided';
import { forEachBox, largestBox, tabulateDistances, volume } from './boxes';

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
export function convolveInto(out: Floats, x: Strided, filters: Strided, sweep: Sweep): void {
  if (out.length === 0 || filters.extents.includes(0)) return;
  const { window, places, steps, margins } = sweep;
  const width = filters.extents[filters.extents.length - 1] | 0;
  const strides = [0, ...filters.strides].slice(-window.length - 1);
  const weights = { ...filters, extents: [...window, width], strides };
  const kernel = kernelFor(out);

  const covered = (tile: readonly number[], part: readonly number[]): number[] =>
    tile.map((count, axis) => (count - 1) * steps[axis] + part[axis]);
  const fullPart = largestBox(window, DEPTH);
  const fullTile = largestBox(places, SIDE, (tile) => volume(covered(tile, fullPart)) <= AREA);
  const pitches = rowMajor(covered(fullTile, fullPart));
  const leaps = pitches.map((pitch, axis) => pitch * steps[axis]);
  const isOnePart = volume(fullPart) === volume(window);

  for (let left = 0; left < width; left += SIDE) {
    const columns = Math.min(SIDE, width - left);
    let top = 0;
    let rows = 0;
    forEachBox(places, fullTile, (place, tile) => {
      if (rows !== volume(tile)) tabulateDistances(kernel.starts, tile, leaps);
      rows = volume(tile) | 0;
      const sums = new Sums(kernel, rows, columns);
      forEachBox(window, fullPart, (tap, part) => {
        // A window of one part stays in the heap from the first tile on.
        if (top === 0 || !isOnePart) {
          tabulateDistances(kernel.distances, part, pitches);
          const extents = [...part, columns];
          copyBox(kernel, AREA, rowMajor(extents), weights, [...tap, left], extents);
        }
        const corner = place.map((at, axis) => at * steps[axis] + tap[axis] - margins[axis]);
        copyBox(kernel, 0, pitches, x, corner, covered(tile, part));
        sums.add(volume(part) | 0, false);
      });
      sums.finish(out, (top * width + left) | 0, width);
      top += rows;
    });
  }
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
  const offset = to + distance(first, strides) - distance(corner, strides);
  copy(
    { kind, data: heap, offset, extents, strides },
    { ...source, offset: (source.offset + distance(first, source.strides)) | 0, extents },
  );
}
