// Handed one of the library's own reductions, an operation takes a shorter path. A wrapper hides
// the reduction, and so gives the general path to compare with.

import {
  along,
  map,
  max,
  mean,
  min,
  nest,
  pool,
  product,
  ranked,
  sum,
  windows,
} from 'leveled-arrays';
import { describe, test } from 'vitest';
import {
  forAll,
  inexact,
  integer,
  oneOf,
  shuffled,
  someAxes,
  someCut,
  someExtents,
  someNumbers,
} from '../support/arbitraries.js';
import { expectSame } from '../support/model.js';
import { times, upTo } from '../support/shapes.js';

const someData = (g, shape) => someNumbers(g, shape, inexact).array;

describe.each(Object.entries({ sum, mean, product, min, max }))('%s', (_, reduction) => {
  const expectAgreement = (run) =>
    expectSame(
      run(reduction),
      run((cell) => reduction(cell)),
    );

  test('gives the bits of the general path in map and ranked', () =>
    forAll((g) => {
      const { shape, cut } = someCut(g, { least: 1 });
      const a = someData(g, shape);
      const dtype = oneOf(g, [undefined, 'float32', 'int16', 'generic']);
      expectAgreement((f) => map(nest(a, cut), f, { dtype }));
      expectAgreement((f) => ranked(a, cut, f));
    }, 100));

  test('gives the bits of the general path in along', () =>
    forAll((g) => {
      const a = someData(g, someAxes(g, 1, { least: 1 }));
      const axes = shuffled(g, upTo(a.shape.length)).slice(integer(g, 0, a.shape.length - 1));
      expectAgreement((f) => along(a, axes, f));
    }, 100));

  test('gives the bits of the general path in pool and over windows', () =>
    forAll((g) => {
      const size = oneOf(g, [[2, 2], [3, 3], [2, 2, 1], someAxes(g, 1, { least: 1, most: 300 })]);
      const counts = someExtents(g, size.length, { least: 1, most: 3000 / times(size) });
      const a = someData(
        g,
        size.map((n, axis) => n * counts[axis]),
      );
      expectAgreement((f) => pool(a, size, f));
      if (a.size * times(size) < 50_000) expectAgreement((f) => map(windows(a, size), f));
    }, 100));

  test('agrees on NaN, infinities and signed zeros', () =>
    forAll((g) => {
      const special = oneOf(g, [[-0], [0, -0], [1, 2, 3, Infinity, -Infinity, NaN]]);
      const size = someAxes(g, 1, { least: 1, most: 20 });
      const shape = size.map((n) => 2 * n);
      const { array } = someNumbers(g, shape, (_, bits) => special[bits % special.length]);
      expectAgreement((f) => pool(array, size, f));
    }, 60));
});
