import { astype, blocks, map, max, mean, min, pool, sum, unblocks } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, NUMBERS, someArray, someAxes, someExtents } from '../support/arbitraries.js';
import { define, expectSame, total } from '../support/model.js';
import { times } from '../support/shapes.js';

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
