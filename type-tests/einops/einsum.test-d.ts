import { type AnyAr, type Ar, dim, type Dim, erase, forall, vector, zeros } from 'leveled-arrays';
import { einsum } from 'leveled-arrays/einops';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);
const b = zeros([3, 4]);
const v = zeros([3]);
const batch = zeros([5, 2, 3]);

// Words and letters
expectType<Ar<2, number, [2, 4]>>(einsum('row inner, inner column -> row column', a, b));
expectType<Ar<2, number, [2, 4]>>(einsum('ij,jk->ik', a, b));
expectType<Ar<2, number, [3, 3]>>(einsum('i,j->ij', v, v));
expectType<Ar<2, number, [3]>>(einsum('index, index -> index', v, v));
expectType<Ar<2, number, [5, 2, 4]>>(einsum('...j,jk->...k', batch, b));
expectType<Ar<2, number, [5, 2]>>(einsum('... j, ... j -> ...', batch, a));
expectType<Ar<2, number, []>>(einsum('ii->', zeros([3, 3])));
expectType<Ar<2, number, [2, 3]>>(einsum(', _ j -> _ j', zeros([]), a));
expectType<Ar<2, number, [2]>>(einsum('ij,jk,lk,l->i', a, b, b, v));
// Says: a pattern needs exactly one '->'
expectError(einsum('ij,jk', a, b));
// Says: the pattern has terms for 2 arrays, not 1
expectError(einsum('ij,jk->ik', a));
// Says: the pattern has terms for 1 array, not 2
expectError(einsum('ij->i', a, b));
// Says: 'i' appears twice in 'i i'
expectError(einsum('i -> i i', v));
// Says: 'k' is in the result, but in no operand
expectError(einsum('i j -> i k', a));
// Says: the size 1 cannot be written in this pattern
expectError(einsum('i j -> i 1', a));
// Says: einsum has no use for '()'
expectError(einsum('i j -> i ()', a));
// Says: '...' stands for [5, 2], so the result needs it too
expectError(einsum('... j -> j', batch));
// Says: einsum needs a level-2 array, not level 1
expectError(einsum('ij,j->i', a, vector([1, 2, 3])));
// Says: 'i j' needs rank 2, but shape [5, 2, 3] has rank 3
expectError(einsum('ij,jk->ik', batch, b));
// Says: axis 'j' should have size 3, not 2
expectError(einsum('ij,jk,kl->il', a, a, b));
// Says: axis 'j' should have size 3, not 1
expectError(einsum('ij,j->i', a, zeros([1])));
// Says: axis '...' should have size 2, not 1
expectError(einsum('...j,...j->...', batch, zeros([1, 3])));

// Groups
expectType<Ar<2, number, [2, 15]>>(einsum('h t d -> t (h d)', batch));
expectType<Ar<2, number, [10]>>(einsum('... d -> (...)', batch));
expectType<Ar<2, number, [8]>>(einsum('ij,jk->(ik)', a, b));
expectType<Ar<2, number, [5, 4]>>(einsum('(c d), (h d), h -> c d', zeros([20]), zeros([12]), v));
// Says: cannot split axis '(h d)' of size 4 by 3
expectError(einsum('t (h d), h -> t d', b, v));
// Says: cannot split axis '(h d)' of size 4: all but one of its sizes must be known
expectError(einsum('t (h d) -> h d', b));
// Says: 'h' appears twice in '(h h)'
expectError(einsum('t (h h) -> h', b));

// What is not in the types is left to run time
const text: string = 'ij->j';
const list = [a, a];
expectType<Ar<2, number, number[]>>(einsum(text, a));
expectType<Ar<2, number, [number, 4]>>(einsum('ij,jk->ik', erase(a), b));
expectType<Ar<2, number, [number, number]>>(einsum('ij,jk->ik', erase(a), erase(b)));
expectType<Ar<2, number, [3]>>(einsum('i j, j -> j', erase(a), v));
expectType<Ar<2, number, [2]>>(einsum('i j, i j -> i', ...list));
// With no rank to go by, this has two axes or one.
expectType<Ar<2, number, number[]>>(einsum('ij->ij', erase(a)));

// Named sizes
const [m, n] = [dim('m', 2), dim('n', 2)];
// The compiler says: axis 'j' should have size n, not m
expectError(einsum('ij,jk->ik', zeros([m, n]), zeros([m, n])));

export const merge = forall(
  [
    ['h', 't', 't'],
    ['t', 'h*k'],
  ],
  (_, weights, values) => {
    const mixed = einsum('h i j, j (h k) -> i (h k)', weights, values);
    expectType<Ar<2, number, [Dim<'t'>, Dim<'h*k'>]>>(mixed);
    return mixed;
  },
);
expectType<Ar<2, number, [5, 8]>>(merge(zeros([2, 5, 5]), zeros([5, 8])));

// Type parameters
export function generic<
  B extends number,
  M extends number,
  N extends number,
  A extends AnyAr<number>,
>(x: Ar<2, number, [B, M, N]>, y: Ar<2, number, [M, N]>, unknown: A) {
  expectType<Ar<2, number, [B, M]>>(einsum('... d, ... d -> ...', x, y));
  expectType<Ar<2, number, [M, number]>>(einsum('i j, j k -> i k', y, unknown));
  // The compiler says: the sizes of axis 'j' are not proved equal, and one is a type parameter
  expectError(einsum('ij,jk->ik', y, y));
  // The compiler says: the sizes of axis 'j' are not proved equal, and one is a type parameter
  expectError(einsum('ij,j->i', y, v));
  return einsum('bid,bjd->bij', x, x);
}
expectType<Ar<2, number, [5, 2, 2]>>(generic(batch, a, b));
