// An operand of an element-wise loop, read a stretch at a time. Floats are read where they lie,
// unless they lie in short runs. Those, and integers, are gathered into a scratch of float64.

import { scratch, type Slot } from '../blocks';
import { copyLine } from '../copy';
import type { Data } from '../dtype';
import { Kind } from '../element';
import { type Axes, Cursor, merge, type Strided } from '../strided';

/** A shorter run does not repay a call of the loop. */
const LONG_RUN = 32;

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
export const plains = /* @__PURE__ */ new Float64Array(3);

/** Elements that are no numbers must be evenly spaced. */
export class Lane<X = number> {
  /** The buffer that holds the latest stretch, whose elements are `step` apart. */
  declare readonly data: Data<X>;
  declare readonly step: number;
  declare private position: number;
  /** `null` for what can be read in one stretch, which is the common case and must start quickly. */
  declare private readonly walk: Walk | null;

  constructor(a: Strided<X> | number, slot: Slot) {
    let data: Data = plains;
    let step: number | undefined = 0;
    let walk: Walk | null = null;
    if (typeof a === 'number') {
      plains[slot] = a;
    } else {
      data = a.data;
      step = a.kind <= Kind.Float32 || a.kind === Kind.Generic ? stepOf(a) : undefined;
      if (step === undefined) ({ data, step } = walk = walkOf(a as Strided<number>, slot));
    }
    this.data = data as Data<X>;
    this.step = step;
    // Once any offset has been a float, the engine gives them all as floats, and so would the loop.
    this.position = typeof a === 'number' ? slot : a.offset | 0;
    this.walk = walk;
  }

  /** How many of the next `wanted` elements, at most a BLOCK, make one stretch. */
  limit(wanted: number): number {
    return this.walk === null ? wanted : this.walk.limit(wanted);
  }

  /** Passes `count` elements, which `limit` has allowed, and gives the position of the first. */
  next(count: number): number {
    const { walk, position } = this;
    if (walk !== null) return walk.next(count);
    this.position = (position + Math.imul(count, this.step)) | 0;
    return position;
  }
}

type Walk = Pick<Lane, 'data' | 'step' | 'limit' | 'next'>;

function walkOf(a: Strided<number>, slot: Slot): Walk {
  const [axes] = merge(a);
  if (axes.extents.at(-1)! < LONG_RUN) return byShortRuns(a, axes, scratch(slot));
  const { kind, data } = a;
  const cursor = new Cursor(axes, a.offset);
  const limit = (wanted: number): number => cursor.run(wanted);
  if (kind <= Kind.Float32)
    return { data, step: cursor.step, limit, next: (count) => cursor.pass(count) };
  const block = scratch(slot);
  const next = (count: number): number => {
    copyLine(Kind.Float64, block, 0, 1, kind, data, cursor.pass(count), cursor.step, count);
    return 0;
  };
  return { data: block, step: 1, limit, next };
}

/**
 * Takes whole runs. A run of any operand spans the last few axes, so its length divides that of
 * every longer one, and the limits of the other operands never cut it.
 */
function byShortRuns(
  { kind, data, offset }: Strided<number>,
  { extents, strides }: Axes,
  block: Float64Array,
): Walk {
  const width = extents.at(-1)!;
  const step = strides.at(-1)!;
  const starts = new Cursor({ extents: extents.slice(0, -1), strides }, offset);
  // A row that is broadcast is the same in every stretch, and is gathered once.
  const repeats = extents.length === 2 && strides[0] === 0;
  let ready = 0;
  const next = (count: number): number => {
    for (let runs, done = ready; done < count; done += runs * width) {
      const start = starts.pass((runs = starts.run((count - done) / width)));
      // A column at a time, so that the inner loop is the long one.
      for (let k = 0; k < width; k++)
        copyLine(
          Kind.Float64,
          block,
          done + k,
          width,
          kind,
          data,
          start + k * step,
          starts.step,
          runs,
        );
    }
    if (repeats) ready = Math.max(ready, count);
    return 0;
  };
  return { data: block, step: 1, limit: (wanted) => wanted - (wanted % width), next };
}
