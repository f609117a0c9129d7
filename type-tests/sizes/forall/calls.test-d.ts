import {
  add,
  along,
  type AnyAr,
  type Ar,
  broadcastTo,
  dim,
  type Dim,
  dimAdd,
  dimMul,
  erase,
  eye,
  forall,
  type Forall,
  map,
  matmul,
  mean,
  nest,
  param,
  ranked,
  reshape,
  scalar,
  type Shaped,
  sum,
  transpose,
  zeros,
} from 'leveled-arrays';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

type Matrix<M, N> = Ar<2, number, [M, N]>;

// prettier-ignore
const halve = forall([['2*m', 'n*2']], ({ m, n }, a) =>
  reshape(map(nest(reshape(a, [[m, 2], [n, 2]]), [1, 1]), mean), [m, n]));
const times = forall(
  [
    ['m', 'p'],
    ['p', 'n'],
  ],
  (_, a, b) => matmul(a, b),
);

expectType<Forall<(a: Matrix<Dim<'2*m'>, Dim<'2*n'>>) => Matrix<Dim<'m'>, Dim<'n'>>>>(halve);

// Literals.

expectType<Matrix<240, 320>>(halve(zeros([480, 640])));
expectType<Matrix<120, 160>>(halve(halve(zeros([480, 640]))));
expectType<Matrix<1, 1>>(halve(add(eye(2), 1)));
expectType<Matrix<0, 1>>(halve(zeros([0, 2])));
expectType<Matrix<2, 4>>(times(zeros([2, 0]), zeros([0, 4])));
// Says: argument 1: axis 0 of size 481 is not 2*m for any size m
expectError(halve(zeros([481, 640])));
// Says: argument 1: axis 1 of size 3 is not 2*n for any size n
expectError(halve(halve(zeros([4, 6]))));
// Says: argument 2: size p cannot be both 3 and 2
expectError(times(zeros([2, 3]), zeros([2, 3])));
// Says: argument 1: shape [2] does not fit [2*m, 2*n]: its axes differ in number or arrangement
expectError(halve(zeros([2])));
// Says: argument 1: shape 2 does not fit [2*m, 2*n]: it is at level 1, not 2
expectError(halve(zeros(2)));
// Says: argument 1 needs an array
expectError(
  halve([
    [1, 2],
    [3, 4],
  ]),
);
// Says: argument 1 needs an array
expectError(halve(4));
// Says: argument 1 needs numbers
expectError(halve(map(eye(2), String)));
// The compiler says: Expected 1 arguments, but got 2
expectError(halve(eye(2), eye(2)));
// The compiler says: Expected 2 arguments, but got 1
expectError(times(eye(2)));

// The caller's own names, in the same roles or in others.

const [m, n, p] = [dim('m', 2), dim('n', 3), dim('p', 4)];
expectType<Matrix<Dim<'m'>, Dim<'n'>>>(halve(zeros([dimMul(2, m), dimMul(2, n)])));
expectType<Matrix<Dim<'n'>, Dim<'m'>>>(halve(zeros([dimMul(2, n), dimMul(2, m)])));
expectType<Matrix<Dim<'2*m*n'>, Dim<'m+3'>>>(
  halve(zeros([dimMul(4, dimMul(m, n)), dimAdd(dimMul(m, 2), 6)])),
);
expectType<Matrix<Dim<'p'>, Dim<'m'>>>(times(zeros([p, n]), zeros([n, m])));
// The compiler says: argument 1: axis 0 of size m is not 2*m for any size m
expectError(halve(zeros([m, 2])));
// The compiler says: argument 2: size p cannot be both n and p
expectError(times(zeros([m, n]), zeros([p, n])));
// The compiler says: argument 2: size p cannot be both n and 3
expectError(times(zeros([m, n]), zeros([3, n])));

const mixed = forall([['m', 'n']], ({ m, n }) => zeros([dimAdd(dimMul(m, m), dimMul(3, n))]));
expectType<Ar<2, number, [Dim<'3*m+n*n'>]>>(mixed(zeros([n, m])));

// A size that must be large enough is refused only if it is too small whatever the names are.

const rest = forall(['n+2'], ({ n }) => n);
expectType<Dim<'m-2'>>(rest(zeros(m)));
expectType<0>(rest(zeros(2)));
// Says: argument 1: axis 0 of size 1 is not n+2 for any size n
expectError(rest(zeros(1)));

const difference = forall([['m', 'n', 'm-n']], ({ m }) => m);
expectType<3>(difference(zeros([3, 1, 2])));
// Says: argument 1: size m-n cannot be both -1 and 0
expectError(difference(zeros([1, 2, 0])));

// Says: argument 1: size m*n cannot be both 6 and 5
expectError(forall([['m', 'n', 'm*n']], () => 0)(zeros([2, 3, 5])));

// An equation waits until the others have given all but one of its names.

const heads = forall([['t', '3*h*k'], param.size('h')], ({ k }) => k);
expectType<4>(heads(zeros([5, 24]), 2));
expectType<Dim<'m'>>(heads(zeros([5, dimMul(3, dimMul(m, n))]), n));
// Says: argument 1: axis 1 of size 24 is not 3*h*k for any size k, where h is 5
expectError(heads(zeros([5, 24]), 5));
// Says: argument 1: size 3*h*k is 0 whatever k is, which leaves k free
expectError(heads(zeros([5, 0]), 0));
// Says: argument 1: size 3*h*k cannot be both 0 and 24
expectError(heads(zeros([5, 24]), 0));
expectType<7>(forall([['h', 'h*k', 'k']], ({ k }) => k)(zeros([0, 0, 7])));

// Unknown extents.

const some: number = 4;
const loaded: AnyAr<number> = zeros([4, 6]);
const either = some > 2 ? 4 : 2;
expectType<Matrix<number, 3>>(halve(zeros([some, 6])));
expectType<Matrix<number, 3>>(halve(zeros([either, 6])));
expectType<Matrix<number, number>>(halve(loaded));
expectType<Matrix<number, number>>(halve(zeros([4, 6].map(Math.abs))));
expectType<Matrix<number, number>>(halve(some > 2 ? zeros([4, 6]) : zeros([2, 2])));
expectType<Matrix<number, 2>>(times(erase(eye(2)), eye(2)));
expectType<4>(forall([['n', 'n']], ({ n }) => n)(zeros([some, 4])));
expectType<4>(forall([['n', 'n']], ({ n }) => n)(zeros([4, some])));
expectType<number>(heads(zeros([5, 24]), some));
expectType<3>(forall([['h', 'h*k', 'k']], ({ h }) => h)(zeros([some - 1, 12, 4])));
expectType<number>(forall([['h', 'h*k', 'k']], ({ k }) => k)(zeros([0, 0, some])));
// Says: argument 1: axis 1 of size 5 is not 2*n
expectError(halve(zeros([some, 5])));

// Every level.

expectType<number>(forall([null], (_, a) => sum(a))(scalar(1)));
expectType<3>(forall(['2*n'], ({ n }) => n)(zeros(6)));
expectType<Ar<1, number, 3>>(forall([3], (_, a) => a)(zeros(3)));
const tiled = forall(
  [
    [
      ['m', 2],
      ['n', 2],
    ],
  ],
  (_, a) => a,
);
expectType<Ar<3, number, [[3, 2], [4, 2]]>>(
  tiled(
    zeros([
      [3, 2],
      [4, 2],
    ]),
  ),
);
// Says: argument 1: axis 3 has size 3, not 2
expectError(
  tiled(
    zeros([
      [3, 2],
      [4, 3],
    ]),
  ),
);
// Says: argument 1: shape [[3, 2, 4, 2]] does not fit [[m, 2], [n, 2]]: its axes differ
expectError(tiled(zeros([[3, 2, 4, 2]])));
const fourth = forall([{ shape: [[1, 2]], extents: ['m', '2*n'] }], (_, a) => a);
expectType<Ar<4, number, Shaped<[[1, 2]], [3, 4]>>>(
  fourth(zeros({ shape: [[1, 2]], extents: [3, 4] })),
);
// Says: does not fit { shape: [[1, 2]], extents: [m, 2*n] }: its axes differ
expectError(fourth(zeros({ shape: [[2], [1]], extents: [3, 4] })));
// Says: argument 1: shape [] does not fit null: it is at level 2, not 0
expectError(forall([null], () => 0)(zeros([])));

// From none to eight parameters.

expectType<number>(forall([], () => 1)());
const eight = forall(
  ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'a+g'],
  ({ g }, ...all) => [g, all[7]] as const,
);
const one = zeros(1);
expectType<readonly [2, Ar<1, number, 3>]>(eight(one, one, one, one, one, one, zeros(2), zeros(3)));
// Says: argument 8: size a+g cannot be both 2 and 1
expectError(eight(one, one, one, one, one, one, one, one));

// As callbacks, and from each other.

const batch = zeros([5, 4, 6]);
expectType<Ar<2, Matrix<2, 3>, [5]>>(map(nest(batch, 1), halve));
expectType<Ar<2, number, [5, 2, 3]>>(along(batch, [1, 2], halve));
expectType<Ar<2, number, [5, 2, 3]>>(ranked(batch, 1, halve));
expectType<Matrix<2, 3>[]>([zeros([4, 6])].map(halve));
expectType<Matrix<2, 3>[]>(Array.from([zeros([4, 6])], halve));
expectType<Matrix<2, 2>>([eye(2), eye(2)].reduce(times));
// Says: argument 1: axis 0 of size 5 is not 2*m
expectError(along(batch, [0, 1], halve));
// Says: argument 1: axis 0 of size 3 is not 2*m
expectError([eye(3)].map(halve));

const later = Promise.resolve(eye(2)).then(halve);
expectType<Promise<Matrix<1, 1>>>(later);
expectAssignable<(a: Matrix<4, 6>) => Matrix<2, 3>>(halve);
expectNotAssignable<typeof times>(halve);

const quarter = forall([['4*n', '4*m']], (_, a) => halve(halve(a)));
expectType<Matrix<1, 2>>(quarter(zeros([4, 8])));
// The compiler says: argument 1: axis 0 of size m is not 2*m
expectError(forall([['2*m', '4*n']], (_, a) => halve(halve(a))));

// Type parameters.

const longer = forall(['n'], ({ n }) => zeros(dimAdd(n, 1)));
const shifted = forall([['...b', 'd'], ['d']], ['...b', 'd'], (_, x, bias) =>
  add(x, broadcastTo(bias, x.shape)),
);

function generic<M extends number, N extends number>(a: Matrix<M, N>, b: Matrix<N, 3>) {
  const [m, n] = a.shape;
  expectType<Matrix<M, 3>>(times(a, b));
  expectType<Matrix<M, M>>(times(a, transpose(a)));
  expectType<Matrix<M, 3>>(times(a, zeros([n + 0, 3])));
  expectType<Ar<2, number, [M, 2, N]>>(shifted(zeros([m, 2, n]), zeros([n])));
  // The compiler says: argument 2: the size of axis 0 is not proved to be p: a type parameter equals only itself
  expectError(times(a, a));
  // The compiler says: argument 2: the size of axis 0 is not proved to be p
  expectError(times(b, b));
  // The compiler says: argument 1: the size of axis 0 is not proved to be 2*m
  expectError(halve(a));
  // The compiler says: argument 1: this shape does not fit [2*m, 2*n]
  expectError(halve(zeros([m])));
  return [longer(zeros(n)), rest(zeros(m))] as const;
}
expectType<readonly [Ar<1, number, 5>, 0]>(generic(zeros([2, 4]), zeros([4, 3])));

export const exported = <M extends number>(a: Matrix<M, M>) =>
  [times(a, a), longer(zeros(a.shape[0]))] as const;
