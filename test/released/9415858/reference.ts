// Every export, used as the release's API reference showed it.

import {
  type AnyAr,
  type Ar,
  type LevelOf,
  type Prod,
  type Shape,
  type Shaped,
  type DType,
  IndexError,
  ShapeError,
  type Fin,
  fin,
  isFin,
  range,
  type Ix,
  imap,
  imapLike,
  at,
  sel,
  fromOffset,
  indices,
  prod,
  shaped,
  toOffset,
  array,
  scalar,
  vector,
  eye,
  fill,
  iota,
  ones,
  zeros,
  fromFlat,
  toFlat,
  toNested,
  fromStrided,
  toStrided,
  astype,
  type Dim,
  type DimAdd,
  type DimDiv,
  type DimMul,
  type DimSub,
  dim,
  dimAdd,
  dimDiv,
  dimMul,
  dimSub,
  erase,
  expectShape,
  hasShape,
  reshape,
  embed,
  type Cut,
  cuts,
  rankedCut,
  nest,
  unnest,
  ranked,
  along,
  blocks,
  pool,
  unblocks,
  windows,
  drop,
  slice,
  take,
  pick,
  transpose,
  reverse,
  broadcastTo,
  pad,
  cons,
  concat,
  stack,
  update,
  map,
  zipWith,
  reduce,
  equals,
  allClose,
  add,
  div,
  mul,
  plus,
  sub,
  max,
  mean,
  min,
  product,
  sum,
  argmax,
  argmin,
  dot,
  matmul,
  correlate,
  avgp,
} from 'leveled-arrays';
import {
  type Con,
  type Po,
  type Sh,
  type List,
  list,
  type Unit,
  unit,
  type Tree,
  tree,
  type TreeShape,
  container,
  type Positions,
  positions,
  type Compose,
  compose,
  type Diamond,
  diamond,
  type Coproduct,
  coproduct,
  type Tensor,
  tensor,
  type Ext,
  lookup,
  tabulate,
  tabulateLike,
  type TC,
  A,
  fromAr,
  toAr,
} from 'leveled-arrays/containers';
import { deepStrictEqual as same } from 'node:assert';

// AnyAr
{
  const all: AnyAr<number>[] = [scalar(1), vector([1, 2]), eye(3)];
  same(all.map(sum), [1, 3, 3]);
}

// Ar
{
  const a: Ar<2, number, [2, 3]> = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  same([a.level, a.shape, a.size, a.dtype], [2, [2, 3], 6, 'float64']);
  same([...a], [1, 2, 3, 4, 5, 6]);
}

// LevelOf
{
  const level: LevelOf<[[2, 2], [3, 2]]> = 3;
  same(
    zeros([
      [2, 2],
      [3, 2],
    ]).level === level,
    true,
  );
}

// Prod
{
  const pixels: Prod<[1080, 1920, 3]> = 6220800;
  same(prod([1080, 1920, 3]) === pixels, true);
}

// Shape
{
  const length: Shape<1> = 5;
  const matrix: Shape<2> = [2, 3];
  const tiled: Shape<3> = [
    [2, 2],
    [3, 2],
  ];
  const all: Shape[] = [null, length, matrix, tiled];
  same(
    all.map((shape) => prod(shape)),
    [1, 5, 6, 24],
  );
}

// Shaped
{
  const shape: Shaped<[3], [2, 3, 4]> = { shape: [3], extents: [2, 3, 4] };
  same(zeros(shape).level, 3);
}

// DType
{
  const dtype: DType = fromFlat(2, new Uint8Array([1, 2])).dtype;
  same(dtype, 'uint8');
  same(vector(['a', 'b']).dtype, 'generic');
}

// IndexError
{
  try {
    at(vector([1, 2, 3]), -1);
  } catch (error) {
    same(error instanceof IndexError, true);
  }
}

// ShapeError
{
  try {
    expectShape(vector([1, 2, 3]), 4);
  } catch (error) {
    same(error instanceof ShapeError, true);
  }
}

// Fin
{
  const i: Fin<3> = fin(3, 2);
  same(sel(vector([10, 20, 30]), i), 30);
}

// fin
{
  const v = vector([10, 20, 30]);
  const middle = Math.floor(v.size / 2);
  same(sel(v, fin(3, middle)), 20);
}

// isFin
{
  const v = vector([10, 20, 30]);
  const lookUp = (i: number) => (isFin(3, i) ? sel(v, i) : 0);
  same([lookUp(2), lookUp(3)], [30, 0]);
}

// range
{
  const v = vector([10, 20, 30]);
  same(
    Array.from(range(3), (i) => sel(v, i)),
    [10, 20, 30],
  );
}

// Ix
{
  const ix: Ix<2, [2, 3]> = [fin(2, 1), fin(3, 2)];
  same(
    sel(
      array([
        [1, 2, 3],
        [4, 5, 6],
      ]),
      ix,
    ),
    6,
  );
}

// imap
{
  const a = imap([2, 3], ([i, j]) => 10 * i + j);
  a satisfies Ar<2, number, [2, 3]>;
  same(toNested(a), [
    [0, 1, 2],
    [10, 11, 12],
  ]);
  same(imap(3, (i) => i, { dtype: 'uint8' }).dtype, 'uint8');
}

// imapLike
{
  function double<L extends number, S extends Shape>(a: Ar<L, number, S>): Ar<L, number, S> {
    return imapLike(a, (ix) => 2 * sel(a, ix));
  }
  same(toNested(double(vector([1, 2]))), [2, 4]);
}

// at
{
  const a = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const last = (row: number) => at(a, [row, a.shape[1] - 1]);
  same(last(0), 3);
}

// sel
{
  const a = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  same(sel(a, [1, 2]), 6);
}

// fromOffset
{
  const ix = fromOffset([2, 3], 4);
  ix satisfies [Fin<2>, Fin<3>];
  same(ix, [1, 1]);
}

// indices
{
  same(
    [...indices([2, 2])],
    [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ],
  );
}

// prod
{
  const size = prod([
    [2, 2],
    [3, 2],
  ]);
  size satisfies 24;
  same(size, 24);
}

// shaped
{
  same(shaped([2, 2], [3, 2, 4, 2]), [
    [3, 2],
    [4, 2],
  ]);
  same(shaped([3], [2, 3, 4]), { shape: [3], extents: [2, 3, 4] });
}

// toOffset
{
  const offset = toOffset([2, 3], [1, 1]);
  offset satisfies Fin<6>;
  same(offset, 4);
}

// array
{
  const a = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  a satisfies Ar<2, number, [2, 3]>;
  same(a.shape, [2, 3]);
}

// scalar
{
  const answer = scalar(42);
  answer satisfies Ar<0, number, null>;
  same(sel(answer, null), 42);
}

// vector
{
  const v = vector([1, 2, 3]);
  v satisfies Ar<1, number, 3>;
  same(v.shape, 3);
}

// eye
{
  const identity = eye(2);
  identity satisfies Ar<2, number, [2, 2]>;
  same(toNested(identity), [
    [1, 0],
    [0, 1],
  ]);
}

// fill
{
  same(toNested(fill([2, 2], '.')), [
    ['.', '.'],
    ['.', '.'],
  ]);
}

// iota
{
  const v = iota(3);
  v satisfies Ar<1, Fin<3>, 3>;
  same(toNested(v), [0, 1, 2]);
  same(
    [...iota([2, 2])],
    [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ],
  );
}

// ones
{
  same(toNested(ones(3)), [1, 1, 1]);
}

// zeros
{
  same(toNested(zeros([1, 3])), [[0, 0, 0]]);
}

// fromFlat
{
  const a = fromFlat([2, 2], new Uint8Array([1, 2, 3, 4]));
  a satisfies Ar<2, number, [2, 2]>;
  same(
    [toNested(a), a.dtype],
    [
      [
        [1, 2],
        [3, 4],
      ],
      'uint8',
    ],
  );
}

// toFlat
{
  const flat: Float32Array = toFlat(
    array([
      [1, 2],
      [3, 4],
    ]),
    'float32',
  );
  same(flat, new Float32Array([1, 2, 3, 4]));
  same(toFlat(vector(['a', 'b'])), ['a', 'b']);
}

// toNested
{
  const rows = toNested(eye(2));
  rows satisfies number[][];
  same(rows, [
    [1, 0],
    [0, 1],
  ]);
}

// fromStrided
{
  const data = new Float32Array([1, 4, 2, 5, 3, 6]);
  const a = fromStrided({ data, shape: [2, 3], fortranOrder: true });
  a satisfies Ar<2, number, [2, 3]>;
  same(toNested(a), [
    [1, 2, 3],
    [4, 5, 6],
  ]);
}

// toStrided
{
  const { data, shape, stride, offset } = toStrided(
    transpose(
      array([
        [1, 2, 3],
        [4, 5, 6],
      ]),
    ),
  );
  same(
    [shape, stride],
    [
      [3, 2],
      [1, 3],
    ],
  );
  same(data[offset + 2 * stride[0] + 1 * stride[1]], 6);
}

// astype
{
  same([...astype(vector([1.9, 300]), 'uint8')], [1, 44]);
  same(sum(astype(fromFlat(2, new BigInt64Array([1n, 2n])), 'float64')), 3);
}

// Dim
{
  const n: Dim<'n'> = dim('n', 5);
  const twice: Dim<'2*n'> = dimAdd(n, n);
  same(twice, 10);
}

// DimAdd
{
  function pushZero<N extends number>(v: Ar<1, number, N>): Ar<1, number, DimAdd<N, 1>> {
    return cons(0, v);
  }
  const longer = pushZero(ones(2));
  longer satisfies Ar<1, number, 3>;
  same(longer.size, 3);
}

// DimDiv
{
  const half: DimDiv<1080, 2> = 540;
  same(dimDiv(1080, 2) === half, true);
}

// DimMul
{
  const area: DimMul<1080, 1920> = 2073600;
  same(dimMul(1080, 1920) === area, true);
}

// DimSub
{
  const inner: DimSub<Dim<'h'>, 2> = dimSub(dim('h', 5), 2);
  same(inner, 3);
}

// dim
{
  const words = 'to be or not'.split(' ');
  const n = dim('n', words.length);
  n satisfies Dim<'n'>;
  const v = fromFlat(n, words);
  v satisfies Ar<1, string, Dim<'n'>>;
  same(v.size, 4);
}

// dimAdd
{
  const size = dimAdd(1, dim('n', 4));
  size satisfies Dim<'n+1'>;
  same(size, 5);
}

// dimDiv
{
  const n = dim('n', 7);
  const size = dimDiv(dimMul(6, n), 2);
  size satisfies Dim<'3*n'>;
  same(size, 21);
}

// dimMul
{
  const size = dimMul(dim('t', 5), dim('b', 2));
  size satisfies Dim<'b*t'>;
  same(size, 10);
}

// dimSub
{
  const size = dimSub(dim('h', 28), 2);
  size satisfies Dim<'h-2'>;
  same(size, 26);
}

// erase
{
  function flipShape<M extends number, N extends number>(a: Ar<2, number, [M, N]>) {
    const [m, n] = a.shape;
    return reshape(erase(a), [n, m]);
  }
  const flipped = flipShape(zeros([2, 3]));
  flipped satisfies Ar<2, number, [3, 2]>;
  same(flipped.shape, [3, 2]);
}

// expectShape
{
  const loaded: AnyAr<number> = zeros([4, 6]);
  const image = expectShape(loaded, ['2*m', 6]);
  image satisfies Ar<2, number, [Dim<'2*m'>, 6]>;
  same(image.shape, [4, 6]);
}

// hasShape
{
  const trace = (a: AnyAr<number>) =>
    hasShape(a, ['n', 'n']) ? sum(imap(a.shape[0], (i) => sel(a, [i, i]))) : undefined;
  same([trace(eye(3)), trace(ones([2, 3]))], [3, undefined]);
}

// reshape
{
  const a = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  same(toNested(reshape(a, [3, 2])), [
    [1, 2],
    [3, 4],
    [5, 6],
  ]);
  const flat = reshape(a, 6);
  flat satisfies Ar<1, number, 6>;
}

// embed
{
  const a = embed(vector([1, 2, 3]));
  a satisfies Ar<2, number, [3]>;
  same(embed(a).shape, { shape: [1], extents: [3] });
}

// Cut
{
  const columns: Cut<[[3, 2], [4, 2]]> = [1, 1];
  same(
    rankedCut(
      [
        [3, 2],
        [4, 2],
      ],
      columns,
    ),
    [
      [[3], [4]],
      [[2], [2]],
    ],
  );
}

// cuts
{
  same(cuts(5), [0, 1]);
  same(cuts([2, 3]), [
    [0, 0],
    [0, 1],
    [0, 2],
  ]);
}

// rankedCut
{
  same(rankedCut([2, 3, 4], 1), [[2], [3, 4]]);
  const parts = rankedCut(
    [
      [3, 2],
      [4, 2],
    ],
    [1, 1],
  );
  parts satisfies [[[3], [4]], [[2], [2]]];
}

// nest
{
  const rows = nest(
    array([
      [1, 2, 3],
      [4, 5, 6],
    ]),
    1,
  );
  rows satisfies Ar<2, Ar<2, number, [3]>, [2]>;
  same(toNested(sel(rows, [1])), [4, 5, 6]);
  same(toNested(map(rows, sum)), [6, 15]);
}

// unnest
{
  const rows = nest(
    array([
      [1, 2],
      [3, 4],
    ]),
    1,
  );
  const flipped = unnest(map(rows, (row) => reverse(row, 0)));
  flipped satisfies Ar<2, number, [2, 2]>;
  same(toNested(flipped), [
    [2, 1],
    [4, 3],
  ]);
  same(
    unnest(
      nest(
        zeros([
          [3, 2],
          [4, 2],
        ]),
        [1, 1],
      ),
      1,
    ).shape,
    [
      [3, 2],
      [4, 2],
    ],
  );
}

// ranked
{
  const a = array([
    [1, 3],
    [2, 2],
  ]);
  same(toNested(ranked(a, 1, sum)), [4, 4]);
  const shares = ranked(a, 1, (row) => div(row, sum(row)));
  shares satisfies Ar<2, number, [2, 2]>;
  same(toNested(shares), [
    [0.25, 0.75],
    [0.5, 0.5],
  ]);
}

// along
{
  const m = array([
    [1, 2, 3],
    [3, 2, 1],
  ]);
  const rowSums = along(m, [1], sum);
  rowSums satisfies Ar<2, number, [2]>;
  same(toNested(rowSums), [6, 6]);
  same(toNested(along(m, [0], (column) => sub(column, mean(column)))), [
    [-1, 0, 1],
    [1, 0, -1],
  ]);
}

// blocks
{
  const a = array([
    [1, 2, 5, 6],
    [3, 4, 7, 8],
  ]);
  const tiles = blocks(a, [2, 2]);
  tiles satisfies Ar<2, Ar<2, number, [2, 2]>, [1, 2]>;
  same(toNested(sel(tiles, [0, 1])), [
    [5, 6],
    [7, 8],
  ]);
}

// pool
{
  const peaks = pool(
    array([
      [1, 2, 5, 6],
      [3, 4, 7, 8],
    ]),
    [2, 2],
    max,
  );
  peaks satisfies Ar<2, number, [1, 2]>;
  same(toNested(peaks), [[4, 8]]);
}

// unblocks
{
  const enlarged = unblocks(map(array([[1, 2]]), (x) => fill([2, 2], x)));
  enlarged satisfies Ar<2, number, [2, 4]>;
  same(toNested(enlarged), [
    [1, 1, 2, 2],
    [1, 1, 2, 2],
  ]);
}

// windows
{
  const a = array([1, 2, 3, 4]);
  const pairs = windows(a, [2]);
  pairs satisfies Ar<2, Ar<2, number, [2]>, [3]>;
  same(toNested(map(pairs, mean)), [1.5, 2.5, 3.5]);
}

// drop
{
  const rest = drop(
    array([
      [1, 2, 3],
      [4, 5, 6],
    ]),
    [0, 1],
  );
  rest satisfies Ar<2, number, [2, 2]>;
  same(toNested(rest), [
    [2, 3],
    [5, 6],
  ]);
}

// slice
{
  const v = vector([1, 2, 3, 4]);
  const middle = slice(v, 1, 2);
  middle satisfies Ar<1, number, 2>;
  same(toNested(middle), [2, 3]);
}

// take
{
  const a = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const corner = take(a, [1, 2]);
  corner satisfies Ar<2, number, [1, 2]>;
  same(toNested(corner), [[1, 2]]);
}

// pick
{
  const a = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const column = pick(a, 1, 2);
  column satisfies Ar<2, number, [2]>;
  same(toNested(column), [3, 6]);
}

// transpose
{
  same(
    toNested(
      transpose(
        array([
          [1, 2, 3],
          [4, 5, 6],
        ]),
      ),
    ),
    [
      [1, 4],
      [2, 5],
      [3, 6],
    ],
  );
  const planes = transpose(zeros([480, 640, 3]), [2, 0, 1]);
  planes satisfies Ar<2, number, [3, 480, 640]>;
}

// reverse
{
  same(
    toNested(
      reverse(
        array([
          [1, 2],
          [3, 4],
        ]),
        1,
      ),
    ),
    [
      [2, 1],
      [4, 3],
    ],
  );
}

// broadcastTo
{
  const bias = array([10, 20]);
  same(toNested(add(eye(2), broadcastTo(bias, [2, 2]))), [
    [11, 20],
    [10, 21],
  ]);
}

// pad
{
  const framed = pad(array([[1, 2]]), [1, 0], [0, 1], 0);
  framed satisfies Ar<2, number, [2, 3]>;
  same(toNested(framed), [
    [0, 0, 0],
    [1, 2, 0],
  ]);
}

// cons
{
  const longer = cons(0, vector([1, 2]));
  longer satisfies Ar<1, number, 3>;
  same(toNested(longer), [0, 1, 2]);
  const nonEmpty = cons(0, zeros(dim('n', 0)));
  nonEmpty satisfies Ar<1, number, Dim<'n+1'>>;
  same(sel(nonEmpty, 0), 0);
}

// concat
{
  const joined = concat(eye(2), ones([1, 2]), 0);
  joined satisfies Ar<2, number, [3, 2]>;
  same(toNested(joined), [
    [1, 0],
    [0, 1],
    [1, 1],
  ]);
}

// stack
{
  const pair = stack([array([1, 2, 3]), array([4, 5, 6])]);
  pair satisfies Ar<2, number, [2, 3]>;
  same(toNested(pair), [
    [1, 2, 3],
    [4, 5, 6],
  ]);
}

// update
{
  same(toNested(update(zeros([2, 2]), [0, 1], 7)), [
    [0, 7],
    [0, 0],
  ]);
}

// map
{
  const lengths = map(vector(['a', 'bcd']), (word) => word.length);
  lengths satisfies Ar<1, number, 2>;
  same(toNested(lengths), [1, 3]);
}

// zipWith
{
  const repeated = zipWith(vector(['a', 'b']), vector([1, 3]), (text, n) => text.repeat(n));
  same(toNested(repeated), ['a', 'bbb']);
}

// reduce
{
  same(
    reduce(
      array([
        [1, 2],
        [3, 4],
      ]),
      (text, x) => text + x,
      '',
    ),
    '1234',
  );
}

// equals
{
  same(equals(array([1, 2]), fromFlat([2], new Uint8Array([1, 2]))), true);
  same(equals(array([1, 2]), vector([1, 2])), false);
}

// allClose
{
  same(allClose(vector([0.1 + 0.2]), vector([0.3])), true);
  same(allClose(vector([1]), vector([1.05]), { atol: 0.1 }), true);
}

// add
{
  same(toNested(add(vector([1, 2]), vector([10, 20]))), [11, 22]);
}

// div
{
  same(toNested(div(vector([1, 2]), vector([2, 0]))), [0.5, Infinity]);
}

// mul
{
  same(toNested(mul(vector([1, 2]), 3)), [3, 6]);
}

// plus
{
  same(sel(plus(scalar(1), scalar(2)), null), 3);
}

// sub
{
  same(toNested(sub(10, vector([1, 2]))), [9, 8]);
}

// max
{
  same(max(vector([3, NaN, 4])), NaN);
}

// mean
{
  same(
    mean(
      array([
        [1, 2],
        [3, 4],
      ]),
    ),
    2.5,
  );
}

// min
{
  same(min(vector([3, 1, 2])), 1);
}

// product
{
  same(product(vector([2, 3, 4])), 24);
}

// sum
{
  same(
    sum(
      array([
        [1, 2],
        [3, 4],
      ]),
    ),
    10,
  );
}

// argmax
{
  const ix = argmax(
    array([
      [1, 2, 3],
      [9, 5, 6],
    ]),
  );
  ix satisfies [Fin<2>, Fin<3>];
  same(ix, [1, 0]);
}

// argmin
{
  const i = argmin(vector([3, 1, 1]));
  i satisfies Fin<3>;
  same(sel(vector(['a', 'b', 'c']), i), 'b');
}

// dot
{
  same(dot(vector([1, 2, 3]), vector([4, 5, 6])), 32);
}

// matmul
{
  const a = array([
    [1, 2, 3],
    [4, 5, 6],
  ]);
  const square = matmul(a, transpose(a));
  square satisfies Ar<2, number, [2, 2]>;
  same(toNested(square), [
    [14, 32],
    [32, 77],
  ]);
}

// correlate
{
  const slopes = correlate(array([1, 4, 9, 16]), array([-1, 1]));
  slopes satisfies Ar<2, number, [3]>;
  same(toNested(slopes), [3, 5, 7]);
}

// avgp
{
  const pooled = avgp(
    array([
      [1, 2, 5, 6],
      [3, 4, 7, 8],
    ]),
  );
  pooled satisfies Ar<2, number, [1, 2]>;
  same(toNested(pooled), [[2.5, 6.5]]);
}

// Con
{
  interface Square extends Con<number> {
    Po: [Fin<this['s']>, Fin<this['s']>];
  }
  const corner: Po<Square, 3> = [fin(3, 2), fin(3, 2)];
  same(corner, [2, 2]);
}

// Po
{
  const last: Po<List, 3> = fin(3, 2);
  const leftChild: Po<Tree, [[null, null], null]> = 'L';
  same([last, leftChild], [2, 'L']);
}

// Sh
{
  const length: Sh<List> = 3;
  same(positions(list, length).size, 3);
}

// List
{
  const squares: Ext<List, number> = tabulate(list, 4, (i) => i * i);
  same([...squares], [0, 1, 4, 9]);
}

// list
{
  same([...positions(list, 3)], [0, 1, 2]);
}

// Unit
{
  const only: Po<Unit, null> = null;
  same(
    lookup(
      tabulate(unit, null, () => 42),
      only,
    ),
    42,
  );
}

// unit
{
  same([...positions(unit, null)], [null]);
}

// Tree
{
  const paths: Po<Tree, [null, [null, null]]>[] = ['', 'R'];
  same([...positions(tree, [null, [null, null]])], ['', 'R']);
  same(paths.length, 2);
}

// tree
{
  const depths = tabulate(tree, [[null, [null, null]], null], (path) => path.length);
  same(lookup(depths, 'LR'), 2);
}

// TreeShape
{
  const full = (height: number): TreeShape =>
    height === 0 ? null : [full(height - 1), full(height - 1)];
  same(positions(tree, full(3)).size, 7);
}

// container
{
  interface Maybe extends Con<boolean> {
    Po: this['s'] extends false ? never : 'just';
  }
  const maybe = container<Maybe>({
    name: 'maybe',
    isShape: (s) => typeof s === 'boolean',
    positions: (s) => (s ? ['just'] : []),
  });
  same([...positions(diamond(maybe, list), { shape: true, extents: [2] })], [[0], [1]]);
}

// Positions
{
  const three: Positions<Fin<3>, 3> = positions(list, 3);
  same([three.size, three.has(2), three.has(3)], [3, true, false]);
}

// positions
{
  const cells = positions(tensor(list, list), [2, 2]);
  cells satisfies Positions<[Fin<2>, Fin<2>], 4>;
  same(
    [...cells],
    [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ],
  );
}

// Compose
{
  const p: Po<Compose<List, List>, Shaped<2, [3, 4]>> = [1, fin(4, 3)];
  same(p, [1, 3]);
}

// compose
{
  const listsOfLists = compose(list, list);
  same(
    [...positions(listsOfLists, { shape: 2, extents: [1, 2] })],
    [
      [0, 0],
      [1, 0],
      [1, 1],
    ],
  );
}

// Diamond
{
  const ix: Po<Diamond<List, List>, Shaped<2, [3, 4]>> = [fin(3, 2), fin(4, 0)];
  same(ix, [2, 0]);
}

// diamond
{
  const arrays = diamond(list, list);
  arrays satisfies Diamond<List, List>;
  same(
    [...positions(arrays, { shape: 2, extents: [2, 2] })],
    [
      [0, 0],
      [0, 1],
      [1, 0],
      [1, 1],
    ],
  );
}

// Coproduct
{
  const p: Po<Coproduct<Unit, List>, { right: 3 }> = fin(3, 2);
  same(p, 2);
}

// coproduct
{
  const listOrTree = coproduct(list, tree);
  same([...positions(listOrTree, { left: 2 })], [0, 1]);
  same([...positions(listOrTree, { right: [[null, null], null] })], ['', 'L']);
}

// Tensor
{
  const p: Po<Tensor<List, Tree>, [3, [null, null]]> = [fin(3, 2), ''];
  same(p, [2, '']);
}

// tensor
{
  const matrices = tensor(list, list);
  same([...tabulate(matrices, [2, 3], ([i, j]) => 10 * i + j)], [0, 1, 2, 10, 11, 12]);
}

// Ext
{
  const lists: Ext<List, string>[] = [tabulate(list, 1, () => 'a'), tabulate(list, 2, () => 'b')];
  same(
    lists.map((xs) => xs.shape),
    [1, 2],
  );
}

// lookup
{
  const table = tabulate(tensor(list, list), [2, 3], ([i, j]) => 10 * i + j);
  same(lookup(table, [1, 2]), 12);
}

// tabulate
{
  const squares = tabulate(list, 3, (i) => i * i);
  squares satisfies TC<List, number, 3>;
  same([...squares], [0, 1, 4]);
}

// tabulateLike
{
  function fmap<C extends Con, S, X, Y>(t: TC<C, X, S>, f: (x: X) => Y): TC<C, Y, S> {
    return tabulateLike(t, (p) => f(lookup(t, p)));
  }
  same(
    [
      ...fmap(
        tabulate(list, 3, (i) => i + 1),
        String,
      ),
    ],
    ['1', '2', '3'],
  );
}

// TC
{
  const squares: TC<List, number, 3> = tabulate(list, 3, (i) => i * i);
  same([squares.shape, [...squares]], [3, [0, 1, 4]]);
}

// A
{
  const vectors = A(1);
  vectors satisfies Diamond<Unit, List>;
  same([...positions(vectors, { shape: null, extents: [3] })], [[0], [1], [2]]);
}

// A
{
  const matrices: A<2> = diamond(diamond(unit, list), list);
  same(positions(matrices, { shape: { shape: null, extents: [2] }, extents: [3, 4] }).size, 12);
}

// fromAr
{
  const c = fromAr(vector([10, 20]));
  c satisfies TC<Diamond<Unit, List>, number, Shaped<null, [2]>>;
  same(lookup(c, [1]), 20);
}

// toAr
{
  const c = tabulate(A(1), { shape: null, extents: [3] }, ([i]) => i * i);
  const v = toAr(c);
  v satisfies Ar<1, number, 3>;
  same(toNested(v), [0, 1, 4]);
}
