import {
  allClose,
  argmax,
  argmin,
  dot,
  erase,
  type Fin,
  max,
  mean,
  min,
  ones,
  product,
  scalar,
  sel,
  sum,
  vector,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = ones([2, 3]);
const words = vector(['a']);

expectType<number>(sum(a));
expectType<number>(mean(scalar(1)));
expectType<number>(product(erase(a)));
expectType<number>(min(a));
expectType<number>(max(a));
expectType<Fin<4>>(argmin(ones(4)));
expectType<[Fin<2>, Fin<3>]>(argmax(a));
expectType<[[Fin<2>, Fin<3>]]>(argmax(ones([[2, 3]])));
expectType<number>(dot(a, a));
expectType<boolean>(allClose(a, a, { atol: 0 }));

// The compiler says: 'Ar<1, string, 1>' is not assignable to parameter of type 'SomeAr<number>'
expectError(sum(words));
// The compiler says: 'Ar<1, string, 1>' is not assignable to parameter of type 'SomeAr<number>'
expectError(mean(words));
// The compiler says: 'Ar<1, string, 1>' is not assignable to parameter of type 'SomeAr<number>'
expectError(product(words));
// The compiler says: 'Ar<1, string, 1>' is not assignable to parameter of type 'SomeAr<number>'
expectError(min(words));
// The compiler says: 'Ar<1, string, 1>' is not assignable to parameter of type 'SomeAr<number>'
expectError(max(words));
// The compiler says: 'Ar<1, string, 1>' is not assignable
expectError(argmin(words));
// The compiler says: an index below 2 is not an index for axis 0 of size 3
expectError(sel(ones([3, 2]), argmax(a)));
// Says: cannot take the dot product of shapes 3 and 4
expectError(dot(ones(3), ones(4)));
// Says: cannot compare shapes [2, 3] and [3, 2]
expectError(allClose(a, ones([3, 2])));
