// Several axes as one, and back: what `'...b'` does to an array.

import { sameExtents } from '../../core/shape/same-shape';
import { level2, sizeOf } from '../../core/shape/tower';
import { copied } from '../../core/storage/assemble';
import type { Layout } from '../../core/storage/layout';
import { DATA, LAYOUT, OFFSET, Stored, view } from '../../core/storage/stored';
import { rowMajor } from '../../kernels/strided';

const spliced = (
  list: readonly number[],
  start: number,
  count: number,
  items: readonly number[],
): number[] => [...list.slice(0, start), ...items, ...list.slice(start + count)];

/** Makes `count` axes one. It copies only if they do not run on from each other. */
export function fold(a: Stored, start: number, count: number): Stored {
  if (count === 1) return a;
  const { extents, strides } = a[LAYOUT];
  let size = 1;
  let stride = 0;
  if (a.size === 0) size = sizeOf(extents.slice(start, start + count));
  else {
    for (let axis = start + count - 1; axis >= start; size *= extents[axis--]) {
      if (size === 1) stride = strides[axis];
      else if (extents[axis] > 1 && strides[axis] !== size * stride)
        return fold(copied(a), start, count);
    }
  }
  return view(
    a,
    level2(spliced(extents, start, count, [size])),
    spliced(strides, start, count, [stride]),
  );
}

/** Makes one axis several, as a view. */
export function unfold(a: Stored, axis: number, parts: readonly number[]): Stored {
  if (parts.length === 1) return a;
  const { extents, strides } = a[LAYOUT];
  const steps = rowMajor(parts);
  for (let k = 0; k < steps.length; k++) steps[k] *= strides[axis];
  return view(a, level2(spliced(extents, axis, 1, parts)), spliced(strides, axis, 1, steps));
}

/** The last view that was made for each key, since the next call is likely to ask for its like. */
export class Views {
  private readonly last = new Map<object, { from: Layout; to: Layout }>();

  /** The kept view of `a`, if the last array for this key was laid out as it is. */
  of(key: object, a: Stored): Stored | undefined {
    const kept = this.last.get(key);
    return kept && sameLayout(kept.from, a[LAYOUT])
      ? new Stored(kept.to, a[DATA], a[OFFSET])
      : undefined;
  }

  /** Gives `made`, and keeps its layout if it is a view of `a` and no copy. */
  keep(key: object, a: Stored, made: Stored): Stored {
    if (made[DATA] === a[DATA] && made[OFFSET] === a[OFFSET])
      this.last.set(key, { from: a[LAYOUT], to: made[LAYOUT] });
    return made;
  }
}

const sameLayout = (a: Layout, b: Layout): boolean =>
  a.dtype === b.dtype &&
  a.cell === b.cell &&
  sameExtents(a.extents, b.extents) &&
  sameExtents(a.strides, b.strides);
