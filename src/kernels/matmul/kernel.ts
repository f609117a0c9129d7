export type Floats = Float32Array | Float64Array;

/** A strided matrix. A caller steps through a batch of them by changing `offset`. */
export interface Matrices {
  data: Float32Array | Float64Array;
  offset: number;
  rowStride: number;
  columnStride: number;
}

/**
 * The longest side of a block: a whole number of tiles in every kernel, and no power of two, whose
 * rows would compete for the same cache sets.
 */
export const BLOCK = 264;

/** The elements in each area of a heap: BLOCK squared, as a literal that bundlers can drop. */
export const AREA = 69_696;

/** Multiplies blocks that have been copied into its own memory. */
export interface Kernel {
  /** Four areas in a row: a block of a, a block of b, their product, and the kernel's workspace. */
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
