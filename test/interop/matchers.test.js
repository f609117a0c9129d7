// An array is a value to the matchers of vitest, jest and node:assert.

import assert from 'node:assert';
import { inspect, stripVTControlCharacters } from 'node:util';
import { expect as jestExpect } from 'expect';
import * as la from 'leveled-arrays';
import { list, tabulate } from 'leveled-arrays/containers';
import { describe, expect, test } from 'vitest';

const { array, astype, nest, reshape, transpose, update, vector, zeros } = la;
const square = () =>
  array([
    [1, 2],
    [3, 4],
  ]);

const MATCHERS = {
  'vitest toEqual': (x, y) => expect(x).toEqual(y),
  'vitest toStrictEqual': (x, y) => expect(x).toStrictEqual(y),
  'jest toEqual': (x, y) => jestExpect(x).toEqual(y),
  'jest toStrictEqual': (x, y) => jestExpect(x).toStrictEqual(y),
  'assert.deepEqual': assert.deepEqual,
  'assert.deepStrictEqual': assert.deepStrictEqual,
};

describe.each(Object.entries(MATCHERS))('%s', (name, same) => {
  test.each([
    ['shapes', zeros([2, 3]), zeros([3, 2])],
    ['empty shapes', zeros([0, 3]), zeros([0, 2])],
    ['levels', zeros(2), zeros([2])],
    ['arrangements', zeros([[2, 3]]), zeros([[2], [3]])],
    ['elements', array([1]), array([2])],
    ['a transpose', square(), transpose(square())],
    ['one element of many', zeros(5000), update(zeros(5000), 2500, 1e-300)],
    ['words', vector(['a', 'bc']), vector(['ab', 'c'])],
    ['records', vector([{ x: 1 }]), vector([{ x: 2 }])],
    ['cells', ...nest(square(), 1)],
    ['shapes of cells', nest(zeros([1, 2, 3]), 1), nest(zeros([1, 3, 2]), 1)],
    ['arrays within a record', { w: [zeros([2, 3])] }, { w: [zeros([3, 2])] }],
    ['filled containers', tabulate(list, 2, () => 0), tabulate(list, 2, () => 1)],
  ])('tells %s apart', (_, x, y) => expect(() => same(x, y)).toThrow());

  test('finds equal arrays equal, whatever has read them', () => {
    const x = square();
    for (const read of [la.sum, la.max, la.toNested, String, JSON.stringify, la.embed]) read(x);
    la.sel(x, [0, 1]);
    const rows = nest(x, 1);
    la.map(rows, (row) => la.sum(row) + la.sel(row, [0]));
    same(x, square());
    same(rows, nest(square(), 1));
    same(vector([NaN, { x: 1, y: 2 }]), vector([NaN, { y: 2, x: 1 }]));
  });

  // The others compare buffers, so there a view must be copied first.
  if (/vitest|assert.deepEqual/.test(name))
    test('looks past layout and dtype', () => {
      same(
        transpose(square()),
        array([
          [1, 3],
          [2, 4],
        ]),
      );
      same(astype(square(), 'uint8'), square());
      same([...nest(square(), 1)][1], array([3, 4]));
    });

  test('shows the shapes and the elements when it fails', () => {
    const x = array([
      [71, 72, 73],
      [74, 75, 76],
    ]);
    let text;
    try {
      same(x, reshape(la.add(x, 10), [3, 2]));
    } catch (error) {
      // Vitest's reporter prints `actual` and `expected` by their `toJSON`.
      const printed = name.startsWith('vitest')
        ? JSON.stringify([error.actual, error.expected])
        : '';
      text = stripVTControlCharacters(error.message) + printed;
    }
    for (const part of ['shape', '71', '86']) expect(text).toContain(part);
  });
});

test('a console that knows nothing of arrays shows the shape first', () => {
  expect(Object.entries(zeros([2, 3]))).toEqual([['_shape', '[2, 3]']]);
  expect(inspect(zeros([2, 3]), { customInspect: false })).toMatch(/{\s+_shape: '\[2, 3\]'/);
});

test('the tag of an array that holds itself is finite', () => {
  const holder = {};
  holder.array = vector([holder]);
  expect(Object.prototype.toString.call(holder.array)).toMatch(/^\[object Ar /);
});
