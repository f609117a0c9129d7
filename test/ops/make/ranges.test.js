import { arange, linspace, ShapeError } from 'leveled-arrays';
import * as np from 'numpy-ts';
import { expect, test } from 'vitest';
import { refuses } from '../../support/refusals.js';

test.each([0, 1, 5])('arange(%i) counts', (n) => {
  expect([arange(n).shape, ...arange(n)]).toEqual([[n], ...Array(n).keys()]);
});

test.each([
  [0, 1, 7],
  [3, -0.1, 4],
  [2, 2, 3],
  [2, 5, 1],
])('linspace(%d, %d, %i) is as in numpy-ts', (from, to, n) => {
  const expected = np.linspace(from, to, n).toArray();
  expect([...linspace(from, to, n)]).toEqual(expected.map((x) => expect.closeTo(x, 14)));
});

test('linspace ends exactly, may be empty, and rounds integers down', () => {
  expect([...linspace(0, 0.3, 4)].at(-1)).toBe(0.3);
  expect(linspace(0, 1, 0).shape).toEqual([0]);
  expect([...linspace(-1, 0, 3, { dtype: 'int8' })]).toEqual([-1, -1, 0]);
});

refuses(ShapeError, [[() => arange(2 ** 31), 'exceeds the limit']]);
refuses(TypeError, [
  [() => linspace('0', 1, 2), "linspace needs two numbers as its ends, not '0'"],
]);
