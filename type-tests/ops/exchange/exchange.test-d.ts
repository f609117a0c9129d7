import {
  type Ar,
  astype,
  dim,
  type Dim,
  erase,
  fromFlat,
  fromStrided,
  scalar,
  type Shape,
  toFlat,
  toNested,
  toStrided,
  vector,
  zeros,
} from 'leveled-arrays';
import { expectAssignable, expectError, expectType } from 'tsd';

const a = fromFlat([2, 3], new Float32Array(6));
expectType<Ar<2, number, [2, 3]>>(a);
expectType<Ar<1, string, 2>>(fromFlat(2, ['a', 'b']));
expectType<Ar<2, bigint, [1]>>(fromFlat([1], new BigInt64Array(1), { copy: false }));
expectType<Ar<2, number, [Dim<'n'>]>>(fromFlat([dim('n', 2)], [1, 2]));
const parsed = JSON.parse(JSON.stringify(a));
expectType<Ar<number, unknown, Shape>>(fromFlat(parsed.shape, parsed.data));
// Says: shape [2, 2] needs 4 elements, not 3
expectError(fromFlat([2, 2], [1, 2, 3]));

expectType<Float32Array>(toFlat(a, 'float32'));
expectType<BigInt64Array>(toFlat(a, 'int64'));
expectType<number[]>(toFlat(a, 'generic'));
expectType<string[]>(toFlat(vector(['a'])));
expectAssignable<ArrayLike<number>>(toFlat(a));
// The compiler says: '"float8"' is not assignable
expectError(toFlat(a, 'float8'));

expectType<string>(toNested(scalar('x')));
expectType<number[][]>(toNested(a));
expectType<number[][][][]>(
  toNested(
    zeros([
      [1, 2],
      [1, 2],
    ]),
  ),
);
expectType<unknown>(toNested(erase(a)));
// The compiler says: type 'ArLike<number, unknown, unknown>'
expectError(toNested([1, 2]));

expectType<Ar<2, number, [2, 3]>>(astype(a, 'uint8'));
expectType<Ar<2, bigint, [2, 3]>>(astype(a, 'int64'));
expectType<Ar<2, number, [2, 3]>>(astype(astype(a, 'int64'), 'float64'));
// The compiler says: '"complex"' is not assignable
expectError(astype(a, 'complex'));

expectType<Ar<2, number, [2, 3]>>(
  fromStrided({ data: new Uint8Array(6), shape: [2, 3], fortranOrder: true }),
);
expectType<Ar<2, number, number[]>>(fromStrided({ data: [1, 2], shape: [2].slice() }));
expectType<[2, 3]>(toStrided(a).shape);
expectType<string[]>(toStrided(vector(['a'])).data);
// Says: size -1 is not a natural number
expectError(fromStrided({ data: [1], shape: [-1] }));
// The compiler says: 'data' does not exist in type 'ArLike<
expectError(toStrided({ data: [1], shape: [1] }));
