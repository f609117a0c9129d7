import { drop, slice, take } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someArray, someCounts } from '../support/arbitraries.js';
import { define, expectSame, shifted } from '../support/model.js';
import { respell, spellIndex } from '../support/shapes.js';

const part = (x, begin, size) =>
  define(respell(x.shape, size), x.dtype, (ix) => x.get(shifted(ix, begin)));

const rest = (x, begin) => x.extents.map((n, axis) => n - begin[axis]);

test('take keeps the first elements along each axis', () =>
  forAll((g) => {
    const x = someArray(g);
    const size = someCounts(g, x.extents);
    expectSame(
      take(x.array, spellIndex(x.shape, size)),
      part(
        x,
        size.map(() => 0),
        size,
      ),
    );
  }));

test('drop keeps the others', () =>
  forAll((g) => {
    const x = someArray(g);
    const count = someCounts(g, x.extents);
    expectSame(drop(x.array, spellIndex(x.shape, count)), part(x, count, rest(x, count)));
  }));

test('slice keeps `size` elements from `begin`', () =>
  forAll((g) => {
    const x = someArray(g);
    const size = someCounts(g, x.extents);
    const begin = someCounts(g, rest(x, size));
    expectSame(
      slice(x.array, spellIndex(x.shape, begin), spellIndex(x.shape, size)),
      part(x, begin, size),
    );
  }));
