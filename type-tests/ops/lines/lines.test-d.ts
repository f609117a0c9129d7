import {
  add,
  type Ar,
  argsort,
  array,
  cumsum,
  dim,
  type Dim,
  erase,
  type Fin,
  fill,
  map,
  nest,
  scan,
  sel,
  type Shape,
  sort,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);
const axis: number = 1;

expectType<Ar<2, number, [2, 3]>>(cumsum(argsort(a, 0), -1));
expectType<Ar<2, number, [2, 3]>>(scan(a, 0, Math.max));
expectType<Ar<2, string, [2]>>(scan(fill([2], 'x'), -1, (text, x) => text + x));
expectType<Ar<2, Ar<2, number, [3]>, [2]>>(scan(nest(a, 1), 0, add));
expectType<Ar<number, number, Shape>>(cumsum(erase(a), 1));
// Says: axis 2 is out of range for rank 2
expectError(cumsum(a, 2));
// Says: axis -3 is out of range for rank 2
expectError(scan(a, -3, Math.max));
// Says: cumsum needs a level-2 array, not level 3
expectError(cumsum(zeros([[2, 3]]), 0));
// The compiler says: Type 'string' is not assignable to type 'number'
expectError(scan(a, 0, (x, y) => `${x}${y}`));

expectType<Ar<2, number, [2, 3]>>(sort(a, 0));
expectType<Ar<2, Fin<2>, [2, 3]>>(argsort(a, 0));
expectType<Ar<2, Fin<3>, [2, 3]>>(sort(argsort(a, -1), 0));
expectType<Ar<2, Fin<Dim<'n'>>, [Dim<'n'>]>>(argsort(zeros([dim('n', 4)]), 0));
expectType<Ar<2, number, [2, 3]>>(argsort(a, axis));
// Says: axis 2 is out of range for rank 2
expectError(sort(a, 2));
// Says: argsort needs a level-2 array, not level 1
expectError(argsort(zeros(3), 0));
// The compiler says: an index below 3 is not an index for axis 0 of size 2
expectError(map(argsort(a, 1), (i) => sel(a, [i, 0])));
// The compiler says: 'Ar<2, string, [2]>' is not assignable
expectError(sort(array(['b', 'a']), 0));

export const ranks = <M extends number, N extends number>(
  x: Ar<2, number, [M, N]>,
): Ar<2, Fin<N>, [M, N]> => argsort(sort(cumsum(x, 0), 1), -1);
