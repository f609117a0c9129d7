import type { Data } from '../dtype';
import type { Kind } from '../element';

export type Floats = Float32Array | Float64Array;

/** A strided matrix of any numbers. A caller steps through a batch of them by changing `offset`. */
export interface Matrices {
  kind: Kind;
  data: Data<number>;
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
/** A block that is smaller in other ways may have this many columns of a, or this many rows. */
export const DEEPEST = 128;
export const TALLEST = 2080;
/** The elements that an operand takes in the heap: SIDE times DEPTH. */
export const AREA = 54_080;
/** The elements of a heap: three AREAs and SIDE squared. */
export const HEAP = 432_640;

/** Multiplies blocks that have been copied into its own memory. */
export interface Kernel {
  kind: Kind;
  /** An AREA each for a, for b and for the kernel's workspace; then the product. */
  heap: Floats;
  /**
   * Element (i, k) of a lies `starts[i] + distances[k]` into its block. So its rows may overlap, as
   * the windows of a convolution do.
   */
  starts: Int32Array;
  distances: Int32Array;
  /**
   * Multiplies the blocks at positions `a` and `b`, none of whose sides is zero. The product goes
   * to position `to`, with padded rows. With `resume`, it is added to the one that is there.
   */
  multiplyBlock(
    to: number,
    rows: number,
    depth: number,
    columns: number,
    a: number,
    b: number,
    bRowStride: number,
    bColumnStride: number,
    resume: boolean,
  ): void;
  /** Takes the padding out of a finished product. */
  closeUp(at: number, rows: number, columns: number): void;
}
