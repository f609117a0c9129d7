import { reverse } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, someArray, someAxes } from '../../support/arbitraries.js';
import { define, expectSame } from '../../support/model.js';

test('reverse counts one axis from its end', () =>
  forAll((g) => {
    const x = someArray(g, someAxes(g, 1));
    const axis = integer(g, 0, x.shape.length - 1);
    const mirrored = (ix) => x.get(ix.with(axis, x.shape[axis] - 1 - ix[axis]));
    expectSame(reverse(x.array, axis), define(x.shape, x.dtype, mirrored));
  }));
