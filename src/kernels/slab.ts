// Room for tiny results. V8 keeps a typed array of over 64 bytes outside its heap, where making
// and freeing one takes longer than a 4×4 product. So such results are cut from a shared buffer.

/** Small, because one surviving result keeps its whole slab alive. */
const SLAB_LENGTH = 512;

/** The most elements that `reserve` takes. */
export const TINY = 16;

/** Marks a slab's memory, for the other build of the library too. */
const SHARED = /* @__PURE__ */ Symbol.for('leveled-arrays.2.slab');

/** The buffer that the latest call of `reserve` gave a place in. */
export let slab: Float64Array;
let used = SLAB_LENGTH;

/** The position in `slab` of `count` zeros that nothing else uses. */
export function reserve(count: number): number {
  if (used + TINY > SLAB_LENGTH) {
    slab = new Float64Array(SLAB_LENGTH);
    Reflect.set(slab.buffer, SHARED, true);
    used = 0;
  }
  used += count;
  return used - count;
}

/** Whether a buffer also holds unrelated arrays, and so must not be handed out. */
export const isSlab = (data: object): boolean => ArrayBuffer.isView(data) && SHARED in data.buffer;
