import {
  add,
  along,
  type Ar,
  at,
  avgp,
  correlate,
  dimSub,
  drop,
  matmul,
  pad,
  pool,
  sel,
  slice,
  sum,
  take,
  windows,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

// A check that is stuck on a type parameter hides no other. The parameter is written `?`.

function others<N extends number>(x: Ar<2, number, [N, 3]>) {
  const [n] = x.shape;
  // The compiler says: index [0] does not fit shape [?, 3], which takes [_, _]
  expectError(at(x, [0]));
  // Says: index 3 is out of bounds for axis 1 of size 3
  expectError(sel(x, [0, 3]));
  // Says: cannot take 4 from axis 1 of size 3
  expectError(take(x, [1, 4]));
  // Says: size -1 is not a natural number
  expectError(take(x, [1, -1]));
  // Says: cannot drop 4 from axis 1 of size 3
  expectError(drop(x, [1, 4]));
  // Says: cannot slice 2 starting at 2 from axis 1 of size 3
  expectError(slice(x, [0, 2], [1, 2]));
  // Says: a window of 4 does not fit axis 1 of size 3
  expectError(windows(x, [2, 4]));
  // The compiler says: padding [1] does not fit shape [?, 3]
  expectError(pad(x, [1], [0, 0], 0));
  // Says: size -1 is not a natural number
  expectError(zeros([n, -1]));
  // Says: ragged nesting
  expectError(zeros([[n, 2], [3]]));
  // Says: size -1 is not a natural number
  expectError(dimSub(n, -1));
  // Says: the ranks differ
  expectError(correlate(x, zeros([2])));
  // Says: avgp needs even sizes, but axis 1 has size 3
  expectError(avgp(x));
  // Says: cannot split axis 1 of size 3 into blocks of 2
  expectError(pool(x, [2, 2], sum));
  // Says: inner sizes 3 and 4 differ
  expectError(matmul(x, zeros([4, 2])));
  // The compiler says: cannot add shapes [?, 3] and [?, 4]
  expectError(add(x, zeros([n, 4])));
  // Says: axis -3 is out of range for rank 2
  expectError(along(x, -3, sum));

  expectType<Ar<2, number, [2, 3]>>(take(x, [2, 3]));
}
others(zeros([2, 3]));
