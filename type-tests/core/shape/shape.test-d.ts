import {
  type Ar,
  type LevelOf,
  type Prod,
  type Shape,
  shaped,
  type Shaped,
  zeros,
} from 'leveled-arrays';
import { expectAssignable, expectError, expectNotAssignable, expectType } from 'tsd';

expectType<Ar<0, number, null>>(zeros(null));
expectType<Ar<1, number, 5>>(zeros(5));
expectType<Ar<2, number, []>>(zeros([]));
expectType<Ar<2, number, [2, 3]>>(zeros([2, 3] as const));
expectType<Ar<3, number, [[2, 2], [3, 2]]>>(
  zeros([
    [2, 2],
    [3, 2],
  ]),
);
expectType<Ar<3, number, [[[1], [2]]]>>(zeros([[[1], [2]]]));
expectType<Ar<3, number, Shaped<[3], [2, 3, 4]>>>(zeros({ shape: [3], extents: [2, 3, 4] }));
expectType<Ar<4, number, Shaped<[[1, 2]], [4, 5]>>>(zeros({ shape: [[1, 2]], extents: [4, 5] }));
expectType<Ar<5, number, Shaped<Shaped<[[1, 2]], [1, 2]>, [4, 5]>>>(
  zeros(shaped(shaped([[1, 2]], [1, 2]), [4, 5])),
);

// The general form is normalised.
expectType<5>(shaped(null, [5]));
expectType<[2, 3]>(shaped(2, [2, 3]));
expectType<[[3, 2], [4, 2]]>(shaped([2, 2], [3, 2, 4, 2]));
expectType<Shaped<[2, 0], []>>(shaped([2, 0], []));
expectType<[[4, 5]]>(shaped({ shape: 2, extents: [1, 2] }, [4, 5]));

// What the types do not say stays unknown, and never becomes `any`.
const n: number = 2;
const list: number[] = [2, 3];
expectType<Ar<2, number, [number, 3]>>(zeros([n, 3]));
expectType<Ar<2, number, number[]>>(zeros(list));
expectType<Ar<2, number, number[]>>(zeros(n > 1 ? [2, 3] : [3, 2]));
expectType<Ar<number, number, Shape>>(zeros(JSON.parse('[2]')));

// Says: size -1 is not a natural number
expectError(zeros([2, -1]));
// Says: size 2.5 is not a natural number
expectError(zeros(2.5));
// Says: ragged nesting: a row of shape [1] follows one of shape [2]
expectError(zeros([[2, 2], [3]]));
// Says: an empty shape is spelled [] or { shape, extents }, not [[], []]
expectError(zeros([[], []]));
// Says: a shape of shape [3] needs 3 extents, not 2
expectError(zeros({ shape: [3], extents: [2, 2] }));
// Says: a shape of shape [2, 2] needs 4 extents, not 3
expectError(shaped([2, 2], [1, 2, 3]));

expectAssignable<Shape<2>>([2, 3]);
expectAssignable<Shape<3>>([[2, 3]]);
expectAssignable<Shape<4>>({ shape: [[1, 1]], extents: [2] });
expectNotAssignable<Shape<1>>([2]);
expectNotAssignable<Shape<2>>([[2]]);
expectNotAssignable<Shape<4>>({ shape: [1], extents: [2] });
expectAssignable<LevelOf<Shaped<[[1, 1]], [2]>>>(4);
expectNotAssignable<LevelOf<[[2]]>>(2);
expectAssignable<Prod<[[2, 3], [4, 5]]>>(120);
expectNotAssignable<Prod<[]>>(0);
