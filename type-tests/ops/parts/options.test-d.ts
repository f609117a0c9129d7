import {
  along,
  type Ar,
  dim,
  type Dim,
  dimAdd,
  dimMul,
  erase,
  fill,
  map,
  max,
  nest,
  paste,
  pool,
  slice,
  stack,
  type StridedSize,
  transpose,
  windows,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

type Numbers<S> = Ar<2, number, S>;

const a = zeros([4, 6]);
const m = dim('m', 3);
const unknown: number = 1;

// paste

expectType<Numbers<[4, 6]>>(paste(a, [1, 4], zeros([3, 2])));
expectType<Numbers<[4, 6]>>(paste(a, [unknown, 0], erase(zeros([m, 2]))));
expectType<Ar<1, number | string, 3>>(paste(zeros(3), 1, fill(2, String(m))));
// Says: cannot paste 2 starting at 5 into axis 1 of size 6
expectError(paste(a, [1, 5], zeros([3, 2])));
// The compiler says: cannot paste m starting at 1 into axis 0 of size m
expectError(paste(zeros(m), 1, zeros(m)));
// Says: cannot paste shape [2] into shape [4, 6]: their axes differ
expectError(paste(a, [0, 0], zeros([2])));
// Says: cannot paste shape 2 into shape [4]: their axes differ
expectError(paste(zeros([4]), [0], zeros(2)));
// Says: begin [0] does not fit shape [4, 6], which takes [_, _]
expectError(paste(a, [0], a));

// slice

expectType<Numbers<[2, 2]>>(slice(a, [1, 2], [2, 2], { step: [2, 3] }));
expectType<Ar<1, number, Dim<'m'>>>(slice(zeros(dimMul(2, m)), 1, m, { step: 2 }));
expectType<Numbers<[2, 2]>>(slice(a, [0, 0], [2, 2], { step: [unknown, 1].slice() }));
// Says: cannot slice 2 starting at 3 in steps of 3 from axis 1 of size 6
expectError(slice(a, [1, 3], [2, 2], { step: [2, 3] }));
// The compiler says: cannot slice m starting at 2 in steps of 2 from axis 0 of size 2*m
expectError(slice(zeros(dimMul(2, m)), 2, m, { step: 2 }));
// Says: step -1 is not a positive integer
expectError(slice(a, [0, 0], [1, 1], { step: [1, -1] }));
// Says: step 2 does not fit shape [4, 6], which takes [_, _]
expectError(slice(a, [0, 0], [1, 1], { step: 2 }));

// windows and pool

const odd = zeros([dimAdd(dimMul(2, m), 1), m]);
expectType<Ar<2, Numbers<[3, 3]>, [1, 2]>>(windows(a, [3, 3], { stride: [2, 2] }));
expectType<[Dim<'m'>, number]>(windows(odd, [3, 3], { stride: [2, 2] }).shape);
expectType<[Dim<'m-1'>, Dim<'m-2'>]>(windows(odd, [4, 3], { stride: [2, 1] }).shape);
expectType<[109, 67]>(windows(zeros([224, 1080]), [7, 16], { stride: [2, 16] }).shape);
expectType<[number, 2]>(windows(a, [3, 3], { stride: [unknown, 2] }).shape);
expectType<[number, number]>(windows(erase(a), [3, 3], { stride: [2, 2] }).shape);
// Says: stride 0 is not a positive integer
expectError(windows(a, [3, 3], { stride: [0, 1] }));
// Says: stride [2] does not fit shape [4, 6], which takes [_, _]
expectError(windows(a, [3, 3], { stride: [2] }));

expectType<Numbers<[1, 2]>>(pool(a, [3, 3], max, { stride: [2, 2] }));
expectType<Numbers<[2, 3]>>(pool(a, [2, 2], max, { dtype: 'float32' }));
expectType<Ar<2, [3, 3], [2, 4]>>(pool(a, [3, 3], (cell) => cell.shape, { stride: [1, 1] }));
expectType<Numbers<[2, 3]>>(pool(a, [2, 2], () => m, { dtype: 'int8' }));
// Says: cannot split axis 0 of size 4 into blocks of 3
expectError(pool(a, [3, 3], max, { dtype: 'float32' }));
// Says: a window of 5 does not fit axis 0 of size 4
expectError(pool(a, [5, 3], max, { stride: [1, 1] }));
// Says: pool has no option 'step': the options are written { stride, dtype }
expectError(pool(a, [2, 2], max, { dtype: 'float32', step: [1, 1] }));

// stack

expectType<Numbers<[4, 2, 6]>>(stack([a, a], { axis: 1 }));
expectType<Numbers<[4, 6, 3]>>(stack([a, a, a], { axis: -1 }));
expectType<Numbers<[number, number, number]>>(stack([a, a], { axis: unknown }));
expectType<Numbers<number[]>>(stack([erase(a)], { axis: -1 }));
expectType<Numbers<[number, 4, 6]>[]>([[a, a]].map(stack));
expectType<Numbers<[number, 4, 6]>[]>(Array.from([[a, a]], stack));
// Says: axis 3 is out of range for rank 3
expectError(stack([a, a], { axis: 3 }));
// The compiler says: in stack, the options are written { axis }, not 1
expectError(stack([a, a], 1));

// A list whose type mixes shapes may hold just one of them. Its shape is left to run time.
const mixed = [zeros([2]), zeros([3])];
expectType<Numbers<number[]>>(stack(mixed.slice(1)));

// What may be left out gives a type that is true both with it and without.
function perhaps(axes?: readonly [1, 0, 2], stride?: readonly [2, 1], options?: { axis: 1 }) {
  expectType<Numbers<[number, number, number]>>(transpose(zeros([2, 3, 4]), axes));
  expectType<[number, 5]>(windows(a, [2, 2], { stride }).shape);
  expectType<[number, 5]>(windows(a, [2, 2], stride && { stride }).shape);
  expectType<Numbers<[2, number]>>(pool(a, [2, 2], max, { stride }));
  expectType<Numbers<[number, number, number]>>(stack([a, a], options));
  expectType<Numbers<[number, number, number]>>(stack([a, a], { axis: options?.axis }));
  expectType<Numbers<[3, 3]>>(slice(a, [0, 0], [3, 3], { step: stride }));
  // Says: cannot split axis 0 of size 4 into blocks of 3
  expectError(pool(a, [3, 3], max, { stride }));
}
perhaps();

function perhapsTransposed(same?: readonly [0, 1], swapped?: readonly [1, 0]) {
  expectType<Numbers<[number, number]>>(transpose(a, same));
  expectType<Numbers<[6, 4]>>(transpose(a, swapped));
}
perhapsTransposed();

function untyped(json: string) {
  expectType<Numbers<[number, number]>>(transpose(a, JSON.parse(json)));
  expectType<Numbers<[number, number, number]>>(stack([a], JSON.parse(json)));
  expectType<Numbers<[number, number, number]>>(stack([a], { axis: JSON.parse(json) }));
  expectType<Numbers<[number, number]>>(pool(a, [2, 2], max, JSON.parse(json)));
  expectType<Numbers<[1, 1]>>(slice(a, [0, 0], [1, 1], JSON.parse(json)));
}
expectType<(json: string) => void>(untyped);

function anyRank<S extends number[]>(x: Numbers<S>) {
  return stack([x, x]);
}
expectType<Numbers<[2, 4, 6]>>(anyRank(a));

expectType<Numbers<[6, 4]>>(transpose(a, undefined));
expectType<Numbers<[4, 6]>>(transpose<2, number, [4, 6], [0, 1]>(a, [0, 1]));
expectType<Numbers<[6, 4]>>(along(a, [0, 1], transpose));
expectType<Ar<2, Numbers<[4, 3]>, [2]>>(map(nest(zeros([2, 3, 4]), 1), transpose));

function generic<M extends number, N extends number>(x: Numbers<[M, N]>, row: Numbers<[1, N]>) {
  expectType<Numbers<[M, N]>>(paste(x, [1, 0], row));
  expectType<Numbers<[M, N, 2]>>(stack([x, x], { axis: -1 }));
  expectType<Numbers<[2, N]>>(slice(x, [0, 0], [2, x.shape[1]], { step: [2, 1] }));
  expectType<Numbers<[1, 2]>>(slice(x, [0, 0], [1, 2], { step: [x.shape[0], 1] }));
  const peaks = pool(x, [3, 1], max, { stride: [2, 1] });
  expectType<Numbers<[StridedSize<M, 3, 2>, N]>>(peaks);
  return peaks;
}
expectType<Numbers<[1, 6]>>(generic(a, zeros([1, 6])));
