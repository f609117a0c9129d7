import {
  add,
  type AnyAr,
  type Ar,
  type Below,
  broadcastTo,
  dim,
  type Dim,
  dimAdd,
  dimMul,
  dimSub,
  erase,
  eye,
  fin,
  type Fin,
  finAdd,
  forall,
  imap,
  matmul,
  nest,
  param,
  range,
  transpose,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

type Matrix<M, N> = Ar<2, number, [M, N]>;
type Vector<N> = Ar<1, number, N>;
const some: number = 2;
const v = zeros(3);

// The solution is put in, wherever a name is.

interface Tree<N> {
  leaf: Vector<N>;
  children: Tree<N>[];
}
class Counter {
  #count = 0;
  next = () => this.#count++;
}
type Json = number | Json[] | { [key: string]: Json };

expectType<10>(forall(['n'], ({ n }) => dimAdd(dimMul(n, n), 1))(v));
expectType<2>(forall(['n'], ({ n }) => dimSub(n, 1))(v));
expectType<Fin<3>>(forall(['n'], ({ n }) => fin(n, 0))(v));
expectType<Below<5>>(forall(['n'], ({ n }) => finAdd(fin(n, 0), 2))(v));
expectType<Ar<1, Fin<3>, 3>>(forall(['n'], ({ n }) => imap(n, (i) => i))(v));
expectType<Ar<2, Ar<2, number, [3]>, [3]>>(forall(['n'], ({ n }) => nest(eye(n), 1))(v));
expectType<AnyAr<Fin<3>>>(forall(['n'], ({ n }) => erase(imap(n, (i) => i)))(v));
expectType<readonly [3, Vector<3>]>(forall(['n'], ({ n }, a) => [n, a] as const)(v));
expectType<Vector<3>[]>(forall(['n'], (_, a) => [a, a])(v));
expectType<{ a: { b: Vector<3>[] }; name: string }>(
  forall(['n'], (_, a) => ({ a: { b: [a] }, name: '' }))(v),
);
expectType<Promise<Vector<3>>>(forall(['n'], async (_, a) => a)(v));
expectType<Vector<3> | undefined>(forall(['n'], ({ n }, a) => (n > 0 ? a : undefined))(v));
expectType<Iterable<Fin<3>>>(forall(['n'], ({ n }) => range(n))(v));
expectType<Map<string, Vector<3>>>(forall(['n'], (_, a) => new Map([['a', a]]))(v));
expectType<(b: Vector<3>) => Vector<3>>(forall(['n'], (_, a) => (b: typeof a) => add(a, b))(v));
expectType<Vector<3>>(forall(['n'], (_, leaf): Tree<Dim<'n'>> => ({ leaf, children: [] }))(v).leaf);

// What has no names stays as it is.

expectType<void>(forall(['n'], () => {})(v));
expectType<boolean>(forall(['n'], ({ n }) => n > 2)(v));
expectType<Matrix<2, 2>>(forall(['n'], () => eye(2))(v));
expectType<AnyAr<number>>(forall(['n'], (_, a) => erase(a))(v));
expectType<{ n: 3; when: Date }>(forall(['n'], ({ n }) => ({ n, when: new Date() }))(v));
expectType<number>(forall(['n'], ({ n }) => ({ n, counter: new Counter() }))(v).counter.next());
expectType<number>(forall(['n'], (): Json => 1)(v) as number);

// A name that the parameters do not bind is unknown outside, even if the caller has one like it.

const own = forall(['n'], ({ n }) => zeros([n, dim('k', 2), dimAdd(n, dim('k', 2))]));
expectType<Ar<2, number, [Dim<'k'>, number, number]>>(own(zeros(dim('k', 5))));
expectType<Fin<number>>(forall(['n'], () => fin(dim('k', 2), 1))(v));

// A description of the result.

const flip = forall([['m', 'n']], ['n', 'm'], (_, a) => transpose(a));
expectType<Matrix<3, 2>>(flip(zeros([2, 3])));
expectType<Vector<3>>(forall(['n'], 'n', (_, a) => erase(a))(v));
expectType<Vector<3>>(forall([param.list('n')], 'n', ({ n }) => zeros(n))([v]));
expectType<readonly Vector<3>[]>(forall(['n'], param.list('n'), ({ n }) => [zeros(n)])(v));
expectType<Vector<number>>(forall(['n'], 'k', () => zeros(2))(v));
expectType<Promise<Vector<3>>>(forall(['n'], 'n', async (_, a) => a)(v));
expectType<string>(forall(['n'], param.value<string>(), () => 'text')(v));
const parts = { size: param.size('2*n'), first: param.index('n+1'), all: param.list('n') } as const;
expectType<{ size: 6; first: Fin<4>; all: readonly Vector<3>[] }>(
  forall(['n'], parts, ({ n }, a) => ({
    size: dimAdd(n, n),
    first: fin(dimAdd(n, 1), 0),
    all: [a, a],
  }))(v),
);
expectType<Fin<4>>(forall(['n'], param.index('n+1'), () => 0)(v));
// The compiler says: the result: axis 0 has size m, not n
expectError(forall([['m', 'n']], ['n', 'm'], (_, a) => a));
// The compiler says: the result: axis 0 has size n+1, not n
expectError(forall(['n'], 'n', async ({ n }) => zeros(dimAdd(n, 1))));
// The compiler says: the result: shape n does not fit [n]: it is at level 1, not 2
expectError(forall(['n'], ['n'], (_, a) => a));
// The compiler says: the result, b needs an array
expectError(forall(['n'], { a: 'n', b: 'n' }, (_, a) => ({ a })));
// The compiler says: the result needs an array
expectError(forall(['n'], 'n', () => {}));
// The compiler says: the result: index 0 is not proved to be in bounds
expectError(forall(['n'], param.index('n'), () => 0));
// The compiler says: Type 'number' is not assignable to type 'string'
expectError(forall(['n'], param.value<string>(), () => 0));
// Says: cannot solve the pattern 'p*q'
expectError(forall(['n'], 'p*q', (_, a) => a));

// Any number of axes.

export const linear = forall(
  [['...b', 'd'], { w: ['d', 'e'], bias: ['e'] }],
  ['...b', 'e'],
  ({ b, e }, x, { w, bias }) => add(matmul(x, w), broadcastTo(bias, [b, e])),
);
const weights = { w: zeros([3, 4]), bias: zeros([4]) };
expectType<Ar<2, number, [4]>>(linear(zeros([3]), weights));
expectType<Matrix<0, 4>>(linear(zeros([0, 3]), weights));
expectType<Ar<2, number, [2, 5, 1, 4]>>(linear(zeros([2, 5, 1, 3]), weights));
expectType<Ar<2, number, [Dim<'e'>, number, 4]>>(linear(zeros([dim('e', 2), some, 3]), weights));
expectType<Ar<2, number, number[]>>(linear(erase(zeros([3])), weights));
// Says: argument 2, w: size d cannot be both 2 and 3
expectError(linear(zeros([3, 2]), weights));
// Says: argument 2, bias: size e cannot be both 4 and 3
expectError(linear(zeros([3]), { w: zeros([3, 4]), bias: zeros([3]) }));
// Says: argument 1: shape [] does not fit [...b, d]: its axes differ in number
expectError(linear(zeros([]), weights));
// Says: argument 1: shape 3 does not fit [...b, d]: it is at level 1, not 2
expectError(linear(v, weights));

const plus = forall([['...b'], ['...b']], ['...b'], (_, a, b) => add(a, b));
expectType<Ar<2, number, []>>(plus(zeros([]), zeros([])));
expectType<Matrix<2, 2>>(plus(zeros([some, 2]), zeros([2, some])));
expectType<Matrix<2, 3>>(plus(erase(zeros([2, 3])), zeros([2, 3])));
// Says: argument 2: axes ...b cannot be both [2, 3] and [3, 2]
expectError(plus(zeros([2, 3]), zeros([3, 2])));
// Says: argument 2: axes ...b cannot be both [2, 3] and [6]
expectError(plus(zeros([2, 3]), zeros([6])));

const middle = forall([['m', '...b', '2*n']], ['...b', 'm', '2*n'], (_, a) =>
  transpose(a, [1, 0, 2]),
);
expectType<Ar<2, number, [3, 5, 7, 4]>>(middle(zeros([7, 3, 5, 4])));
// Says: argument 1: axis 3 of size 3 is not 2*n
expectError(middle(zeros([7, 3, 5, 3])));

// Without a result that unfolds it, `b` is the product.
expectType<Matrix<10, 3>>(forall([['...b', 'd']], (_, a) => a)(zeros([2, 5, 3])));
expectType<Matrix<1, 3>>(forall([['...b', 'd']], ['b', 'd'], (_, a) => a)(zeros([3])));
// Says: argument 2: size b cannot be both 6 and 5
expectError(forall([['...b'], 'b'], () => 0)(zeros([2, 3]), zeros(5)));

const twice = forall([['...b', 'd'], { w: ['d', 'd'], bias: ['d'] }], ['...b', 'd'], (_, x, w) =>
  linear(linear(x, w), w),
);
expectType<Ar<2, number, [2, 5, 3]>>(twice(zeros([2, 5, 3]), { w: eye(3), bias: zeros([3]) }));

// Says: '...c' stands for axes only once in a level-2 pattern
expectError(forall([['...b', '...c']], () => 0));
// Says: '...b' stands for axes only once in a level-2 pattern
expectError(forall(['...b'], () => 0));
// Says: '...b' stands for axes only once in a level-2 pattern
expectError(forall([[['...b', 2]]], () => 0));
// Says: '...' is not a size pattern
expectError(forall([['...', 'd']], () => 0));
// Says: '...b' is in the result but in no parameter
expectError(forall([['b']], ['...b'], (_, a) => a));
