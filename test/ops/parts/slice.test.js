import { drop, ShapeError, slice, take, zeros } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, oneOf, someArray, someCounts } from '../../support/arbitraries.js';
import { define, expectSame, shifted } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { respell, spellIndex } from '../../support/shapes.js';

const part = (x, begin, size) =>
  define(respell(x.shape, size), x.dtype, (ix) => x.get(shifted(ix, begin)));

const rest = (x, begin) => x.extents.map((n, axis) => n - begin[axis]);

test('take keeps the first elements along each axis', () =>
  forAll((g) => {
    const x = someArray(g);
    const size = someCounts(g, x.extents);
    expectSame(
      take(x.array, spellIndex(x.shape, size)),
      part(
        x,
        size.map(() => 0),
        size,
      ),
    );
  }));

test('drop keeps the others', () =>
  forAll((g) => {
    const x = someArray(g);
    const count = someCounts(g, x.extents);
    expectSame(drop(x.array, spellIndex(x.shape, count)), part(x, count, rest(x, count)));
  }));

test('slice keeps `size` elements from `begin`', () =>
  forAll((g) => {
    const x = someArray(g);
    const size = someCounts(g, x.extents);
    const begin = someCounts(g, rest(x, size));
    expectSame(
      slice(x.array, spellIndex(x.shape, begin), spellIndex(x.shape, size)),
      part(x, begin, size),
    );
  }));

test('with a step, it keeps the elements that far apart', () =>
  forAll((g) => {
    const x = someArray(g);
    const begin = someCounts(g, x.extents);
    const step = x.extents.map(() => oneOf(g, [1, 2, 2, 3, 2 ** 40]));
    const most = rest(x, begin).map((n, axis) => Math.ceil(n / step[axis]));
    const size = oneOf(g, [most, someCounts(g, most)]);
    const spelled = (list) => spellIndex(x.shape, list);
    expectSame(
      slice(x.array, spelled(begin), spelled(size), { step: spelled(step) }),
      define(respell(x.shape, size), x.dtype, (ix) =>
        x.get(ix.map((i, axis) => begin[axis] + i * step[axis])),
      ),
    );
  }));

refuses(ShapeError, [
  [
    () => slice(zeros(4), 0, 3, { step: 2 }),
    'cannot slice 3 starting at 0 in steps of 2 from axis 0 of size 4',
  ],
  [() => slice(zeros(3), 4, 0, { step: 2 }), 'cannot slice 0 starting at 4 in steps of 2'],
  [() => slice(zeros(3), 0, 1, { step: 0 }), 'step 0 is not a positive integer'],
  [() => slice(zeros([3]), [0], [1], { step: ['2'] }), "step '2' is not a positive integer"],
  [() => take(zeros([[2, 3]]), [[2, 4]]), 'cannot take 4 from axis 1 of size 3'],
  [() => drop(zeros(0), 1), 'cannot drop 1 from axis 0 of size 0'],
  [() => slice(zeros(3), 4, 0), 'cannot slice 0 starting at 4 from axis 0 of size 3'],
]);
