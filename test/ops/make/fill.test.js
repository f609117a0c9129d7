import { eye, fill, iota, ones, ShapeError, zeros } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someShape } from '../../support/arbitraries.js';
import { define, expectSame, inferred } from '../../support/model.js';
import { expectRefusal, NOT_INTEGERS } from '../../support/refusals.js';
import { indicesOf } from '../../support/shapes.js';

test('fill, zeros and ones have one value everywhere', () =>
  forAll((g) => {
    const shape = someShape(g);
    expectSame(
      zeros(shape),
      define(shape, 'float64', () => 0),
    );
    expectSame(
      ones(shape),
      define(shape, 'float64', () => 1),
    );
    expectSame(
      fill(shape, -0),
      define(shape, 'float64', () => -0),
    );
    expectSame(
      fill(shape, 'x'),
      define(shape, 'generic', () => 'x'),
    );
  }, 80));

test('iota holds its own indices', () =>
  forAll((g) => {
    const shape = someShape(g);
    expectSame(iota(shape), inferred(shape, indicesOf(shape)));
  }));

test.each([0, 1, 2, 17])('eye(%i) has ones on its diagonal', (n) =>
  expectSame(
    eye(n),
    define([n, n], 'float64', ([i, j]) => (i === j ? 1 : 0)),
  ),
);

test.each([[-1, '-1'], ...NOT_INTEGERS])('eye refuses %o', (n, text) =>
  expectRefusal(() => eye(n), ShapeError, `size ${text} is not a natural number`),
);
