import { filter, map, nonzero, ShapeError, vector, zeros } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, NUMBERS, oneOf, someArray } from '../../support/arbitraries.js';
import { atLevelOf, someShapeWithAxes } from '../../support/axes.js';
import { define, expectSame, Model } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { upTo } from '../../support/shapes.js';

test('filter keeps the slices at the indices that nonzero gives', () =>
  forAll((g) => {
    const x = someArray(g, someShapeWithAxes(g, { most: 1100 }));
    const [n] = x.extents;
    const share = oneOf(g, [0, 1, 2, 3, 4]);
    const mask = someArray(g, oneOf(g, [n, [n]]), ['generic'], (_, bits) => bits % 4 < share);
    const kept = upTo(n).filter((i) => mask.values[i]);
    const name = oneOf(g, [undefined, 'k']);
    expectSame(
      nonzero(mask.array, name),
      new Model(atLevelOf(mask.shape, [kept.length]), 'int32', kept),
    );
    expectSame(
      filter(x.array, mask.array, name),
      define(atLevelOf(x.shape, x.extents.with(0, kept.length)), x.dtype, ([k, ...rest]) =>
        x.get([kept[k], ...rest]),
      ),
    );
  }));

test('of numbers, nonzero finds all but the zeros', () => {
  expect([...nonzero(vector([0, NaN, -0, -2, Infinity]))]).toEqual([1, 3, 4]);
  forAll((g) => {
    const x = someArray(g, oneOf(g, [0, 9, 70]), NUMBERS, (_, bits) => bits % 3);
    expect([...nonzero(x.array)]).toEqual(upTo(x.shape).filter((i) => x.values[i] !== 0));
  }, 40);
});

test('an empty mask may have any dtype', () =>
  expect(filter(zeros([0, 2]), map(zeros(0), Boolean)).shape).toEqual([0, 2]));

refuses(TypeError, [
  [() => filter(zeros(2), vector([1, 0])), 'filter needs a mask of booleans, not 1'],
  [() => filter(zeros(2), vector([true, undefined])), 'a mask of booleans, not undefined'],
  [() => nonzero(vector([false, 'no'])), "nonzero needs a mask of booleans, not 'no'"],
  [() => filter(zeros(2), (x) => x > 0), 'filter needs an array, not a function'],
]);

refuses(ShapeError, [
  [() => filter(zeros([]), vector([true])), 'cannot filter shape [] by a mask of shape 1'],
  [() => nonzero(vector([true]), 0), '0 is not a name'],
]);
