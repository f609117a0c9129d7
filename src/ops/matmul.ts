import type { Ar } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { Proved } from '../core/messages/check';
import type { Extents, Shape } from '../core/shape/shape';
import { level1, level2, respell, type Tower } from '../core/shape/tower';
import type { Layout } from '../core/storage/layout';
import { openNumbers, output, resultDType } from '../core/storage/numeric';
import { DATA, LAYOUT, OFFSET, Stored, towerOf } from '../core/storage/stored';
import { Kind } from '../kernels/element';
import { multiply } from '../kernels/matmul';
import { multiplyBatch } from '../kernels/matmul/batch';
import type { Floats, Matrices } from '../kernels/matmul/kernel';
import { reserve, slab, TINY } from '../kernels/slab';
import { type Axes, Cursor, merge } from '../kernels/strided';
import type { IsOpen } from '../nat/tuple';
import { checkMatmul, type MatmulProblem } from './matmul-fit';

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
 * The result is float32 if both operands are, and float64 otherwise. It takes `m*p*n` steps, and
 * neither operand is copied whole, whatever its dtype and layout. Float32 sums do not drift: at any
 * depth the error is within 1e-5 of the sum of the terms' sizes.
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
  if (arguments.length > 2) checkArguments('matmul', arguments, 2);
  const a = openNumbers('matmul', first);
  const b = openNumbers('matmul', second);
  return bySquare(a, b) ?? anyProduct(a, b);
}

/**
 * A row-major float64 matrix by a square one has a result laid out like itself. For small matrices,
 * working that out afresh would take longer than the arithmetic.
 */
function bySquare(a: Stored, b: Stored): Stored | undefined {
  const left = a[LAYOUT];
  const right = b[LAYOUT];
  if (!isFloat64Matrix(left) || !isFloat64Matrix(right)) return undefined;
  const { extent0: m, extent1: n } = left;
  if (right.extent0 !== n || right.extent1 !== n) return undefined;
  if (left.stride0 !== n || left.stride1 !== 1) return undefined;
  const isTiny = m * n <= TINY;
  const start = isTiny ? reserve(m * n) : 0;
  const out = isTiny ? slab : new Float64Array(m * n);
  multiply(out, start, matrixOf(a), matrixOf(b), m, n, n);
  return new Stored(left, out, start);
}

/** An empty one is not, since its extents may be too large for the fields of its layout. */
const isFloat64Matrix = ({ kind, tower, arity }: Layout): boolean =>
  kind === Kind.Float64 && tower.level === 2 && arity === 2;

/** `firstMatrix` for a plain matrix, from the layout's fields, which a 4×4 product has time for. */
function matrixOf(a: Stored): Matrices {
  const { kind, stride0, stride1 } = a[LAYOUT];
  const data = a[DATA] as Matrices['data'];
  return { kind, data, offset: a[OFFSET], rowStride: stride0, columnStride: stride1 };
}

function anyProduct(a: Stored, b: Stored): Stored {
  checkMatmul(a, b);
  const left = a[LAYOUT].extents;
  const right = b[LAYOUT].extents;
  const rank = left.length;
  const m = rank > 1 ? left[rank - 2] : 1;
  const p = left[rank - 1];
  const n = right.length > 1 ? right[right.length - 1] : 1;
  const result = output(resultTower(a, b, m, n), resultDType(a, b));
  const { size } = result;
  if (size === 0) return result;

  const out = result[DATA] as Floats;
  const x = firstMatrix(a, 'row');
  const y = firstMatrix(b, 'column');
  if (size === m * n) {
    multiply(out, 0, x, y, m | 0, p | 0, n | 0);
    return result;
  }
  const extents = left.slice(0, -2);
  const [batchX, batchY] = merge(batchOf(a, extents), batchOf(b, extents));
  const startsX = new Cursor(batchX, x.offset);
  const startsY = new Cursor(batchY, y.offset);
  const count = batchX.extents[batchX.extents.length - 1];
  for (let start = 0; start < size; start += count * m * n) {
    x.offset = startsX.pass(startsX.run(count));
    y.offset = startsY.pass(startsY.run(count));
    multiplyBatch(out, start | 0, x, startsX.step, y, startsY.step, count, m | 0, p | 0, n | 0);
  }
  return result;
}

function resultTower(a: Stored, b: Stored, m: number, n: number): Tower {
  const tower = towerOf(a);
  const byVector = b[LAYOUT].extents.length === 1;
  if (a.level === 1 || b.level === 1) return level1(byVector ? m : n);
  if (byVector) return level2([m]);
  const last = tower.extents.length - 1;
  if (tower.extents[last] === n) return tower;
  const extents = tower.extents.slice();
  extents[last] = n;
  return respell(tower, extents);
}

/** The last two axes of an operand. A vector stands as a row or as a column. */
function firstMatrix(a: Stored, vector: 'row' | 'column'): Matrices {
  const { kind, strides } = a[LAYOUT];
  const rank = strides.length;
  const isColumn = rank === 1 && vector === 'column';
  return {
    kind,
    data: a[DATA] as Matrices['data'],
    offset: a[OFFSET],
    rowStride: (rank > 1 ? strides[rank - 2] : isColumn ? strides[0] : 0) | 0,
    columnStride: isColumn ? 0 : strides[rank - 1] | 0,
  };
}

/** The axes along which the matrices of a batch lie. A lone matrix serves the whole batch. */
function batchOf(a: Stored, extents: readonly number[]): Axes {
  const own = a[LAYOUT].strides;
  return { extents, strides: own.length > 2 ? own.slice(0, -2) : extents.map(() => 0) };
}
