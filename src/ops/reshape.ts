import type { ArLike, ArrayOfShape } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { None, Sentence } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { readShape, type ShapeArgument } from '../core/shape/read-shape';
import type { Extents, ProdText, Shape } from '../core/shape/shape';
import { type Tower, withinLimit } from '../core/shape/tower';
import { copied } from '../core/storage/assemble';
import { LAYOUT, open, type Stored, view } from '../core/storage/stored';
import { type Axes, merge, rowMajor } from '../kernels/strided';
import type { Same } from '../nat/logic';
import type { TextsDiffer } from '../nat/size';
import type { IsOpen } from '../nat/tuple';

type CountProblem<From, To> = true extends IsOpen<From> | IsOpen<To>
  ? never
  : // The same extents need no arithmetic, so they may be type parameters.
    Same<From, To> extends true
    ? never
    : TextsDiffer<ProdText<From>, ProdText<To>> extends true
      ? `cannot reshape ${ProdText<From>} elements into ${ProdText<To>}`
      : never;

/** `Proved`, written out so that a check stuck on type parameters is reported under this name. */
type SameProductOrErase<From, To> =
  None<CountProblem<Extents<From>, Extents<To>>> extends true
    ? ShapeArgument<To>
    : Sentence<CountProblem<Extents<From>, Extents<To>>>;

/**
 * The same elements in the same row-major order, under a shape of any level. The products of the
 * two shapes are proved equal, or checked at run time where a size is unknown. It copies nothing
 * unless it has to merge axes that are not contiguous.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]);
 * toNested(reshape(a, [3, 2])); // => [[1, 2], [3, 4], [5, 6]]
 * const flat = reshape(a, 6); // type: Ar<1, number, 6>
 * reshape(flat, [4, 2]); // error: cannot reshape 6 elements into 8
 * ```
 */
export function reshape<L extends number, X, S, const To extends Shape>(
  a: ArLike<L, X, S>,
  shape: SameProductOrErase<S, To>,
): ArrayOfShape<X, To>;
export function reshape(value: unknown, shape: unknown): unknown {
  checkArguments('reshape', arguments, 2);
  const a = open('reshape', value);
  const tower = withinLimit(readShape(shape));
  if (tower.size !== a.size)
    throw new ShapeError(`cannot reshape ${a.size} elements into ${tower.size}`);
  return reshaped(a, tower);
}

/** `reshape` to a tower of the same size. */
export function reshaped(a: Stored, tower: Tower): Stored {
  const strides = a.size === 0 ? rowMajor(tower.extents) : restride(a[LAYOUT], tower.extents);
  return strides ? view(a, tower, strides) : view(copied(a), tower, rowMajor(tower.extents));
}

/** Strides that give the new extents the old order, if each new axis lies within one old run. */
function restride(old: Axes, extents: readonly number[]): number[] | undefined {
  const [runs] = merge(old);
  const strides = extents.slice();
  let run = runs.extents.length - 1;
  let covered = 1;
  for (let axis = extents.length - 1; axis >= 0; axis--) {
    if (covered === runs.extents[run] && run > 0) {
      run--;
      covered = 1;
    }
    strides[axis] = runs.strides[run] * covered;
    covered *= extents[axis];
    if (covered > runs.extents[run]) return undefined;
  }
  return strides;
}
