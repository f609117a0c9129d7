import { IndexError, pick, zeros } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, someArray, someAxes } from '../../support/arbitraries.js';
import { define, expectSame } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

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

refuses(IndexError, [
  [() => pick(zeros([2, 3]), 1, 3), 'index 3 is out of bounds for axis 1 of size 3'],
  [() => pick(zeros([2, 3]), 0, -1), 'index -1 is out of bounds for axis 0 of size 2'],
  [() => pick(zeros([2, 3]), 0), 'index undefined for axis 0 is not an integer'],
]);
