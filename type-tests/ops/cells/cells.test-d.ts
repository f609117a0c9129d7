import {
  along,
  type Ar,
  argmax,
  blocks,
  concat,
  correlate,
  type Dim,
  drop,
  expectShape,
  eye,
  fill,
  type Fin,
  max,
  mean,
  ones,
  pad,
  pool,
  ranked,
  sum,
  take,
  unblocks,
  windows,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([4, 6]);
const image = expectShape(a, ['2*m', '3*n']);
const photo = expectShape(a, ['h', 'w']);

expectType<Ar<2, number, [4]>>(ranked(a, 1, sum));
expectType<Ar<2, number, [4, 12]>>(ranked(a, 1, (row) => concat(row, row, 0)));
expectType<Ar<3, number, [[3, 1], [4, 2]]>>(
  ranked(
    zeros([
      [3, 2],
      [4, 2],
    ]),
    [1, 1],
    (cell) => take(cell, [[1], [2]]),
  ),
);
// Says: cannot cut after 3 of the 2 slices along axis 0 of the shape
expectError(ranked(a, 3, sum));
// Says: cannot join level-1 cells into a level-2 array
expectError(ranked(a, 1, () => zeros(2)));

expectType<Ar<2, number, [4]>>(along(a, [1], sum));
expectType<Ar<2, [Fin<4>], [6]>>(along(a, [0], argmax));
expectType<Ar<2, [4, 2], [3]>>(along(zeros([2, 3, 4]), [2, 0], (cell) => cell.shape));
expectType<Ar<2, number, [3, 6]>>(along(a, [0], (column) => drop(column, [1])));
expectType<Ar<2, number, [2, 5, 5, 4]>>(along(zeros([2, 3, 4]), [1], () => eye(5)));
// Says: axis 2 is out of range for rank 2
expectError(along(a, [2], sum));
// Says: axis 0 is given twice
expectError(along(a, [0, 0], sum));

expectType<Ar<2, Ar<2, number, [2, 3]>, [2, 2]>>(blocks(a, [2, 3]));
expectType<typeof image>(unblocks(blocks(image, [2, 3])));
expectType<Ar<2, number, [Dim<'m'>, Dim<'n'>]>>(pool(image, [2, 3], max));
expectType<Ar<2, number, [2, 3, 3]>>(pool(zeros([4, 6, 3]), [2, 2, 1], mean));
// Says: cannot split axis 1 of size 6 into blocks of 4
expectError(blocks(a, [2, 4]));
// Says: cannot split axis 0 of size 4 into blocks of 0
expectError(blocks(a, [0, 1]));
// Says: size [2] does not fit shape [4, 6], which takes [_, _]
expectError(pool(a, [2], max));
// The compiler says: cannot split axis 0 of size h into blocks of 2
expectError(pool(photo, [2, 2], max));
// Says: cannot lay blocks of shape [4, 6] out in shape [2]: the ranks differ
expectError(unblocks(fill([2], a)));

expectType<Ar<2, Ar<2, number, [3, 6]>, [2, 1]>>(windows(a, [3, 6]));
expectType<[Dim<'h-2'>, Dim<'w'>]>(windows(photo, [3, 1]).shape);
expectType<Ar<2, number, [2, 4]>>(correlate(a, eye(3)));
expectType<typeof photo>(correlate(pad(photo, [1, 1], [1, 1], 0), eye(3)));
// Says: a window of 5 does not fit axis 0 of size 4
expectError(windows(a, [5, 1]));
// Says: a window of 5 does not fit axis 0 of size 4
expectError(correlate(a, eye(5)));
// Says: cannot correlate shapes [4, 6] and [3]: the ranks differ
expectError(correlate(a, ones([3])));

// Whether such results are joined shows only at run time.
expectType<Ar<2, unknown, number[]>>(ranked(a, 1, (row) => (sum(row) > 0 ? row : 0)));
expectType<Ar<2, unknown, number[]>>(along(a, [1], (row) => (sum(row) > 0 ? row : eye(2))));
