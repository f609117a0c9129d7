import { broadcastTo, ones, ShapeError } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, oneOf, someArray, someAxes } from '../../support/arbitraries.js';
import { define, expectSame } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

test('broadcastTo repeats the array along new axes and axes of one', () =>
  forAll((g) => {
    const shape = someAxes(g);
    const added = integer(g, 0, shape.length);
    const x = someArray(
      g,
      shape.slice(added).map((n) => oneOf(g, [n, 1])),
    );
    const source = (ix) => x.get(ix.slice(added).map((i, axis) => i % x.shape[axis]));
    expectSame(broadcastTo(x.array, shape), define(shape, x.dtype, source));
  }));

refuses(ShapeError, [
  [() => broadcastTo(ones([2]), [2, 3]), 'cannot broadcast shape [2] to [2, 3]'],
  [() => broadcastTo(ones([1, 2]), [2]), 'cannot broadcast shape [1, 2] to [2]'],
  [() => broadcastTo(ones([0]), [1]), 'cannot broadcast shape [0] to [1]'],
  [() => broadcastTo(ones([1]), 3), 'cannot broadcast shape [1] to 3'],
]);
