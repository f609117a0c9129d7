import {
  type Ar,
  cons,
  dim,
  type Dim,
  dimAdd,
  drop,
  embed,
  pad,
  type Shaped,
  slice,
  take,
  update,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([4, 6]);
const h = dim('h', 5);
const unknown: number = 1;

expectType<Ar<1, number, 2>>(take(zeros(5), 2));
expectType<Ar<2, number, [4, 0]>>(take(a, [4, 0]));
expectType<Ar<3, number, [[1, 2], [3, 4]]>>(
  take(
    zeros([
      [2, 3],
      [4, 5],
    ]),
    [
      [1, 2],
      [3, 4],
    ],
  ),
);
expectType<Ar<3, number, Shaped<[2], [1, 2]>>>(take(embed(a), [1, 2]));
expectType<Ar<2, number, [3]>>(take(zeros([h]), [3]));
// Says: cannot take 5 from axis 0 of size 4
expectError(take(a, [5, 1]));
// Says: size [1] does not fit shape [4, 6], which takes [_, _]
expectError(take(a, [1]));
// Says: size -1 is not a natural number
expectError(take(a, [1, -1]));
// The compiler says: cannot take h+1 from axis 0 of size h
expectError(take(zeros(h), dimAdd(h, 1)));

expectType<Ar<2, number, [3, 0]>>(drop(a, [1, 6]));
expectType<Ar<1, number, Dim<'h-2'>>>(drop(zeros(h), 2));
expectType<Ar<2, number, [number, 6]>>(drop(a, [unknown, 0]));
// Says: cannot drop 7 from axis 1 of size 6
expectError(drop(a, [0, 7]));

expectType<Ar<2, number, [3, 4]>>(slice(a, [1, 2], [3, 4]));
expectType<Ar<2, number, [2, 2]>>(slice(a, [unknown, unknown], [2, 2]));
// Says: cannot slice 4 starting at 3 from axis 1 of size 6
expectError(slice(a, [1, 3], [3, 4]));
// The compiler says: cannot slice 5 starting at ? from axis 0 of size 4
expectError(slice(a, [unknown, 0], [5, 1]));
// Says: begin 0 does not fit shape [4, 6]
expectError(slice(a, 0, [1, 1]));

expectType<Ar<2, number, [7, 9]>>(pad(a, [1, 0], [2, 3], 0));
expectType<Ar<1, number | string, Dim<'h+2'>>>(pad(zeros(h), 1, 1, 'edge'));
// Says: padding [1] does not fit shape [4, 6]
expectError(pad(a, [1, 1], [1], 0));
// Says: size -1 is not a natural number
expectError(pad(a, [-1, 0], [0, 0], 0));

expectType<typeof a>(update(a, [3, 5], 1));
// Says: index 4 is out of bounds for axis 0 of size 4
expectError(update(a, [4, 0], 1));
// The compiler says: 'string' is not assignable to parameter of type 'number'
expectError(update(a, [0, 0], 'x'));

expectType<Ar<1, number, 10>>(cons(0, zeros(9)));
expectType<Ar<1, number, Dim<'n+1'>>>(cons(0, zeros(dim('n', 2))));
// Says: cons needs a level-1 array, not level 2
expectError(cons(0, zeros([9])));
