// Feeding operands to an element-wise loop.
//
// Each function has a loop of its own, two lines long, which the engine compiles for that function
// alone and a bundler drops if it is not used. A loop meets only float64 and float32, evenly spaced:
// a plain number is a buffer read with a step of 0, and all else is converted a block at a time.

import { BLOCK, Blocks, type Slot } from '../blocks';
import type { Data } from '../dtype';
import { Kind } from '../element';
import type { Axes, Strided } from '../strided';

/** Fills `out` from `to` up to `end`. Operand `a` is read from `i` on, `di` apart, and so on. */
export type Loop<Y = number, A = number> = (
  out: Data<Y>,
  to: number,
  end: number,
  a: Data<A>,
  i: number,
  di: number,
  b: Data<number>,
  j: number,
  dj: number,
  c: Data<number>,
  k: number,
  dk: number,
) => void;

/** The distance between neighbours in row-major order, if it is the same throughout. */
export function stepOf({ extents, strides }: Axes): number | undefined {
  let step = 0;
  let span = 1;
  for (let axis = extents.length - 1; axis >= 0; axis--) {
    if (extents[axis] === 1) continue;
    if (span === 1) step = strides[axis] | 0;
    else if (strides[axis] !== step * span) return undefined;
    span *= extents[axis];
  }
  return step;
}

/** Holds the plain numbers of the call in progress, one in each slot. */
const plains = /* @__PURE__ */ new Float64Array(3);

/** An operand, read a block at a time. Elements that are no numbers must be evenly spaced. */
export class Lane<X = number> {
  /** The buffer that holds the latest block, whose elements are `step` apart. */
  declare data: Data<X>;
  declare readonly step: number;
  declare private position: number;
  declare private readonly blocks: Blocks | null;

  constructor(a: Strided<X> | number, slot: Slot) {
    if (typeof a === 'number') {
      plains[slot] = a;
      this.data = plains as Data as Data<X>;
      this.step = 0;
      this.position = slot;
      this.blocks = null;
    } else {
      const step = a.kind <= Kind.Float32 || a.kind === Kind.Generic ? stepOf(a) : undefined;
      this.data = a.data;
      this.step = step ?? 1;
      this.position = a.offset;
      this.blocks = step === undefined ? new Blocks(a as Strided<number>, slot) : null;
    }
  }

  /** Gives the position in `data` of the next `count` elements, at most a BLOCK. */
  next(count: number): number {
    const { blocks, position } = this;
    if (blocks === null) {
      this.position = (position + Math.imul(count, this.step)) | 0;
      return position;
    }
    const start = blocks.next(count);
    this.data = blocks.data as Data as Data<X>;
    return start;
  }
}

/** Fills `size` places of `out` from `to` on, with as many of the operands as the loop reads. */
export function runLoop<Y, A>(
  loop: Loop<Y, A>,
  out: Data<Y>,
  to: number,
  size: number,
  first: Strided<A> | number,
  second: Strided<number> | number,
  third: Strided<number> | number,
): void {
  const a = new Lane(first, 0);
  const b = new Lane(second, 1);
  const c = new Lane(third, 2);
  for (let left = size | 0; left > 0; left -= BLOCK, to = (to + BLOCK) | 0) {
    const count = Math.min(BLOCK, left);
    const i = a.next(count);
    const j = b.next(count);
    const k = c.next(count);
    loop(out, to, to + count, a.data, i, a.step, b.data, j, b.step, c.data, k, c.step);
  }
}
