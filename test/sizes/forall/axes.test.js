// `'...b'` stands for any number of axes.

import {
  add,
  eye,
  forall,
  imap,
  map,
  ones,
  param,
  ShapeError,
  toStrided,
  transpose,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, someArray, someAxes } from '../../support/arbitraries.js';
import { refuses } from '../../support/refusals.js';
import { times, upTo } from '../../support/shapes.js';

const names = (prefix, count) => upTo(count).map((k) => `${prefix}${k}`);

test('the body sees one axis and the result unfolds it, wherever it stands in any view', () =>
  forAll((g) => {
    const shape = someAxes(g, 0, { most: 200 });
    const start = integer(g, 0, shape.length);
    const end = integer(g, start, shape.length);
    const pattern = [...names('m', start), '...b', ...names('n', shape.length - end)];
    const description = param.array(pattern, param.value());
    const { array: a } = someArray(g, shape);
    const b = times(shape.slice(start, end));
    const result = forall([description], description, (sizes, folded) => {
      expect(sizes.b).toBe(b);
      expect(folded.shape).toEqual(shape.toSpliced(start, end - start, b));
      expect([...folded]).toEqual([...a]);
      return folded;
    })(a);
    expect([result.shape, result.dtype, [...result]]).toEqual([shape, a.dtype, [...a]]);
  }, 300));

test('one function serves arrays of one shape in any layout, each more than once', () => {
  const description = param.array(['...b', 'd'], param.value());
  const same = forall([description], description, (_, x) => x);
  forAll((g) => {
    const { array: a } = someArray(g, [2, 3, 2]);
    for (const result of [same(a), same(a)])
      expect([result.shape, result.dtype, [...result]]).toEqual([a.shape, a.dtype, [...a]]);
  });
});

test('the result may move the axes', () => {
  const a = imap([2, 3, 4], ([i, j, k]) => 100 * i + 10 * j + k);
  const moved = forall([['...b', 'd']], ['d', '...b'], (_, x) => transpose(x))(a);
  expect([moved.shape, [...moved]]).toEqual([[4, 2, 3], [...transpose(a, [2, 0, 1])]]);
});

test('nothing is copied where the axes run on from each other', () => {
  const a = ones([2, 3, 4]);
  const same = forall([['...b', 'd']], ['...b', 'd'], (_, x) => x);
  expect(toStrided(same(a)).data).toBe(toStrided(a).data);
});

test('axes are folded within records, lists and arrays, and the caller’s stay as they were', () => {
  const description = { all: param.list({ x: ['...b'] }), cells: param.array(1, ['...b']) };
  const a = zeros([2, 3]);
  const given = Object.freeze({ all: Object.freeze([{ x: a }]), cells: imap(1, () => a), more: 1 });
  const shapes = ({ all, cells, more }) => [all[0].x.shape, [...cells][0].shape, more];
  const result = forall([description], description, (_, seen) => {
    expect(shapes(seen)).toEqual([[6], [6], 1]);
    return seen;
  })(given);
  expect([shapes(result), shapes(given)]).toEqual(Array(2).fill([[2, 3], [2, 3], 1]));
});

test('two names stand for different axes', () => {
  const outer = forall([['...a'], ['...b']], ['...b'], (_, x, y) => map(y, () => x.size));
  const result = outer(zeros([2, 3]), zeros([1, 2, 1]));
  expect([result.shape, [...result]]).toEqual([
    [1, 2, 1],
    [6, 6],
  ]);
});

const plus = forall([['...b'], ['...b']], ['...b'], (_, x, y) => add(x, y));

refuses(ShapeError, [
  [() => plus(zeros([]), zeros([1])), 'argument 2: axes ...b cannot be both [] and [1]'],
  [() => plus(zeros([0, 2]), zeros([0, 3])), 'axes ...b cannot be both [0, 2] and [0, 3]'],
  [
    () => plus(zeros([[2]]), zeros([2])),
    'shape [[2]] does not fit [...b]: it is at level 3, not 2',
  ],
  [
    () => forall([['...b']], ['...b'], () => zeros([3]))(eye(2)),
    'the result: axes ...b cannot be both [4] and [3]',
  ],
  [
    () => forall([['...b']], ['...b'], () => eye(2))(eye(2)),
    'the result: axes ...b cannot be both [4] and [2, 2]',
  ],
]);
