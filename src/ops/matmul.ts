import type { Ar } from '../core/ar';
import { copied } from '../core/assemble';
import type { Or, Proved } from '../core/check';
import { ShapeError } from '../core/errors';
import { openNumbers, output, resultDType } from '../core/numeric';
import { type ExtentsDiffer, sameExtents } from '../core/same-shape';
import type { Extents, Shape } from '../core/shape';
import { type Show, show } from '../core/show';
import { DATA, LAYOUT, OFFSET, type Stored, towerOf } from '../core/stored';
import { level1, level2, showShape } from '../core/tower';
import { type Matrices, multiply } from '../kernels/matmul';
import { Cursor } from '../kernels/strided';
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

type MatmulProblem<L extends number, S, M extends number, T> = Refusal<
  S,
  T,
  Or<Or<LevelReason<L>, LevelReason<M>>, ShapesReason<Extents<S>, Extents<T>>>
>;

type Product<A, B> = true extends IsOpen<A> | IsOpen<B>
  ? number[]
  : A extends [...infer Kept, unknown]
    ? B extends [...unknown[], unknown, infer N]
      ? [...Kept, N]
      : Kept
    : number[];

type Result<L extends number, M extends number, E> = number extends L | M
  ? Ar<number, number, Shape>
  : 1 extends L | M
    ? Ar<1, number, E extends [infer N] ? N : number>
    : Ar<2, number, E>;

/**
 * The matrix product: `[m, p]` by `[p, n]`. It also multiplies a vector by a matrix, a matrix by a
 * vector, two batches with equal leading axes, and a batch by one matrix. A vector has the shape
 * `[p]`, or is at level 1, and then so is the result.
 *
 * The result is float32 if both operands are, and float64 otherwise.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]);
 * const square = matmul(a, transpose(a)); // type: Ar<2, number, [2, 2]>
 * toNested(square); // => [[14, 32], [32, 77]]
 * matmul(a, a); // error: cannot multiply shapes [2, 3] and [2, 3]: inner sizes 3 and 2 differ
 * ```
 */
export function matmul<L extends number, S, M extends number, T>(
  a: Ar<L, number, S>,
  b: Proved<Ar<M, number, T>, MatmulProblem<L, S, M, T>>,
): Result<L, M, Product<Extents<S>, Extents<T>>>;
export function matmul(first: unknown, second: unknown): unknown {
  const a = openNumbers('matmul', first);
  const b = openNumbers('matmul', second);
  const why = reason(a, b);
  if (why)
    throw new ShapeError(
      `cannot multiply shapes ${showShape(towerOf(a))} and ${showShape(towerOf(b))}: ${why}`,
    );

  const left = a[LAYOUT].extents;
  const right = b[LAYOUT].extents;
  const [m, p, n] = [left.at(-2) ?? 1, left.at(-1)!, right.length > 1 ? right.at(-1)! : 1];
  const extents = right.length > 1 ? [...left.slice(0, -1), n] : [m];
  const dtype = resultDType(a, b);
  const result = output(
    a.level === 1 || b.level === 1 ? level1(extents[0]) : level2(extents),
    dtype,
  );
  if (result.size === 0) return result;

  const batch = left.slice(0, -2);
  const [x, startsX] = matrices(a.dtype === dtype ? a : copied(a, dtype), batch, 'row');
  const [y, startsY] = matrices(b.dtype === dtype ? b : copied(b, dtype), batch, 'column');
  for (let start = 0; start < result.size; start += m * n) {
    x.offset = startsX.next();
    y.offset = startsY.next();
    multiply(result[DATA] as Matrices['data'], start, x, y, m, p, n);
  }
  return result;
}

/** The last two axes of an operand, and where each matrix of the batch starts. */
function matrices(
  a: Stored,
  batch: readonly number[],
  vector: 'row' | 'column',
): [Matrices, Cursor] {
  const own = a[LAYOUT].strides;
  const [rowStride, columnStride] =
    own.length > 1 ? own.slice(-2) : vector === 'row' ? [0, own[0]] : [own[0], 0];
  const strides = own.length > 2 ? own.slice(0, -2) : batch.map(() => 0);
  return [
    { data: a[DATA] as Matrices['data'], offset: 0, rowStride, columnStride },
    new Cursor({ extents: batch, strides }, a[OFFSET]),
  ];
}

function reason(a: Stored, b: Stored): string | undefined {
  for (const { level } of [a, b])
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
  const [p, q] = [left.at(-1), right.at(-2) ?? right[0]];
  return p === q ? undefined : `inner sizes ${p} and ${q} differ`;
}
