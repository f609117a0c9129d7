import {
  along,
  arange,
  type Ar,
  array,
  dim,
  type Dim,
  eye,
  fill,
  type Fin,
  imap,
  iota,
  linspace,
  map,
  mean,
  ones,
  toFlat,
  vector,
  zeros,
  zipWith,
} from 'leveled-arrays';
import { expectError, expectNotAssignable, expectType } from 'tsd';

// An element keeps its type only where the dtype holds it.
expectType<Ar<1, number, 300>>(imap(300, (i) => i, { dtype: 'int8' }));
expectType<Ar<1, Fin<128>, 128>>(imap(128, (i) => i, { dtype: 'int8' }));
expectType<Ar<1, Fin<300>, 300>>(map(iota(300), (i) => i, { dtype: 'float64' }));
const n = dim('n', 3);
expectType<Ar<1, number, Dim<'n'>>>(imap(n, (i) => i, { dtype: 'uint16' }));
expectType<Ar<1, Fin<Dim<'n'>>, Dim<'n'>>>(imap(n, (i) => i, { dtype: 'int32' }));
expectType<Ar<1, 0 | 1, 2>>(imap(2, (i) => (i > 0 ? 1 : 0), { dtype: 'uint8' }));
expectType<Ar<1, number, 2>>(imap(2, (i) => (i > 0 ? 1 : -1), { dtype: 'uint8' }));
expectType<Ar<1, number, 2>>(zipWith(ones(2), ones(2), () => n, { dtype: 'int8' }));
const bytes = <N extends number>(size: N) => map(iota(size), (i) => i, { dtype: 'uint8' });
expectType<Ar<1, number, 300>>(bytes(300));
expectType<Ar<2, number, [2]>>(imap<[2], number>([2], () => 1, { dtype: 'int8' }));

// Constructors convert as `astype` does.
expectType<Ar<2, number, [2]>>(zeros([2], { dtype: 'float32' }));
expectType<Ar<1, bigint, 2>>(ones(2, { dtype: 'int64' }));
expectType<Ar<2, number, [2, 2]>>(eye(2, { dtype: 'uint8' }));
expectType<Ar<1, number, 2>>(fill(2, true, { dtype: 'uint8' }));
expectType<Ar<2, bigint, [1, 2]>>(array([[1, 2]], { dtype: 'uint64' }));
expectType<Ar<1, number, 2>>(vector([true, false], { dtype: 'int8' }));
expectType<Ar<2, number, [Dim<'n'>]>>(arange(n, { dtype: 'int32' }));
expectType<Ar<2, number, [5]>>(linspace(0, 1, 5));
expectType<Ar<2, number, [number]>[]>([1, 2].map(arange));
// Says: size -1 is not a natural number
expectError(arange(-1));
// Says: size 0.5 is not a natural number
expectError(linspace(0, 1, 0.5));
// The compiler says: DTypeOption
expectError(zeros(2, 3));
// The compiler says: 'dType' does not exist
expectError(zeros(2, { dType: 'int8' }));

const a = zeros([2, 3]);
expectType<Ar<2, number, [2]>>(along(a, -1, mean));
expectType<Ar<2, number, [2, 1]>>(along(a, -1, mean, { keepdims: true }));
expectType<Ar<2, number, [1, 1]>>(along(a, [1, 0], mean, { keepdims: true, dtype: 'float32' }));
expectType<Ar<2, bigint, [2, 3]>>(along(a, 0, (column) => column, { dtype: 'int64' }));

// What may be left out gives a type that is true of both cases.
function optional(float?: 'float32', wide?: 'int64', options?: { keepdims: true }) {
  expectNotAssignable<Float32Array>(toFlat(a, float));
  expectType<Ar<1, number | bigint, 2>>(zeros(2, { dtype: wide }));
  expectType<Ar<2, number, number[]>>(along(a, 0, mean, options));
}
optional();
