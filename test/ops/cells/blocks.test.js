import {
  array,
  astype,
  blocks,
  fill,
  map,
  max,
  mean,
  min,
  nest,
  ones,
  pool,
  ShapeError,
  sum,
  unblocks,
  zeros,
} from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, NUMBERS, someArray, someAxes, someExtents } from '../../support/arbitraries.js';
import { define, expectSame, total } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { times } from '../../support/shapes.js';

function someTiling(g, kinds) {
  const size = someAxes(g, 0, { least: 1, most: 140 });
  const counts = someExtents(g, size.length, { most: 2500 / times(size) });
  const x = someArray(
    g,
    size.map((n, axis) => n * counts[axis]),
    kinds,
  );
  const blockAt = (i) =>
    define(size, x.dtype, (j) => x.get(j.map((k, axis) => i[axis] * size[axis] + k)));
  return { x, size, counts, blockAt };
}

test('block i holds at j the element at i * size + j', () =>
  forAll((g) => {
    const { x, size, counts, blockAt } = someTiling(g);
    expectSame(blocks(x.array, size), define(counts, 'generic', blockAt));
  }));

test('unblocks undoes blocks, whether the blocks are views or copies', () =>
  forAll((g) => {
    const { x, size } = someTiling(g);
    const tiles = blocks(x.array, size);
    expectSame(unblocks(tiles), x);
    expectSame(unblocks(map(tiles, (tile) => astype(tile, tile.dtype))), x);
  }));

test.each([
  ['sum', sum, total],
  ['mean', mean, (values) => total(values) / values.length],
  ['min', min, (values) => Math.min(...values)],
  ['max', max, (values) => Math.max(...values)],
  ['a function of the user', (block) => [...block].at(-1), (values) => values.at(-1)],
])('pool applies %s to each block', (_, f, naive) =>
  forAll((g) => {
    const { x, size, counts, blockAt } = someTiling(g, NUMBERS);
    expectSame(
      pool(x.array, size, f),
      define(counts, 'float64', (i) => naive(blockAt(i).values)),
    );
  }, 80),
);

refuses(ShapeError, [
  [() => blocks(zeros([2, 4]), [2, 3]), 'cannot split axis 1 of size 4 into blocks of 3'],
  [() => blocks(zeros([0]), [0]), 'cannot split axis 0 of size 0 into blocks of 0'],
  [
    () => unblocks(nest(zeros([2, 3, 4]), 1)),
    'blocks of shape [3, 4] out in shape [2]: the ranks differ',
  ],
  [() => unblocks(array([ones([1]), ones([2])])), 'cannot join shapes [1] and [2]'],
  [() => unblocks(fill([2], ones(2))), 'cannot join level-1 cells into a level-2 array'],
]);
