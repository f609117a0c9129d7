// The programs of the release's manual.

import {
  type AnyAr,
  type Ar,
  type Shape,
  type Fin,
  fin,
  range,
  imap,
  imapLike,
  sel,
  shaped,
  array,
  vector,
  ones,
  zeros,
  fromFlat,
  toNested,
  astype,
  type Dim,
  type DimAdd,
  type DimMul,
  dim,
  dimDiv,
  dimMul,
  erase,
  expectShape,
  reshape,
  nest,
  ranked,
  cons,
  concat,
  map,
  equals,
  add,
  mean,
  sum,
  avgp,
} from 'leveled-arrays';
import {
  type Con,
  list,
  tree,
  container,
  type Positions,
  positions,
  diamond,
  lookup,
  tabulate,
  A,
  fromAr,
  toAr,
} from 'leveled-arrays/containers';
import { deepStrictEqual as same } from 'node:assert';

{
  const image = array([
    [1, 2, 5, 6],
    [3, 4, 7, 8],
  ]);
  image satisfies Ar<2, number, [2, 4]>;
  const small = avgp(image);
  small satisfies Ar<2, number, [1, 2]>;
  same(sel(small, [0, 1]), 6.5);
}

{
  const image = expectShape(ones([480, 640]), ['2*m', '2*n']);
  const m = dimDiv(image.shape[0], 2);
  m satisfies Dim<'m'>;
  const n = dimDiv(image.shape[1], 2);
  const tiles = nest(
    reshape(image, [
      [m, 2],
      [n, 2],
    ]),
    [1, 1],
  );
  same(reshape(map(tiles, mean), [m, n]).shape, [240, 320]);
}

{
  same(shaped([2, 2], [3, 2, 4, 2]), [
    [3, 2],
    [4, 2],
  ]);
  const four = zeros({
    shape: [
      [1, 2],
      [2, 1],
    ],
    extents: [2, 3, 4, 5],
  });
  same(four.level, 4);
  same(sel(four, [1, 2, 3, 4]), 0);
}

{
  const v = vector([10, 20, 40]);
  same([...imap(3, (i) => sel(v, fin(3, (i + 1) % 3)))], [20, 40, 10]);
}

{
  const bytes = fromFlat(2, new Uint8Array([200, 100]));
  same([...add(bytes, bytes)], [400, 200]);
  const labels = fromFlat(2, new BigInt64Array([1n, 2n]));
  same(sum(astype(labels, 'float64')), 3);
}

{
  same(ranked(zeros([0, 3]), 1, (row) => concat(row, row, 0)).shape, [0, 6]);
}

{
  const a = array([
    [1, 2],
    [3, 4],
  ]);
  const text = JSON.stringify(a);
  same(text, '{"shape":[2,2],"data":[1,2,3,4]}');

  const stored: { shape: number[]; data: number[] } = JSON.parse(text);
  same(equals(expectShape(fromFlat(stored.shape, stored.data), [2, 2]), a), true);
}

{
  const loaded: AnyAr<number> = zeros([2, 5, 768]);
  const tokens = expectShape(loaded, ['batch', 'time', 768]);
  const [batch, time] = tokens.shape;
  const heads = reshape(tokens, [dimMul(time, batch), 12, 64]);
  heads satisfies Ar<2, number, [Dim<'batch*time'>, 12, 64]>;

  const width = dim('width', heads.size);
  width satisfies Dim<'width'>;
}

{
  const n = dim('n', 2);
  same(sel(cons(7, zeros(n)), 0), 7);
}

{
  function flip<M extends number, N extends number>(
    a: Ar<2, number, [M, N]>,
  ): Ar<2, number, [N, M]> {
    const [m, n] = a.shape;
    return imap([n, m], ([j, i]) => sel(a, [i, j]));
  }

  function plus<L extends number, S extends Shape>(a: Ar<L, number, S>, b: Ar<L, number, S>) {
    return imapLike(a, (ix) => sel(a, ix) + sel(b, ix));
  }

  const both = plus(flip(ones([2, 3])), ones([3, 2]));
  both satisfies Ar<2, number, [3, 2]>;
}

{
  same(expectShape(zeros([2, 6]), ['b', 'b*t']).shape, [2, 6]);
}

{
  function stuck<M extends number, N extends number>(
    a: Ar<2, number, [M, N]>,
    v: Ar<1, number, N>,
  ) {
    const [m, n] = a.shape;
    const longer = cons(0, v);
    longer satisfies Ar<1, number, DimAdd<N, 1>>;
    return reshape(erase(a), [n, m]);
  }
  same(stuck(zeros([2, 3]), zeros(3)).shape, [3, 2]);
}

{
  function alike<L extends number, S extends Shape>(a: Ar<L, number, S>) {
    return add(
      a,
      imapLike(a, () => 0),
    );
  }
  same(alike(zeros([2, 3])).shape, [2, 3]);
}

{
  const v = vector([10, 20]);
  const either = v.size > 1 ? 1 : 0;
  same(sel(v, fin(2, either)), 20);
  const huge: DimMul<94906267, 94906267> = 0;
  huge satisfies number;
}

{
  const v = vector([1, 2, 3]);
  same(
    [...nest(v, 0)].map((cell) => toNested(cell)),
    [[1, 2, 3]],
  );
  same(
    [...nest(v, 1)].map((cell) => toNested(cell)),
    [[1], [2], [3]],
  );
}

{
  const three = positions(list, 3);
  three satisfies Positions<Fin<3>, 3>;
  same([...three], [0, 1, 2]);

  const depths = tabulate(tree, [[null, [null, null]], null], (path) => path.length);
  same(lookup(depths, 'LR'), 2);
}

{
  const { shape } = fromAr(
    array([
      [1, 2, 3],
      [4, 5, 6],
    ]),
  );
  same(shape, { shape: { shape: null, extents: [2] }, extents: [2, 3] });
  const a = toAr(tabulate(A(2), shape, ([i, j]) => i * j));
  a satisfies Ar<2, number, [2, 3]>;
  same(toNested(a), [
    [0, 0, 0],
    [0, 1, 2],
  ]);
}

{
  const ragged = diamond(list, diamond(list, list));
  const shape = {
    shape: 2,
    extents: [
      { shape: 1, extents: [3] },
      { shape: 2, extents: [4, 5] },
    ],
  } as const;
  const all = positions(ragged, shape);
  all satisfies Positions<[[Fin<3>], [Fin<4>, Fin<5>]], 60>;
  same([...all].length, 60);
}

{
  type Cell<N> = { row: Fin<N>; column: Fin<N> };
  interface Square extends Con<number> {
    Po: Cell<this['s']>;
  }
  const square = container<Square>({
    name: 'square',
    isShape: (s) => typeof s === 'number' && Number.isInteger(s) && s >= 0,
    *positions(n) {
      for (const row of range(n)) for (const column of range(n)) yield { row, column };
    },
  });

  const t = tabulate(
    diamond(list, square),
    { shape: 2, extents: [2, 3] },
    ([p, q]) => p.row + q.row,
  );
  same(
    lookup(t, [
      { row: 1, column: 0 },
      { row: 2, column: 2 },
    ]),
    3,
  );
}
