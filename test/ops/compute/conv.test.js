import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { array, broadcastTo, conv, fromFlat, ones, ShapeError } from 'leveled-arrays';
import { slice, sum, toFlat, toNested } from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { forAll, integer, oneOf, someArray, someNumbers } from '../../support/arbitraries.js';
import { withoutWebAssembly } from '../../support/kernels.js';
import { arithmeticDType, define, expectSame } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { positions, times, upTo } from '../../support/shapes.js';

tf.enableProdMode(); // silences its advice to install the native backend

/** Small integers, whose products add up exactly even in float32. */
const small = (_, bits) => bits % 13;

/** The sum of each window of the zero-padded input, times each filter. */
function definition(x, kernel, { stride = 1, padding = 'valid' }) {
  const window = kernel.extents.slice(0, -2);
  const batch = x.extents.slice(0, -1 - window.length);
  const space = x.extents.slice(batch.length, -1);
  const steps = window.map((_, axis) => stride[axis] ?? stride);
  const places = space.map((n, axis) =>
    Math.ceil((padding === 'same' ? n : n - window[axis] + 1) / steps[axis]),
  );
  const before = space.map(
    (n, axis) => Math.max((places[axis] - 1) * steps[axis] + window[axis] - n, 0) >> 1,
  );
  const taps = positions(kernel.extents.slice(0, -1));
  const shape = [...batch, ...places, kernel.extents.at(-1)];
  return define(shape, arithmeticDType(x, kernel), (ix) =>
    taps.reduce((total, tap) => {
      const at = steps.map(
        (step, axis) => ix[batch.length + axis] * step + tap[axis] - before[axis],
      );
      const isInside = at.every((i, axis) => i >= 0 && i < space[axis]);
      const element = isInside ? x.get([...ix.slice(0, batch.length), ...at, tap.at(-1)]) : 0;
      return total + element * kernel.get([...tap, ix.at(-1)]);
    }, 0),
  );
}

function someLayer(g, least) {
  const size = (most) => (integer(g, 0, 15) === 15 ? least : integer(g, 1, most));
  const rank = integer(g, 1, 3);
  const padding = oneOf(g, ['valid', 'same']);
  const window = upTo(rank).map(() => size(5 - rank));
  const space = window.map((k) => size(12 / rank) + (padding === 'valid' ? Math.max(k - 1, 0) : 0));
  const channels = size(4);
  return {
    input: [
      ...oneOf(g, [[], [size(3)]]),
      ...space.map((n, axis) => (padding === 'valid' ? Math.max(n, window[axis]) : n)),
      channels,
    ],
    filters: [...window, channels, size(9)],
    options: { padding, stride: oneOf(g, [1, 2, window.map(() => integer(g, 1, 4))]) },
  };
}

describe.each([
  ['WebAssembly', conv],
  ['JavaScript', (await withoutWebAssembly()).conv],
])('in %s', (_, conv) => {
  const check = (x, kernel, options) =>
    expectSame(conv(x.array, kernel.array, options), definition(x, kernel, options));

  test('conv is its definition, on views of any dtype and on empty arrays', () =>
    forAll((g) => {
      const { input, filters, options } = someLayer(g, 0);
      check(someNumbers(g, input, small), someNumbers(g, filters, small), options);
    }, 150));

  test('NaN and infinities spread just where the definition says', () =>
    forAll((g) => {
      const { input, filters, options } = someLayer(g, 1);
      const special = (kind, bits) =>
        [NaN, Infinity, -Infinity, -0][bits % 150] ?? small(kind, bits);
      const dtype = oneOf(g, ['float32', 'float64']);
      check(
        someArray(g, input, [dtype], special),
        someArray(g, filters, [dtype], special),
        options,
      );
    }, 60));

  // prettier-ignore
  test.each([
    ['a long axis', [4200, 1], [3, 1, 1], 1],
    ['many rows', [49, 47, 1], [2, 3, 1, 1], 1],
    ['a large batch', [70, 9, 17], [2, 17, 1], 1],
    ['many channels', [2, 3, 211], [2, 2, 211, 3], 1],
    ['a large window', [14, 13, 1], [12, 11, 1, 2], 2],
    ['windows wider than a patch', [5, 260, 70], [3, 2, 70, 1], [2, 1]],
    ['many filters', [3, 64], [2, 64, 531], 1],
    ['patches that fill the heap', [1300, 50], [2, 50, 1], 41],
  ])('tiles join up for %s', (_, input, filters, stride) =>
    forAll((g) => {
      for (const padding of ['valid', 'same'])
        check(someNumbers(g, input, small), someNumbers(g, filters, small), { stride, padding });
    }, 2));
});

const wavy = (shape) =>
  fromFlat(
    shape,
    Float32Array.from({ length: times(shape) }, (_, i) => Math.sin(i * i)),
  );

test('conv agrees with TensorFlow.js', () =>
  forAll((g) => {
    const { input, filters, options } = someLayer(g, 1);
    const [x, kernel] = [wavy(input), wavy(filters)];
    const { padding } = options;
    // Where a stride outruns the window, its conv3d takes 'same' to crop, unlike its other two.
    const crops = filters.length === 5 && padding === 'same';
    const stride = crops ? filters.slice(0, 3).map((k) => integer(g, 1, k)) : options.stride;
    const convolve = [tf.conv1d, tf.conv2d, tf.conv3d][filters.length - 3];
    const steps = stride.length === 1 ? stride[0] : stride;
    tf.tidy(() => {
      const tensors = [x, kernel].map((a) => tf.tensor(toFlat(a), a.shape));
      const theirs = convolve(...tensors, steps, padding);
      const ours = conv(x, kernel, { stride, padding });
      expect(ours.shape).toEqual(theirs.shape);
      const expected = theirs.dataSync();
      expect([...ours].filter((y, i) => !(Math.abs(y - expected[i]) < 1e-4))).toEqual([]);
    });
  }, 150));

test('a part of the input gives the same bits as the whole', () => {
  const [x, kernel] = [wavy([40, 45, 70]), wavy([3, 3, 70, 5])];
  const part = conv(slice(x, [7, 30, 0], [4, 3, 70]), kernel);
  expect(toFlat(part)).toEqual(toFlat(slice(conv(x, kernel), [7, 30, 0], [2, 1, 5])));
});

test('neither the windows nor a converted input are written out', () => {
  const x = fromFlat([200, 200, 32], new Uint8Array(200 * 200 * 32).fill(1));
  const kernel = ones([3, 3, 32, 1]);
  conv(x, kernel);
  const before = process.memoryUsage().arrayBuffers;
  const result = conv(x, kernel);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1.25 * 8 * result.size);
  expect(sum(result)).toBe(198 * 198 * 288);
});

test('a stride beyond the input leaves one place', () => {
  const [x, kernel] = [array([[1], [2], [3]]), ones([3, 1, 1])];
  for (const padding of ['valid', 'same'])
    expect(toNested(conv(x, kernel, { stride: 2 ** 52, padding }))).toEqual([[6]]);
});

const convolving = (input, filters, options) => () => conv(ones(input), ones(filters), options);
const withOptions = (options) => convolving([5, 5, 1], [3, 3, 1, 1], options);

refuses(ShapeError, [
  [
    convolving([5, 5, 3], [3, 3, 4, 8]),
    'cannot convolve shapes [5, 5, 3] and [3, 3, 4, 8]: the input has 3 channels and the kernel takes 4',
  ],
  [convolving([5, 5], [3, 3]), 'a kernel is [...window, channels, filters]'],
  [convolving([1, 1, 1, 1, 1], [1, 1, 1, 1, 1, 1]), 'with 1 to 3 window axes'],
  [convolving([5, 5], [3, 3, 5, 1]), 'as many space axes as the window [3, 3]'],
  [convolving([2, 5, 2, 1], [3, 3, 1, 1]), 'a window of 3 does not fit axis 2 of size 2'],
  [convolving(5, [3, 1, 1]), 'conv needs a level-2 array, not level 1'],
  [withOptions({ stride: 0 }), 'stride 0 is not a positive integer'],
  [withOptions({ stride: [1, 1.5] }), 'stride 1.5 is not a positive integer'],
  [withOptions({ stride: '2' }), "stride '2' is not a positive integer"],
  [withOptions({ stride: [1, 2, 2, 1] }), 'stride [1, 2, 2, 1] does not fit the window [3, 3]'],
  [() => conv(broadcastTo(ones([1]), [2 ** 30, 1]), ones([1, 1, 4])), 'exceeds the limit'],
]);

refuses(TypeError, [
  [withOptions({ padding: 'SAME' }), "padding is 'valid' or 'same', not 'SAME'"],
  [withOptions({ padding: 1 }), 'not 1: for others, use pad'],
  [withOptions({ strides: 2 }), "conv has no option 'strides'"],
  [() => conv(array([['a']]), ones([1, 1, 1])), "conv needs numbers, not 'a'"],
]);
