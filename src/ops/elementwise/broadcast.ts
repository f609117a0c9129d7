import type { Ar, ArrayOf } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Proved, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { IsLiteral, Show } from '../../core/messages/show';
import type { Extents } from '../../core/shape/shape';
import { showShape } from '../../core/shape/tower';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { towerOf } from '../../core/storage/stored';
import type { Is, Same } from '../../nat/logic';
import type { Differ } from '../../nat/size';
import type { IsOpen } from '../../nat/tuple';
import { broadcastTo } from '../parts/broadcast-to';

/** Whether they are equal or one is 1. One test that holds is enough, though the others are stuck. */
type PlainlyFit<A, B> = Is<true, Same<A, B> | Same<A, 1> | Same<B, 1>>;

/** Inference sets the 1 aside, where asking which of the two it is would stick on a type parameter. */
type CommonExtent<A, B> = [PlainlyFit<A, B>, [A] | [B]][] extends [true, [infer Other] | [1]][]
  ? Other
  : // One is unknown. A literal is not 1 here, so it decides; a named size may be 1, and stretch.
    IsLiteral<A> extends true
    ? A
    : IsLiteral<B> extends true
      ? B
      : number;

/** Pairs the axes from the last back. */
type CommonExtents<E, F, Done extends unknown[] = []> = E extends [...infer ERest, infer A]
  ? F extends [...infer FRest, infer B]
    ? CommonExtents<ERest, FRest, [CommonExtent<A, B>, ...Done]>
    : [...ERest, A, ...Done]
  : F extends unknown[]
    ? [...F, ...Done]
    : never;

type Common<S, T> = true extends IsOpen<Extents<S>> | IsOpen<Extents<T>>
  ? number[]
  : CommonExtents<Extents<S>, Extents<T>>;

/** The last pair of sizes that do not fit, or `null`. */
type Clash<E, F> = E extends [...infer ERest, infer A]
  ? F extends [...infer FRest, infer B]
    ? (PlainlyFit<A, B> extends true ? false : Differ<A, B>) extends true
      ? [A, B]
      : Clash<ERest, FRest>
    : null
  : null;

type BroadcastProblem<S, T> = (
  Clash<Extents<S>, Extents<T>> extends [infer A, infer B]
    ? `cannot broadcast shapes ${Show<S>} and ${Show<T>}: sizes ${Show<A>} and ${Show<B>} differ, and neither is 1`
    : never
) extends infer Text
  ? Text
  : never;

/**
 * Both arrays as views of their common shape, by NumPy's rule: axes are matched from the last, and
 * one that is missing or of size 1 stretches. Nothing is copied. Only an axis whose type is `1` is
 * proved to stretch.
 *
 * @example
 * ```ts
 * const table = mul(...broadcast(array([[1], [2]]), array([1, 10, 100]))); // type: Ar<2, number, [2, 3]>
 * toNested(table); // => [[1, 10, 100], [2, 20, 200]]
 * broadcast(table, zeros([2])); // error: sizes 3 and 2 differ, and neither is 1
 * ```
 */
export function broadcast<L extends number, X, S, M extends number, Y, T>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'broadcast', L>>,
  b: Unrefuted<Proved<Ar<M, Y, T>, BroadcastProblem<S, T>>, LevelProblem<'broadcast', M>>,
): [ArrayOf<2, X, Common<S, T>>, ArrayOf<2, Y, Common<S, T>>];
export function broadcast(a: unknown, b: unknown): unknown {
  checkArguments('broadcast', arguments, 2);
  const left = towerOf(openAtLevel('broadcast', a));
  const right = towerOf(openAtLevel('broadcast', b));
  const common: number[] = [];
  for (let back = 1; back <= Math.max(left.extents.length, right.extents.length); back++) {
    const m = left.extents.at(-back) ?? 1;
    const n = right.extents.at(-back) ?? 1;
    if (m !== n && m !== 1 && n !== 1)
      throw new ShapeError(
        `cannot broadcast shapes ${showShape(left)} and ${showShape(right)}: sizes ${m} and ${n} differ, and neither is 1`,
      );
    common.unshift(m === 1 ? n : m);
  }
  return [a, b].map((given) => broadcastTo(given as Ar<2, unknown, number[]>, common));
}
