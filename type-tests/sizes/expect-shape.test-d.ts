import {
  type AnyAr,
  type Ar,
  dim,
  type Dim,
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
// The compiler says: type 'AnyAr<unknown>'
expectError(erase([1, 2]));
