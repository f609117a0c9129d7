import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Or, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Trailing } from '../../core/messages/options';
import { show, type Show } from '../../core/messages/show';
import { type AreLiterals, type AxesProblem, type AxisOf, readAxes } from '../../core/shape/axis';
import type { Widened } from '../../core/shape/per-axis';
import type { Extents } from '../../core/shape/shape';
import { level2 } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { LAYOUT, type Stored, view } from '../../core/storage/stored';
import type { IsUnion, Same } from '../../nat/logic';
import type { IsOpen, Item, Length, Reversed } from '../../nat/tuple';

/** The extents on the given axes. */
export type OnAxes<E, Axes> =
  AreLiterals<Axes> extends true
    ? { -readonly [K in keyof Axes]: Item<E, AxisOf<Axes[K], E>> }
    : { -readonly [K in keyof Axes]: number };

type Permuted<E, Axes> = Axes extends undefined
  ? IsOpen<E> extends true
    ? number[]
    : Reversed<E>
  : AreLiterals<Axes> extends true
    ? OnAxes<E, Axes>
    : Widened<E>;

/** Where the axes may be left out, only the extents on which both cases agree are known. */
type Transposed<E, Axes> = unknown extends Axes
  ? Widened<E>
  : [Axes] extends [undefined]
    ? Permuted<E, undefined>
    : IsUnion<Exclude<Axes, undefined>> extends true
      ? Widened<E>
      : undefined extends Axes
        ? Agreed<Permuted<E, undefined>, Permuted<E, Exclude<Axes, undefined>>>
        : Permuted<E, Axes>;

type Agreed<A, B> = { [K in keyof A]: Same<A[K], Item<B, K>> extends true ? A[K] : number };

type PermutationProblem<Axes, S> = Axes extends readonly number[]
  ? Or<
      AxesProblem<Axes, S>,
      true extends IsOpen<Axes> | IsOpen<Extents<S>>
        ? never
        : Length<Axes> extends Length<Extents<S>>
          ? never
          : `axes ${Show<Axes>} do not list all ${Length<Extents<S>>} axes`
    >
  : never;

/**
 * A view whose axis `k` is axis `axes[k]` of the array. Without `axes`, their order is reversed.
 *
 * @example
 * ```ts
 * toNested(transpose(array([[1, 2, 3], [4, 5, 6]]))); // => [[1, 4], [2, 5], [3, 6]]
 * const planes = transpose(zeros([480, 640, 3]), [2, 0, 1]); // type: Ar<2, number, [3, 480, 640]>
 * transpose(planes, [0, 1, 1]); // error: axis 1 is given twice
 * ```
 */
export function transpose<
  L extends number,
  X,
  S,
  const Axes extends readonly number[] | undefined = undefined,
  // `Axes` serves a caller who writes the type arguments out. Otherwise this is inferred.
  const Given extends [axes?: readonly number[]] = [Axes] extends [undefined] ? [] : [axes: Axes],
>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'transpose', L>>,
  ...axes: Trailing<Given, PermutationProblem<Given[0], S>>
): Ar<2, X, Transposed<Extents<S>, Given[0]>>;
export function transpose(value: unknown, given?: unknown): unknown {
  checkArguments('transpose', arguments, 2);
  const a = openAtLevel('transpose', value);
  const { extents } = a[LAYOUT];
  const rank = extents.length;
  const axes =
    given === undefined ? extents.map((_, axis) => rank - 1 - axis) : readAxes(given, rank);
  if (axes.length !== rank) throw new ShapeError(`axes ${show(axes)} do not list all ${rank} axes`);
  return onAxes(a, axes);
}

/** The view that keeps only these axes, in this order, starting `shift` after the first element. */
export function onAxes(a: Stored, axes: readonly number[], shift = 0): Stored {
  const { extents, strides } = a[LAYOUT];
  return view(
    a,
    level2(axes.map((axis) => extents[axis])),
    axes.map((axis) => strides[axis]),
    shift,
  );
}

/** The axes of `a` that are not among these. */
export const otherAxes = (a: Stored, axes: readonly number[]): number[] =>
  [...a[LAYOUT].extents.keys()].filter((axis) => !axes.includes(axis));
