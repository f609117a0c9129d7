// Walking a buffer by extents and strides.
//
// Positions fit in 32 bits. Here and in the kernels `| 0` says so to the engine, which otherwise
// moves a whole loop to floating point for good once it has met a -0 or the result of a division.

import type { Data } from './dtype';
import type { Kind } from './element';

export interface Axes {
  readonly extents: readonly number[];
  readonly strides: readonly number[];
}

export interface Strided<X = unknown> extends Axes {
  readonly kind: Kind;
  readonly data: Data<X>;
  readonly offset: number;
}

export function rowMajor(extents: readonly number[]): number[] {
  const strides = extents.slice();
  for (let axis = extents.length - 1, stride = 1; axis >= 0; axis--) {
    strides[axis] = stride;
    // The strides of an empty array are never followed, but must stay finite.
    stride *= extents[axis];
    if (stride >= 2 ** 53) stride %= 2 ** 53;
  }
  return strides;
}

/**
 * The fewest axes, and at least one, that visit the same positions of every operand in the same
 * order. Axes of one element go, and neighbours that are contiguous in all operands become one.
 */
export function merge(...operands: Axes[]): Axes[] {
  const given = operands[0].extents;
  const extents: number[] = [];
  const merged: { extents: number[]; strides: number[] }[] = [];
  while (merged.length < operands.length) merged.push({ extents, strides: [] });
  for (let axis = 0; axis < given.length; axis++) {
    const extent = given[axis] | 0;
    if (extent === 1) continue;
    const last = extents.length - 1;
    let joins = last >= 0;
    for (let k = 0; joins && k < operands.length; k++)
      joins = merged[k].strides[last] === operands[k].strides[axis] * extent;
    if (joins) extents[last] = (extents[last] * extent) | 0;
    else extents.push(extent);
    for (let k = 0; k < operands.length; k++)
      merged[k].strides[extents.length - 1] = operands[k].strides[axis] | 0;
  }
  if (extents.length === 0) {
    extents.push(1);
    for (const { strides } of merged) strides.push(1);
  }
  return merged;
}

/** Gives buffer positions in row-major order, one at a time or a run at a time. */
export class Cursor {
  /** The distance between neighbours in a run, which is a stretch along the last merged axis. */
  readonly step: number = 0;
  private readonly axes: Axes;
  private readonly counters: number[];
  private left = 0;
  private position = 0;

  constructor(axes: Axes, offset: number) {
    const { extents, strides } = axes;
    this.axes =
      extents.length === 1 && extents[0] > 1
        ? { extents: [extents[0] | 0], strides: [strides[0] | 0] }
        : merge(axes)[0];
    this.counters = this.axes.extents.slice();
    this.step = this.axes.strides[this.axes.strides.length - 1];
    this.restart(offset);
  }

  /** Goes back to the first element, which now lies at `offset`. */
  restart(offset: number): void {
    const { extents } = this.axes;
    for (let axis = 0; axis < extents.length; axis++) this.counters[axis] = 0;
    this.left = extents[extents.length - 1];
    this.position = offset | 0;
  }

  /** How many of the next `wanted` elements lie in one run. */
  run(wanted: number): number {
    if (this.left === 0) this.nextRun();
    return Math.min(this.left, wanted | 0);
  }

  /** Passes `count` elements, which `run` has allowed, and gives the position of the first. */
  pass(count: number): number {
    const { position } = this;
    this.left -= count;
    this.position = (position + Math.imul(count, this.step)) | 0;
    return position;
  }

  next(): number {
    if (this.left === 0) this.nextRun();
    return this.pass(1);
  }

  private nextRun(): void {
    const { extents, strides } = this.axes;
    let axis = extents.length - 1;
    this.left = extents[axis];
    do {
      const back = Math.imul(extents[axis], strides[axis]);
      this.counters[axis--] = 0;
      this.position = (this.position - back + strides[axis]) | 0;
    } while (++this.counters[axis] === extents[axis]);
  }
}

/** How far each of the `size` elements lies from the first, in row-major order. */
export function distancesOf(axes: Axes, size: number): number[] {
  const cursor = new Cursor(axes, 0);
  const distances: number[] = [];
  while (distances.length < size) distances.push(cursor.next());
  return distances;
}

/** How far a position lies from the first element. Missing components count as 0. */
export const distance = (position: readonly number[], strides: readonly number[]): number =>
  position.reduce((total, steps, axis) => total + steps * strides[axis], 0);
