import { eye, ones, ShapeError, stack } from 'leveled-arrays';
import { test } from 'vitest';
import {
  ANYTHING,
  forAll,
  integer,
  oneOf,
  someArray,
  someAxes,
} from '../../support/arbitraries.js';
import { define, expectSame } from '../../support/model.js';
import { refuses, withHole } from '../../support/refusals.js';
import { upTo } from '../../support/shapes.js';

test('stack numbers its arrays along a new first axis', () =>
  forAll((g) => {
    const shape = someAxes(g, 0, { most: 1100 });
    const kinds = [oneOf(g, ANYTHING)];
    const parts = upTo(integer(g, 1, 4)).map(() => someArray(g, shape, kinds));
    expectSame(
      stack(parts.map(({ array }) => array)),
      define([parts.length, ...shape], parts[0].dtype, ([k, ...ix]) => parts[k].get(ix)),
    );
  }));

test('the new axis may stand anywhere, counted from either end', () =>
  forAll((g) => {
    const shape = someAxes(g, 0, { most: 600 });
    const kinds = [oneOf(g, ANYTHING)];
    const parts = upTo(integer(g, 1, 3)).map(() => someArray(g, shape, kinds));
    const axis = integer(g, 0, shape.length);
    expectSame(
      stack(
        parts.map(({ array }) => array),
        { axis: oneOf(g, [axis, axis - shape.length - 1]) },
      ),
      define(shape.toSpliced(axis, 0, parts.length), parts[0].dtype, (ix) =>
        parts[ix[axis]].get(ix.toSpliced(axis, 1)),
      ),
    );
  }));

refuses(ShapeError, [
  [() => stack([eye(2)], { axis: -4 }), 'axis -4 is out of range for rank 3'],
  [() => stack([eye(2)], { axis: null }), 'axis null is not an integer'],
  [() => stack([]), 'stack needs at least one array'],
  [() => stack([ones([3]), ones([4])]), 'cannot stack shapes [3] and [4]'],
  [() => stack([ones(3)]), 'stack needs a level-2 array, not level 1'],
]);

refuses(TypeError, [
  [() => stack(eye(2), eye(2)), 'stack needs a list of arrays, not an array of shape [2, 2]'],
  [() => stack(withHole([eye(2), eye(2)], 1)), 'stack needs an array, not undefined'],
]);
