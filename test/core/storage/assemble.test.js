// A value that is put among others keeps the dtype if it fits, and widens it if not.

import {
  astype,
  cons,
  embed,
  fromFlat,
  pad,
  sel,
  stack,
  unnest,
  update,
  vector,
} from 'leveled-arrays';
import { test } from 'vitest';
import { expectSame, Model } from '../../support/model.js';

const holding = (dtype) => astype(vector([1, 2]), dtype);

test.each([
  ['uint8', 255, 'uint8'],
  ['uint8', 256, 'float64'],
  ['uint8', -1, 'float64'],
  ['int32', 0.5, 'float64'],
  ['int32', NaN, 'float64'],
  ['float64', NaN, 'float64'],
  ['float32', 0.1, 'float32'],
  ['float64', '1', 'generic'],
  ['float64', 1n, 'generic'],
  ['int64', -1n, 'int64'],
  ['uint64', -1n, 'generic'],
  ['int64', 1, 'generic'],
])('%s with %o is %s', (dtype, x, widened) => {
  const v = holding(dtype);
  const expected = new Model(3, widened, [x, ...v]);
  expectSame(cons(x, v), expected);
  expectSame(pad(v, 1, 0, x), expected);
  expectSame(update(v, 0, x), new Model(2, widened, [x, sel(v, 1)]));
});

test.each([
  ['uint8', 'int8', 'float64'],
  ['float32', 'int32', 'float64'],
  ['float64', 'generic', 'generic'],
  ['int64', 'float64', 'generic'],
  ['int64', 'uint64', 'generic'],
])('%s joined with %s is %s', (first, second, common) => {
  const [a, b] = [first, second].map((dtype) => embed(holding(dtype)));
  const expected = new Model([2, 2], common, [...a, ...b]);
  expectSame(stack([a, b]), expected);
  expectSame(unnest(fromFlat([2], [a, b])), expected);
});
