import {
  type Ar,
  dim,
  type Dim,
  dimMul,
  embed,
  erase,
  fin,
  reshape,
  scalar,
  sel,
  type Shaped,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3]);
const unknown: number = 3;

expectType<Ar<1, number, 6>>(reshape(a, 6));
expectType<Ar<3, number, [[3], [2]]>>(reshape(a, [[3], [2]]));
expectType<Ar<4, number, Shaped<[[1, 2]], [1, 6]>>>(
  reshape(a, { shape: [[1, 2]], extents: [1, 6] }),
);
expectType<Ar<0, number, null>>(reshape(zeros([1, 1]), null));
expectType<Ar<2, number, [5, 0]>>(reshape(zeros([0, 3]), [5, 0]));
expectType<Ar<2, number, [number, 2]>>(reshape(a, [unknown, 2]));
expectType<Ar<2, number, [3, 2]>>(reshape(erase(a), [3, 2]));
// Says: cannot reshape 6 elements into 8
expectError(reshape(a, [4, 2]));
// Says: cannot reshape 6 elements into 1
expectError(reshape(a, null));
// Says: cannot reshape 6 elements into 8
expectError(
  reshape(a, [
    [2, 2],
    [2, 1],
  ]),
);
// Says: size -2 is not a natural number
expectError(reshape(a, [-2, -3]));

const batch = dim('batch', 2);
const time = dim('time', 3);
const tokens = zeros([batch, time, 768]);
expectType<Ar<2, number, [Dim<'batch*time'>, 12, 64]>>(
  reshape(tokens, [dimMul(batch, time), 12, 64]),
);
expectType<Ar<2, number, [Dim<'batch*time'>, 12, 64]>>(
  reshape(tokens, [dimMul(time, batch), 12, 64]),
);
// The compiler says: cannot reshape 768*batch*time elements into 768*batch*batch
expectError(reshape(tokens, [dimMul(batch, batch), 12, 64]));
// The compiler says: cannot reshape 768*batch*time elements into 4608
expectError(reshape(tokens, [6, 768]));
// The compiler says: an index below time is not an index for axis 0 of size batch
expectError(sel(tokens, [fin(time, 0), fin(batch, 0), 0]));

expectType<Ar<1, number, 1>>(embed(scalar(1)));
expectType<Ar<2, number, [5]>>(embed(zeros(5)));
expectType<Ar<3, number, Shaped<[2], [2, 3]>>>(embed(a));
expectType<Ar<4, number, Shaped<Shaped<[1], [2]>, [2, 3]>>>(embed(embed(a)));
// The compiler says: is not assignable to parameter of type 'ArLike<
expectError(embed(5));
