export type Floats = Float32Array | Float64Array;

/** A strided matrix. A caller steps through a batch of them by changing `offset`. */
export interface Matrices {
  data: Float32Array | Float64Array;
  offset: number;
  rowStride: number;
  columnStride: number;
}

// The largest block. Each side is a whole number of tiles in every kernel, and no power of two,
// whose rows would compete for the same cache sets. The sizes are literals, which bundlers can drop.

/** The most rows of a, and the most columns of b. */
export const SIDE = 520;
/** The most columns of a, and so the most rows of b. */
export const DEPTH = 104;
/** The elements that an operand takes in the heap: SIDE times DEPTH. */
export const AREA = 54_080;

/** Multiplies blocks that have been copied into its own memory. */
export interface Kernel {
  /** An AREA each for a, for b and for the kernel's workspace; then the product, SIDE squared. */
  heap: Floats;
  /**
   * Multiplies the blocks in the heap, none of whose sides is zero. With `resume`, the sums carry
   * on from those of the last call. Returns the row stride of the product, which may be padded.
   */
  multiplyBlock(
    rows: number,
    depth: number,
    columns: number,
    aRowStride: number,
    aColumnStride: number,
    bRowStride: number,
    bColumnStride: number,
    resume: boolean,
  ): number;
}
