import {
  along,
  array,
  imap,
  map,
  nest,
  quantile,
  ShapeError,
  std,
  variance,
  vector,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import {
  forAll,
  inexact,
  integer,
  oneOf,
  someNumbers,
  someShape,
} from '../../support/arbitraries.js';
import { total } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

function expectNear(actual, expected) {
  if (!Number.isFinite(expected)) expect(actual).toBe(expected);
  else expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-11 * (1 + Math.abs(expected)));
}

test('variance and std follow their definitions', () =>
  forAll((g) => {
    const { array: a, values } = someNumbers(g, someShape(g), inexact);
    const mean = total(values) / values.length;
    const squares = total(values.map((x) => (x - mean) ** 2));
    expectNear(variance(a), squares / values.length);
    if (values.length > 1)
      expectNear(std(a, { ddof: 1 }), Math.sqrt(squares / (values.length - 1)));
  }));

test('a large mean cancels nothing', () =>
  expect(variance(imap(20_000, (i) => 1e9 + (i % 2)))).toBe(0.25));

test('with nothing to divide by, or no finite mean, the variance is that of NumPy', () => {
  expect([2, 3].map((ddof) => variance(vector([1, 2]), { ddof }))).toEqual([Infinity, Infinity]);
  expect(variance(vector([1]), { ddof: 1 })).toBeNaN();
  expect([zeros(0), vector([1, Infinity]), vector([1, NaN])].map(std)).toEqual([NaN, NaN, NaN]);
});

test('they work as callbacks', () => {
  const a = array([
    [1, 5],
    [2, 2],
  ]);
  expect([...map(nest(a, 1), variance), ...along(a, [0], std)]).toEqual([4, 0, 0.5, 1.5]);
  expect(Array.from([a, a], variance)).toEqual([2.25, 2.25]);
});

test('quantile interpolates in the sorted elements, and leaves the array alone', () =>
  forAll((g) => {
    const element = oneOf(g, [inexact, (_, bits) => bits % 4]);
    const { array: a, values } = someNumbers(g, someShape(g, { least: 1 }), element);
    const q = integer(g, 0, 20) / 20;
    const sorted = values.toSorted((x, y) => x - y);
    const rank = q * (sorted.length - 1);
    const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
    expectNear(quantile(a, q), below + (above - below) * (rank % 1));
    expect([...a]).toEqual(values);
  }));

test('quantile copes with orders that give poor pivots', () => {
  const n = 100_001;
  const organPipe = imap(n, (i) => (2 * i < n ? 2 * i : 2 * (n - i) - 1));
  for (const a of [organPipe, imap(n, (i) => n - 1 - i)])
    expect([0.25, 0.5, 1].map((q) => quantile(a, q))).toEqual([25_000, 50_000, 100_000]);
});

test.each([
  [[1, NaN, 2], 0, NaN],
  [[1, Infinity], 0, 1],
  [[1, Infinity], 0.3, Infinity],
  [[1, Infinity], 0.5, NaN],
  [[1, Infinity], 1, Infinity],
  [[-Infinity, 1], 0.3, NaN],
  [[-Infinity, 1], 0.7, -Infinity],
  [[-Infinity, 1, 2, 3, Infinity], 0.5, 2],
  [[1, 2, Infinity], 0.5, NaN],
])('the quantile of %s at %s is %s, as in NumPy', (values, q, expected) =>
  expect(quantile(vector(values), q)).toBe(expected),
);

refuses(ShapeError, [[() => quantile(zeros([0]), 0.5), 'quantile needs at least one element']]);

refuses(TypeError, [
  [() => quantile(zeros(1), NaN), 'quantile needs a fraction from 0 to 1, not NaN'],
  [() => quantile(zeros(1), [0.5]), 'quantile needs a fraction from 0 to 1, not [0.5]'],
  [() => std(zeros(1), { ddof: '1' }), "in std, ddof is a number from 0 up, not '1'"],
  [() => variance(zeros(1), { axis: 0 }), 'to work along an axis, write along(a, axis, f)'],
]);
