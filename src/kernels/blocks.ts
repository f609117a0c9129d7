// Any array of numbers, seen as a series of contiguous float64 blocks.
//
// A loop is fastest when it meets one kind of buffer, and without eval it cannot be copied for each
// kind. So arithmetic is written once, for contiguous float64, and other data is brought to it a
// block at a time. Blocks follow row-major order, so no answer depends on how an array is laid out.

import { copyLine } from './copy';
import type { Data } from './dtype';
import { Kind } from './element';
import { Cursor, type Strided } from './strided';

/** Long enough to repay finding a block, and short enough to stay in the cache. */
export const BLOCK = 8192;

/** One for each of two operands, and one for a third or a result. No kernel calls out while it holds one. */
const scratches: Float64Array[] = [];

export type Slot = 0 | 1 | 2;

export const scratch = (slot: Slot): Float64Array => (scratches[slot] ??= new Float64Array(BLOCK));

export class Blocks {
  /** The buffer that holds the latest block: the array's own where possible, or else a scratch. */
  data: Float64Array;
  readonly cursor: Cursor;
  private readonly inPlace: boolean;
  private readonly kind: Kind;
  private readonly source: Data<number>;
  private readonly scratch: Float64Array;

  constructor(a: Strided<number>, slot: 0 | 1) {
    this.data = this.scratch = scratch(slot);
    this.cursor = new Cursor(a, a.offset);
    this.inPlace = a.kind === Kind.Float64 && this.cursor.step === 1 && a.data.length < 2 ** 30;
    this.kind = a.kind;
    this.source = a.data;
  }

  /** Gives the position in `data` of the next `count` elements, at most a BLOCK. They lie below 2^30. */
  next(count: number): number {
    if (this.inPlace && this.cursor.run(count) === count) {
      this.data = this.source as Float64Array;
      return this.cursor.pass(count);
    }
    this.copyNext((this.data = this.scratch), count);
    return 0;
  }

  /** Copies the next `count` elements to the start of `target`. */
  copyNext(target: Float64Array, count: number): void {
    const { cursor, kind, source } = this;
    for (let done = 0; done < count;) {
      const length = cursor.run(count - done);
      copyLine(
        Kind.Float64,
        target,
        done,
        1,
        kind,
        source,
        cursor.pass(length),
        cursor.step,
        length,
      );
      done += length;
    }
  }
}

/** Fills a fresh array a block at a time. `fill` writes `count` float64 elements from `to` on. */
export function fillBlocks(
  out: Strided<number>,
  fill: (target: Float64Array, to: number, count: number) => void,
): void {
  const { kind, data } = out;
  const size = data.length | 0;
  for (let done = 0; done < size; done += BLOCK) {
    const count = Math.min(BLOCK, size - done);
    if (kind === Kind.Float64) {
      fill(data as Float64Array, done, count);
    } else {
      fill(scratch(2), 0, count);
      copyLine(kind, data, done, 1, Kind.Float64, scratch(2), 0, 1, count);
    }
  }
}
