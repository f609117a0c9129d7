import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { None, Sentence, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import { readShape, type ShapeArgument } from '../../core/shape/read-shape';
import type { Extents, Normal } from '../../core/shape/shape';
import { showShape, withinLimit } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { LAYOUT, view } from '../../core/storage/stored';
import type { Is } from '../../nat/logic';
import type { Differ } from '../../nat/size';
import type { IsOpen } from '../../nat/tuple';

/** Compares from the last axis back. */
type Stretches<From, To> = From extends [...infer FromRest, infer Extent]
  ? To extends [...infer ToRest, infer Target]
    ? ExtentStretches<Extent, Target> extends true
      ? Stretches<FromRest, ToRest>
      : false
    : false
  : true;

/** The first test holds both for a type parameter and itself, and for 1 and a type parameter. */
type ExtentStretches<Extent, Target> =
  Is<Extent, Target | 1> extends true ? true : Differ<Extent, Target> extends true ? false : true;

type TargetProblem<S, To> = true extends IsOpen<Extents<S>> | IsOpen<Extents<To>>
  ? never
  : Stretches<Extents<S>, Extents<To>> extends true
    ? never
    : `cannot broadcast shape ${Show<S>} to ${Show<To>}`;

/** `Proved`, written out so that a check stuck on type parameters is reported under this name. */
type BroadcastsTo<S, To> =
  None<TargetProblem<S, To>> extends true ? ShapeArgument<To> : Sentence<TargetProblem<S, To>>;

/**
 * A view that repeats the array to fill a shape, by NumPy's rule: the axes are matched from the
 * last, and each extent is equal to its match or is 1.
 *
 * @example
 * ```ts
 * const bias = array([10, 20]);
 * toNested(add(eye(2), broadcastTo(bias, [2, 2]))); // => [[11, 20], [10, 21]]
 * broadcastTo(bias, [2, 3]); // error: cannot broadcast shape [2] to [2, 3]
 * ```
 */
export function broadcastTo<L extends number, X, S, const To extends readonly number[]>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'broadcastTo', L>>,
  shape: BroadcastsTo<S, To>,
): Ar<2, X, Normal<To>>;
export function broadcastTo(value: unknown, shape: unknown): unknown {
  checkArguments('broadcastTo', arguments, 2);
  const a = openAtLevel('broadcastTo', value);
  const { tower, extents, strides } = a[LAYOUT];
  const target = withinLimit(readShape(shape));
  const added = target.extents.length - extents.length;
  const fits = extents.every(
    (extent, axis) => extent === 1 || extent === target.extents[added + axis],
  );
  if (target.level !== 2 || added < 0 || !fits) {
    throw new ShapeError(`cannot broadcast shape ${showShape(tower)} to ${showShape(target)}`);
  }
  return view(
    a,
    target,
    target.extents.map((extent, axis) =>
      extent === extents[axis - added] ? strides[axis - added] : 0,
    ),
  );
}
