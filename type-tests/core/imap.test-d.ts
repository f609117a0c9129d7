import {
  type Ar,
  dim,
  type Dim,
  fin,
  type Fin,
  fromOffset,
  imap,
  imapLike,
  indices,
  isFin,
  type Ix,
  prod,
  range,
  sel,
  shaped,
  type Shaped,
  toOffset,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

expectType<Ar<0, null, null>>(imap(null, (ix) => ix));
expectType<Ar<1, Fin<3>, 3>>(imap(3, (i) => i));
expectType<Ar<2, [Fin<2>, Fin<3>], [2, 3]>>(imap([2, 3], (ix) => ix));
expectType<Ar<3, [[Fin<2>, Fin<3>]], [[2, 3]]>>(imap([[2, 3]], (ix) => ix));
expectType<Ar<4, [Fin<4>, Fin<5>], Shaped<[[1, 2]], [4, 5]>>>(
  imap(shaped([[1, 2]], [4, 5]), (ix) => ix),
);
expectType<Ar<2, number, [2]>>(imap([2], () => 0, { dtype: 'uint8' }));
expectType<Ar<2, string, [2, 3]>>(imapLike(zeros([2, 3]), ([i]) => `${i}`));
// Says: size -2 is not a natural number
expectError(imap([-2], () => 0));
const wide = zeros([2, 3]);
// The compiler says: an index below 3 is not an index for axis 0 of size 2
expectError(imapLike(wide, ([i, j]) => sel(wide, [j, i])));

expectType<Fin<3>>(fin(3, 2));
expectType<Fin<3>[]>([...range(3)]);
expectType<[Fin<2>, Fin<3>][]>([...indices([2, 3])]);
const computed: number = 1;
if (isFin(3, computed)) expectType<Fin<3>>(computed);
// Says: size -3 is not a natural number
expectError(fin(-3, 0));
// Says: size 0.5 is not a natural number
expectError(isFin(0.5, 0));
// Says: size -1 is not a natural number
expectError(range(-1));
// Says: size 1.5 is not a natural number
expectError(indices([1.5]));

expectType<24>(
  prod([
    [2, 2],
    [3, 2],
  ]),
);
expectType<Dim<'3*n'>>(prod([dim('n', 2), 3]));
expectType<Fin<6>>(toOffset([2, 3], [1, 2]));
expectType<Ix<2, [2, 3]>>(fromOffset([2, 3], 5));
// Says: ragged nesting
expectError(prod([[2], [3, 2]]));
// Says: index 2 is out of bounds for axis 0 of size 2
expectError(toOffset([2, 3], [2, 0]));
// Says: size -1 is not a natural number
expectError(fromOffset([-1], 0));
