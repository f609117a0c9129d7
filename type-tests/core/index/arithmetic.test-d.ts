import {
  type Ar,
  type Below,
  cons,
  dim,
  type Dim,
  dimAdd,
  dimMul,
  dimSub,
  fin,
  type Fin,
  finAdd,
  finClamp,
  finMod,
  finMul,
  imap,
  isFin,
  pick,
  sel,
  toOffset,
  update,
  zeros,
} from 'leveled-arrays';
import { fromAr, lookup } from 'leveled-arrays/containers';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

const [m, h, k] = [dim('m', 3), dim('h', 5), dim('k', 2)];
const [i, y, bit] = [fin(m, 2), fin(dimSub(h, 2), 2), fin(2, 1)];
const some: number = 3;

// Bounds.

expectType<Below<6>>(finAdd(2, 3));
expectType<Below<6>>(finAdd(fin(3, 0), fin(4, 0)));
expectType<Below<Dim<'m+2'>>>(finAdd(i, 2));
expectType<Below<Dim<'m+2'>>>(finAdd(2, i));
expectType<Below<Dim<'m'>>>(finAdd(i, 0));
expectType<Below<Dim<'h+m-3'>>>(finAdd(i, y));
expectType<Below<7>>(finMul(fin(4, 0), 2));
expectType<Below<1>>(finMul(i, 0));
expectType<Below<Dim<'2*k+1'>>>(finMul(2, k));
expectType<Below<Dim<'2*m-1'>>>(finMul(i, 2));
expectType<Below<Dim<'k*m'>>>(finAdd(finMul(i, k), fin(k, 1)));
expectType<Below<number>>(finAdd(fin(some, 0), 1));
expectType<Below<number>>(finMul(i, some));
expectType<Fin<Dim<'m'>>>(finMod(m, -1));
expectType<Fin<3>>(finClamp(3, i + 7));

// Says: index -1 is not a natural number
expectError(finAdd(i, -1));
// Says: index -2 is not a natural number
expectError(finMul(-2, 2));
// Says: index 0.5 is not a natural number
expectError(finAdd(0.5, i));
// Says: size -2 is not a natural number
expectError(finMul(i, -2));
// Says: size -3 is not a natural number
expectError(finMod(-3, 1));
// The compiler says: this index has no proved bound
expectError(finAdd(i, some));
// The compiler says: this index has no proved bound
expectError(finAdd(i, m));
// The compiler says: this index has no proved bound
expectError(finMul(i - 1, 2));

// A `Below` is an index for every axis that is provably long enough, and for no other.

const tall = zeros([h, 4]);
expectType<number>(sel(zeros(dimMul(2, m)), finAdd(finMul(i, 2), bit)));
expectType<number>(sel(zeros(dimAdd(m, h)), finAdd(i, 0)));
expectType<number>(sel(tall, [finAdd(y, 2), finAdd(bit, 1)]));
expectType<number>(sel(zeros([[h, 4]]), [[finAdd(y, 1), 0]]));
expectType<typeof tall>(update(tall, [finAdd(y, 1), finAdd(bit, 2)], 1));
expectType<Ar<2, number, [4]>>(pick(tall, 0, finAdd(y, 1)));
expectType<Fin<Dim<'4*h'>>>(toOffset([h, 4], [finAdd(y, 1), finAdd(bit, 1)]));
expectType<number>(lookup(fromAr(zeros(4)), [finAdd(bit, 1)]));
// The compiler says: an index below h+1 is not proved to be in bounds for axis 0 of size h
expectError(sel(tall, [finAdd(y, 3), 0]));
// The compiler says: an index below 5 is not proved to be in bounds for axis 1 of size 4
expectError(update(tall, [finAdd(y, 0), finAdd(bit, 3)], 1));
// The compiler says: an index below 3 is not proved to be in bounds for axis 0 of size h
expectError(pick(tall, 0, finAdd(bit, 1)));
// The compiler says: an index below 5 is not proved to be in bounds for axis 0 of size 4
expectError(lookup(fromAr(zeros(4)), [finAdd(bit, 3)]));
// The compiler says: an index below 1 is not proved to be in bounds for axis 0 of size m
expectError(sel(zeros(m), finMul(i, 0)));
// The compiler says: an index below 1 is not proved to be in bounds for axis 0 of size 0
expectError(sel(zeros(0), finAdd(0, 0)));
// The compiler says: is not proved to be in bounds
expectError(sel(zeros(some), finAdd(fin(some, 0), 1)));
// The compiler says: is not proved to be in bounds
expectError(sel(zeros(4), some > 2 ? finAdd(bit, 3) : finAdd(bit, 0)));
// The compiler says: an index below 2 is not an index for axis 0 of size 4
expectError(sel(zeros(4), bit));
// The compiler says: an index below 2 is not an index for axis 0 of size 4
expectError(sel(zeros(4), some > 2 ? bit : finAdd(bit, 0)));

expectAssignable<Fin<3>>(finAdd(bit, 1));
expectNotAssignable<Fin<2>>(finAdd(bit, 1));
expectNotAssignable<Fin<number>>(finAdd(fin(some, 0), 1));
expectNotAssignable<Below<2>>(bit);
expectNotAssignable<Below<2>>(finAdd(bit, 1));

function tail<N extends number>(v: Ar<1, number, N>) {
  const longer = cons(0, v);
  // The compiler says: IndexInto<1, N, Below<DimAdd<N, 1>>>
  expectError(imap(v.shape, (j) => sel(v, finAdd(j, 1))));
  return imap(v.shape, (j) => sel(longer, finAdd(j, 1)) + sel(v, finMod(v.shape, j + 1)));
}
expectType<Ar<1, number, 3>>(tail(zeros(3)));
export const spread = <N extends number>(j: Fin<N>) => finAdd(finMul(j, 2), bit);

// Indices and sizes of every kind can be compared, and still are not one another.

expectType<Ar<2, 0 | 1, [2, 3]>>(imap([2, 3], ([r, c]) => (r === c ? 1 : 0)));
const below = finAdd(i, 1);
expectType<boolean[]>([
  i === y,
  i !== bit,
  m === h,
  m === dimAdd(m, 1),
  i === m,
  h === i,
  below === i,
  y === below,
]);
expectType<boolean[]>([
  below === finAdd(bit, 1),
  below === h,
  m === below,
  i === 2,
  m === 2,
  below === some,
]);

function compare<M extends number, N extends number>(a: Fin<M>, b: Fin<N>) {
  switch (a) {
    case b:
      return [];
    default:
      return [a === bit, a === m, finAdd(a, 1) === b];
  }
}
expectType<boolean[]>(compare(bit, i));
expectNotAssignable<Fin<3>>(bit);
expectNotAssignable<Fin<number>>(bit);
expectNotAssignable<Fin<3>>(m);
expectNotAssignable<Dim<'h'>>(m);
expectNotAssignable<Dim<'m'>>(i);

if (isFin(h, i)) expectType<number>(sel(zeros([h, m]), [i, i]));
if (isFin(4, below)) expectType<number>(sel(zeros([4, dimAdd(m, 1)]), [below, below]));
if (isFin(h, m)) expectType<[number, Dim<'m+1'>]>([sel(tall, [m, 0]), dimAdd(m, 1)]);
