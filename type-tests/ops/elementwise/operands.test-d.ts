import {
  abs,
  add,
  along,
  type AnyAr,
  type Ar,
  astype,
  clip,
  cos,
  dim,
  type Dim,
  div,
  erase,
  exp,
  fin,
  floor,
  iota,
  log,
  map,
  maximum,
  minimum,
  mul,
  neg,
  nest,
  pow,
  round,
  scalar,
  type Shape,
  sign,
  sin,
  sqrt,
  sub,
  tanh,
  vector,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

type Matrix = Ar<2, number, [2, 3]>;
const a = zeros([2, 3]);
const n = dim('n', 2);

expectType<Matrix>(abs(neg(sign(sqrt(exp(log(sin(cos(tanh(floor(round(a))))))))))));
expectType<Ar<0, number, null>>(exp(scalar(1)));
expectType<Ar<1, number, 3>>(neg(iota(3)));
expectType<Ar<3, number, [[Dim<'n'>, 3]]>>(sqrt(zeros([[n, 3]])));
expectType<Ar<number, number, Shape>>(abs(erase(a)));
// The compiler says: is not assignable to parameter of type 'SomeAr<number>'
expectError(exp(1));
// The compiler says: is not assignable to parameter of type 'SomeAr<number>'
expectError(abs(vector(['a'])));
// The compiler says: Expected 1 arguments, but got 2
expectError(round(a, 2));

expectType<Matrix>(pow(a, 2));
expectType<Matrix>(pow(2, a));
expectType<Matrix>(maximum(a, minimum(0, a)));
expectType<Matrix>(div(n, mul(a, fin(3, 1))));
expectType<Matrix>(clip(a, 0, 1));
expectType<Matrix>(clip(0, a, 1));
expectType<Matrix>(clip(0, 1, a));
// Says: cannot add shapes [2, 3] and [3]: to stretch axes, use broadcast(a, b)
expectError(add(a, zeros([3])));
// Says: cannot exponentiate shapes [2, 3] and [3, 2]
expectError(pow(a, zeros([3, 2])));
// Says: cannot compare shapes [2, 3] and [2, 1]: to stretch axes, use broadcast(a, b)
expectError(maximum(a, zeros([2, 1])));
// Says: cannot compare two plain numbers: one must be an array
expectError(minimum(1, 2));
// Says: cannot clip shapes [2, 3] and [3]
expectError(clip(a, zeros([3]), 1));
// Says: cannot clip shapes [2, 3] and [2]
expectError(clip(a, 0, zeros([2])));
// Says: cannot clip shapes [2, 3] and [2]
expectError(clip(0, a, zeros([2])));
// Says: cannot clip three plain numbers: one must be an array
expectError(clip(2, 0, 1));
// The compiler says: 'Ar<2, bigint, [2, 3]>' is not assignable
expectError(pow(astype(a, 'int64'), 2));

// As callbacks.
expectType<Matrix[]>([a, a].map(exp));
expectType<Matrix[]>(Array.from([a, a], abs));
expectType<Matrix>([a, a].reduce(maximum));
expectType<Matrix>(along(a, [1], exp));
expectType<Ar<2, Ar<2, number, [3]>, [2]>>(map(nest(a, 1), tanh));

// An operand that may be either, and explicit type arguments.
const either = a as Matrix | number;
expectType<Matrix>(add(a, either));
expectType<AnyAr<number>>(add(either, a));
expectType<Matrix>(add<Matrix, number>(a, 1));
expectType<Matrix>(add<number, Matrix>(1, a));

// Generic in the whole array, in its level and shape, or in the plain number.
export const double = <A extends AnyAr<number>>(x: A) => mul(x, 2);
export const logistic = <A extends AnyAr<number>>(x: A) => div(1, add(1, exp(neg(x))));
export const blend = <A extends AnyAr<number>>(x: A, y: A) => clip(add(sub(1, x), mul(x, y)), 0, y);
export const anyLevel = <L extends number, S>(x: Ar<L, number, S>): Ar<L, number, S> =>
  sub(exp(mul(x, 2)), x);
export const relu = <S extends Shape>(x: Ar<2, number, S>): Ar<2, number, S> => maximum(x, 0);
export const scale = <N extends number>(k: N, x: Ar<1, number, N>) => sub(k, mul(x, k));
expectType<Matrix>(double(a));
expectType<Matrix>(logistic(a));
expectType<Matrix>(blend(a, a));
expectType<Matrix>(anyLevel(a));
expectType<Matrix>(relu(a));
expectType<Ar<1, number, 3>>(scale(3, zeros(3)));
