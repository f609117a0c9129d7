import { reshape, ShapeError, zeros } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, someArray, someShape } from '../support/arbitraries.js';
import { expectSame, Model } from '../support/model.js';
import { refuses } from '../support/refusals.js';
import { extentsOf, respell } from '../support/shapes.js';

/** A shape of the same size, at any level: the prime factors are dealt out among new extents. */
function someShapeOfSize(g, size) {
  const outline = someShape(g, { least: 1 });
  const extents = extentsOf(outline).map(() => 1);
  if (extents.length === 0) return size === 1 ? outline : size;
  if (size === 0) extents[integer(g, 0, extents.length - 1)] = 0;
  for (let factor = 2; size > 1; factor++) {
    for (; size % factor === 0; size /= factor)
      extents[integer(g, 0, extents.length - 1)] *= factor;
  }
  return respell(outline, extents);
}

test('reshape keeps the order and the dtype, between any levels', () =>
  forAll((g) => {
    const x = someArray(g);
    const shape = someShapeOfSize(g, x.values.length);
    const there = reshape(x.array, shape);
    expectSame(there, new Model(shape, x.dtype, x.values));
    expectSame(reshape(there, x.shape), x);
  }, 400));

refuses(ShapeError, [
  [() => reshape(zeros([2, 3]), [4, 2]), 'cannot reshape 6 elements into 8'],
  [
    () =>
      reshape(zeros([2, 3]), [
        [1, 2],
        [2, 1],
      ]),
    'cannot reshape 6 elements into 4',
  ],
  [() => reshape(zeros(0), null), 'cannot reshape 0 elements into 1'],
  [() => reshape(zeros(6), [-1, 2]), 'size -1 is not a natural number'],
]);
