import { astype, map, nest, unnest } from 'leveled-arrays';
import { describe, test } from 'vitest';
import { forAll, integer, LEVELS, someArray, someShape } from '../support/arbitraries.js';
import { define, expectSame } from '../support/model.js';
import { cutOf, cutsOf } from '../support/shapes.js';

describe.each(LEVELS)('at level %i, for every cut', (level) => {
  const forEveryCut = (check) =>
    forAll((g) => {
      const x = someArray(g, someShape(g, { level, most: 300 }));
      for (const cut of cutsOf(x.shape)) check(x, cut, level > 2 ? cut[0] : undefined);
    }, 40);

  test('cell i of the nest holds at j the element at the join of i and j', () =>
    forEveryCut((x, cut) => {
      const { outer, inner, join } = cutOf(x.shape, cut);
      const cell = (i) => define(inner, x.dtype, (j) => x.get(join(i, j)));
      expectSame(nest(x.array, cut), define(outer, 'generic', cell));
    }));

  test('unnest undoes nest', () =>
    forEveryCut((x, cut, axis) => expectSame(unnest(nest(x.array, cut), axis), x)));

  test('unnest also joins cells that each have a buffer of their own', () =>
    forEveryCut((x, cut, axis) => {
      const copies = map(nest(x.array, cut), (cell) => astype(cell, cell.dtype));
      expectSame(unnest(copies, axis), x);
    }));
});

test('plain k is short for [0, k]', () =>
  forAll((g) => {
    const { array, shape } = someArray(g, someShape(g, { level: integer(g, 2, 5), most: 100 }));
    for (const [axis, k] of cutsOf(shape)) {
      if (axis === 0) expectSame(nest(array, k), nest(array, [0, k]));
    }
  }, 40));
