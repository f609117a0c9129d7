import { pick } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, someArray, someAxes } from '../support/arbitraries.js';
import { define, expectSame } from '../support/model.js';

test('pick fixes the index on one axis and removes that axis', () =>
  forAll((g) => {
    const others = someAxes(g, 0, { most: 1100 });
    const axis = integer(g, 0, others.length);
    const x = someArray(g, others.toSpliced(axis, 0, integer(g, 1, 4)));
    const i = integer(g, 0, x.shape[axis] - 1);
    expectSame(
      pick(x.array, axis, i),
      define(others, x.dtype, (ix) => x.get(ix.toSpliced(axis, 0, i))),
    );
  }));
