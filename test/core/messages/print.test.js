import { inspect } from 'node:util';
import {
  broadcastTo,
  eye,
  fromFlat,
  iota,
  nest,
  ones,
  reshape,
  scalar,
  transpose,
  vector,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import { upTo } from '../../support/shapes.js';

const body = (a) => String(a).split('\n').slice(1);

test('an array prints its level, shape and dtype above its rows', () => {
  const a = transpose(fromFlat([2, 2], Uint8Array.of(1, 2, 3, 4)));
  expect(String(a)).toBe('Ar(level 2, shape [2, 2], uint8)\n[[1, 3],\n [2, 4]]');
});

test('console.log shows the same text', () => expect(inspect(eye(2))).toBe(String(eye(2))));

test.each([
  ['a scalar', scalar(42), ['42']],
  ['an empty array', zeros([3, 0]), ['[]']],
  ['special numbers', vector([0.5, NaN, -Infinity]), ['[0.5, NaN, -Infinity]']],
  [
    'other values',
    vector(['a', 1n, null, [1, 2], { x: 1 }]),
    ["['a', 1n, null, [1, 2], { x: 1 }]"],
  ],
  ['nested arrays', nest(eye(2), 1), ['[Ar([1, 0]), Ar([0, 1])]']],
  ['level 3', reshape(iota(4), [[2, 2, 1]]), ['[[[0],', '  [1]],', ' [[2],', '  [3]]]']],
])('%s', (_, a, lines) => expect(body(a)).toEqual(lines));

test('a hundred elements are shown whole, and more lose their middle', () => {
  expect(body(iota(100))).toEqual([`[${upTo(100).join(', ')}]`]);
  expect(body(iota(101))).toEqual(['[0, 1, 2, ..., 98, 99, 100]']);
});

test('every long axis loses its middle', () => {
  expect(body(reshape(iota(1000), [10, 100]))).toEqual([
    '[[0, 1, 2, ..., 97, 98, 99],',
    ' [100, 101, 102, ..., 197, 198, 199],',
    ' [200, 201, 202, ..., 297, 298, 299],',
    ' ...,',
    ' [700, 701, 702, ..., 797, 798, 799],',
    ' [800, 801, 802, ..., 897, 898, 899],',
    ' [900, 901, 902, ..., 997, 998, 999]]',
  ]);
});

const manyShortAxes = broadcastTo(ones([]), Array(30).fill(2));

test.each([
  ['long axes', broadcastTo(ones([]), [2 ** 15, 2 ** 15])],
  ['many short axes', manyShortAxes],
  ['deep nesting', nest(nest(nest(manyShortAxes, 18), 12), 6)],
])('2^30 elements in %s print briefly', (_, a) => {
  expect(String(a)).toContain('...');
  expect(String(a).length).toBeLessThan(20_000);
});
