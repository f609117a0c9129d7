// Which shapes can be multiplied, at compile time and at run time.

import type { Inferable, Or } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { show, type Show } from '../core/messages/show';
import { type ExtentsDiffer, sameExtents } from '../core/shape/same-shape';
import type { Extents } from '../core/shape/shape';
import { showShape } from '../core/shape/tower';
import { LAYOUT, type Stored, towerOf } from '../core/storage/stored';
import type { Differ } from '../nat/size';
import type { IsOpen, Length } from '../nat/tuple';

type InnerReason<P, Q> =
  Differ<P, Q> extends true ? `inner sizes ${Show<P>} and ${Show<Q>} differ` : never;

type Reason<A, B> = [A, B] extends [[unknown], [unknown]]
  ? 'use dot for two vectors'
  : [A, B] extends [[unknown, infer P], [infer Q]]
    ? InnerReason<P, Q>
    : [A, B] extends [[...unknown[], infer P], [infer Q, unknown]]
      ? InnerReason<P, Q>
      : [A, B] extends [[...infer BatchA, unknown, infer P], [...infer BatchB, infer Q, unknown]]
        ? ExtentsDiffer<BatchA, BatchB> extends true
          ? `batch axes ${Show<BatchA>} and ${Show<BatchB>} differ`
          : InnerReason<P, Q>
        : 'a vector goes with one matrix';

type LevelReason<L extends number> = number extends L
  ? never
  : L extends 1 | 2
    ? never
    : `level ${L} has no matrices`;

type RankReason<A, B> = 0 extends Length<A> | Length<B> ? 'rank 0 has no matrices' : Reason<A, B>;

type ShapesReason<A, B> = true extends IsOpen<A> | IsOpen<B> ? never : RankReason<A, B>;

type Refusal<S, T, Why> = [Why] extends [infer Text extends string]
  ? `cannot multiply shapes ${Show<S>} and ${Show<T>}: ${Text}`
  : never;

export type MatmulProblem<L extends number, S, M extends number, T> =
  Inferable<
    Refusal<S, T, Or<Or<LevelReason<L>, LevelReason<M>>, ShapesReason<Extents<S>, Extents<T>>>>
  > extends infer Text
    ? Text
    : never;

function reason(a: Stored, b: Stored): string | undefined {
  const level = a.level === 1 || a.level === 2 ? b.level : a.level;
  if (level !== 1 && level !== 2) return `level ${level} has no matrices`;
  const left = a[LAYOUT].extents;
  const right = b[LAYOUT].extents;
  if (left.length === 0 || right.length === 0) return 'rank 0 has no matrices';
  if (left.length === 1 && right.length === 1) return 'use dot for two vectors';
  if (Math.min(left.length, right.length) === 1 && left.length + right.length > 3)
    return 'a vector goes with one matrix';
  if (right.length > 2 && !sameExtents(left.slice(0, -2), right.slice(0, -2))) {
    return `batch axes ${show(left.slice(0, -2))} and ${show(right.slice(0, -2))} differ`;
  }
  const p = left[left.length - 1];
  const q = right[Math.max(right.length - 2, 0)];
  return p === q ? undefined : `inner sizes ${p} and ${q} differ`;
}

export function checkMatmul(a: Stored, b: Stored): void {
  const why = reason(a, b);
  if (why)
    throw new ShapeError(
      `cannot multiply shapes ${showShape(towerOf(a))} and ${showShape(towerOf(b))}: ${why}`,
    );
}
