import { expectShape, hasShape, ShapeError, zeros } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, oneOf } from '../support/arbitraries.js';
import { expectRefusal, refuses } from '../support/refusals.js';
import { positions, upTo } from '../support/shapes.js';

const fits = (shape, pattern) => hasShape(zeros(shape), pattern);

test.each([
  [5, 'n'],
  [0, '2*n'],
  [1, 'n+1'],
  [0, 'n-2'],
  [
    [4, 6],
    ['2*m', '2*n'],
  ],
  [
    [3, 3],
    ['n', 'n'],
  ],
  [
    [3, 7],
    ['n', '2*n+1'],
  ],
  [
    [6, 3],
    ['n*2', 3],
  ],
  [
    [12, 3, 4],
    ['b*t', 'b', 't'],
  ],
  [
    [9, 3],
    ['n*n', 'n'],
  ],
  [
    [7, 3],
    ['m+n', 'm'],
  ],
  [
    [0, 0, 3],
    ['a', 'a*b', 'b'],
  ],
  [
    [
      [3, 2],
      [3, 2],
    ],
    [
      ['n', 2],
      ['n', 2],
    ],
  ],
  [
    { shape: [2], extents: [2, 4] },
    { shape: [2], extents: ['n', '2*n'] },
  ],
])('%j fits %j', (shape, pattern) => expect(fits(shape, pattern)).toBe(true));

test.each([
  [5, '2*n', 'axis 0 of size 5 is not 2*n for any size n'],
  [0, 'n+1', 'axis 0 of size 0 is not n+1 for any size n'],
  [[4, 6], ['n', 'n'], 'size n cannot be both 4 and 6'],
  [[4, 6], ['n', '2*n'], 'size 2*n cannot be both 8 and 6'],
  [[13, 3, 4], ['b*t', 'b', 't'], 'axis 0 of size 13 is not b*t for any size t'],
  [[2, 3], ['m+n', 'm'], 'axis 0 of size 2 is not m+n for any size n'],
  [[0, 5], ['a', 'a*b'], 'size a*b cannot be both 0 and 5'],
  [[4, 6], ['n', 5], 'axis 1 has size 6, not 5'],
  [[4, 6], ['n'], 'its axes differ in number or arrangement'],
  [[[4, 6]], [['m'], ['n']], 'its axes differ in number or arrangement'],
  [[4], 'n', 'it is at level 2, not 1'],
])('%j does not fit %j: %s', (shape, pattern, reason) => {
  expect(fits(shape, pattern)).toBe(false);
  expectRefusal(() => expectShape(zeros(shape), pattern), ShapeError, `: ${reason}`);
});

test('a pattern fits just when some sizes for its names give the shape', () => {
  const forms = {
    m: (m) => m,
    n: (_, n) => n,
    '2*m': (m) => 2 * m,
    'n+2': (_, n) => n + 2,
    'm-1': (m) => m - 1,
    '3*n+1': (_, n) => 3 * n + 1,
  };
  forAll((g) => {
    const pattern = upTo(integer(g, 1, 3)).map(() => oneOf(g, Object.keys(forms)));
    const shape = pattern.map(() => integer(g, 0, 4));
    const solves = (sizes) => pattern.every((text, axis) => forms[text](...sizes) === shape[axis]);
    expect(fits(shape, pattern)).toBe(positions([7, 7]).some(solves));
  }, 500);
});

test('a name is bound for one call only', () =>
  expect([fits(2, 'n'), fits(3, 'n')]).toEqual([true, true]));

test.each(['', '2n', 'n + 1', 'n/2', '(n)', 'n*', '1.5*n'])(
  '%j is no pattern, even to hasShape',
  (text) => expectRefusal(() => fits([2], [text]), ShapeError, `'${text}' is not a size pattern`),
);

refuses(ShapeError, [[() => fits([6], ['b*t']), "cannot solve the pattern 'b*t'"]]);
