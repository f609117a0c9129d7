import { type Ar, array, dim, type Dim, type DimAdd, erase, vector, zeros } from 'leveled-arrays';
import { pack, unpack } from 'leveled-arrays/einops';
import { expectError, expectType } from 'tsd';

type Numbers<S> = Ar<2, number, S>;

const label = zeros([8, 64]);
const patches = zeros([8, 14, 14, 64]);
const text: string = 'b * d';
const list = [patches, patches];

const [tokens, shapes] = pack([label, patches], 'b * d');
expectType<[Numbers<[8, 197, 64]>, [[], [14, 14]]]>(pack([label, patches], 'b * d'));
expectType<[Ar<2, number | string, [3]>, [[2], [1]]]>(pack([zeros([2]), array(['a'])], '*'));
expectType<[Numbers<[8, number, 64]>, [14, 14][]]>(pack(list, 'b * d'));
expectType<[Numbers<[8, number, 64]>, [[], number[]]]>(pack([label, erase(patches)], 'b * d'));
expectType<[Numbers<number[]>, [number[], number[]]]>(pack([label, patches], text));
// Says: pack needs at least one array
expectError(pack([], '*'));
// Says: pack needs a level-2 array, not level 1
expectError(pack([vector([1])], '*'));
// Says: the pattern needs a '*' for the packed axes
expectError(pack([label], 'b d'));
// Says: '*' appears twice in '* *'
expectError(pack([label], '* *'));
// Says: a pattern with '*' has no groups
expectError(pack([label], '(b d) *'));
// Says: '...' is not a name
expectError(pack([label], '... *'));
// Says: 'b h * d' needs rank 3 or more, but shape [8, 64] has rank 2
expectError(pack([patches, label], 'b h * d'));
// Says: axis 'h' should have size 64, not 14
expectError(pack([label, patches], 'b h *'));

expectType<[Numbers<[8, 64]>, Numbers<[8, 14, 14, 64]>]>(unpack(tokens, shapes, 'b * d'));
expectType<[Numbers<[8, 1, 64]>, Numbers<[8, 49, 4, 64]>]>(unpack(tokens, [[1], [-1, 4]], 'b * d'));
expectType<Numbers<[8, 14, 14, 64]>[]>(unpack(...pack(list, 'b * d'), 'b * d'));
expectType<[Numbers<[number, number, number]>]>(unpack(erase(tokens), [[-1]], 'b * d'));
expectType<[Numbers<number[]>, Numbers<number[]>]>(unpack(tokens, shapes, text));
// Says: 'b *' needs rank 2, but shape [8, 197, 64] has rank 3
expectError(unpack(tokens, shapes, 'b *'));
// Says: axis '*' should have size 196, not 197
expectError(unpack(tokens, [[14, 14]], 'b * d'));
// Says: only one size can be -1
expectError(unpack(tokens, [[-1], [-1]], 'b * d'));
// Says: no size in place of -1 makes shapes [[2, -1]] fill axis '*' of size 197
expectError(unpack(tokens, [[2, -1]], 'b * d'));
// Says: no size in place of -1 makes shapes [[198], [-1]] fill axis '*' of size 197
expectError(unpack(tokens, [[198], [-1]], 'b * d'));
// Says: size -2 is not a natural number
expectError(unpack(tokens, [[-2]], 'b * d'));

const n = dim('n', 3);
const [named] = pack([label, zeros([8, n, n, 64])], 'b * d');
expectType<Numbers<[8, Dim<'n*n+1'>, 64]>>(named);
expectType<[Numbers<[8, 64]>, Numbers<[8, Dim<'n'>, Dim<'n'>, 64]>]>(
  unpack(named, [[], [n, -1]], 'b * d'),
);

export function generic<B extends number, M extends number, N extends number>(
  x: Numbers<[B, M]>,
  y: Numbers<[B, N]>,
) {
  const [both, parts] = pack([x, y], 'b *');
  expectType<Numbers<[B, DimAdd<M, N>]>>(both);
  // The compiler says: the sizes of axis 'd' are not proved equal, and one is a type parameter
  expectError(pack([x, y], '* d'));
  // The compiler says: a type parameter allows no arithmetic for -1
  expectError(unpack(x, [[1], [-1]], 'b *'));
  return unpack(both, parts, 'b *');
}
expectType<[Numbers<[2, 3]>, Numbers<[2, 4]>]>(generic(zeros([2, 3]), zeros([2, 4])));
