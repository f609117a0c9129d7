import {
  type Ar,
  type Cut,
  cuts,
  embed,
  fill,
  nest,
  rankedCut,
  scalar,
  type Shaped,
  unnest,
  zeros,
} from 'leveled-arrays';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

const a = zeros([2, 3, 4]);
const tiled = zeros([
  [3, 2],
  [4, 2],
]);
const four = zeros({
  shape: [
    [1, 2],
    [2, 1],
  ],
  extents: [2, 3, 4, 5],
});

expectType<[null, null]>(rankedCut(null, null));
expectType<[1, 3]>(rankedCut(3, 0));
expectType<[3, 1]>(rankedCut(3, 1));
expectType<[[2], [3, 4]]>(rankedCut([2, 3, 4], 1));
expectType<[[2, 3, 4], []]>(rankedCut([2, 3, 4], [0, 3]));
expectType<[[[3], [4]], [[2], [2]]]>(rankedCut(tiled.shape, [1, 1]));
expectType<[Shaped<[2, 0], []>, [[3, 2], [4, 2]]]>(rankedCut(tiled.shape, [1, 0]));
// Says: cannot cut after 3 of the 2 slices along axis 0 of the shape
expectError(rankedCut([2, 3], 3));

expectType<(0 | 1)[]>(cuts(3));
expectType<([0, 0] | [0, 1])[]>(cuts([5]));
// Says: size -5 is not a natural number
expectError(cuts([-5]));
expectAssignable<Cut<[2, 3]>>(2);
expectAssignable<Cut<[[3, 2], [4, 2]]>>([1, 2]);
expectNotAssignable<Cut<[2, 3]>>(3);
expectNotAssignable<Cut<[[3, 2], [4, 2]]>>([2, 0]);

expectType<Ar<2, Ar<2, number, [3, 4]>, [2]>>(nest(a, 1));
expectType<Ar<3, Ar<3, number, [[2], [2]]>, [[3], [4]]>>(nest(tiled, [1, 1]));
expectType<Shaped<[[1, 2], [1, 1]], [2, 4]>>(nest(four, [2, 1]).shape);
expectType<5>(nest(embed(four), [1, 1]).level);
for (const cut of cuts(a.shape)) expectType<Ar<2, Ar<2, number, number[]>, number[]>>(nest(a, cut));
// Says: a cut at level 0 is null, not 0
expectError(nest(scalar(1), 0));
// Says: a cut at level 1 is 0 or 1, not 2
expectError(nest(zeros(3), 2));
// Says: a cut at level 2 is k or [axis, k], not null
expectError(nest(a, null));
// Says: cannot cut after 4 of the 3 slices along axis 0 of the shape
expectError(nest(a, 4));
// Says: cannot cut after -1 of the 3 slices along axis 0 of the shape
expectError(nest(a, -1));
// Says: cannot cut after 1.5 of the 3 slices along axis 0 of the shape
expectError(nest(a, 1.5));
// Says: cannot cut the shape: axis 2 is out of range for rank 2
expectError(nest(tiled, [2, 0]));
// Says: cannot cut after 3 of the 2 slices along axis 1 of the shape
expectError(nest(tiled, [1, 3]));
// Says: cannot cut after 2 of the 1 slices along axis 0 of the shape
expectError(nest(four, [0, 2]));

expectType<Ar<0, number, null>>(unnest(nest(scalar(1), null)));
expectType<Ar<1, number, 3>>(unnest(nest(zeros(3), 0)));
expectType<typeof a>(unnest(nest(a, 2)));
expectType<typeof tiled>(unnest(nest(tiled, [1, 1]), 1));
expectType<typeof four>(unnest(nest(four, [2, 1]), 2));
// Says: unnest needs the axis of the cut at level 3
expectError(unnest(nest(tiled, [1, 1])));
// Says: axis 2 is out of range for rank 2
expectError(unnest(nest(tiled, [1, 1]), 2));
// Says: cannot join shapes [[1, 1]] and [[1, 1, 1]] along axis 0
expectError(unnest(fill([[1, 1]], zeros([[1, 1, 1]])), 0));
// Says: cannot join level-1 cells into a level-2 array
expectError(unnest(fill([2], zeros(3))));
