import {
  type AnyAr,
  type Ar,
  array,
  dot,
  type DType,
  erase,
  fin,
  type Fin,
  fromFlat,
  zeros,
} from 'leveled-arrays';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

const a = array([
  [1, 2, 3],
  [4, 5, 6],
]);
expectType<2>(a.level);
expectType<[2, 3]>(a.shape);
expectType<number>(a.size);
expectType<DType>(a.dtype);
expectType<number[]>([...a]);
expectType<{ shape: [2, 3]; data: number[] }>(a.toJSON());
expectType<typeof a>(fromFlat(a.toJSON().shape, a.toJSON().data));

expectAssignable<AnyAr<number>>(a);
expectAssignable<Ar<2, unknown, [2, 3]>>(a);
expectNotAssignable<AnyAr<string>>(a);
expectNotAssignable<typeof a>(erase(a));

// Invariant in the shape, and `Fin` in its bound.
expectNotAssignable<Ar<2, number, number[]>>(a);
expectNotAssignable<Ar<1, number, 3 | 4>>(zeros(3));
expectNotAssignable<Fin<3>>(fin(2, 0));
expectNotAssignable<Fin<2 | 3>>(fin(2, 0));
expectNotAssignable<Fin<number>>(fin(2, 0));
const ownDot = <K extends number>(u: Ar<1, number, K>, v: Ar<1, number, K>) => dot(u, v);
expectType<number>(ownDot(zeros(3), zeros(3)));
// The compiler says: is not assignable to parameter of type 'Ar<1, number, 3 | 4>'
expectError(ownDot(zeros(3), zeros(4)));
