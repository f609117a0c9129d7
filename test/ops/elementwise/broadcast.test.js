import { broadcast, ShapeError, toStrided, zeros } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, someArray, someAxes } from '../../support/arbitraries.js';
import { define, expectSame } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

test('each axis that is missing or of size 1 is repeated', () =>
  forAll((g) => {
    const common = someAxes(g, 0, { most: 500 });
    const missing = integer(g, 0, common.length);
    // On each axis, at most one of the two has size 1.
    const short = common.map((_, axis) => integer(g, axis < missing ? 1 : 0, 2));
    const shapes = [0, 1].map((k) => common.map((n, axis) => (short[axis] === k ? 1 : n)));
    const pair = [someArray(g, shapes[0]), someArray(g, shapes[1].slice(missing))];
    if (integer(g, 0, 1)) pair.reverse();
    broadcast(pair[0].array, pair[1].array).forEach((result, k) => {
      const { shape, dtype } = pair[k];
      const own = (ix) => shape.map((n, axis) => ix.at(axis - shape.length) % n);
      expectSame(
        result,
        define(common, dtype, (ix) => pair[k].get(own(ix))),
      );
    });
  }, 100));

test('nothing is copied', () => {
  const [column] = broadcast(zeros([40_000, 1]), zeros([40_000]));
  expect(toStrided(column).data.length).toBe(40_000);
});

refuses(ShapeError, [
  [() => broadcast(zeros([0]), zeros([2])), 'sizes 0 and 2 differ, and neither is 1'],
  [() => broadcast(zeros([1e5, 1]), zeros([1e5])), 'shape [100000, 100000] exceeds the limit'],
]);
