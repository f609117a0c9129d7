import {
  type Ar,
  broadcast,
  dim,
  type Dim,
  erase,
  fill,
  lt,
  mul,
  sub,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);
const n = dim('n', 3);
const unknown: number = 3;

expectType<[Ar<2, number, [2, 3]>, Ar<2, string, [2, 3]>]>(broadcast(a, fill([3], 'x')));
expectType<Ar<2, number, [2, 3]>>(sub(...broadcast(a, zeros([2, 1]))));
expectType<Ar<2, boolean, [4, 2, 1, 3]>>(lt(...broadcast(zeros([2, 1, 1]), zeros([4, 1, 1, 3]))));
expectType<Ar<2, number, [0, 3]>>(broadcast(zeros([1, 3]), zeros([0, 1]))[0]);
expectType<Ar<2, number, [2, 3]>>(broadcast(zeros([]), a)[0]);
expectType<Ar<2, number, [Dim<'n'>, Dim<'n'>]>>(broadcast(zeros([n, 1]), zeros([n]))[1]);
expectType<Ar<2, number, [2, 3]>>(broadcast(zeros([unknown]), a)[0]);
expectType<Ar<2, number, [number]>>(broadcast(zeros([unknown]), zeros([1]))[0]);
// If n is 1, the result has the unknown size.
expectType<Ar<2, number, [number]>>(broadcast(zeros([n]), zeros([unknown]))[0]);
expectType<Ar<2, number, number[]>>(broadcast(a, erase(a))[0]);
// Says: cannot broadcast shapes [2, 3] and [2]: sizes 3 and 2 differ, and neither is 1
expectError(broadcast(a, zeros([2])));
// Says: cannot broadcast shapes [2, 3] and [5, 4, 1]: sizes 2 and 4 differ, and neither is 1
expectError(broadcast(a, zeros([5, 4, 1])));
// The compiler says: sizes 3 and n differ, and neither is 1
expectError(broadcast(a, zeros([n])));
// Says: broadcast needs a level-2 array, not level 1
expectError(broadcast(a, zeros(4)));
// Says: broadcast needs a level-2 array, not level 3
expectError(broadcast(zeros([[2, 2]]), a));

export const outer = <M extends number, N extends number>(
  column: Ar<2, number, [M, 1]>,
  row: Ar<2, number, [1, N]>,
): Ar<2, number, [M, N]> => mul(...broadcast(column, row));
export const centre = <M extends number, N extends number>(
  x: Ar<2, number, [M, N]>,
  means: Ar<2, number, [N]>,
) => sub(...broadcast(x, means));
expectType<Ar<2, number, [2, 3]>>(centre(a, zeros([3])));
export function unproved<M extends number, N extends number>(
  x: Ar<2, number, [M, 3]>,
  y: Ar<2, number, [N, 3]>,
) {
  // The compiler says: [M, 3], [N, 3]
  expectError(broadcast(x, y));
}
