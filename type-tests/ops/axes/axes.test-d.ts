import {
  type Ar,
  dim,
  type Dim,
  dimMul,
  erase,
  flatten,
  roll,
  scalar,
  split,
  squeeze,
  unsqueeze,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

type Numbers<S> = Ar<2, number, S>;

const a = zeros([2, 1, 6]);
const anyRank = zeros([...a.shape].slice());
const n = dim('n', 5);
const unknown: number = 1;

expectType<Numbers<[1, 2, 1, 6]>>(unsqueeze(a, 0));
expectType<Numbers<[2, 1, 6, 1]>>(unsqueeze(a, 3));
expectType<Numbers<[2, 1, 1, 6]>>(unsqueeze(a, -2));
expectType<Numbers<[Dim<'n'>, 1]>>(unsqueeze(zeros(n), -1));
expectType<Numbers<[1]>>(unsqueeze(zeros([]), 0));
expectType<Numbers<[number, number, number, number]>>(unsqueeze(a, unknown));
expectType<Numbers<number[]>>(unsqueeze(anyRank, -1));
// Says: axis -5 is out of range for rank 4
expectError(unsqueeze(a, -5));
// Says: unsqueeze needs a level-1 or level-2 array, not level 0
expectError(unsqueeze(scalar(1), 0));

expectType<Numbers<[2, 6]>>(squeeze(a, -2));
expectType<Numbers<[number, number]>>(squeeze(a, unknown));
expectType<Numbers<[3]>>(squeeze(zeros([unknown, 3]), 0));
expectType<Numbers<number[]>>(squeeze(anyRank, 1));
// Says: cannot squeeze axis 2 of size 6: its size must be 1
expectError(squeeze(a, -1));
// The compiler says: cannot squeeze axis 0 of size n
expectError(squeeze(zeros([n]), 0));
// Says: axis 3 is out of range for rank 3
expectError(squeeze(a, 3));

expectType<Numbers<[12]>>(flatten(a));
expectType<Numbers<[Dim<'6*n'>]>>(
  flatten(
    zeros([
      [n, 2],
      [3, 1],
    ]),
  ),
);
expectType<Numbers<[1]>>(flatten(scalar(1)));
expectType<Numbers<[number]>>(flatten(erase(a)));
expectType<Numbers<[12]>[]>([a, a].map(flatten));

expectType<[Numbers<[2, 1, 3]>, Numbers<[2, 1, 3]>]>(split(a, -1, 2));
expectType<Numbers<[Dim<'n'>, 4]>>(split(zeros([dimMul(3, n), 4]), 0, 3)[2]);
expectType<Numbers<[3]>[]>(split(zeros([dimMul(3, n)]), 0, n));
expectType<[Ar<1, number, 2>, Ar<1, number, 2>]>(split(zeros(4), 0, 2));
expectType<Numbers<[2, 1, number]>[]>(split(a, 2, unknown));
expectType<[Numbers<number[]>, Numbers<number[]>]>(split(anyRank, 0, 2));
expectType<Numbers<[2]>[]>(split(zeros([2000]), 0, 1000));
// Says: cannot split axis 2 of size 6 into 4 equal parts
expectError(split(a, -1, 4));
// The compiler says: cannot split axis 0 of size n into 2 equal parts
expectError(split(zeros([n]), 0, 2));
// Says: count 0 is not a positive integer
expectError(split(a, 0, 0));
// Says: count 1.5 is not a positive integer
expectError(split(a, 0, 1.5));
// Says: axis 3 is out of range for rank 3
expectError(split(a, 3, 2));

expectType<Numbers<[2, 1, 6]>>(roll(a, -1, -8));
expectType<Ar<1, number, Dim<'n'>>>(roll(zeros(n), 0, n));
// Says: shift 0.5 is not an integer
expectError(roll(a, 0, 0.5));
// Says: axis 3 is out of range for rank 3
expectError(roll(a, 3, 1));

function generic<M extends number, N extends number>(x: Numbers<[M, N]>, y: Numbers<[M, 6]>) {
  expectType<Numbers<[M, 1, N]>>(unsqueeze(x, 1));
  expectType<Numbers<[M, N]>>(squeeze(unsqueeze(x, -1), -1));
  expectType<Numbers<[M, N]>>(roll(x, 0, x.shape[1]));
  expectType<[Numbers<[M, 3]>, Numbers<[M, 3]>]>(split(y, 1, 2));
  // The compiler says: SqueezeProblem<[M, N], 0>
  expectError(squeeze(x, 0));
  return flatten(x);
}
expectType<Numbers<[6]>>(generic(zeros([2, 3]), zeros([2, 6])));
