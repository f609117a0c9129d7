import { concat, eye, ones, ShapeError } from 'leveled-arrays';
import { test } from 'vitest';
import {
  ANYTHING,
  forAll,
  integer,
  NUMBER_DTYPES,
  oneOf,
  someArray,
  someAxes,
} from '../../support/arbitraries.js';
import { define, expectSame } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

test('concat lays the second array after the first', () =>
  forAll((g) => {
    const x = someArray(g, someAxes(g, 1, { most: 2100 }));
    const axis = integer(g, 0, x.shape.length - 1);
    const [n, more] = [x.shape[axis], integer(g, 0, 3)];
    const y = someArray(g, x.shape.with(axis, more), oneOf(g, [[x.kind], ANYTHING]));
    const typedNumbers = [x, y].every(({ dtype }) => NUMBER_DTYPES.includes(dtype));
    const dtype = x.dtype === y.dtype ? x.dtype : typedNumbers ? 'float64' : 'generic';
    const source = (ix) => (ix[axis] < n ? x.get(ix) : y.get(ix.with(axis, ix[axis] - n)));
    expectSame(concat(x.array, y.array, axis), define(x.shape.with(axis, n + more), dtype, source));
  }));

refuses(ShapeError, [
  [
    () => concat(eye(2), ones([1, 2]), 1),
    'cannot concatenate shapes [2, 2] and [1, 2] along axis 1',
  ],
  [() => concat(eye(2), ones([2]), 0), 'cannot concatenate shapes [2, 2] and [2] along axis 0'],
  [() => concat(ones([2]), ones(2), 0), 'concat needs a level-2 array, not level 1'],
]);
