import { avgp, ones, ShapeError } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someExtents, someNumbers } from '../support/arbitraries.js';
import { arithmeticDType, define, expectSame, total } from '../support/model.js';
import { refuses } from '../support/refusals.js';
import { positions } from '../support/shapes.js';

test('index-free avgp equals direct avgp', () =>
  forAll((g) => {
    const [m, n] = someExtents(g, 2, { most: 2100 });
    const x = someNumbers(g, [2 * m, 2 * n]);
    const direct = ([i, j]) =>
      total(positions([2, 2]).map(([k, l]) => x.get([2 * i + k, 2 * j + l]))) / 4;
    expectSame(avgp(x.array), define([m, n], arithmeticDType(x), direct));
  }, 250));

refuses(ShapeError, [
  [() => avgp(ones([3, 2])), 'avgp needs even sizes, but axis 0 has size 3'],
  [() => avgp(ones([0, 5])), 'avgp needs even sizes, but axis 1 has size 5'],
  [() => avgp(ones([2, 2, 2])), 'avgp needs a matrix, not shape [2, 2, 2]'],
]);
