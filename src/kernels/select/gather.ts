// Copying the slices that an array of indices picks. The loops check each index as they use it,
// since a pass of its own would cost half as much again.

import { BLOCK, Blocks } from '../blocks';
import { copyLine } from '../copy';
import type { Data } from '../dtype';
import { Kind } from '../element';
import { Cursor, merge, rowMajor, type Strided } from '../strided';

/** Rows that are shorter are copied a column at a time, in groups that stay in the cache. */
const LONG_ROW = 8;
const GROUP = 512;

/** What all the runs of one gather share. */
interface Picking {
  readonly kind: Kind;
  readonly target: Data;
  /** The distance in the target between the slices of neighbouring indices. */
  readonly pitch: number;
  readonly source: Data;
  /** The size of the axis, and its stride. */
  readonly extent: number;
  readonly stride: number;
}

/** Fills `target`, which is not empty. Gives false, part of the way, if an index is out of bounds. */
export function gatherSlices(
  target: Data,
  a: Strided,
  axis: number,
  indices: Strided<number>,
): boolean {
  const { kind, data: source, extents, strides } = a;
  const size = indices.extents.reduce((count, extent) => count * extent, 1) | 0;
  // A slice is a frame of rows. The frame has the axes before `axis`, and all but the last after it.
  const [after] = merge({ extents: extents.slice(axis + 1), strides: strides.slice(axis + 1) });
  const frame = [...extents.slice(0, axis), 1, ...after.extents.slice(0, -1)];
  const width = after.extents.at(-1)!;
  const step = after.strides.at(-1)!;
  const toStrides = rowMajor([...extents.slice(0, axis), size, ...after.extents]);
  const targets = new Cursor({ extents: frame, strides: toStrides }, 0);
  const sources = new Cursor(
    { extents: frame, strides: [...strides.slice(0, axis + 1), ...after.strides] },
    0,
  );
  const rows = (target.length / size / width) | 0;
  const pitch = toStrides[axis] | 0;
  const picking = {
    kind,
    target,
    pitch,
    source,
    extent: extents[axis] | 0,
    stride: strides[axis] | 0,
  };

  const picks = new Blocks(indices, 0);
  const group = width === 1 ? BLOCK : GROUP;
  for (let done = 0; done < size; done += group) {
    const count = Math.min(group, size - done);
    const first = picks.next(count);
    targets.restart(done * pitch);
    sources.restart(a.offset);
    for (let row = 0; row < rows; row++) {
      const to = targets.next();
      const from = sources.next();
      if (width >= LONG_ROW) {
        if (!pickRows(picking, to, from, picks.data, first, first + count, width, step))
          return false;
      } else {
        for (let k = 0; k < width; k++)
          if (!pickElements(picking, to + k, from + k * step, picks.data, first, first + count))
            return false;
      }
    }
  }
  return true;
}

/** Two elements a turn, which halves what the engine checks about the buffers. */
function pickElements(
  picking: Picking,
  to: number,
  from: number,
  picks: Float64Array,
  k: number,
  end: number,
): boolean {
  const { kind, target, source } = picking;
  const pitch = picking.pitch | 0;
  const extent = picking.extent >>> 0;
  const stride = picking.stride | 0;
  for (to |= 0, from |= 0, k |= 0, end |= 0; k < end - 1; k = (k + 2) | 0) {
    const x = picks[k];
    const y = picks[(k + 1) | 0];
    const i = x | 0;
    const j = y | 0;
    if (i !== x || j !== y || i >>> 0 >= extent || j >>> 0 >= extent) return false;
    const p = (from + Math.imul(i, stride)) | 0;
    const q = (from + Math.imul(j, stride)) | 0;
    const next = (to + pitch) | 0;
    if (kind === Kind.Float64) {
      const second = source[q];
      target[to] = source[p];
      target[next] = second;
    } else if (kind === Kind.Float32) {
      const second = source[q];
      target[to] = source[p];
      target[next] = second;
    } else {
      move(kind, target, to, source, p);
      move(kind, target, next, source, q);
    }
    to = (next + pitch) | 0;
  }
  return pickRows(picking, to, from, picks, k, end, 1, 1);
}

/** The branches look alike on purpose: see element.ts. */
function move(kind: Kind, target: Data, to: number, source: Data, from: number): void {
  if (kind === Kind.Uint8) target[to] = source[from];
  else if (kind === Kind.Signed) target[to] = source[from];
  else if (kind === Kind.Unsigned) target[to] = source[from];
  else target[to] = source[from];
}

function pickRows(
  { kind, target, pitch, source, extent, stride }: Picking,
  to: number,
  from: number,
  picks: Float64Array,
  k: number,
  end: number,
  width: number,
  step: number,
): boolean {
  for (; k < end; k++, to = (to + pitch) | 0) {
    const i = picks[k] | 0;
    if (i !== picks[k] || i < 0 || i >= extent) return false;
    copyLine(kind, target, to, 1, kind, source, (from + Math.imul(i, stride)) | 0, step, width);
  }
  return true;
}
