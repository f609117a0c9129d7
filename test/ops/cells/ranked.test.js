import {
  along,
  argmax,
  div,
  eye,
  fromFlat,
  nest,
  ones,
  ranked,
  sel,
  ShapeError,
  sum,
  take,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, someCut, someNumbers } from '../../support/arbitraries.js';
import {
  arithmeticDType,
  define,
  expectSame,
  inferred,
  Model,
  total,
} from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { cutOf } from '../../support/shapes.js';

const someCells = (g) => {
  const { shape, cut } = someCut(g, { most: 1100 });
  const x = someNumbers(g, shape);
  const { outer, inner, join } = cutOf(x.shape, cut);
  return { x, cut, outer, cellAt: (i) => define(inner, x.dtype, (j) => x.get(join(i, j))) };
};

test('ranked gives one value for each cell', () =>
  forAll((g) => {
    const { x, cut, outer, cellAt } = someCells(g);
    expectSame(
      ranked(x.array, cut, sum),
      define(outer, 'float64', (i) => total(cellAt(i).values)),
    );
    const texts = define(outer, 'generic', (i) => `${cellAt(i).values}`).values;
    expectSame(
      ranked(x.array, cut, (cell) => `${[...cell]}`),
      inferred(outer, texts),
    );
  }));

test('ranked puts cells that are arrays back in their places', () =>
  forAll((g) => {
    const { x, cut } = someCells(g);
    const expected = new Model(
      x.shape,
      arithmeticDType(x),
      x.values.map((value) => value / 2),
    );
    expectSame(
      ranked(x.array, cut, (cell) => div(cell, 2)),
      expected,
    );
  }));

refuses(ShapeError, [
  [() => ranked(eye(2), 1, () => ones(2)), 'cannot join level-1 cells into a level-2 array'],
  [() => ranked(eye(2), 1, (row) => take(row, argmax(row))), 'cannot join shapes [0] and [1]'],
]);

test.each([0, 1])('results are not joined when result %i alone is no array', (odd) => {
  const f = (row) => (sel(row, [odd]) === 1 ? 'plain' : row);
  const expected = fromFlat([2], [...nest(eye(2), 1)].with(odd, 'plain'));
  expectSame(ranked(eye(2), 1, f), expected);
  expectSame(along(eye(2), [1], f), expected);
});

test('with no cells, the callback is tried just once', () => {
  let calls = 0;
  const result = ranked(zeros([0, 3]), 1, (row) => {
    calls += 1;
    return row;
  });
  expect([result.shape, calls]).toEqual([[0, 3], 1]);
});
