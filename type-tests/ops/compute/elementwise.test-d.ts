import {
  add,
  type Ar,
  astype,
  dim,
  div,
  equals,
  erase,
  fill,
  iota,
  map,
  mul,
  nest,
  ones,
  plus,
  reduce,
  type Shape,
  sub,
  sum,
  vector,
  zeros,
  zipWith,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);
const unknown: number = 2;

expectType<Ar<2, string, [2, 3]>>(map(a, String));
expectType<Ar<2, number, [2]>>(map(nest(a, 1), sum));
expectType<Ar<number, boolean, Shape>>(map(erase(a), (x) => x > 0));
expectType<Ar<2, string, [2, 3]>>(zipWith(a, fill([2, 3], 'x'), (x, y) => y.repeat(x)));
expectType<string>(reduce(a, (text, x) => text + x, ''));
expectType<boolean>(equals(a, vector(['a'])));
// The compiler says: Target signature provides too few arguments
expectError(map(a, (x: number, i: number) => x + i));
// Says: cannot zip shapes [2, 3] and [3, 2]
expectError(zipWith(a, zeros([3, 2]), Math.max));
// The compiler says: is not assignable to parameter of type 'SomeAr<string>'
expectError(reduce(a, (text: string, x: string) => text + x, ''));
// The compiler says: type 'SomeAr<unknown>'
expectError(equals(a, [1]));

expectType<Ar<2, number, [2, 3]>>(add(a, a));
expectType<Ar<3, number, [[2, 3]]>>(plus(zeros([[2, 3]]), ones([[2, 3]])));
expectType<Ar<2, number, [2, 3]>>(sub(1, a));
expectType<Ar<1, number, 3>>(mul(iota(3), 2));
expectType<Ar<2, number, [2, 3]>>(div(a, zeros([unknown, 3])));
expectType<Ar<2, number, [2, 3]>>(add(a, erase(a)));
// Says: cannot add shapes [2, 3] and [3, 2]
expectError(add(a, zeros([3, 2])));
// Says: cannot add shapes 3 and [3]
expectError(plus(zeros(3), zeros([3])));
// Says: cannot add shapes [[2, 3]] and [[2], [3]]
expectError(add(zeros([[2, 3]]), zeros([[2], [3]])));
// Says: cannot subtract shapes [2, 3] and [3]
expectError(sub(a, zeros([3])));
// Says: cannot multiply shapes [2, 3] and [2, 1]
expectError(mul(a, zeros([2, 1])));
// The compiler says: cannot divide shapes [?, 4] and [2, 3]
expectError(div(zeros([unknown, 4]), a));
// The compiler says: cannot add shapes m and n
expectError(add(zeros(dim('m', 2)), zeros(dim('n', 2))));
// Says: cannot add two plain numbers: one must be an array
expectError(add(1, 2));
// The compiler says: 'Ar<2, bigint, [2, 3]>' is not assignable
expectError(add(astype(a, 'int64'), 1));
