import {
  type AnyAr,
  type Ar,
  array,
  dim,
  type Dim,
  type DimMul,
  erase,
  forall,
  vector,
  zeros,
} from 'leveled-arrays';
import { rearrange, repeat } from 'leveled-arrays/einops';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);
const images = zeros([8, 3, 224, 224]);

// The grammar
expectType<Ar<2, number, [8, 196, 768]>>(
  rearrange(images, 'b c (h p) (w q) -> b (h w) (p q c)', { p: 16, q: 16 }),
);
expectType<Ar<2, number, [3, 224, 224, 8]>>(rearrange(images, 'b ... -> ... b'));
expectType<Ar<2, number, [8, 150528]>>(rearrange(images, 'b ... -> b (...)'));
expectType<Ar<2, number, [1, 2, 3]>>(rearrange(a, 'i ... j -> (...) i j'));
expectType<Ar<2, number, [1, 3, 1, 2]>>(rearrange(a, '  (i)(1 j)->1 j()i'));
expectType<Ar<2, number, []>>(rearrange(zeros([1, 1]), '1 () ->'));
expectType<Ar<2, number, [2, 0]>>(rearrange(zeros([0]), '(i j) -> j i', { j: 2 }));
expectType<Ar<2, number, [6]>>(rearrange(a, 'length toString -> (toString length)'));
expectType<Ar<2, string, [2, 1]>>(rearrange(array([['a', 'b']]), 'i j -> j i'));
expectType<Ar<2, number, [4, 5, 6]>>(repeat(a, 'i j -> (i 2) k (2 j)', { k: 5 }));
// Says: a pattern needs exactly one '->'
expectError(rearrange(a, 'i j'));
// Says: a pattern needs exactly one '->'
expectError(rearrange(a, 'i j -> j i -> i j'));
// Says: parentheses must come in pairs, and do not nest
expectError(rearrange(a, 'i j -> (i (j))'));
// Says: 'j,' is not a name
expectError(rearrange(a, 'i j, -> j i'));
// Says: '_' is not a name
expectError(rearrange(a, 'i _ -> _ i'));
// Says: the size 0 cannot be written in this pattern
expectError(repeat(a, 'i j -> i j 0'));
// Says: 'i' appears twice in 'i i'
expectError(rearrange(a, 'i i -> i'));
// Says: '...' appears twice in '... i ...'
expectError(rearrange(a, '... i ... -> i'));
// Says: '...' cannot be in a group on the left
expectError(rearrange(a, 'i (...) -> i ...'));
// Says: '...' is on the right, so it must be on the left
expectError(repeat(a, 'i j -> i j ...'));
// Says: 'j' is only on the left: use reduce to remove an axis
expectError(repeat(a, 'i j -> i'));
// Says: 'k' is only on the right: use repeat to add an axis
expectError(rearrange(a, 'i j -> i j k', { k: 1 }));
// Says: the size 2 on the left is an axis of its own: give it a name
expectError(rearrange(a, '2 j -> j 2'));

// Misfits
// Says: rearrange needs a level-2 array, not level 1
expectError(rearrange(vector([1]), 'i -> i'));
// Says: 'i j k' needs rank 3, but shape [2, 3] has rank 2
expectError(rearrange(a, 'i j k -> k j i'));
// Says: 'i j ... k' needs rank 3 or more, but shape [2, 3] has rank 2
expectError(rearrange(a, 'i j ... k -> ... k j i'));
// Says: axis 'j' should have size 4, not 3
expectError(rearrange(a, 'i j -> j i', { j: 4 }));
// Says: axis '(j k)' should have size 4, not 3
expectError(rearrange(a, 'i (j k) -> i j k', { j: 2, k: 2 }));
// Says: axis '()' should have size 1, not 3
expectError(rearrange(a, 'i () -> i'));
// Says: cannot split axis '(j k)' of size 3 by 2
expectError(rearrange(a, 'i (j k) -> i j k', { k: 2 }));
// Says: cannot split axis '(j k)' of size 0 by 0
expectError(rearrange(zeros([0]), '(j k) -> j k', { k: 0 }));
// Says: cannot split axis '(j k)' of size 3: all but one of its sizes must be known
expectError(rearrange(a, 'i (j k) -> i j k'));
// Says: the new axis 'k' needs a size, as in { k: 2 }
expectError(repeat(a, 'i j -> i j k'));
// Says: 'kk' is given a size, but is no name in the pattern
expectError(rearrange(a, 'i (j k) -> i j k', { kk: 3 }));
// Says: size -1 is not a natural number
expectError(rearrange(a, 'i (j k) -> i j k', { k: -1 }));
// Says: the sizes are written like { h: 2 }
expectError(rearrange(a, 'i j -> j i', [3, 2]));

// What is not in the types is left to run time
const three: number = 3;
const text: string = 'i j -> j i';
const record: Record<string, number> = { k: 3 };
const optional: { k?: 3 } = { k: 3 };
expectType<Ar<2, number, number[]>>(rearrange(a, text));
expectType<Ar<2, number, number[]>>(rearrange(a, `i j -> ${text.slice(-3)}`));
expectType<Ar<2, number, number[]>>(rearrange(a, three > 2 ? 'i j -> j i' : 'i j -> (i j)'));
expectType<Ar<2, number, [2, number, number]>>(rearrange(a, 'i (j k) -> i j k', { k: three }));
expectType<Ar<2, number, [2, number, number]>>(rearrange(a, 'i (j k) -> i j k', record));
expectType<Ar<2, number, [2, number, number]>>(rearrange(a, 'i (j k) -> i j k', optional));
expectType<Ar<2, number, [3, 2]>>(rearrange(a, 'i j -> j i', { j: three }));
expectType<Ar<2, number, [3, number]>>(rearrange(erase(a), 'i j -> j i', { j: 3 }));
expectType<Ar<2, number, [number, number]>>(rearrange(erase(a), 'i ... -> (...) i'));
expectType<Ar<2, number, number[]>>(rearrange(erase(a), 'i ... -> ... i'));

// Named sizes
const n = dim('n', 4);
expectType<Ar<2, number, [Dim<'2*n'>, 3]>>(repeat(a, 'i j -> (i n) j', { n }));
// The compiler says: cannot split axis '(i k)' of size n by 2
expectError(rearrange(zeros([n]), '(i k) -> i k', { k: 2 }));
// The compiler says: axis 'i' should have size 4, not n
expectError(rearrange(zeros([n]), 'i -> i', { i: 4 }));

export const heads = forall([['t', '3*h*k'], ['h']], ({ h }, qkv) => {
  const split = rearrange(qkv, 't (s h k) -> s h t k', { s: 3, h });
  expectType<Ar<2, number, [3, Dim<'h'>, Dim<'t'>, Dim<'k'>]>>(split);
  return split;
});
expectType<Ar<2, number, [3, 4, 10, 8]>>(heads(zeros([10, 96]), zeros([4])));

// Type parameters
export function generic<B extends number, M extends number, N extends number, X>(
  x: Ar<2, X, [B, M, N]>,
  six: Ar<2, X, [B, 6]>,
  n: N,
) {
  expectType<Ar<2, X, [N, 1, B, M]>>(rearrange(x, 'b m n -> n 1 (b) m', { n }));
  expectType<Ar<2, X, [N, B, M]>>(rearrange(x, '... n -> n ...'));
  expectType<Ar<2, X, [2, B, 3]>>(rearrange(six, 'b (h d) -> h b d', { h: 2 }));
  expectType<Ar<2, X, [B, N, 6]>>(repeat(six, 'b d -> b n d', { n }));
  expectType<Ar<2, X, [B, DimMul<M, N>]>>(rearrange(x, 'b m n -> b (m n)'));
  // The compiler says: 'b m' needs rank 2, but shape [?, ?, ?] has rank 3
  expectError(rearrange(x, 'b m -> m b'));
  // The compiler says: cannot split axis '(h d)' of size 6 by 4
  expectError(rearrange(six, 'b (h d) -> h b d', { h: 4 }));
  // The compiler says: a type parameter allows no division, so name the sizes with forall
  expectError(rearrange(x, 'b (h d) n -> h b d n', { h: 2 }));
  // The compiler says: the sizes of axis 'm' are not proved equal, and one is a type parameter
  expectError(rearrange(x, 'b m n -> n m b', { m: n }));
  return rearrange(x, 'b m n -> b (m n)');
}
expectType<Ar<2, number, [2, 12]>>(generic(zeros([2, 3, 4]), zeros([2, 6]), 4));

export const anyPattern = <P extends string>(pattern: P) => rearrange(a, pattern);
export const anyShape = <S extends number[]>(x: Ar<2, number, S>) => rearrange(x, '... -> (...)');
export const anyArray = <A extends AnyAr<number>>(x: A) => rearrange(x, 'i j -> j i');
expectType<Ar<2, number, number[]>>(anyPattern('i j -> j i'));
expectType<Ar<2, number, [number]>>(anyShape(a));
expectType<Ar<2, number, [number, number]>>(anyArray(a));
