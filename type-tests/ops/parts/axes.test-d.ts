import {
  type Ar,
  broadcastTo,
  concat,
  dim,
  type Dim,
  fill,
  fin,
  pick,
  reverse,
  stack,
  transpose,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3, 4]);
const n = dim('n', 3);
const unknown: number = 1;

expectType<Ar<2, number, [4, 3, 2]>>(transpose(a));
expectType<Ar<2, number, [3, 4, 2]>>(transpose(a, [1, 2, 0]));
expectType<Ar<2, number, [number, number, number]>>(transpose(a, [unknown, 2, 0]));
// Says: axes [0, 1] do not list all 3 axes
expectError(transpose(a, [0, 1]));
// Says: axis 1 is given twice
expectError(transpose(a, [0, 1, 1]));
// Says: axis 3 is out of range for rank 3
expectError(transpose(a, [0, 1, 3]));
// Says: transpose needs a level-2 array, not level 1
expectError(transpose(zeros(3)));

expectType<typeof a>(reverse(a, 2));
// Says: axis -4 is out of range for rank 3
expectError(reverse(a, -4));
// Says: axis -0.5 is not an integer
expectError(reverse(a, -0.5));

// A negative axis counts from the end.
expectType<typeof a>(reverse(a, -3));
expectType<Ar<2, number, [2, 4, 3]>>(transpose(a, [0, -1, -2]));
expectType<Ar<2, number, [2, 3]>>(pick(a, -1, 3));
expectType<Ar<2, number, [2, 3, 8]>>(concat(a, a, -1));
// Says: axis 2 is given twice
expectError(transpose(a, [0, 2, -1]));
// Says: index 4 is out of bounds for axis 2 of size 4
expectError(pick(a, -1, 4));

expectType<Ar<2, number, [2, 4]>>(pick(a, 1, 2));
expectType<Ar<2, number, [2]>>(pick(zeros([n, 2]), 0, fin(n, 1)));
// Says: index 3 is out of bounds for axis 1 of size 3
expectError(pick(a, 1, 3));
// Says: axis 3 is out of range for rank 3
expectError(pick(a, 3, 0));
// The compiler says: not proved to be in bounds for axis 0 of size 2: use at or fin
expectError(pick(a, 0, unknown));

expectType<Ar<2, number, [2, 3, Dim<'n'>]>>(broadcastTo(zeros([3, 1]), [2, 3, n]));
// Says: cannot broadcast shape [3] to [3, 2]
expectError(broadcastTo(zeros([3]), [3, 2]));
// Says: cannot broadcast shape [1, 3] to [3]
expectError(broadcastTo(zeros([1, 3]), [3]));
// The compiler says: cannot broadcast shape [n] to [3]
expectError(broadcastTo(zeros([n]), [3]));

expectType<Ar<2, number, [2, 8, 4]>>(concat(a, zeros([2, 5, 4]), 1));
expectType<Ar<2, number | string, [Dim<'m+n'>]>>(concat(zeros([n]), fill([dim('m', 1)], 'x'), 0));
// Says: cannot concatenate shapes [2, 3, 4] and [2, 5, 4] along axis 0
expectError(concat(a, zeros([2, 5, 4]), 0));
// Says: cannot concatenate shapes [2, 3, 4] and [2, 3] along axis 0
expectError(concat(a, zeros([2, 3]), 0));
// Says: axis 3 is out of range for rank 3
expectError(concat(a, a, 3));

expectType<Ar<2, number, [2, 2, 3, 4]>>(stack([a, a]));
expectType<Ar<2, number, [number, 2, 3, 4]>>(stack([a, a].slice()));
// Says: cannot stack shapes [2, 3, 4] and [2, 3]
expectError(stack([a, zeros([2, 3])]));
// Says: stack needs a level-2 array, not level 1
expectError(stack([zeros(2)]));
// Says: stack needs at least one array
expectError(stack([]));
// Says: axis 0.5 is not an integer
expectError(concat(a, a, 0.5));
