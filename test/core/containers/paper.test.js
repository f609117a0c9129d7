import { array, dimAdd, equals, fin, toNested, vector, zeros } from 'leveled-arrays';
import {
  A,
  diamond,
  fromAr,
  list,
  lookup,
  positions,
  tabulate,
  toAr,
  tree,
  unit,
} from 'leveled-arrays/containers';
import { describe, expect, test } from 'vitest';

describe('the containers of the paper', () => {
  test('a list is a length and a function from Fin', () => {
    const xs = tabulate(list, 3, (i) => 'abc'[i]);
    expect([xs.shape, xs.size, [...xs], lookup(xs, 1)]).toEqual([3, 3, ['a', 'b', 'c'], 'b']);
  });

  test('the positions of a tree are the paths to its nodes', () => {
    const shape = [
      [null, [null, null]],
      [null, null],
    ];
    expect([...positions(tree, shape)]).toEqual(['', 'L', 'LR', 'R']);
    expect([...positions(tree, null)]).toEqual([]);
    expect(
      lookup(
        tabulate(tree, shape, (path) => path.length),
        'LR',
      ),
    ).toBe(2);
  });

  test('list ⋄ list has scalars and empty arrays', () => {
    const arrays = diamond(list, list);
    expect([...positions(arrays, { shape: 0, extents: [] })]).toEqual([[]]);
    expect([...positions(arrays, { shape: 2, extents: [3, 0] })]).toEqual([]);
  });

  test('the ragged shape (3)(4 5) has the 60 positions of a 3 × 4 × 5 array', () => {
    const ragged = positions(diamond(list, diamond(list, list)), {
      shape: 2,
      extents: [
        { shape: 1, extents: [3] },
        { shape: 2, extents: [4, 5] },
      ],
    });
    expect(ragged.size).toBe(60);
    expect([...ragged].at(-1)).toEqual([[2], [3, 4]]);
    expect([...ragged].map((p) => p.flat())).toEqual([
      ...positions(diamond(list, list), { shape: 3, extents: [3, 4, 5] }),
    ]);
  });

  test('A(0) is unit, and A(l + 1) is A(l) ⋄ list', () => {
    expect(A(0)).toBe(unit);
    const { shape } = fromAr(zeros([2, 3]));
    expect([...positions(diamond(A(1), list), shape)]).toEqual([...positions(A(2), shape)]);
  });

  test('cons on ⟦A 1⟧', () => {
    const cons = (x, v) => {
      const [n] = v.shape.extents;
      return tabulate(A(1), { shape: null, extents: [dimAdd(n, 1)] }, ([i]) =>
        i === 0 ? x : lookup(v, [fin(n, i - 1)]),
      );
    };
    expect(toNested(toAr(cons(0, fromAr(vector([1, 2])))))).toEqual([0, 1, 2]);
  });

  test('the two conversions', () => {
    const mat = array([
      [0, 0],
      [0, 42],
    ]);
    const shape = { shape: { shape: null, extents: [2] }, extents: [2, 2] };
    expect([fromAr(mat).shape, lookup(fromAr(mat), [1, 1])]).toEqual([shape, 42]);
    expect(equals(toAr(tabulate(A(2), shape, ([i, j]) => 42 * i * j)), mat)).toBe(true);
  });
});
