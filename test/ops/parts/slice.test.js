import { drop, ShapeError, slice, take, zeros } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someArray, someCounts } from '../../support/arbitraries.js';
import { define, expectSame, shifted } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { respell, spellIndex } from '../../support/shapes.js';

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

refuses(ShapeError, [
  [() => take(zeros([[2, 3]]), [[2, 4]]), 'cannot take 4 from axis 1 of size 3'],
  [() => drop(zeros(0), 1), 'cannot drop 1 from axis 0 of size 0'],
  [() => slice(zeros(3), 4, 0), 'cannot slice 0 starting at 4 from axis 0 of size 3'],
]);
