// The array examples of Artjoms Šinkarovs, "Multi-dimensional Arrays with Levels" (MSFP 2020).

import {
  array,
  avgp,
  cons,
  cuts,
  imap,
  map,
  matmul,
  nest,
  plus,
  prod,
  rankedCut,
  reshape,
  scalar,
  sel,
  shaped,
  toNested,
  vector,
  zeros,
} from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import {
  forAll,
  LEVELS,
  someArray,
  someExtents,
  someNumbers,
  someShape,
} from './support/arbitraries.js';
import { run } from './examples/run.js';
import { expectSame, Model } from './support/model.js';

// The paper's definitions, as a user writes them with `forall`.
const defined = await run('paper');

describe('the first arrays', () => {
  test('sca is the scalar 42', () => {
    const sca = imap(null, () => 42);
    expect([sca.level, sca.shape, sel(sca, null)]).toEqual([0, null, 42]);
  });

  test('vec has 42 at index 0 of 5', () => {
    const vec = imap(5, (i) => (i === 0 ? 42 : 0));
    expect([vec.level, vec.shape, toNested(vec)]).toEqual([1, 5, [42, 0, 0, 0, 0]]);
  });

  test('mat has 42 at index [1, 1]', () => {
    const mat = imap([2, 2], ([i, j]) => (i === 1 && j === 1 ? 42 : 0));
    expect([mat.level, mat.shape, ...toNested(mat)]).toEqual([2, [2, 2], [0, 0], [0, 42]]);
  });
});

test('the shape of a level l + 1 array is a level-l array of naturals', () => {
  const shapes = [
    scalar(5),
    vector([2, 3]),
    array([
      [1, 2],
      [3, 2],
    ]),
  ].map((s) => shaped(s.shape, [...s]));
  expect(shapes).toEqual([
    5,
    [2, 3],
    [
      [1, 2],
      [3, 2],
    ],
  ]);
  expect(shapes.map((shape) => zeros(shape).level)).toEqual([1, 2, 3]);
  expect([null, ...shapes].map((shape) => prod(shape))).toEqual([1, 5, 6, 12]);
});

test('cons makes a vector one longer', () => {
  expectSame(cons(1, vector([2, 3])), new Model(3, 'float64', [1, 2, 3]));
  forAll((g) => {
    const v = someArray(g, someExtents(g, 1, { most: 20 })[0], ['float64']).array;
    expectSame(defined.cons(7, v), cons(7, v));
  }, 20);
});

test.each(LEVELS)('plus is its definition by imap at level %i', (level) =>
  forAll((g) => {
    const shape = someShape(g, { level, most: 100 });
    const [a, b] = [0, 1].map(() => someArray(g, shape, ['float64']).array);
    expectSame(
      plus(a, b),
      imap(shape, (iv) => sel(a, iv) + sel(b, iv)),
    );
  }, 20),
);

test('matmul is its definition by imap and sum', () => {
  const a = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const b = array([
    [7, 8],
    [9, 10],
    [11, 12],
  ]);
  expect([...defined.matmul(a, b)]).toEqual([58, 64, 139, 154]);
  expectSame(matmul(a, b), defined.matmul(a, b));
  expectSame(defined.matmul(zeros([2, 0]), zeros([0, 3])), zeros([2, 3]));
});

describe('cuts', () => {
  test('a scalar nests in one way', () => {
    expect(cuts(null)).toEqual([null]);
    expect(sel(sel(nest(scalar(42), null), null), null)).toBe(42);
  });

  test('[1, 2, 3] nests as [[1, 2, 3]] or as [[1], [2], [3]]', () => {
    const nested = cuts(3).map((cut) => toNested(map(nest(vector([1, 2, 3]), cut), toNested)));
    expect(nested).toEqual([[[1, 2, 3]], [[1], [2], [3]]]);
  });

  test('[m, n, k] is cut at 1 into [m] and [n, k], and at 0 into [] and itself', () => {
    expect(rankedCut([4, 5, 6], [0, 1])).toEqual([[4], [5, 6]]);
    expect(rankedCut([4, 5, 6], [0, 0])).toEqual([[], [4, 5, 6]]);
  });

  test('[[m, 2], [n, 2]] is cut at [1, 1] into its columns', () => {
    const [outer, inner] = rankedCut(
      [
        [4, 2],
        [5, 2],
      ],
      [1, 1],
    );
    expect(outer).toEqual([[4], [5]]);
    expect(inner).toEqual([[2], [2]]);
  });
});

describe('average pooling', () => {
  const a = array([
    [1, 2, 5, 6],
    [3, 4, 7, 8],
  ]);
  const pooled = new Model([1, 2], 'float64', [(1 + 2 + 3 + 4) / 4, (5 + 6 + 7 + 8) / 4]);
  const tiles = (nested) => Array.from(nested, (tile) => [...tile]);

  test('avgp averages each 2 by 2 block', () => expectSame(avgp(a), pooled));

  test('the direct form gives the same', () => expectSame(defined.avgpDirect(a), pooled));

  test('the index-free form gives the same', () => expectSame(defined.avgp(a), pooled));

  test('the two forms agree for all m and n', () =>
    forAll((g) => {
      const [m, n] = someExtents(g, 2, { most: 200 });
      const x = someNumbers(g, [2 * m, 2 * n]).array;
      expectSame(defined.avgp(x), defined.avgpDirect(x));
    }));

  test('the shape [m, n, 2, 2] gives the wrong tiling', () => {
    expect(tiles(nest(reshape(a, [1, 2, 2, 2]), 2))).toEqual([
      [1, 2, 5, 6],
      [3, 4, 7, 8],
    ]);
  });

  test('no level-2 cut of [m, 2, n, 2] gives the right one', () => {
    const b = reshape(a, [1, 2, 2, 2]);
    const firstTiles = cuts(b.shape).map((cut) => tiles(nest(b, cut))[0].join(''));
    expect(firstTiles).toEqual(['12563478', '12563478', '1256', '12', '1']);
  });

  test('the level-3 shape [[m, 2], [n, 2]] does', () => {
    expect(
      tiles(
        nest(
          reshape(a, [
            [1, 2],
            [2, 2],
          ]),
          [1, 1],
        ),
      ),
    ).toEqual([
      [1, 2, 3, 4],
      [5, 6, 7, 8],
    ]);
  });
});
