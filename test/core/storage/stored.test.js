import {
  array,
  blocks,
  broadcastTo,
  eye,
  fromFlat,
  iota,
  reshape,
  sel,
  take,
  toFlat,
  toNested,
  transpose,
  vector,
  windows,
  zeros,
} from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { forAll, someArray, someShape } from '../../support/arbitraries.js';
import { expectSame } from '../../support/model.js';

test('an array has its level, shape, size and dtype, and iterates in row-major order', () =>
  forAll((g) => {
    const x = someArray(g);
    expectSame(x.array, x);
  }, 300));

test('two iterations do not disturb each other, and an ended one stays ended', () => {
  const a = vector([1, 2]);
  const [first, second] = [a[Symbol.iterator](), a[Symbol.iterator]()];
  const steps = [first, second, first, first, first, second].map((each) => each.next());
  expect(steps.map(({ done, value }) => (done ? 'done' : value))).toEqual([
    1,
    1,
    2,
    'done',
    'done',
    2,
  ]);
});

describe('an array cannot be changed', () => {
  test.each(['level', 'shape', 'size', 'dtype'])('by setting its %s', (key) => {
    const a = eye(2);
    expect(() => (a[key] = 1)).toThrow(TypeError);
    expectSame(a, eye(2));
  });

  test('through its shape, which is frozen throughout', () =>
    forAll((g) => {
      const isFrozen = (x) => Object.isFrozen(x) && Object.values(x ?? {}).every(isFrozen);
      expect(isFrozen(zeros(someShape(g)).shape)).toBe(true);
    }));

  test('through the shape that it was given, which stays the caller’s', () => {
    const shape = { shape: [[1, 2]], extents: [2, 3] };
    const a = zeros(shape);
    shape.shape[0][0] = shape.extents[0] = 9;
    expect(a.shape).toEqual({ shape: [[1, 2]], extents: [2, 3] });
  });

  test.each(Object.entries({ take, windows, blocks, broadcastTo, reshape, transpose }))(
    'through a list given to %s',
    (name, operation) => {
      const list = name === 'transpose' ? [1, 0] : [2, 2];
      const [a, expected] = [list, [...list]].map((given) => operation(eye(2), given));
      list.fill(0);
      expectSame(a, expected);
    },
  );

  test.each([
    ['vector', (data) => vector(data)],
    ['fromFlat', (data) => fromFlat([2], data)],
  ])('through the data given to %s', (_, make) => {
    for (const data of [[1, 2], ['a', 'b'], Float64Array.of(1, 2), Uint8Array.of(1, 2)]) {
      const [a, before] = [make(data), [...data]];
      data.fill(0);
      expect([...a]).toEqual(before);
    }
  });

  test('through the rows given to array', () => {
    const rows = [['a'], ['b']];
    const a = array(rows);
    rows[0][0] = rows[1] = 'c';
    expect([...a]).toEqual(['a', 'b']);
  });

  test('through what toNested, toFlat and toJSON give', () => {
    const a = vector(['a', 'b']);
    for (const copy of [toNested(a), toFlat(a), toFlat(a, 'generic'), a.toJSON().data])
      copy.fill('c');
    expect([...a]).toEqual(['a', 'b']);
  });

  test('through the indices in iota', () => {
    const a = iota([[1, 2]]);
    expect(() => (sel(a, [[0, 1]])[0][1] = 9)).toThrow(TypeError);
  });
});
