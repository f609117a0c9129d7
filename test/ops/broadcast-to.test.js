import { broadcastTo } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, oneOf, someArray, someAxes } from '../support/arbitraries.js';
import { define, expectSame } from '../support/model.js';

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
