import { stack } from 'leveled-arrays';
import { test } from 'vitest';
import { ANYTHING, forAll, integer, oneOf, someArray, someAxes } from '../support/arbitraries.js';
import { define, expectSame } from '../support/model.js';
import { upTo } from '../support/shapes.js';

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
