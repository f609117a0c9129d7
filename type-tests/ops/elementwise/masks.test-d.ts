import {
  all,
  along,
  any,
  type AnyAr,
  type Ar,
  array,
  astype,
  count,
  eq,
  erase,
  type Fin,
  ge,
  gt,
  iota,
  le,
  lt,
  ne,
  nest,
  vector,
  where,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

type Mask = Ar<2, boolean, [2, 3]>;
const a = zeros([2, 3]);
const mask = gt(a, 0);
const words = vector(['a', 'b']);

expectType<Mask>(mask);
expectType<Mask[]>([lt(a, a), le(0, a), ge(a, erase(a)), eq(a, 0), ne(a, a)]);
expectType<Mask>(eq(mask, false));
expectType<Mask>(ne(astype(a, 'int64'), 1n));
expectType<Ar<1, boolean, 2>>(eq('a', words));
// Says: cannot compare shapes [2, 3] and [3]: to stretch axes, use broadcast(a, b)
expectError(lt(a, zeros([3])));
// Says: cannot compare shapes 2 and 1
expectError(eq(words, vector(['a'])));
// Says: cannot compare two plain numbers: one must be an array
expectError(ge(1, 2));
// Says: cannot compare two plain values: one must be an array
expectError(eq('a', 'b'));
// Says: cannot compare a string with a number or a boolean
expectError(eq(a, '0'));
// Says: cannot compare a string with a number or a boolean
expectError(ne(words, iota(2)));
// The compiler says: 'Ar<1, string, 2>' is not assignable
expectError(lt(words, 1));
// The compiler says: 'Ar<2, Ar<2, number, [3]>, [2]>' is not assignable
expectError(eq(nest(a, 1), 1));

expectType<Ar<2, number, [2, 3]>>(where(mask, a, 0));
expectType<Ar<2, number, [2, 3]>>(where(mask, 1, 0));
expectType<Ar<2, number, [2, 3]>>(where(mask, erase(a), a));
expectType<Mask>(where(mask, mask, false));
expectType<Ar<1, string, 2>>(where(eq(words, 'a'), words, '?'));
expectType<Ar<1, string | number, 2>>(where(eq(words, 'a'), words, 0));
expectType<Ar<1, Fin<2>, 2>>(where(eq(words, 'a'), iota(2), iota(2)));
// Says: cannot match shapes [2, 3] and [3]: to stretch axes, use broadcast(a, b)
expectError(where(mask, zeros([3]), 0));
// Says: cannot match shapes [2, 3] and [3, 2]
expectError(where(mask, a, zeros([3, 2])));
// The compiler says: 'Ar<2, number, [2, 3]>' is not assignable to parameter of type 'SomeAr<boolean>'
expectError(where(a, 1, 0));
// The compiler says: Argument of type 'number[]' is not assignable
expectError(where(gt(array([1, 2]), 1), [1, 2], 0));

expectType<boolean>(all(mask));
expectType<boolean[]>([mask].map(any));
expectType<Ar<2, number, [3]>>(along(mask, [0], count));
// The compiler says: is not assignable to parameter of type 'SomeAr<boolean>'
expectError(count(a));

export const isZero = <A extends AnyAr<number>>(x: A) => eq(x, 0);
export const isNaNs = <A extends AnyAr<number>>(x: A) => ne(x, x);
export const positive = <A extends AnyAr<number>>(x: A) => where(gt(x, 0), x, 0);
export const masked = <M extends number, N extends number>(x: Ar<2, number, [M, N]>) =>
  where(eq(x, x), x, -Infinity);
export const capped = <N extends number>(x: Ar<1, number, N>, n: N): Ar<1, number, N> =>
  where(lt(x, n), x, n);
export const choose = <X, N extends number>(m: Ar<1, boolean, N>, x: Ar<1, X, N>) => where(m, x, x);
expectType<Mask>(isZero(a));
expectType<Mask>(isNaNs(a));
expectType<Ar<2, number, [2, 3]>>(positive(a));
expectType<Ar<2, number, [2, 3]>>(masked(a));
expectType<Ar<1, string, 2>>(choose(eq(words, 'a'), words));
