import { array, astype, fromFlat, reshape, sel, sum, toFlat, transpose } from 'leveled-arrays';
import { Tensor } from 'onnxruntime-common';
import { describe, expect, test } from 'vitest';
import { contents, KINDS, views } from './views.js';

const fromTensor = ({ dims, data }) => fromFlat(dims, data);

describe.each(KINDS)('$name', (Kind) => {
  test.each(views(Kind))('a %s array goes there and back, under the same dtype name', (_, a) => {
    const tensor = new Tensor(a.dtype, toFlat(a), a.shape);
    expect(tensor.size).toBe(a.size);
    expect(contents(fromTensor(tensor))).toEqual(contents(a));
  });
});

test('int64 keeps all its bits, and arithmetic on it points to astype', () => {
  const ids = fromTensor(new Tensor('int64', [2n ** 63n - 1n, -(2n ** 63n), 3n, 4n], [1, 4]));
  expect(sel(ids, [0, 0])).toBe(2n ** 63n - 1n);
  const { data } = new Tensor('int64', toFlat(transpose(reshape(ids, [2, 2]))), [2, 2]);
  expect([...data]).toEqual([2n ** 63n - 1n, 3n, -(2n ** 63n), 4n]);
  expect(() => sum(ids)).toThrow('astype');
});

test('numbers go out as int64 and come back', () => {
  const tokens = array([[101, 2023, 102]]);
  const tensor = new Tensor('int64', toFlat(tokens, 'int64'), tokens.shape);
  expect([...tensor.data]).toEqual([101n, 2023n, 102n]);
  expect(contents(astype(fromTensor(tensor), 'float64'))).toEqual(contents(tokens));
});

test('strings go there and back', () => {
  const words = array([['to', 'be']]);
  const tensor = new Tensor('string', toFlat(words), words.shape);
  expect(contents(fromTensor(tensor))).toEqual(contents(words));
});
