// Faults that have been reported against other array libraries.

import {
  add,
  allClose,
  along,
  argmax,
  argmin,
  array,
  astype,
  at,
  avgp,
  concat,
  correlate,
  div,
  dot,
  drop,
  fromFlat,
  fromStrided,
  imap,
  IndexError,
  map,
  matmul,
  max,
  mean,
  min,
  mul,
  nest,
  ones,
  pick,
  pool,
  product,
  ranked,
  reshape,
  sel,
  ShapeError,
  slice,
  sub,
  sum,
  take,
  toFlat,
  transpose,
  update,
  vector,
  windows,
  zeros,
} from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { BUFFERS, expectSame, Model } from './support/model.js';
import { expectRefusal, refuses } from './support/refusals.js';
import { upTo } from './support/shapes.js';

describe('data with a byteOffset', () => {
  const readers = {
    copied: (data) => fromFlat([2, 2], data),
    shared: (data) => fromFlat([2, 2], data, { copy: false }),
    strided: (data) => fromStrided({ data, shape: [2, 2] }),
  };
  const padded = [9, 9, 9, 1, 2, 3, 4, 9];

  describe.each(Object.entries(readers))('%s', (_, read) => {
    test.each([
      ['a Float64Array', new Float64Array(padded), 'float64'],
      ['a Float32Array', new Float32Array(padded), 'float32'],
      ['a Buffer', Buffer.from(padded), 'uint8'],
      ['a Uint8ClampedArray', new Uint8ClampedArray(padded), 'uint8'],
    ])('from %s', (_, whole, dtype) => {
      const a = read(whole.subarray(3, 7));
      expectSame(a, new Model([2, 2], dtype, [1, 2, 3, 4]));
      expectSame(toFlat(a), BUFFERS[dtype].of(1, 2, 3, 4));
      expect([...matmul(a, a)]).toEqual([7, 10, 15, 22]);
      expect(sum(a)).toBe(10);
    });
  });

  test('the copy of a Buffer is no alias, though its slice would be', () => {
    const bytes = Buffer.from([1, 2]);
    const a = fromFlat(2, bytes);
    toFlat(fromFlat(2, bytes, { copy: false })).fill(7);
    expect([...bytes]).toEqual([1, 2]);
    bytes.fill(0);
    expect([...a]).toEqual([1, 2]);
  });
});

test('column-major data is read, reshaped and multiplied in row-major order', () => {
  const a = fromStrided({
    data: Float64Array.of(1, 4, 2, 5, 3, 6),
    shape: [2, 3],
    fortranOrder: true,
  });
  expectSame(
    a,
    array([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  );
  expect([...reshape(a, 6)]).toEqual([1, 2, 3, 4, 5, 6]);
  expect(a.toJSON().data).toEqual([1, 2, 3, 4, 5, 6]);
  expect([...matmul(a, vector([1, 10, 100]))]).toEqual([321, 654]);
});

test('a 0×n matrix keeps its n', () => {
  const none = zeros([0, 3]);
  expect(transpose(none).shape).toEqual([3, 0]);
  expect(matmul(none, ones([3, 2])).shape).toEqual([0, 2]);
  expectSame(matmul(transpose(none), none), zeros([3, 3]));
  expectSame(along(none, [0], sum), zeros([3]));
  expectSame(concat(none, ones([1, 3]), 0), ones([1, 3]));
  expect(ranked(none, 1, (row) => div(row, sum(row))).shape).toEqual([0, 3]);
  expect(JSON.stringify(none)).toBe('{"shape":[0,3],"data":[]}');
  expectRefusal(() => add(none, zeros([0, 4])), ShapeError, 'cannot add shapes [0, 3] and [0, 4]');
});

test.each(['float64', 'float32', 'generic'])(
  'NaN in min and max, wherever it stands in %s',
  (dtype) => {
    for (const n of [1, 2, 3, 4, 5, 9, 17, 131, 300]) {
      for (const place of upTo(n)) {
        const a = imap([n], ([i]) => (i === place ? NaN : i - 2), { dtype });
        expectSame(
          [min(a), max(a), ...pool(a, [n], min), ...pool(a, [n], max)],
          [NaN, NaN, NaN, NaN],
        );
        expectSame([argmin(a), argmax(a)], [[place], [place]]);
      }
    }
  },
);

test('a float32 mean of twenty million values does not stall', () => {
  const count = 20_000_000;
  const a = fromFlat(count, new Float32Array(count).fill(0.1), { copy: false });
  expect(mean(a)).toBeCloseTo(Math.fround(0.1), 12);
  expect(sel(map(nest(a, 0), mean), 0)).toBeCloseTo(Math.fround(0.1), 12);
  expect(dot(a, a) / count).toBeCloseTo(Math.fround(0.1) ** 2, 12);
});

describe('a fractional index, even one whose offset is whole', () => {
  const a = ones([2, 2]);
  refuses(IndexError, [
    [() => at(a, [0.5, 0]), 'index 0.5 for axis 0 is not an integer'],
    [() => sel(a, [0.5, 1]), 'index 0.5 for axis 0 is not an integer'],
    [() => pick(a, 1, 1.5), 'index 1.5 for axis 1 is not an integer'],
    [() => update(a, [0, 0.25], 0), 'index 0.25 for axis 1 is not an integer'],
  ]);
});

describe('a window or slice past the edge, even where the buffer goes on', () => {
  const a = take(ones([9, 9]), [2, 3]);
  refuses(ShapeError, [
    [() => slice(a, [0, 2], [1, 2]), 'cannot slice 2 starting at 2 from axis 1 of size 3'],
    [() => take(a, [3, 1]), 'cannot take 3 from axis 0 of size 2'],
    [() => drop(a, [0, 4]), 'cannot drop 4 from axis 1 of size 3'],
    [() => windows(a, [2, 4]), 'a window of 4 does not fit axis 1 of size 3'],
    [() => correlate(a, ones([3, 3])), 'a window of 3 does not fit axis 0 of size 2'],
    [() => pool(a, [2, 2], max), 'cannot split axis 1 of size 3 into blocks of 2'],
  ]);
});

test('bytes do not wrap when added', () => {
  const bytes = fromFlat([2, 2], Uint8Array.of(200, 255, 250, 251));
  expectSame(add(bytes, bytes), new Model([2, 2], 'float64', [400, 510, 500, 502]));
  expect([...sub(0, bytes)]).toEqual([-200, -255, -250, -251]);
  expect([sum(bytes), ...avgp(bytes), ...pool(bytes, [2, 2], sum)]).toEqual([956, 239, 956]);
  expect([...matmul(bytes, bytes)]).toEqual([103750, 115005, 112750, 126751]);
  expect(sel(update(bytes, [0, 0], 256), [0, 0])).toBe(256);
});

describe.each(['int64', 'uint64'])('%s data', (dtype) => {
  const values = [1n, 2n, 3n, 2n ** 63n - 1n];
  const a = fromFlat([2, 2], BUFFERS[dtype].from(values));

  test('is selected and reshaped with every bit kept', () => {
    expect(sel(a, [1, 1])).toBe(values[3]);
    expectSame(reshape(transpose(a), 4), new Model(4, dtype, [1n, 3n, 2n, values[3]]));
  });

  const arithmetic = { add, sub, mul, div, dot, matmul, correlate, allClose, avgp };
  const reductions = { sum, mean, product, min, max, argmin, argmax };
  test.each(Object.entries({ ...arithmetic, ...reductions }))(
    'is refused by %s, which points to astype',
    (name, operation) => {
      const words = `${name} needs numbers, not ${dtype} data: convert with astype(a, 'float64')`;
      expectRefusal(() => operation(...Array(operation.length).fill(a)), TypeError, words);
    },
  );

  test('is refused when pooled, and accepted after astype', () => {
    expectRefusal(() => pool(a, [1, 2], sum), TypeError, 'convert with astype');
    expect([...pool(astype(a, 'float64'), [1, 2], sum)]).toEqual([3, 2 ** 63]);
  });
});
