import {
  along,
  type AnyAr,
  type Ar,
  argmin,
  argsort,
  array,
  dim,
  type Dim,
  erase,
  fill,
  filter,
  type Fin,
  finAdd,
  gt,
  gather,
  iota,
  map,
  nonzero,
  ones,
  scalar,
  scatterAdd,
  type Shape,
  unique,
  vector,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const a = zeros([2, 3, 4]);
const anyRank = zeros([...a.shape].slice());
const n = dim('n', 5);
const unknown: number = 1;
const words = vector(['a', 'b', 'c']);

// gather

expectType<Ar<2, number, [2, 5, 4]>>(gather(a, 1, zeros([5])));
expectType<Ar<2, number, [2, 3, 5, 6]>>(gather(a, -1, zeros([5, 6])));
expectType<Ar<2, number, [Dim<'n'>, 3, 4]>>(gather(a, 0, zeros(n)));
expectType<Ar<2, number, [3, 4]>>(gather(a, 0, scalar(1)));
expectType<Ar<2, number, [number, number, number]>>(gather(a, unknown, iota(2)));
expectType<Ar<2, number, number[]>>(gather(anyRank, 1, iota(3)));
expectType<Ar<1, string, 5>>(gather(words, 0, zeros(5)));
expectType<Ar<2, string, [5, 6]>>(gather(words, 0, zeros([5, 6])));
expectType<Ar<2, number, [2, 3, 4]>>(gather(a, 1, iota(3)));
expectType<Ar<2, number, [2, 3, 4]>>(gather(a, 1, iota([3])));
expectType<Ar<2, number, [2, number, 4]>>(gather(a, 1, iota(unknown)));
expectType<Ar<2, number, [2, 2, 4]>>(gather(a, 1, map(iota(2), Number)));
expectType<Ar<1, string, 3>>(
  gather(
    words,
    0,
    map(words, (word) => (word < 'b' ? 0 : 2)),
  ),
);
const labels = along(zeros([n, 3]), [1], argmin);
expectType<Ar<2, string, [Dim<'n'>]>>(gather(words, 0, labels));
// The compiler says: an index below 2 is not an index for axis 1 of size 3: map(indices, Number)
expectError(gather(a, 1, iota(2)));
// The compiler says: an index below 3 is not an index for axis 2 of size 4
expectError(gather(a, -1, labels));
// The compiler says: an index below n is not an index for axis 0 of size 3
expectError(gather(words, 0, iota(n)));
// Says: axis 3 is out of range for rank 3
expectError(gather(a, 3, iota(2)));
// Says: gather needs a level-1 or level-2 array, not level 3
expectError(gather(zeros([[2, 2]]), 0, zeros(1)));
// The compiler says: Ar<1, boolean, 2>
expectError(gather(a, 0, fill(2, 1 < unknown)));

const scores = zeros([n]);
expectType<Ar<2, number, [Dim<'n'>, 3]>>(gather(zeros([n, 3]), 0, argsort(scores, 0)));
expectType<Ar<2, number, [Dim<'k'>]>>(filter(scores, gt(scores, 0), 'k'));
// The compiler says: an index below n is not an index for axis 1 of size 3
expectError(gather(zeros([n, 3]), 1, argsort(scores, 0)));

// A `Below` fits every axis that is long enough.
const next = map(iota(2), (i) => finAdd(i, 1));
expectType<Ar<2, number, [2, 2, 4]>>(gather(a, 1, next));
expectType<Ar<2, number, [2, 3, 2]>>(gather(a, 2, next));
expectType<Ar<1, number, 5>>(scatterAdd(5, next, 1));
// The compiler says: an index below 3 is not proved to be in bounds for axis 0 of size 2: map(
expectError(gather(a, 0, next));
// The compiler says: an index below 3 is not proved to be in bounds for axis 0 of size n
expectError(scatterAdd(n, next, 1));

// scatterAdd

expectType<Ar<2, number, [3]>>(scatterAdd(3, labels, 1));
expectType<Ar<2, number, [3, 2]>>(scatterAdd(3, labels, ones([n, 2])));
expectType<Ar<1, number, Dim<'n'>>>(scatterAdd(n, iota(n), 1));
expectType<Ar<1, number, 7>>(scatterAdd(7, zeros([4]), ones(4)));
expectType<Ar<2, number, [number, 2]>>(scatterAdd(unknown, zeros(4), ones([4, 2])));
expectType<Ar<2, number, number[]>>(scatterAdd(3, zeros(2), anyRank));
// The compiler says: an index below 3 is not an index for axis 0 of size 4
expectError(scatterAdd(4, labels, 1));
// Says: cannot scatter values of shape [2, 3, 4] by indices of shape 3
expectError(scatterAdd(3, iota(3), a));
// Says: cannot scatter values of shape [] by indices of shape [1]
expectError(scatterAdd(3, zeros([1]), zeros([])));
// Says: scatterAdd needs indices with one axis, not shape [2, 2]: see flatten
expectError(scatterAdd(3, zeros([2, 2]), 1));
// Says: size -1 is not a natural number
expectError(scatterAdd(-1, zeros(2), 1));

// filter, nonzero and unique

const mask = vector([true, false]);
expectType<Ar<2, number, [number, 3, 4]>>(filter(a, mask));
expectType<Ar<2, number, [Dim<'k'>, 3, 4]>>(filter(a, array([true, false]), 'k'));
expectType<Ar<1, string, Dim<'k'>>>(filter(words, fill([3], true), 'k'));
expectType<Ar<2, number, number[]>>(filter(anyRank, mask, 'k'));
expectType<Ar<2, number, [number, 3, 4]>>(filter(a, erase(mask)));
// Says: cannot filter shape [2, 3, 4] by a mask of shape 3
expectError(filter(a, fill(3, true)));
// Says: filter needs a mask with one axis, not shape [2, 3]
expectError(filter(a, fill([2, 3], true)));
// Says: '2k' is not a name
expectError(filter(a, mask, '2k'));
// The compiler says: Ar<1, number, 2>
expectError(filter(a, zeros(2)));

expectType<Ar<1, Fin<2>, number>>(nonzero(mask));
expectType<Ar<2, Fin<Dim<'n'>>, [Dim<'k'>]>>(nonzero(ones([n]), 'k'));
expectType<Ar<2, number, [Dim<'k'>, 3, 4]>>(gather(a, 0, nonzero(mask, 'k')));
// The compiler says: an index below 2 is not an index for axis 1 of size 3
expectError(gather(a, 1, nonzero(mask)));
// Says: nonzero needs a mask with one axis, not shape [2, 3, 4]
expectError(nonzero(a));

expectType<Ar<2, number, [number]>>(unique(a));
expectType<Ar<1, string, Dim<'v'>>>(unique(words, 'v'));
expectType<Ar<1, Fin<3>, number>>(unique(iota(3)));
// Says: 'a b' is not a name
expectError(unique(a, 'a b'));

// A name that may be missing names nothing.
function perhapsNamed(name?: 'k') {
  expectType<Ar<2, number, [number, 3, 4]>>(filter(a, mask, name));
  expectType<Ar<1, Fin<2>, number>>(nonzero(mask, name));
  expectType<Ar<1, string, number>>(unique(words, name));
}
perhapsNamed();

function anyLevel(x: AnyAr<number>) {
  expectType<Ar<number, number, Shape>>(gather(x, 0, zeros(1)));
  expectType<Ar<number, number, Shape>>(unique(x));
}
anyLevel(a);

function generic<N extends number, D extends number, K extends number>(
  points: Ar<2, number, [N, D]>,
  keep: Ar<1, boolean, N>,
  nearest: Ar<2, Fin<K>, [N]>,
  k: K,
) {
  const sums = scatterAdd(k, nearest, points);
  expectType<Ar<2, number, [K, D]>>(sums);
  expectType<Ar<2, number, [K]>>(scatterAdd(k, nearest, 1));
  expectType<Ar<2, number, [N, D]>>(gather(sums, 0, nearest));
  expectType<Ar<2, number, [N, K]>>(gather(points, -1, zeros([k])));
  expectType<Ar<2, number, [Dim<'m'>, D]>>(filter(points, keep, 'm'));
  expectType<Ar<1, Fin<N>, number>>(nonzero(keep));
  expectType<Ar<2, number, [number]>>(unique(points));
  // The compiler says: IndicesProblem<Fin<K>, N, 0>
  expectError(gather(points, 0, nearest));
  // The compiler says: MaskProblem<[K, D], N>
  expectError(filter(sums, keep));
}
generic(
  zeros([2, 3]),
  mask,
  map(ones([2]), () => argmin(ones(4))),
  4,
);
