// Room for small results. V8 keeps a typed array of over 64 bytes outside its heap, where making
// and freeing one takes longer than a 4×4 product. So such results are cut from a shared buffer.

import type { Data, DType } from './dtype';

/** Small, because one surviving result keeps its whole slab alive. */
const SLAB_LENGTH = 512;

/** The most elements that `reserve` takes. */
export const TINY = 16;

/** Marks a slab's memory, for the other build of the library too. */
const SHARED: unique symbol = /* @__PURE__ */ Symbol.for('leveled-arrays.2.slab');

/** The buffer that the latest call of `reserve` gave a place in. */
export let slab: Float64Array;
let used = SLAB_LENGTH;

function newSlab(bytes: number): ArrayBuffer {
  const buffer: ArrayBuffer & { [SHARED]?: true } = new ArrayBuffer(bytes);
  buffer[SHARED] = true;
  return buffer;
}

/** The position in `slab` of `count` zeros that nothing else uses. */
export function reserve(count: number): number {
  if (used + TINY > SLAB_LENGTH) {
    slab = new Float64Array(newSlab(8 * SLAB_LENGTH));
    used = 0;
  }
  used += count;
  return used - count;
}

/** The slab for what a callback makes of one cell after another, little of which survives. */
const PASSING_BYTES = 32_768;
let passing: ArrayBuffer;
let passed = PASSING_BYTES;
let isPassing = false;

/** Runs `work`, which calls back for each of `count` cells. If they are many, it may use slabs. */
export function overCells<T>(count: number, work: () => T): T {
  const was = isPassing;
  isPassing ||= count >= 64;
  try {
    return work();
  } finally {
    isPassing = was;
  }
}

/** Zeros that nothing else uses, if this is within `overCells` and a slab is the quicker way. */
export function cutFromSlab(dtype: DType, length: number): Data | undefined {
  const bytes = length * (dtype === 'float64' ? 8 : dtype === 'float32' ? 4 : 0);
  if (!isPassing || !(bytes > 64 && bytes <= PASSING_BYTES / 8)) return undefined;
  if (passed + bytes > PASSING_BYTES) {
    passing = newSlab(PASSING_BYTES);
    passed = 0;
  }
  const start = passed;
  passed += (bytes + 7) & ~7;
  return dtype === 'float64'
    ? new Float64Array(passing, start, length)
    : new Float32Array(passing, start, length);
}

/** Whether a buffer also holds unrelated arrays, and so must not be handed out. */
export const isSlab = (data: object): boolean => ArrayBuffer.isView(data) && SHARED in data.buffer;
