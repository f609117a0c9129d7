import {
  along,
  type AnyAr,
  type Ar,
  argmax,
  astype,
  dot,
  equals,
  map,
  pick,
  ranked,
  reduce,
  sel,
  type Shape,
  sum,
  toFlat,
  vector,
  zeros,
  zipWith,
} from 'leveled-arrays';
import { expectAssignable, expectError, expectType } from 'tsd';

const w = zeros([2, 3]);
const b = zeros([3]);

// A union of arrays has an unknown shape.
expectType<Ar<2, number, Shape>[]>(Object.values({ w, b }).map((x) => map(x, (y) => y + 1)));
expectType<Ar<2, number, Shape>[]>([w, b].map((x) => zipWith(x, x, Math.max)));
expectType<Ar<1 | 2, number, Shape>[]>([w, zeros(2)].map((x) => astype(x, 'float32')));

// A shape that is a type parameter needs no constraint.
function unconstrained<L extends number, S>(x: Ar<L, number, S>) {
  expectType<boolean>(equals(x, x));
  expectType<number>(reduce(x, Math.max, 0));
  return sum(x) + dot(x, x) + toFlat(x).length + sel(x, argmax(x));
}
expectType<number>(unconstrained(w));

// A member of an enum is a literal.
enum Channel {
  Red,
  Blue = 2,
  Alpha,
}
expectType<number>(sel(w, [Channel.Red, Channel.Blue]));
expectType<Ar<2, number, [2]>>(pick(w, 1, Channel.Blue));
// Says: index 3 is out of bounds for axis 0 of size 3
expectError(sel(b, [Channel.Alpha]));

expectType<number>(toFlat(b).reduce((x, y) => x + y, 0));
expectType<string>(toFlat(b).reduceRight((text, x) => text + x, ''));
expectType<bigint>(toFlat(vector([1n])).reduce((x, y) => x + y));

// Results of a type parameter are taken to be no arrays, until the caller says what they are.
function firsts<T, N extends number>(a: Ar<2, T, [N, 3]>): Ar<2, T, [N]> {
  expectAssignable<Ar<2, T, [N]>>(ranked(a, 1, (row) => sel(row, [0])));
  return along(a, 1, (row) => sel(row, [0]));
}
expectType<Ar<2, number, [2]>>(firsts(w));
function byRow<T>(f: (row: AnyAr<number>) => T) {
  return along(w, 1, f);
}
expectType<Ar<2, string, [2]>>(byRow(String));
expectType<Ar<2, number, [2, 3]>>(byRow(() => b));
