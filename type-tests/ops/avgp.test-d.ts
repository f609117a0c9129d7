import {
  type Ar,
  avgp,
  dim,
  type Dim,
  dimDiv,
  erase,
  expectShape,
  map,
  mean,
  nest,
  reshape,
  sum,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

expectType<Ar<2, number, [1, 2]>>(avgp(zeros([2, 4])));
expectType<Ar<2, number, [540, 960]>>(avgp(zeros([1080, 1920])));
expectType<Ar<2, number, [number, number]>>(avgp(erase(zeros([2, 2]))));
// Says: avgp needs even sizes, but axis 0 has size 3
expectError(avgp(zeros([3, 4])));
// Says: avgp needs even sizes, but axis 1 has size 1921
expectError(avgp(zeros([1080, 1921])));
// Says: avgp needs a matrix, not shape [2, 2, 2]
expectError(avgp(zeros([2, 2, 2])));
// Says: avgp needs a level-2 array, not level 1
expectError(avgp(zeros(4)));
// The compiler says: avgp needs even sizes, but axis 0 has size h
expectError(avgp(zeros([dim('h', 2), 2])));

// The paper's index-free pooling as a user writes it, for all m and n, and its wrong variants.
const image = expectShape(zeros([4, 6]), ['2*m', '2*n']);
const m = dimDiv(image.shape[0], 2);
const n = dimDiv(image.shape[1], 2);
const means = map(
  nest(
    reshape(image, [
      [m, 2],
      [n, 2],
    ]),
    [1, 1],
  ),
  (cell) => sum(cell) / 4,
);
expectType<Ar<2, number, [Dim<'m'>, Dim<'n'>]>>(reshape(means, [m, n]));
expectType<Ar<2, number, [Dim<'m'>, Dim<'n'>]>>(avgp(image));
// The compiler says: cannot reshape 4*m*n elements into 4*m*m
expectError(
  reshape(image, [
    [m, 2],
    [m, 2],
  ]),
);
// The compiler says: cannot reshape 4*m*n elements into 6*m*n
expectError(
  reshape(image, [
    [m, 2],
    [n, 3],
  ]),
);
// The compiler says: cannot reshape m*n elements into m*m
expectError(reshape(means, [m, m]));
// The compiler says: cannot reshape 2*m elements into m*n
expectError(
  reshape(
    map(
      nest(
        reshape(image, [
          [m, 2],
          [n, 2],
        ]),
        [0, 1],
      ),
      mean,
    ),
    [m, n],
  ),
);
