import {
  add,
  along,
  type Ar,
  argmax,
  avgp,
  broadcastTo,
  concat,
  div,
  erase,
  fin,
  imap,
  imapLike,
  matmul,
  mul,
  nest,
  ones,
  pool,
  ranked,
  reshape,
  sel,
  type Shape,
  stack,
  sum,
  take,
  transpose,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

// Code over type parameters needs no cast.

type Matrix<M, N> = Ar<2, number, [M, N]>;

function flip<M extends number, N extends number>(a: Matrix<M, N>): Matrix<N, M> {
  const [m, n] = a.shape;
  // The compiler says: IndexInto<2, [M, N], readonly [Fin<N>, Fin<M>]>
  expectError(imap([n, m], ([j, i]) => sel(a, [j, i])));
  return imap([n, m], ([j, i]) => sel(a, [i, j]));
}
expectType<Matrix<3, 2>>(flip(zeros([2, 3])));

function times<M extends number, P extends number, N extends number>(
  a: Matrix<M, P>,
  b: Matrix<P, N>,
): Matrix<M, N> {
  const [m, p] = a.shape;
  const n = b.shape[1];
  // The compiler says: IndexInto<2, [P, N], readonly [Fin<N>, Fin<P>]>
  expectError(imap([m, n], ([i, j]) => sum(imap(p, (k) => sel(a, [i, k]) * sel(b, [j, k])))));
  return imap([m, n], ([i, j]) => sum(imap(p, (k) => sel(a, [i, k]) * sel(b, [k, j]))));
}
expectType<Matrix<2, 4>>(times(zeros([2, 3]), zeros([3, 4])));

function total<L extends number, S extends Shape, T extends Shape>(
  a: Ar<L, number, S>,
  b: Ar<L, number, S>,
  other: Ar<L, number, T>,
): Ar<L, number, S> {
  // The compiler says: IndexInto<L, T, Ix<L, S>>
  expectError(imapLike(a, (ix) => sel(other, ix)));
  // The compiler says: ShapesProblem<"add", S, T>
  expectError(add(a, other));
  expectType<Ar<L, number, S>>(add(a, mul(b, 2)));
  expectType<number>(sel(a, argmax(b)));
  return imapLike(a, (ix) => sel(a, ix) + sel(b, ix));
}
expectType<Ar<3, number, [[2, 3]]>>(total(zeros([[2, 3]]), ones([[2, 3]]), ones([[1]])));

function operations<M extends number, P extends number, N extends number>(
  a: Matrix<M, P>,
  b: Matrix<P, N>,
) {
  const [m, p] = a.shape;
  expectType<Matrix<M, N>>(matmul(a, b));
  expectType<Matrix<P, M>>(transpose(a));
  expectType<Matrix<M, P>>(add(a, zeros([m, p])));
  expectType<Ar<2, number, [M]>>(along(a, [1], sum));
  expectType<Matrix<M, P>>(ranked(a, 1, (row) => div(row, sum(row))));
  expectType<[[M], [P]]>(
    nest(
      zeros([
        [m, 2],
        [p, 2],
      ]),
      [1, 1],
    ).shape,
  );
  expectType<Matrix<M, P>>(broadcastTo(zeros([m, 1]), [m, p]));
  expectType<Ar<2, number, [2, M, P]>>(stack([a, a]));
  expectType<number>(sel(zeros([m, 3]), [fin(m, 0), 2]));
  // The compiler says: MatmulProblem<2, [P, N], 2, [M, P]>
  expectError(matmul(b, a));
  // The compiler says: IndexInto<2, [M, P], readonly [0, 0]>
  expectError(sel(a, [0, 0]));

  // Inequalities are left to run time.
  expectType<Matrix<1, 1>>(take(a, [1, 1]));

  // The checker does no arithmetic on a type parameter, so products and divisibility are not proved.
  // The compiler says: SameProductOrErase<[M, P], readonly [P, M]>
  expectError(reshape(a, [p, m]));
  // The compiler says: AvgpProblem<[M, P]>
  expectError(avgp(a));
  // The compiler says: DividesOrErase<readonly [2, 2], [M, P]>
  expectError(pool(a, [2, 2], sum));
  expectType<Matrix<P, M>>(reshape(erase(a), [p, m]));

  // It keeps the sum for the caller, though.
  return concat(a, a, 0);
}
expectType<Matrix<4, 3>>(operations(zeros([2, 3]), zeros([3, 4])));

// A rank that is a type parameter does not survive a trip through its shape.
function anyRank<S extends number[]>(a: Ar<2, number, S>) {
  // The compiler says: ShapesProblem<"add", S, Normal<S>>
  expectError(add(a, zeros(a.shape)));
  return add(
    a,
    imapLike(a, () => 0),
  );
}
expectType<Matrix<2, 3>>(anyRank(zeros([2, 3])));
