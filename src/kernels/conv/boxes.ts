// Cutting a grid into boxes that follow one another in row-major order. Such a box is whole along
// the last few axes, partial along the one before them, and one thick along the rest.

export const volume = (extents: readonly number[]): number =>
  extents.reduce((size, extent) => size * extent, 1);

/** The extents of a large box that has at most `most` positions and `fits`, as a single one must. */
export function largestBox(
  extents: readonly number[],
  most: number,
  fits: (box: readonly number[]) => boolean = () => true,
): number[] {
  const box = extents.map(() => 1);
  for (let axis = box.length - 1; axis >= 0; axis--) {
    box[axis] = Math.min(extents[axis], Math.floor(most / volume(box)));
    while (!fits(box)) box[axis] = Math.floor(0.8 * box[axis]);
    if (box[axis] === extents[axis]) continue;
    // As many boxes, with no sliver at the end.
    box[axis] = Math.ceil(extents[axis] / Math.ceil(extents[axis] / box[axis]));
    break;
  }
  return box;
}

/** Visits the boxes that cover a grid, which is not empty. The last along an axis may be shorter. */
export function forEachBox(
  extents: readonly number[],
  box: readonly number[],
  visit: (corner: readonly number[], size: readonly number[]) => void,
): void {
  const corner = extents.map(() => 0);
  const size = box.map((extent, axis) => Math.min(extent, extents[axis]));
  for (let axis = 0; axis >= 0;) {
    visit(corner, size);
    for (axis = box.length - 1; axis >= 0; axis--) {
      corner[axis] += box[axis];
      if (corner[axis] >= extents[axis]) corner[axis] = 0;
      size[axis] = Math.min(box[axis], extents[axis] - corner[axis]);
      if (corner[axis] > 0) break;
    }
  }
}

/** Writes how far each position of a box lies from its corner, in row-major order. */
export function tabulateDistances(
  table: Int32Array,
  size: readonly number[],
  strides: readonly number[],
): void {
  table[0] = 0;
  for (let axis = size.length - 1, done = 1; axis >= 0; axis--) {
    const stride = strides[axis] | 0;
    const end = (done * size[axis]) | 0;
    for (let i = done; i < end; i++) table[i] = table[i - done] + stride;
    done = end;
  }
}
