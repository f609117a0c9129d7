// Several axes as one, and back: what `'...b'` does to an array.

import { level2, sizeOf } from '../../core/shape/tower';
import { copied } from '../../core/storage/assemble';
import { LAYOUT, type Stored, view } from '../../core/storage/stored';
import { rowMajor } from '../../kernels/strided';

/** The list with `items` in place of `count` of its own. Every call does this, and loops are quickest. */
function spliced(
  list: readonly number[],
  start: number,
  count: number,
  items: readonly number[],
): number[] {
  const result = new Array<number>(list.length - count + items.length);
  for (let k = 0; k < result.length; k++)
    result[k] =
      k < start
        ? list[k]
        : k < start + items.length
          ? items[k - start]
          : list[k - items.length + count];
  return result;
}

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
