import {
  array,
  embed,
  fromFlat,
  iota,
  nest,
  ones,
  reshape,
  scalar,
  shaped,
  transpose,
  vector,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import {
  forAll,
  inexact,
  oneOf,
  someArray,
  someNumbers,
  someShape,
} from '../../support/arbitraries.js';
import { expectSame, inferred } from '../../support/model.js';

const revive = (text) => {
  const { shape, data } = JSON.parse(text);
  return fromFlat(shape, data);
};

// Users keep these texts in files, so they must never change.
test.each([
  ['{"shape":null,"data":[42]}', scalar(42)],
  ['{"shape":2,"data":["a","b"]}', vector(['a', 'b'])],
  ['{"shape":[],"data":[1]}', ones([])],
  ['{"shape":[0,3],"data":[]}', zeros([0, 3])],
  [
    '{"shape":[2,2],"data":[1,3,2,4.5]}',
    transpose(
      array([
        [1, 2],
        [3, 4.5],
      ]),
    ),
  ],
  [
    '{"shape":[[1,2],[2,1]],"data":[0,1,2,3]}',
    reshape(iota(4), [
      [1, 2],
      [2, 1],
    ]),
  ],
  ['{"shape":{"shape":[1],"extents":[2]},"data":[0,1]}', embed(embed(iota(2)))],
  ['{"shape":{"shape":[[1,2]],"extents":[2,1]},"data":[0,0]}', zeros(shaped([[1, 2]], [2, 1]))],
])('the stored form %s', (text, a) => {
  expect(JSON.stringify(a)).toBe(text);
  expectSame(revive(text), a);
});

test('the cells of a nested array are stored in the same form', () => {
  expect(JSON.stringify(nest(vector([1, 2]), 0))).toBe(
    '{"shape":1,"data":[{"shape":2,"data":[1,2]}]}',
  );
});

test('fromFlat reads back what toJSON gives', () =>
  forAll((g) => {
    const x = someArray(g);
    const { shape, data } = x.array.toJSON();
    expectSame(fromFlat(shape, data), inferred(x.shape, x.values));
  }));

test('finite numbers and strings pass through JSON text exactly', () =>
  forAll((g) => {
    const x = oneOf(g, [
      () => someNumbers(g, someShape(g), inexact),
      () => someArray(g, someShape(g), ['text']),
    ])();
    expectSame(revive(JSON.stringify(x.array)), inferred(x.shape, x.values));
  }));
