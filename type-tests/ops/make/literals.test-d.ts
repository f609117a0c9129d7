import {
  type Ar,
  array,
  dim,
  type Dim,
  eye,
  fill,
  type Fin,
  iota,
  ones,
  scalar,
  vector,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

expectType<Ar<0, number, null>>(scalar(42));
expectType<Ar<1, number, 3>>(vector([1, 2, 3]));
expectType<Ar<1, number, 2>>(vector([1, 2] as const));
expectType<Ar<1, string, 2>>(vector(['a', 'b']));
expectType<Ar<1, number, 0>>(vector([]));
expectType<Ar<1, number, number>>(vector([1, 2].slice()));
expectType<Ar<2, number, [2]>>(array([1, 2]));
expectType<Ar<2, number, [2, 3]>>(
  array([
    [1, 2, 3],
    [4, 5, 6],
  ] as const),
);
expectType<Ar<2, string, [2, 1, 1]>>(array([[['a']], [['b']]]));
expectType<Ar<2, number, [2, 0]>>(array([[], []]));
expectType<Ar<2, number, [number, number]>>(array([[1, 2].slice()].slice()));
expectType<Ar<2, unknown, number[]>>(array(JSON.parse('[1]')));
// Says: ragged nesting: a row of shape [1] follows one of shape [2]
expectError(array([[1, 2], [3]]));
// Says: ragged nesting: a row of shape [] follows one of shape [2]
expectError(array([[1, 2], 3]));
// Says: ragged nesting: a row of shape [1] follows one of shape []
expectError(array([1, [2]]));
// The compiler says: No overload matches this call
expectError(vector('abc'));

expectType<Ar<2, string, [2]>>(fill([2], 'x'));
expectType<Ar<2, number, [Dim<'n'>]>>(ones([dim('n', 2)]));
expectType<Ar<2, number, [3, 3]>>(eye(3));
expectType<Ar<2, [Fin<2>, Fin<3>], [2, 3]>>(iota([2, 3]));
// Says: size -1 is not a natural number
expectError(fill([-1], 0));
// Says: size 0.5 is not a natural number
expectError(ones([0.5]));
// Says: size -2 is not a natural number
expectError(eye(-2));
// Says: ragged nesting
expectError(iota([[1], [1, 1]]));
