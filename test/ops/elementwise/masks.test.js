import {
  all,
  along,
  any,
  array,
  astype,
  count,
  eq,
  fill,
  gt,
  map,
  ne,
  nest,
  toNested,
  unnest,
  vector,
  where,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, oneOf, someArray, someShape } from '../../support/arbitraries.js';
import { someOperand } from '../../support/awkward.js';
import { arithmeticDType, define, expectSame } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

/** Mixed, or nearly all of one kind, so that `all` and `any` have to read far. */
function someMask(g, shape = someShape(g)) {
  const [period, rare] = [oneOf(g, [2, 30, 3000]), oneOf(g, [true, false])];
  return someArray(g, shape, ['generic'], (_, bits) => (bits % period === 0) === rare);
}

test('all, any and count agree with a list', () =>
  forAll((g) => {
    const { array: mask, values } = someMask(g);
    expect([all(mask), any(mask), count(mask)]).toEqual([
      values.every(Boolean),
      values.some(Boolean),
      values.filter(Boolean).length,
    ]);
  }));

test('they work on cells, and on an empty array of any dtype', () => {
  const mask = gt(
    array([
      [1, 0],
      [1, 1],
    ]),
    0,
  );
  expect([...map(nest(mask, 1), all), ...along(mask, [0], count)]).toEqual([false, true, 2, 1]);
  const none = map(zeros([0]), (x) => x > 0);
  expect([all(none), any(none), count(none), where(none, 1, 2).size]).toEqual([true, false, 0, 0]);
});

test('where chooses among numbers', () =>
  forAll((g) => {
    const mask = someMask(g);
    const plain = integer(g, 0, 3);
    const [a, b] = [1, 2].map((bit) => someOperand(g, mask.shape, (plain & bit) > 0));
    // An empty generic array might hold anything.
    const isOpen = mask.values.length === 0 && [a.dtype, b.dtype].includes('generic');
    const dtype = isOpen ? 'generic' : plain === 3 ? 'float64' : arithmeticDType(a, b);
    expectSame(
      where(mask.array, a.given, b.given),
      define(mask.shape, dtype, (ix) => (mask.get(ix) ? a : b).get(ix)),
    );
  }));

test('where chooses among elements of any type', () =>
  forAll((g) => {
    const mask = someMask(g, someShape(g, { least: 1 }));
    const kind = oneOf(g, ['text', 'int64', 'nested']);
    const [a, b] = [0, 1].map(() => someArray(g, mask.shape, [kind]));
    expectSame(
      where(mask.array, a.array, b.array),
      define(mask.shape, a.dtype, (ix) => (mask.get(ix) ? a : b).get(ix)),
    );
  }, 40));

test('where takes plain strings and booleans, and keeps the shape of absent cells', () => {
  const mask = vector([true, false]);
  expect(toNested(where(mask, 'yes', 0))).toEqual(['yes', 0]);
  expect(toNested(where(mask, false, vector([true, true])))).toEqual([false, true]);
  const rows = nest(zeros([0, 3]), 1);
  expect(unnest(where(fill([0], true), rows, rows)).shape).toEqual([0, 3]);
});

test('eq and ne compare strings, bigints and booleans', () => {
  const big = astype(vector([2n ** 60n, 2n ** 60n + 1n, 1n]), 'int64');
  expect([...eq(big, 2n ** 60n)]).toEqual([true, false, false]);
  expect([...eq(1, big)]).toEqual([false, false, true]);
  expect([...ne(vector(['a', 'b']), 'a')]).toEqual([false, true]);
  expect([...ne(vector([true, false]), vector([true, true]))]).toEqual([false, true]);
  expect([...eq(vector([true, false]), 0)]).toEqual([false, true]);
});

const spoilt = vector([false, 1, true]);

refuses(TypeError, [
  [() => all(vector([1])), 'all needs booleans, not 1: make them with a comparison'],
  [() => all(nest(fill([1, 1], true), 1)), 'all needs booleans, not an array of shape [1]'],
  [() => any(spoilt), 'any needs booleans, not 1'],
  [() => count(spoilt), 'count needs booleans, not 1'],
  [() => where(spoilt, 1, 0), 'where needs booleans, not 1'],
  [() => where(spoilt, 'a', 'b'), 'where needs booleans, not 1:'],
  [
    () => where(vector([true]), [1], 0),
    'where needs an array, a number, a bigint, a boolean or a string, not [1]',
  ],
  [() => eq(vector([[1]]), 1), 'not [1]: compare other elements with zipWith'],
  [
    () => eq(zeros(1)),
    'eq needs an array, a number, a bigint, a boolean or a string, not undefined',
  ],
]);
