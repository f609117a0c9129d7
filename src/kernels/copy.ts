// Copying between buffers of any kinds, converting as a typed array does.

import type { Data } from './dtype';
import { Kind, readNumber, writeNumber } from './element';
import { type Axes, Cursor, merge, type Strided } from './strided';

/** From this length on, the native `set` repays the view that it needs. */
const LONG_RUN = 40;

/** The side of a square whose source and target both stay in the cache while it is transposed. */
const TILE = 64;

/** Copies `count` elements, `step` apart from `from` on, to positions `toStep` apart from `to` on. */
export function copyLine(
  targetKind: Kind,
  target: Data,
  to: number,
  toStep: number,
  sourceKind: Kind,
  source: Data,
  from: number,
  step: number,
  count: number,
): void {
  const typed = targetKind !== Kind.Generic && sourceKind !== Kind.Generic;
  if (typed && toStep === 1 && step === 1 && count >= LONG_RUN) {
    (target as Float64Array).set((source as Float64Array).subarray(from, from + count), to);
  } else if (typed && toStep === 1 && step === 0 && count >= LONG_RUN) {
    (target as Float64Array).fill(source[from] as number, to, to + count);
  } else if (targetKind === Kind.Float64 && sourceKind === Kind.Float64) {
    for (; count > 0; count--, to += toStep, from += step) target[to] = source[from];
  } else if (targetKind === Kind.Float32 && sourceKind === Kind.Float32) {
    for (; count > 0; count--, to += toStep, from += step) target[to] = source[from];
  } else if (targetKind < Kind.BigInt && sourceKind < Kind.BigInt) {
    for (; count > 0; count--, to += toStep, from += step)
      writeNumber(
        targetKind,
        target as Data<number>,
        to,
        readNumber(sourceKind, source as Data<number>, from),
      );
  } else {
    for (; count > 0; count--, to += toStep, from += step) target[to] = source[from];
  }
}

/** The extents are equal. */
export function copy(to: Strided, from: Strided): void {
  if (from.extents.includes(0)) return;
  const [target, source] = merge(to, from);
  const { extents, strides } = source;
  const last = extents.length - 1;
  if (last === 0) {
    const toStep = target.strides[0];
    return copyLine(
      to.kind,
      to.data,
      to.offset | 0,
      toStep,
      from.kind,
      from.data,
      from.offset | 0,
      strides[0],
      extents[0],
    );
  }

  // A plane spans the last axis and the one other along which the source is closest together.
  let across = last - 1;
  for (let axis = 0; axis < last; axis++)
    if (Math.abs(strides[axis]) < Math.abs(strides[across])) across = axis;
  const plane: Plane = {
    rows: extents[across],
    columns: extents[last],
    toRow: target.strides[across],
    toColumn: target.strides[last],
    fromRow: strides[across],
    fromColumn: strides[last],
  };
  const frame = extents.map((extent, axis) => (axis === across || axis === last ? 1 : extent));
  const starts = (axes: Axes, offset: number): Cursor =>
    new Cursor({ extents: frame, strides: axes.strides }, offset);
  const targets = starts(target, to.offset);
  const sources = starts(source, from.offset);
  for (let left = frame.reduce((count, extent) => count * extent); left > 0; left--)
    copyPlane(to, targets.next(), from, sources.next(), plane);
}

/** The extents of two axes, and the strides along them in the target and in the source. */
interface Plane {
  rows: number;
  columns: number;
  toRow: number;
  toColumn: number;
  fromRow: number;
  fromColumn: number;
}

function copyPlane(to: Strided, toStart: number, from: Strided, start: number, plane: Plane): void {
  const { rows, columns, toRow, toColumn, fromRow, fromColumn } = plane;
  const floats = to.kind === Kind.Float64 && from.kind === Kind.Float64;
  const width = Math.abs(fromColumn) > 1 ? TILE : columns;
  for (let top = 0; top < rows; top += TILE) {
    const bottom = Math.min(top + TILE, rows);
    for (let left = 0; left < columns; left += width) {
      const count = Math.min(width, columns - left);
      let t = (toStart + top * toRow + left * toColumn) | 0;
      let s = (start + top * fromRow + left * fromColumn) | 0;
      let row = top;
      if (floats && (fromColumn !== 1 || count < LONG_RUN)) {
        for (; row + 4 <= bottom; row += 4, t += 4 * toRow, s += 4 * fromRow)
          copyFourRows(to.data as Float64Array, t, from.data as Float64Array, s, count, plane);
      }
      for (; row < bottom; row++, t += toRow, s += fromRow)
        copyLine(to.kind, to.data, t, toColumn, from.kind, from.data, s, fromColumn, count);
    }
  }
}

/** In a transposition the four elements of a column are neighbours, and share a cache line. */
function copyFourRows(
  target: Float64Array,
  to: number,
  source: Float64Array,
  from: number,
  count: number,
  { toRow, toColumn, fromRow, fromColumn }: Plane,
): void {
  for (; count > 0; count--, to = (to + toColumn) | 0, from = (from + fromColumn) | 0) {
    const x0 = source[from];
    const x1 = source[(from + fromRow) | 0];
    const x2 = source[(from + fromRow + fromRow) | 0];
    const x3 = source[(from + fromRow + fromRow + fromRow) | 0];
    target[to] = x0;
    target[(to + toRow) | 0] = x1;
    target[(to + toRow + toRow) | 0] = x2;
    target[(to + toRow + toRow + toRow) | 0] = x3;
  }
}
