import {
  type AnyAr,
  type Ar,
  dim,
  type Dim,
  dimMul,
  embed,
  erase,
  expectShape,
  eye,
  hasShape,
  type Shaped,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const loaded: AnyAr<number> = zeros([4, 6]);

expectType<Ar<2, number, [4, 6]>>(expectShape(loaded, [4, 6]));
expectType<Ar<2, number, [Dim<'2*m'>, Dim<'2*n'>]>>(expectShape(loaded, ['2*m', 'n*2']));
expectType<Ar<2, number, [Dim<'n'>, Dim<'n+2'>]>>(expectShape(loaded, ['n', '2+n']));
expectType<Ar<2, number, [Dim<'h'>, 6]>>(expectShape(loaded, [dim('h', 4), 6]));
expectType<Ar<1, number, Dim<'n'>>>(expectShape(zeros(3), 'n'));
expectType<Ar<3, number, [[Dim<'m'>, 2]]>>(expectShape(zeros([[3, 2]]), [['m', 2]]));
expectType<Ar<3, number, Shaped<[2], [Dim<'h'>, 6]>>>(
  expectShape(embed(loaded), { shape: [2], extents: ['h', 6] }),
);
if (hasShape(loaded, ['h', 6])) expectType<Ar<2, number, [Dim<'h'>, 6]>>(loaded);
expectType<AnyAr<number>>(erase(eye(2)));

// Says: '2m' is not a size pattern
expectError(expectShape(loaded, ['2m', 6]));
// Says: size -6 is not a natural number
expectError(hasShape(loaded, ['h', -6]));
// The compiler says: type 'SomeAr<unknown>'
expectError(erase([1, 2]));

// A pattern that no shape could solve is refused, and one that might be solved is not.

const text: string = 'b';
expectType<Ar<2, number, [Dim<'b*t'>, Dim<'b'>]>>(expectShape(zeros([6, 2]), ['t*b', 'b']));
expectType<Ar<2, number, [number, Dim<'b*t'>]>>(expectShape(zeros([2, 6]), [text, 'b*t']));
expectType<Ar<1, number, Dim<'b*t'>>>(expectShape(zeros(6), dimMul(dim('b', 2), dim('t', 3))));
// Says: cannot solve the pattern 'b*t': give its names axes of their own
expectError(expectShape(loaded, ['t*b', 6]));
// Says: cannot solve the pattern 'n*n'
expectError(hasShape(loaded, ['n*n', 'm']));

function rows<N extends number>(n: N) {
  return expectShape(loaded, [n, '2*m']);
}
expectType<Ar<2, number, [4, Dim<'2*m'>]>>(rows(4));
