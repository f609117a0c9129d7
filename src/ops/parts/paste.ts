import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { FirstOf, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import {
  type Components,
  type PerAxis,
  readSizes,
  type SizesProblem,
} from '../../core/shape/per-axis';
import { type LevelsDiffer, sameShape, type ShapesDiffer } from '../../core/shape/same-shape';
import type { Extents, LevelOf, ShapeOf } from '../../core/shape/shape';
import { showShape } from '../../core/shape/tower';
import { commonDType, copied, paste as pasteInto } from '../../core/storage/assemble';
import { LAYOUT, open, towerOf } from '../../core/storage/stored';
import { distance } from '../../kernels/strided';
import type { IsOpen, Item } from '../../nat/tuple';
import type { Overruns } from './slice';

type FitProblem<Begin, Size, E> = FirstOf<{
  [K in keyof Size]: Overruns<Item<Begin, K>, Size[K], Item<E, K>> extends true
    ? `cannot paste ${Show<Size[K]>} starting at ${Show<Item<Begin, K>>} into axis ${K & string} of size ${Show<Item<E, K>>}`
    : never;
}>;

type PasteProblem<S, Begin, T> = true extends IsOpen<Extents<S>> | IsOpen<Extents<T>>
  ? never
  : true extends LevelsDiffer<LevelOf<S>, LevelOf<T>> | ShapesDiffer<ShapeOf<S>, ShapeOf<T>>
    ? `cannot paste shape ${Show<T>} into shape ${Show<S>}: their axes differ`
    : FitProblem<Components<Begin, S>, Extents<T>, Extents<S>>;

/**
 * A copy with `part` in the place of the slice that starts at `begin`, which is spelled like an
 * index: NumPy's slice assignment. The part must fit. Its dtype combines with the array's as in
 * `concat`. It copies the whole array.
 *
 * @example
 * ```ts
 * const marked = paste(zeros([2, 3]), [1, 1], array([[7, 8]])); // type: Ar<2, number, [2, 3]>
 * toNested(marked); // => [[0, 0, 0], [0, 7, 8]]
 * paste(marked, [1, 2], array([[7, 8]])); // error: cannot paste 2 starting at 2 into axis 1 of size 3
 * ```
 */
export function paste<L extends number, X, S, const Begin extends PerAxis, M extends number, Y, T>(
  a: Ar<L, X, S>,
  begin: Unrefuted<Begin, SizesProblem<'begin', Begin, S>>,
  part: Unrefuted<Ar<M, Y, T>, PasteProblem<S, Begin, T>>,
): Ar<L, X | Y, S>;
export function paste(value: unknown, begin: unknown, inset: unknown): unknown {
  checkArguments('paste', arguments, 3);
  const a = open('paste', value);
  const part = open('paste', inset);
  const [whole, size] = [towerOf(a), towerOf(part)];
  const starts = readSizes('begin', begin, whole);
  if (!sameShape(whole.below, size.below)) {
    throw new ShapeError(
      `cannot paste shape ${showShape(size)} into shape ${showShape(whole)}: their axes differ`,
    );
  }
  size.extents.forEach((count, axis) => {
    if (starts[axis] + count > whole.extents[axis]) {
      throw new ShapeError(
        `cannot paste ${count} starting at ${starts[axis]} into axis ${axis} of size ${whole.extents[axis]}`,
      );
    }
  });
  const result = copied(a, commonDType(a.dtype, part.dtype));
  pasteInto(result, part, distance(starts, result[LAYOUT].strides));
  return result;
}
