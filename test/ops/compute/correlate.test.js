import { correlate, eye, ones, ShapeError } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, oneOf, someAxes, someExtents, someNumbers } from '../../support/arbitraries.js';
import { arithmeticDType, define, expectSame, shifted, total } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { positions, times } from '../../support/shapes.js';

test('correlate gives the weighted sum of each window', () =>
  forAll((g) => {
    const size = oneOf(g, [[3, 3], someAxes(g, 0, { most: 40 }), someAxes(g, 0, { most: 300 })]);
    const places = someExtents(g, size.length, { least: 1, most: 10_000 / (times(size) + 10) });
    const x = someNumbers(
      g,
      size.map((n, axis) => n + places[axis] - 1),
    );
    const kernel = someNumbers(g, size);
    const weights = positions(size);
    const weighted = (i) => total(weights.map((j) => x.get(shifted(i, j)) * kernel.get(j)));
    expectSame(
      correlate(x.array, kernel.array),
      define(places, arithmeticDType(x, kernel), weighted),
    );
  }, 250));

refuses(ShapeError, [
  [() => correlate(eye(3), ones([2])), 'cannot correlate shapes [3, 3] and [2]: the ranks differ'],
  [() => correlate(ones([3]), ones(2)), 'correlate needs a level-2 array, not level 1'],
]);
