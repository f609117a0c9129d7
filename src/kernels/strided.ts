// Walking a buffer by extents and strides.

import type { Data } from './dtype';

export interface Axes {
  readonly extents: readonly number[];
  readonly strides: readonly number[];
}

export interface Strided<X = unknown> extends Axes {
  readonly data: Data<X>;
  readonly offset: number;
}

export function rowMajor(extents: readonly number[]): number[] {
  const strides = extents.slice();
  for (let axis = extents.length - 1, stride = 1; axis >= 0; axis--) {
    strides[axis] = stride;
    // The strides of an empty array are never followed, but must stay finite.
    stride = (stride * extents[axis]) % 2 ** 53;
  }
  return strides;
}

/**
 * The fewest axes, and at least one, that visit the same positions of every operand in the same
 * order. Axes of one element go, and neighbours that are contiguous in all operands become one.
 */
export function merge(...operands: Axes[]): Axes[] {
  const extents: number[] = [];
  const merged = operands.map(() => ({ extents, strides: [] as number[] }));
  operands[0].extents.forEach((extent, axis) => {
    if (extent === 1) return;
    const last = extents.length - 1;
    const joins =
      last >= 0 &&
      operands.every(({ strides }, k) => merged[k].strides[last] === strides[axis] * extent);
    if (joins) extents[last] *= extent;
    else extents.push(extent);
    operands.forEach(({ strides }, k) => (merged[k].strides[extents.length - 1] = strides[axis]));
  });
  if (extents.length === 0) {
    extents.push(1);
    for (const { strides } of merged) strides.push(1);
  }
  return merged;
}

/** Calls `run` for each innermost run of operands with equal extents, in row-major order. */
export function forEachRun(
  operands: readonly Strided[],
  run: (length: number, starts: readonly number[], steps: readonly number[]) => void,
): void {
  if (operands[0].extents.includes(0)) return;
  const merged = merge(...operands);
  const { extents } = merged[0];
  const last = extents.length - 1;
  const steps = merged.map(({ strides }) => strides[last]);
  const starts = operands.map(({ offset }) => offset);
  const counters = extents.map(() => 0);
  for (let axis = 0; axis >= 0;) {
    run(extents[last], starts, steps);
    for (axis = last - 1; axis >= 0; axis--) {
      const wraps = ++counters[axis] === extents[axis];
      const moves = wraps ? 1 - extents[axis] : 1;
      for (let k = 0; k < starts.length; k++) starts[k] += moves * merged[k].strides[axis];
      if (!wraps) break;
      counters[axis] = 0;
    }
  }
}

/** Gives the buffer position of each element in turn, in row-major order. */
export class Cursor {
  private readonly axes: Axes;
  private readonly counters: number[];
  private readonly step: number;
  private left: number;
  private position: number;

  constructor(axes: Axes, offset: number) {
    const [merged] = merge(axes);
    this.axes = merged;
    this.counters = merged.extents.map(() => 0);
    this.step = merged.strides.at(-1)!;
    this.left = merged.extents.at(-1)!;
    this.position = offset;
  }

  next(): number {
    if (this.left === 0) this.nextRun();
    const { position } = this;
    this.left--;
    this.position = position + this.step;
    return position;
  }

  private nextRun(): void {
    const { extents, strides } = this.axes;
    let axis = extents.length - 1;
    this.left = extents[axis];
    do {
      this.position -= extents[axis] * strides[axis];
      this.counters[axis--] = 0;
      this.position += strides[axis];
    } while (++this.counters[axis] === extents[axis]);
  }
}

/** How far a position lies from the first element. Missing components count as 0. */
export const distance = (position: readonly number[], strides: readonly number[]): number =>
  position.reduce((total, steps, axis) => total + steps * strides[axis], 0);
