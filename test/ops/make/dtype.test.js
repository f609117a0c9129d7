import * as la from 'leveled-arrays';
import { expect, test } from 'vitest';
import { BUFFERS, expectSame } from '../../support/model.js';

const { array, astype, toFlat, toStrided, vector } = la;

test.each(Object.keys(BUFFERS))(
  'a constructor with the dtype %s is astype of one without',
  (dtype) => {
    for (const [name, ...given] of [
      ['zeros', [2, 3]],
      ['ones', [[2, 1]]],
      ['eye', 3],
      ['fill', 2, 300.5],
      ['fill', 0, true],
      ['array', [[1.5, -2]]],
      ['vector', [true, false]],
      ['vector', Float32Array.of(7.5)],
      ['arange', 300],
      ['linspace', 0, 9, 5],
    ])
      expectSame(la[name](...given, { dtype }), astype(la[name](...given), dtype));
  },
);

test('zipWith stores its results in the dtype', () => {
  const sums = la.zipWith(array([200]), array([100]), (x, y) => x + y, { dtype: 'uint8' });
  expect([sums.dtype, ...sums]).toEqual(['uint8', 44]);
});

test('an element that a dtype cannot hold is refused', () => {
  expect(() => la.fill(2, 'x', { dtype: 'int8' })).toThrow("cannot convert 'x' to int8");
  expect(() => la.zeros(2, { dtype: 'float16' })).toThrow("'float16' is not a dtype");
});

test('an empty array that may be typed as holding anything comes out as a list', () => {
  const words = vector([]);
  for (const a of [words, la.map(la.zeros(0), String), la.take(words, 0)])
    for (const data of [toFlat(a), toStrided(a).data]) expect(data).toStrictEqual([]);
  for (const a of [la.zeros(0), astype(words, 'float64'), vector([], { dtype: 'float64' })])
    expect(toFlat(a)).toBeInstanceOf(Float64Array);
});
