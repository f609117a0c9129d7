import { fromFlat, toFlat, transpose } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, NUMBERS, oneOf, someArray, someNumbers } from '../../support/arbitraries.js';
import { BUFFERS, expectSame, plain } from '../../support/model.js';
import { upTo } from '../../support/shapes.js';

test('toFlat gives a fresh row-major buffer of the same dtype', () =>
  forAll((g) => {
    const x = someArray(g);
    const flat = toFlat(x.array);
    expect(flat.constructor).toBe(BUFFERS[x.dtype]);
    expectSame(Array.from(flat, plain), x.values.map(plain));
    flat.reverse();
    expectSame(x.array, x);
  }, 300));

test('toFlat converts to the dtype asked for', () =>
  forAll((g) => {
    const x = someNumbers(g);
    const dtype = oneOf(g, NUMBERS);
    expectSame(toFlat(x.array, dtype), BUFFERS[dtype].from(x.values));
  }));

test.each(['float64', 'float32', 'uint8'])(
  'a big transposed %s matrix is copied whole',
  (dtype) => {
    const [m, n] = [261, 515];
    const data = BUFFERS[dtype].from(upTo(m * n), (k) => k % 251);
    const expected = data.map((_, k) => data[(k % m) * n + Math.floor(k / m)]);
    expectSame(toFlat(transpose(fromFlat([m, n], data))), expected);
  },
);
