import {
  along,
  argmax,
  argmin,
  fill,
  fromFlat,
  max,
  mean,
  min,
  product,
  ShapeError,
  sum,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import {
  forAll,
  inexact,
  oneOf,
  shuffled,
  someNumbers,
  someShape,
} from '../../support/arbitraries.js';
import { expectSame, total } from '../../support/model.js';
import { expectRefusal } from '../../support/refusals.js';
import { times } from '../../support/shapes.js';

const nonEmpty = (g, makeElement) => someNumbers(g, someShape(g, { least: 1 }), makeElement);

test('sum and mean add up every element', () =>
  forAll((g) => {
    const x = someNumbers(g);
    expect(sum(x.array)).toBe(total(x.values));
    expect(mean(x.array)).toBe(total(x.values) / x.values.length);
  }, 400));

test('product multiplies every element', () =>
  forAll((g) => {
    // Powers of two multiply exactly, in any order.
    const x = someNumbers(g, someShape(g), (kind, bits) =>
      bits % 8 > 1 ? 1 : bits % 8 ? 2 : kind.includes('int') ? 1 : -0.5,
    );
    expect(product(x.array)).toBe(times(x.values));
  }));

test('min and max find the extremes', () =>
  forAll((g) => {
    const x = nonEmpty(g);
    expect(min(x.array)).toBe(Math.min(...x.values));
    expect(max(x.array)).toBe(Math.max(...x.values));
  }, 300));

test('min and max treat NaN, infinities and signed zeros as Math does', () =>
  forAll((g) => {
    const special = oneOf(g, [[0, -0], [Infinity], [-Infinity], [1, -Infinity, Infinity, 2, NaN]]);
    const x = nonEmpty(g, (_, bits) => special[bits % special.length]);
    expect(min(x.array)).toBe(Math.min(...x.values));
    expect(max(x.array)).toBe(Math.max(...x.values));
  }));

test('rounding error does not build up over a long sum', () => {
  expect(Math.abs(sum(fill(2 ** 20, 0.1)) / 2 ** 20 - 0.1)).toBeLessThan(1e-14);
});

test('the sum of nothing is 0, its product 1 and its mean NaN', () => {
  expectSame(
    [sum, product, mean].map((f) => f(zeros([2, 0]))),
    [0, 1, NaN],
  );
  expectSame(
    [sum, product, mean].map((f) => [...along(zeros([1, 0]), [1], f)]),
    [[0], [1], [NaN]],
  );
});

test.each(Object.entries({ min, max, argmin, argmax }))('%s of nothing throws', (name, f) => {
  const words = `${name} needs at least one element, but shape [0] is empty`;
  expectRefusal(() => f(zeros([0])), ShapeError, words);
  expectRefusal(() => along(zeros([2, 0]), [1], f), ShapeError, words);
});

test('an answer depends neither on the layout nor on earlier calls', () =>
  forAll((g) => {
    const x = nonEmpty(g, inexact);
    const fresh = () => fromFlat(x.values.length, x.values);
    for (const f of shuffled(g, [sum, mean, product, min, max]))
      expect(f(x.array)).toBe(f(fresh()));
  }));
