import { at, fromOffset, indices, iota, sel } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, LEVELS, someArray, someShape } from '../support/arbitraries.js';
import { expectSame, plain } from '../support/model.js';
import { indicesOf } from '../support/shapes.js';

test.each(LEVELS)('sel and at find every element at level %i', (level) =>
  forAll((g) => {
    const x = someArray(g, someShape(g, { level, most: 600 }));
    for (const select of [sel, at]) {
      expectSame(
        indicesOf(x.shape).map((ix) => plain(select(x.array, ix))),
        x.values.map(plain),
      );
    }
  }, 60),
);

test('equal indices select equal elements, however they were made', () =>
  forAll((g) => {
    const x = someArray(g, someShape(g, { least: 1, most: 300 }));
    const offset = integer(g, 0, x.values.length - 1);
    const written = indicesOf(x.shape)[offset];
    const made = [
      fromOffset(x.shape, offset),
      [...indices(x.shape)][offset],
      sel(iota(x.shape), written),
    ];
    for (const ix of [written, ...made]) expectSame(sel(x.array, ix), x.values[offset]);
  }));
