import { array, scalar, ShapeError, vector } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, someArray, someAxes } from '../../support/arbitraries.js';
import { expectSame, inferred, Model } from '../../support/model.js';
import { refuses, withHole } from '../../support/refusals.js';
import { fold } from '../../support/shapes.js';

test.each([42, 'text', null, 7n])('scalar holds %o', (x) =>
  expectSame(scalar(x), inferred(null, [x])),
);

test('vector and scalar take lists as elements', () => {
  expectSame(vector([[1], [2, 3]]), new Model(2, 'generic', [[1], [2, 3]]));
  expectSame(scalar([1, 2]), new Model(null, 'generic', [[1, 2]]));
});

test('vector takes a list, or a typed array whose dtype it keeps', () => {
  expectSame(vector([1, 2]), new Model(2, 'float64', [1, 2]));
  expectSame(vector([1, 'b']), new Model(2, 'generic', [1, 'b']));
  expectSame(vector(Int16Array.of(1, 2)), new Model(2, 'int16', [1, 2]));
  expectSame(vector([]), new Model(0, 'float64', []));
});

test('array reads the shape of nested lists', () =>
  forAll((g) => {
    const x = someArray(g, someAxes(g, 1, { least: 1 }), ['float64', 'text']);
    expectSame(array(fold(x.shape, x.values)), x);
  }));

test('an empty list ends the shape', () => {
  expect([array([]).shape, array([[], []]).shape]).toEqual([[0], [2, 0]]);
});

refuses(ShapeError, [
  [() => array([[1, 2], [3]]), 'ragged nesting: a row of shape [1] follows one of shape [2]'],
  [() => array([[], [1]]), 'a row of shape [1] follows one of shape [0]'],
  [() => array([1, [2]]), 'a row of shape [1] follows one of shape []'],
  [() => array(withHole([[1], [2]], 1)), 'a row of shape [] follows one of shape [1]'],
  [
    () =>
      array([
        [[1], [2]],
        [[3], [4, 5]],
      ]),
    'a row of shape [2] follows one of shape [1]',
  ],
]);

refuses(TypeError, [
  [() => array(5), 'array needs nested lists, not 5'],
  [() => vector(1, 2), 'vector needs a list or a typed array, not 1'],
]);
