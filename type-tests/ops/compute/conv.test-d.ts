import { type Ar, conv, dim, type Dim, dimAdd, dimMul, erase, zeros } from 'leveled-arrays';
import { expectError, expectType } from 'tsd';

const image = zeros([28, 27, 3]);
const kernel = zeros([3, 3, 3, 8]);

expectType<Ar<2, number, [26, 25, 8]>>(conv(image, kernel));
expectType<Ar<2, number, [26, 25, 8]>>(conv(image, kernel, {}));
expectType<Ar<2, number, [28, 27, 8]>>(conv(image, kernel, { padding: 'same' }));
expectType<Ar<2, number, [13, 13, 8]>>(conv(image, kernel, { stride: 2, padding: 'valid' }));
expectType<Ar<2, number, [14, 14, 8]>>(conv(image, kernel, { stride: 2, padding: 'same' }));
expectType<Ar<2, number, [26, 7, 8]>>(conv(image, kernel, { stride: [1, 4] }));
expectType<Ar<2, number, [5, 7, 7, 8]>>(conv(zeros([5, 9, 9, 3]), kernel));
expectType<Ar<2, number, [96, 4]>>(conv(zeros([100, 2]), zeros([5, 2, 4])));
expectType<Ar<2, number, [28, 23, 4]>>(conv(image, zeros([5, 3, 4])));
expectType<Ar<2, number, [4, 4, 4, 6]>>(conv(zeros([4, 5, 6, 2]), zeros([1, 2, 3, 2, 6])));
expectType<Ar<2, number, [2, 0, 8]>>(conv(zeros([2, 0, 3]), kernel, { padding: 'same' }));

// Says: cannot convolve shapes [28, 27, 3] and [3, 3, 4, 8]: the input has 3 channels and the kernel takes 4
expectError(conv(image, zeros([3, 3, 4, 8])));
// Says: a kernel is [...window, channels, filters], with 1 to 3 window axes
expectError(conv(image, zeros([3, 3])));
// Says: the input is [batch?, ...space, channels], with as many space axes as the window [3, 3]
expectError(conv(zeros([28, 3]), kernel));
// Says: as many space axes as the window [3, 3]
expectError(conv(zeros([1, 1, 9, 9, 3]), kernel));
// Says: a window of 3 does not fit axis 1 of size 2
expectError(conv(zeros([9, 2, 3]), kernel));
// Says: a window of 3 does not fit axis 2 of size 2
expectError(conv(zeros([1, 9, 2, 3]), kernel, { stride: 2 }));
// Says: stride 0 is not a positive integer
expectError(conv(image, kernel, { stride: 0 }));
// Says: stride -1 is not a positive integer
expectError(conv(image, kernel, { stride: [1, -1] }));
// Says: stride [1, 2, 2, 1] does not fit the window [3, 3]: give one number, or one for each space axis
expectError(conv(image, kernel, { stride: [1, 2, 2, 1] }));
// Says: conv has no option 'strides': the options are written { stride, padding }
expectError(conv(image, kernel, { strides: 2, padding: 'same' }));
// Says: conv needs a level-2 array, not level 1
expectError(conv(zeros(9), kernel));
// Says: conv needs a level-2 array, not level 1
expectError(conv(image, zeros(9)));

// Named sizes are exact where the stride divides their coefficients.
const m = dim('m', 4);
const named = zeros([dimAdd(dimMul(2, m), 1), m, 3]);
expectType<Ar<2, number, [Dim<'2*m-1'>, Dim<'m-2'>, 8]>>(conv(named, kernel));
expectType<Ar<2, number, [Dim<'m'>, number, 8]>>(conv(named, kernel, { stride: 2 }));
expectType<Ar<2, number, [Dim<'m+1'>, Dim<'m'>, 8]>>(
  conv(named, kernel, { stride: [2, 1], padding: 'same' }),
);
// The compiler says: the input has m channels and the kernel takes 3
expectError(conv(zeros([9, 9, m]), kernel));

// What is not known is left to run time.
export function unknown(
  stride: number,
  strides: number[],
  padding: 'valid' | 'same',
  maybe: { stride?: 2; padding?: 'same' },
  orNone: { stride: [2, 1] } | undefined,
) {
  expectType<Ar<2, number, [number, number, 8]>>(conv(image, kernel, { stride }));
  expectType<Ar<2, number, [number, number, 8]>>(conv(image, kernel, { stride: strides }));
  expectType<Ar<2, number, [number, number, 8]>>(conv(image, kernel, { padding }));
  expectType<Ar<2, number, [number, number, 8]>>(conv(image, kernel, maybe));
  expectType<Ar<2, number, [number, number, 8]>>(conv(image, kernel, orNone));
  expectType<Ar<2, number, number[]>>(conv(zeros(strides), kernel));
  expectType<Ar<2, number, [number, number, number]>>(conv(image, zeros(strides)));
  expectType<Ar<2, number, number[]>>(conv(erase(image), erase(kernel)));
}

export const byStride = <Z extends number>(stride: Z) => conv(image, kernel, { stride });
expectType<Ar<2, number, [9, 9, 8]>>(byStride(3));

export function generic<
  B extends number,
  H extends number,
  W extends number,
  C extends number,
  F extends number,
>(
  x: Ar<2, number, [B, H, W, C]>,
  square: Ar<2, number, [3, 3, C, F]>,
  point: Ar<2, number, [1, 1, C, F]>,
  batch: Ar<2, number, [B, 9, 9, C]>,
) {
  expectType<Ar<2, number, [B, H, W, F]>>(conv(x, square, { padding: 'same' }));
  expectType<Ar<2, number, [B, H, W, F]>>(conv(x, point));
  expectType<Ar<2, number, [B, 4, 4, F]>>(conv(batch, square, { stride: 2 }));
  // The compiler says: a window of 10 does not fit axis 1 of size 9
  expectError(conv(batch, zeros([10, 1, batch.shape[3], 1])));
  // The compiler says: ConvProblem<2, [B, H, W, F]
  expectError(conv(conv(x, point), square));
  return conv(x, square);
}
expectType<Ar<2, number, [2, 7, 6, 8]>>(
  generic(zeros([2, 9, 8, 3]), kernel, zeros([1, 1, 3, 8]), zeros([2, 9, 9, 3])),
);
