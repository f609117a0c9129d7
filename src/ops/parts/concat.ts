import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { None, Or, Proved, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { IsLiteral, Show } from '../../core/messages/show';
import { type AxisOf, type AxisProblem, readAxis } from '../../core/shape/axis';
import { natural } from '../../core/shape/natural';
import type { Widened } from '../../core/shape/per-axis';
import type { ExtentsDiffer } from '../../core/shape/same-shape';
import type { Extents } from '../../core/shape/shape';
import { level2, showShape } from '../../core/shape/tower';
import { blank, commonDType, paste } from '../../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { LAYOUT, towerOf } from '../../core/storage/stored';
import type { DimAdd } from '../../nat/size';
import type { IsOpen, Item, Replace } from '../../nat/tuple';

type Concatenated<A, B, Axis> =
  IsOpen<A> extends true
    ? number[]
    : IsLiteral<Axis> extends true
      ? Replace<A, Axis, DimAdd<Item<A, Axis>, Item<B, Axis>>>
      : Widened<A>;

/** With an unknown axis, only the ranks can be compared. */
type Across<E, Axis> = IsLiteral<Axis> extends true ? Replace<E, Axis, 0> : Widened<E>;

type ConcatProblem<S, T, Given, Axis = AxisOf<Given, Extents<S>>> = (
  None<AxisProblem<Given, S>> extends true
    ? ExtentsDiffer<Across<Extents<S>, Axis>, Across<Extents<T>, Axis>> extends true
      ? `cannot concatenate shapes ${Show<S>} and ${Show<T>} along axis ${Show<Axis>}`
      : never
    : never
) extends infer Text
  ? Text
  : never;

/**
 * Joins two arrays along an axis. Their other extents must be equal.
 *
 * @example
 * ```ts
 * const joined = concat(eye(2), ones([1, 2]), 0); // type: Ar<2, number, [3, 2]>
 * toNested(joined); // => [[1, 0], [0, 1], [1, 1]]
 * concat(eye(2), ones([1, 2]), 1); // error: cannot concatenate shapes [2, 2] and [1, 2] along axis 1
 * ```
 */
export function concat<L extends number, X, S, M extends number, Y, T, Axis extends number>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'concat', L>>,
  b: Proved<Ar<M, Y, T>, Or<LevelProblem<'concat', M>, ConcatProblem<S, T, Axis>>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
): Ar<2, X | Y, Concatenated<Extents<S>, Extents<T>, AxisOf<Axis, Extents<S>>>>;
export function concat(first: unknown, second: unknown, given: unknown): unknown {
  checkArguments('concat', arguments, 3);
  const a = openAtLevel('concat', first);
  const b = openAtLevel('concat', second);
  const left = a[LAYOUT].extents;
  const right = b[LAYOUT].extents;
  const axis = readAxis(given, left.length);
  if (left.length !== right.length || left.some((extent, k) => k !== axis && extent !== right[k])) {
    throw new ShapeError(
      `cannot concatenate shapes ${showShape(towerOf(a))} and ${showShape(towerOf(b))} along axis ${axis}`,
    );
  }
  const tower = level2(left.map((extent, k) => (k === axis ? natural(extent + right[k]) : extent)));
  const result = blank(tower, commonDType(a.dtype, b.dtype), a);
  paste(result, a);
  paste(result, b, left[axis] * result[LAYOUT].strides[axis]);
  return result;
}
