import { IndexError, ShapeError, vector } from 'leveled-arrays';
import {
  A,
  compose,
  container,
  coproduct,
  diamond,
  fromAr,
  list,
  lookup,
  positions,
  tabulate,
  tabulateLike,
  tensor,
  toAr,
  tree,
  unit,
} from 'leveled-arrays/containers';
import { describe, expect, test } from 'vitest';

const arrays = diamond(list, list);
const zero = () => 0;
const own = (listing) =>
  container({ name: 'own', isShape: (s) => s !== 'bad', positions: listing });
const repeat = (times, step, start) => Array.from({ length: times }).reduce(step, start);
const twice = (s) => ({ shape: 2, extents: [s, s] });
const loop = [null, null];
loop[0] = loop;

function refuses(Failure, cases) {
  test.each(cases)('%s', (words, action) => {
    expect(action).toThrow(Failure);
    expect(action).toThrow(words);
  });
}

describe('a bad shape', () => {
  refuses(ShapeError, [
    ['0 is not a shape of unit', () => positions(unit, 0)],
    ['size 1.5 is not a natural number', () => positions(list, 1.5)],
    ['[null] is not a shape of tree', () => positions(tree, [null, [null]])],
    ['cyclic input has no shape', () => positions(tree, loop)],
    ['[2, 3] is not a shape of diamond: write { shape, extents }', () => positions(A(2), [2, 3])],
    [
      'a shape of shape 2 needs 2 extents, not 1',
      () => positions(arrays, { shape: 2, extents: [1] }),
    ],
    ['null is not a shape of compose', () => positions(compose(list, list), null)],
    ['[1] is not a shape of tensor', () => positions(tensor(list, list), [1])],
    [
      'write either { left } or { right }',
      () => positions(coproduct(list, list), { left: 1, right: 1 }),
    ],
    ['undefined is not a shape of coproduct', () => positions(coproduct(list, list))],
    [
      "'bad' is not a shape of own",
      () =>
        positions(
          own(() => []),
          'bad',
        ),
    ],
    [
      'is not a shape of own: write JSON data',
      () =>
        positions(
          own(() => []),
          loop,
        ),
    ],
    ['level -1 is not a natural number', () => A(-1)],
    ["level '2' is not a natural number", () => A('2')],
    ['toAr needs a member of the hierarchy', () => toAr(tabulate(arrays, twice(1), zero))],
  ]);
});

describe('a bad position', () => {
  const look = (c, shape, position) => () => lookup(tabulate(c, shape, zero), position);
  refuses(IndexError, [
    ['0 is not a position', look(unit, null, 0)],
    ['index -1 is out of bounds for axis 0 of size 3', look(list, 3, -1)],
    ["index '1' for axis 0 is not an integer", look(list, 3, '1')],
    ["'LL' is not a position: it leads to no node", look(tree, [null, null], 'LL')],
    ["'' is not a position", look(tree, null, '')],
    ["'l' is not a position: write a path", look(tree, [[null, null], null], 'l')],
    ['index 2 is out of bounds for axis 1 of size 2', look(arrays, twice(2), [0, 2])],
    ['[0] is not a position: this shape takes a list of length 2', look(arrays, twice(2), [0])],
    ['index 2 is out of bounds for axis 0 of size 2', look(compose(list, list), twice(5), [2, 0])],
    [
      'NaN is not a position: shape 1 of own does not list it',
      look(
        own(() => [null]),
        1,
        NaN,
      ),
    ],
  ]);
});

describe('a wrong kind of argument', () => {
  refuses(TypeError, [
    ['diamond needs a container, not undefined', () => diamond(list)],
    ['positions needs a container, not 3', () => positions(3)],
    ['tabulate needs a function', () => tabulate(list, 0)],
    ['tabulateLike needs a function', () => tabulateLike(tabulate(list, 0, zero))],
    ['lookup needs a filled container', () => lookup(vector([1]), 0)],
    ['fromAr needs an array', () => fromAr([1])],
    ['container needs { name, isShape, positions }', () => container()],
    ['positions of own needs a function', () => own()],
    ['must be iterable', () => positions(own(zero), 1)],
    [
      'lists position [0] twice',
      () =>
        positions(
          own(() => [[0], [0]]),
          1,
        ),
    ],
    [
      'is not JSON data',
      () =>
        positions(
          own(() => [new Map()]),
          1,
        ),
    ],
  ]);
});

describe('the limits', () => {
  const doubled = (times) => repeat(times, (t) => [t, t], null);
  const spine = (height) => repeat(height, (t) => [t, null], null);
  const ones = (n) => ({ shape: n, extents: Array(n).fill(1) });
  const endless = (position) =>
    own(function* () {
      for (let i = 0; ; i++) yield position(i);
    });

  refuses(ShapeError, [
    ['limit of level 32', () => A(33)],
    ['limit of level 32', () => A(2 ** 40)],
    ['limit of level 32', () => diamond(A(32), list)],
    ['limit of 64 extents', () => positions(arrays, ones(65))],
    [
      'limit of 64 extents',
      () =>
        positions(
          repeat(30, (c) => diamond(list, c), list),
          repeat(30, twice, 1),
        ),
    ],
    ['limit of 2^31 - 1', () => tabulate(list, 2 ** 31, zero)],
    ['limit of 2^53 - 1 positions', () => positions(arrays, twice(2 ** 27))],
    ['limit of 2^53 - 1 positions', () => positions(tree, doubled(60))],
    ['limit of 2^20 inner shapes', () => positions(compose(list, list), ones(2 ** 20 + 1))],
    ['limit of height 1000', () => positions(tree, spine(1001))],
  ]);

  test.each([
    ['short', (i) => i],
    ['long', (i) => `${i}`.padEnd(10000)],
  ])(
    'an endless listing of %s positions is refused',
    (_, position) => {
      expect(() => positions(endless(position), 1)).toThrow('limit of 2^20 listed positions');
    },
    30000,
  );

  test('are reached', () => {
    const top = tabulate(
      A(32),
      repeat(32, (shape) => ({ shape, extents: [1] }), null),
      zero,
    );
    expect(toAr(top).level).toBe(32);
    expect(positions(arrays, ones(64)).size).toBe(1);
    expect(positions(tree, spine(1000)).has('L'.repeat(999))).toBe(true);
  });

  test('a huge shape is counted, searched and listed on demand', () => {
    const huge = positions(arrays, twice(2 ** 26));
    const [first, second] = huge;
    expect([huge.size, first, second, huge.has([2 ** 26 - 1, 0])]).toEqual([
      2 ** 52,
      [0, 0],
      [0, 1],
      true,
    ]);
    expect(positions(tree, doubled(50)).size).toBe(2 ** 50 - 1);
    const nested = repeat(32, (c) => compose(list, c), list);
    expect(positions(nested, repeat(32, twice, 1)).size).toBe(2 ** 32);
  });
});
