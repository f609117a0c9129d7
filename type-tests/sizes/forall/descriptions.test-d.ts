import {
  type Ar,
  type Described,
  dim,
  type Dim,
  dimMul,
  eye,
  fin,
  type Fin,
  finAdd,
  forall,
  imap,
  map,
  matmul,
  nest,
  param,
  pick,
  reshape,
  sel,
  sum,
  unnest,
  vector,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

type Matrix<M, N> = Ar<2, number, [M, N]>;
const some: number = 2;

// Records and lists.

const layer = { w: ['d', 'd'], norm: { gain: ['d'] } } as const;
export const model = { layers: param.list(layer), out: ['d', 'e'] } as const;
const run = forall([['t', 'd'], model], (_, x, { layers, out }) =>
  matmul(
    layers.reduce((y, { w }) => matmul(y, w), x),
    out,
  ),
);

const good = { w: eye(3), norm: { gain: zeros([3]), note: 'more' }, name: 'first' };
const bad = { w: zeros([3, 4]), norm: { gain: zeros([3]) } };
const [x, out] = [zeros([5, 3]), zeros([3, 2])];
const mixed = [good, bad];
interface Weights {
  layers: (typeof good)[];
  out: Matrix<3, 2>;
}
const weights: Weights = { layers: [good], out };

expectType<Matrix<5, 2>>(run(x, { layers: [good, good], out, version: 1 }));
expectType<Matrix<5, 2>>(run(x, { layers: [], out }));
expectType<Matrix<5, 2>>(run(x, weights));
// Says: argument 2, layers[3].w: size d cannot be both 3 and 4
expectError(run(x, { layers: [good, good, good, bad], out }));
// Says: .w: size d cannot be both 3 and 4
expectError(run(x, { layers: mixed, out }));
// Says: argument 2, layers[0].norm.gain: size d cannot be both 3 and 2
expectError(run(x, { layers: [{ w: eye(3), norm: { gain: zeros([2]) } }], out }));
// Says: argument 2, out needs an array
expectError(run(x, { layers: [good] }));
// Says: argument 2, layers needs a list
expectError(run(x, { layers: good, out }));
// Says: argument 2, layers[0].norm needs a record
expectError(run(x, { layers: [{ w: eye(3), norm: 1 }], out }));
// Says: argument 2 needs a record
expectError(run(x, null));

const first = forall([param.list(param.list('n'))], ({ n }) => n);
expectType<2>(first([[zeros(2)], [zeros(2), zeros(2)]]));
// Says: argument 1, [1][0]: size n cannot be both 2 and 3
expectError(first([[zeros(2)], [zeros(3)]]));

const odd = forall([{ 'a-b': 'n', 'a+b': 'n', 0: 'm', shape: 'm' }], ({ m, n }) => dimMul(m, n));
expectType<6>(odd({ 'a-b': zeros(2), 'a+b': zeros(2), 0: zeros(3), shape: zeros(3) }));

// Naming the type of an argument.

type Layer<D> = { w: Matrix<D, D>; norm: { gain: Ar<2, number, [D]> } };
const named: Described<typeof layer> = {
  w: eye(dim('d', 1)),
  norm: { gain: zeros([dim('d', 1)]) },
};
const sized: Described<typeof model, { d: 3; e: 2 }> = weights;
const partly: Described<['...b', 'd', '2*e'], { b: [1, 2]; d: 3 }> = zeros([
  1,
  2,
  3,
  dimMul(2, dim('e', 1)),
]);
expectType<Layer<Dim<'d'>>>(named);
expectType<{ layers: readonly Layer<3>[]; out: Matrix<3, 2> }>(sized);
expectType<Ar<2, number, [1, 2, 3, Dim<'2*e'>]>>(partly);
expectType<Matrix<5, 2>>(run(x, sized));

function through<D extends number>(
  y: Matrix<5, D>,
  given: Described<typeof model, { d: D; e: 2 }>,
) {
  return run(y, given);
}
expectType<Matrix<5, 2>>(through(x, weights));

// Sizes.

const identity = forall([param.size('2*n+1')], ({ n }, size) => [eye(n), size] as const);
expectType<readonly [Matrix<3, 3>, 7]>(identity(7));
expectType<readonly [Matrix<number, number>, number]>(identity(some + 1));
// Says: argument 1: size 6 is not 2*n+1 for any size n
expectError(identity(6));
// Says: argument 1: size -1 is not a natural number
expectError(identity(-1));
// Says: argument 1: size 1.5 is not a natural number
expectError(identity(1.5));
// Says: argument 1 needs a number
expectError(identity('7'));
// Says: argument 2: size n cannot be both 2 and 3
expectError(forall(['n', param.size('n')], () => 0)(zeros(2), 3));
// Says: argument 1: size 3 is not 2
expectError(forall([param.size(2)], () => 0)(3));

// A size that is given as a value is checked, and is not solved for.

const width = dim('width', 3);
const rows = forall([['n', width]], ({ n }, a) => [n, sum(matmul(a, eye(width)))] as const);
expectType<readonly [2, number]>(rows(zeros([2, width])));
// The compiler says: argument 1: axis 1 has size n, not width
expectError(rows(zeros([2, dim('n', 3)])));

function ofWidth<N extends number>(n: N) {
  const count = forall([['m', n]], ({ m }) => m);
  expectType<2>(count(zeros([2, n])));
  expectType<N>(count(zeros([n, n])));
  // The compiler says: argument 1: the size of axis 1 is not proved to be the one described
  expectError(count(zeros([n, 2])));
  return count;
}
expectType<5>(ofWidth(3)(zeros([5, 3])));

// Indices.

const row = forall([param.index('m'), ['m', 'n']], (_, i, a) => pick(a, 0, i));
const a = zeros([3, 2]);
expectType<Ar<2, number, [2]>>(row(2, a));
expectType<Ar<2, number, [2]>>(row(fin(3, 2), a));
expectType<Ar<2, number, [2]>>(row(finAdd(0, 1), a));
expectType<Ar<2, number, [2]>>(row(fin(some, 1), zeros([some, 2])));
// Says: argument 1: index 3 is out of bounds for axis m of size 3
expectError(row(3, a));
// Says: argument 1: index -1 is out of bounds for axis m of size 3
expectError(row(-1, a));
// Says: argument 1: index 0 is out of bounds for axis m of size 0
expectError(row(0, zeros([0, 2])));
// The compiler says: argument 1: an index below 2 is not an index for axis m of size 3
expectError(row(fin(2, 1), a));
// The compiler says: argument 1: an index below 4 is not proved to be in bounds for axis m of size 3
expectError(row(finAdd(fin(3, 0), 1), a));
// The compiler says: argument 1: this index is not proved to be in bounds
expectError(row(some, a));
// The compiler says: argument 1: index 0 is not proved to be in bounds
expectError(row(0, zeros([width, 2])));

function lastRow<M extends number, N extends number>(b: Matrix<M, N>, i: Fin<M>, j: Fin<N>) {
  // The compiler says: argument 1: this index is not proved to be in bounds for axis m
  expectError(row(j, b));
  return row(i, b);
}
expectType<Ar<2, number, [2]>>(lastRow(a, fin(3, 2), fin(2, 0)));

// Arrays of other elements.

export const tokens = param.array(['t'], param.index('vocab'));
const embedding = forall([['vocab', 'd'], tokens], (_, table, ids) =>
  unnest(map(ids, (id) => pick(table, 0, id))),
);
expectType<Matrix<4, 2>>(
  embedding(
    a,
    imap([4], () => fin(3, 1)),
  ),
);
// Says: argument 2, [
expectError(
  embedding(
    a,
    imap([4], () => fin(4, 3)),
  ),
);
// The compiler says: argument 2, []: this index is not proved to be in bounds for axis vocab of size 3
expectError(embedding(a, zeros([4])));

const cellSize = forall([param.array(['m'], ['n'])], ({ n }) => n);
expectType<2>(cellSize(nest(a, 1)));
// Says: needs an array
expectError(cellSize(zeros([3])));

const lengths = forall([param.array('n', param.value<string>())], (_, words) =>
  map(words, (word) => word.length),
);
expectType<Ar<1, number, 2>>(lengths(vector(['a', 'bc'])));
// The compiler says: not assignable to parameter of type 'AnyAr<string>'
expectError(lengths(zeros(2)));

// Values.

const apply = forall(['n', param.value<(x: number) => number>()], (_, v, f) => map(v, f));
expectType<Ar<1, number, 2>>(apply(zeros(2), (y) => y + 1));
// The compiler says: not assignable to parameter of type '(x: number) => number'
expectError(apply(zeros(2), 'abs'));

const options = {
  f: param.value<(x: number) => number>(),
  list: param.value<number[]>(),
  v: 'n',
} as const;
const configured = forall([options], (_, { f, v }) => map(v, f));
expectType<Ar<1, number, 2>>(configured({ f: (y) => y + 1, list: [1, 2], v: zeros(2) }));
expectType<Ar<1, number, 2>>(configured({ f: Math.abs, list: [1, 2], v: zeros(2), more: true }));
// The compiler says: Type 'string' is not assignable to type 'number[]'
expectError(configured({ f: Math.abs, list: 'none', v: zeros(2) }));
// The compiler says: Property 'f' is missing
expectError(configured({ list: [], v: zeros(2) }));
// Says: argument 1, v: shape [2] does not fit n
expectError(configured({ f: (y: number) => y, list: [], v: zeros([2]) }));

const tabulate = forall(
  [param.size('n'), param.value<(i: Fin<Dim<'n'>>) => number>()],
  ({ n }, _, f) => imap(n, f),
);
expectType<Ar<1, number, 3>>(tabulate(3, (i) => sel(a, [i, 0])));

const pairOf = <X extends string | number>() =>
  forall([param.value<X>(), param.array('n', param.value<X>())], ({ n }, y, v) =>
    imap(n, (i) => [y, sel(v, i)] as const),
  );
expectType<Ar<1, readonly [string, string], 1>>(pairOf<string>()('a', vector(['b'])));

// What is refused where a function is defined.

const loose = { w: ['d', 'd'] };
// Says: cannot solve the pattern 'h*k': give its names axes of their own
expectError(forall([['h*k']], () => 0));
// Says: cannot solve the pattern 'n*n'
expectError(forall([['m'], { w: ['n*n'] }], () => 0));
// Says: cannot solve the pattern 'a+b'
expectError(forall([['b+a', 'a-b']], () => 0));
// Says: cannot solve the pattern 'vocab'
expectError(forall([tokens], () => 0));
// Says: '2m' is not a size pattern
expectError(forall([{ w: ['2m'] }], () => 0));
// Says: 'n/2' is not a size pattern
expectError(param.size('n/2'));
// Says: size -1 is not a natural number
expectError(param.list([-1]));
// Says: ragged nesting
expectError(forall([[['m', 2], ['n']]], () => 0));
// Says: forall takes at most 8 parameters
expectError(forall([1, 2, 3, 4, 5, 6, 7, 8, 9], () => 0));
// The compiler says: a pattern must be a literal: write it in place, or add as const
expectError(forall([loose], () => 0));
// The compiler says: Property 'k' does not exist
expectError(forall([['n']], ({ k }) => k));
// The compiler says: cannot reshape 4*m*n elements into 4*m*m
expectError(forall([['2*m', '2*n']], ({ m }, b) => reshape(b, [m, m, 4])));
