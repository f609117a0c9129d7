import {
  type Ar,
  argmax,
  array,
  type Dim,
  erase,
  fin,
  type Fin,
  forall,
  max,
  sel,
  sum,
  zeros,
} from 'leveled-arrays';
import { reduce } from 'leveled-arrays/einops';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 4, 6]);
const words = array([['a', 'b']]);
const name: string = 'sum';

expectType<Ar<2, number, [2, 2, 2]>>(reduce(a, 'c (h 2) (w k) -> c h w', 'max', { k: 3 }));
expectType<Ar<2, number, [1, 12]>>(reduce(a, 'c h w -> 1 (w c)', 'mean'));
expectType<Ar<2, number, [6]>>(reduce(a, '... w -> w', name));
expectType<Ar<2, number, []>>(reduce(a, '... ->', max));
expectType<Ar<2, number, [2]>>(reduce(zeros([2, 0]), 'i j -> i', 'prod'));
expectType<Ar<2, number, [number]>>(reduce(erase(a), 'c ... -> c', 'min'));
// Says: 'k' is only on the right: use repeat to add an axis
expectError(reduce(a, 'c h w -> c k', 'sum', { k: 2 }));
// Says: the size 2 on the right is an axis of its own
expectError(reduce(a, '2 h w -> 2', 'sum'));
// Says: axis '3' should have size 3, not 2
expectError(reduce(a, '3 h w -> h', 'sum'));
// Says: a reduction is 'sum', 'mean', 'max', 'min', 'prod' or a function of a cell, not 'avg'
expectError(reduce(a, 'c h w -> c', 'avg'));
// Says: max needs at least one element, but a reduced axis has size 0
expectError(reduce(zeros([2, 0]), 'i j -> i', 'max'));
// Says: sum needs numbers
expectError(reduce(words, 'i j -> i', 'sum'));

// A function of a cell
expectType<Ar<2, Ar<2, number, [2, 4, 3]>, [2]>>(
  reduce(a, 'c h (w k) -> w', (cell) => cell, { k: 3 }),
);
expectType<Ar<2, string, [1]>>(reduce(words, 'i j -> i', (cell) => [...cell].join('')));
expectType<Ar<2, Fin<6>, [2, 4]>>(reduce(a, 'c h w -> c h', (cell) => argmax(cell)[0]));
// Float32 would round such an index.
expectType<Ar<2, number, [0]>>(
  reduce(zeros([0, 20000000]), 'i j -> i', () => fin(20000000, 16777217)),
);
// A limit: a generic function that is passed as it is loses the type of its result.
expectType<Ar<2, unknown, [2, 4]>>(reduce(a, 'c h w -> c h', argmax));

export const halve = forall([['2*m', '2*n']], (_, x) => {
  const pooled = reduce(x, '(h 2) (w 2) -> h w', 'mean');
  expectType<Ar<2, number, [Dim<'m'>, Dim<'n'>]>>(pooled);
  return pooled;
});
expectType<Ar<2, number, [2, 3]>>(halve(zeros([4, 6])));

export function generic<B extends number, N extends number, X>(
  x: Ar<2, number, [B, N]>,
  y: Ar<2, X, [B, 2]>,
) {
  expectType<Ar<2, number, [B, 1]>>(reduce(x, '... n -> ... 1', 'max'));
  expectType<Ar<2, number, [N]>>(reduce(x, 'b n -> n', (cell) => sum(cell)));
  return reduce(y, 'b n -> b', (cell) => sel(cell, [0]));
}
expectType<Ar<2, string, [1]>>(generic(zeros([1, 3]), words));
