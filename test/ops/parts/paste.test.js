import { array, paste, ShapeError, zeros, astype } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someArray, someCounts, someShape } from '../../support/arbitraries.js';
import { define, expectSame, Model } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { respell, spellIndex } from '../../support/shapes.js';

test('paste replaces a slice, in a copy', () =>
  forAll((g) => {
    const x = someArray(g, someShape(g, { most: 600 }));
    const size = someCounts(g, x.extents);
    const begin = someCounts(
      g,
      x.extents.map((n, axis) => n - size[axis]),
    );
    const part = someArray(g, respell(x.shape, size), [x.kind]);
    const expected = define(x.shape, x.dtype, (ix) => {
      const within = ix.map((i, axis) => i - begin[axis]);
      return within.every((i, axis) => i >= 0 && i < size[axis]) ? part.get(within) : x.get(ix);
    });
    expectSame(paste(x.array, spellIndex(x.shape, begin), part.array), expected);
    expectSame(x.array, x);
  }));

test('the dtype holds the elements of both', () => {
  const bytes = astype(array([1, 2]), 'uint8');
  expectSame(paste(bytes, [1], array([-0.5])), new Model([2], 'float64', [1, -0.5]));
  expectSame(paste(bytes, [0], array(['a'])), new Model([2], 'generic', ['a', 2]));
});

refuses(ShapeError, [
  [() => paste(zeros(3), 4, zeros(0)), 'cannot paste 0 starting at 4 into axis 0 of size 3'],
  [() => paste(zeros(3), -1, zeros(1)), 'size -1 is not a natural number'],
  [() => paste(zeros([[2, 2]]), [[0, 0]], zeros([[1], [1]])), 'their axes differ'],
]);

refuses(TypeError, [[() => paste(zeros(3), 0, 1), 'paste needs an array, not 1']]);
