import { fin, IndexError, isFin, range, ShapeError } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { expectRefusal, NOT_INTEGERS, refuses } from '../../support/refusals.js';

test('fin and isFin accept exactly the naturals below the bound', () => {
  expect([-1, 0, 1, 2, 3].map((i) => isFin(3, i))).toEqual([false, true, true, true, false]);
  expect([0, 1, 2].map((i) => fin(3, i))).toEqual([0, 1, 2]);
  expect(isFin(0, 0)).toBe(false);
});

test('-0 is the index 0', () => expect(fin(1, -0)).toBe(0));

test.each(NOT_INTEGERS)('%o is no index', (i, text) => {
  expect(isFin(3, i)).toBe(false);
  expectRefusal(() => fin(3, i), IndexError, `index ${text} for axis 0 is not an integer`);
});

refuses(IndexError, [
  [() => fin(3, 3), 'index 3 is out of bounds for axis 0 of size 3'],
  [() => fin(3, -1), 'index -1 is out of bounds for axis 0 of size 3'],
  [() => fin(0, 0), 'index 0 is out of bounds for axis 0 of size 0'],
]);

test.each([[-1, '-1'], ...NOT_INTEGERS])('%o is no bound', (n, text) => {
  for (const f of [fin, isFin, range]) {
    expectRefusal(() => f(n, 0), ShapeError, `size ${text} is not a natural number`);
  }
});

test('range counts from 0, as often as it is asked', () => {
  const three = range(3);
  expect([...three, ...three, ...range(0)]).toEqual([0, 1, 2, 0, 1, 2]);
});

test('range makes its indices on demand', () => {
  const [first, second] = range(2 ** 50);
  expect([first, second]).toEqual([0, 1]);
});
