import { astype, eye, toFlat, vector } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, NUMBERS, oneOf, someArray, someNumbers } from '../../support/arbitraries.js';
import { BUFFERS, expectSame, Model } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

test('astype converts numbers as a typed array does', () =>
  forAll((g) => {
    const x = someNumbers(g);
    const dtype = oneOf(g, NUMBERS);
    expectSame(
      astype(x.array, dtype),
      new Model(x.shape, dtype, [...BUFFERS[dtype].from(x.values)]),
    );
  }, 300));

test('anything can be made generic', () =>
  forAll((g) => {
    const x = someArray(g);
    expectSame(astype(x.array, 'generic'), new Model(x.shape, 'generic', x.values));
  }));

test.each([
  [[1.9, -1.9, 300, NaN], 'uint8', [1, 255, 44, 0]],
  [[true, false], 'float32', [1, 0]],
  [[1.9, -1.9, true], 'int64', [1n, -1n, 1n]],
  [[-1n], 'uint64', [2n ** 64n - 1n]],
  [[2n ** 60n + 5n], 'int32', [5]],
  [[2n ** 60n], 'float64', [2 ** 60]],
])('%o as %s', (values, dtype, converted) =>
  expectSame(astype(vector(values), dtype), new Model(values.length, dtype, converted)),
);

refuses(TypeError, [
  [() => astype(vector(['1']), 'float64'), "cannot convert '1' to float64"],
  [() => astype(vector([NaN]), 'int64'), 'cannot convert NaN to int64'],
  [() => astype(eye(1)), 'undefined is not a dtype'],
  [() => toFlat(eye(1), 'double'), "'double' is not a dtype"],
]);
