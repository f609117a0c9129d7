import {
  broadcastTo,
  dimAdd,
  dimDiv,
  dimMul,
  dimSub,
  nest,
  prod,
  reshape,
  sel,
  zeros,
} from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

// Carries, borrows and long division, up to 2^53.
expectType<1000>(dimAdd(999, 1));
expectType<0>(dimAdd(0, 0));
expectType<9007199254740991>(dimAdd(9007199254740990, 1));
expectType<999>(dimSub(1000, 1));
expectType<0>(dimSub(4096, 4096));
expectType<2073600>(dimMul(1080, 1920));
expectType<2017035>(dimMul(1005, 2007));
expectType<0>(dimMul(0, 99));
expectType<9007199136250225>(dimMul(94906265, 94906265));
expectType<1080>(dimDiv(2073600, 1920));
expectType<0>(dimDiv(0, 7));
// Says: cannot subtract 4 from size 3
expectError(dimSub(3, 4));
// Says: cannot divide size 7 exactly by 2
expectError(dimDiv(7, 2));
// Says: cannot divide size 7 exactly by 0
expectError(dimDiv(7, 0));
// Says: size 1.5 is not a natural number
expectError(dimAdd(1.5, 1));
// Says: size -1 is not a natural number
expectError(dimMul(2, -1));

// Real sizes: ten seconds of full-HD video.
const video = broadcastTo(zeros([3]), [300, 1080, 1920, 3]);
expectType<number>(sel(video, [299, 1079, 1919, 2]));
expectType<1866240000>(prod(video.shape));
const tiled = reshape(video, [
  [300, 1],
  [540, 2],
  [960, 2],
  [1, 3],
]);
expectType<[[300], [540], [960], [1]]>(nest(tiled, [1, 1]).shape);
// Says: index 1080 is out of bounds for axis 1 of size 1080
expectError(sel(video, [299, 1080, 0, 0]));
// Says: cannot reshape 1866240000 elements into 1867212000
expectError(reshape(video, [300, 1080, 1921, 3]));
