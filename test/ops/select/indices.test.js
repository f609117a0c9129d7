import {
  along,
  argmin,
  array,
  astype,
  broadcastTo,
  fill,
  gather,
  imap,
  IndexError,
  iota,
  nest,
  ones,
  scatterAdd,
  ShapeError,
  toNested,
  unnest,
  vector,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import {
  forAll,
  integer,
  NUMBERS,
  oneOf,
  someArray,
  someExtents,
  someNumbers,
} from '../../support/arbitraries.js';
import { atLevelOf, someAxis, someShapeWithAxes } from '../../support/axes.js';
import { arithmeticDType, define, expectSame, total } from '../../support/model.js';
import { expectRefusal, refuses } from '../../support/refusals.js';
import { upTo } from '../../support/shapes.js';

/** Indices below `n`, in any dtype and layout. */
const someIndices = (g, shape, n) =>
  someArray(g, shape, NUMBERS, (_, bits) => bits % Math.min(n, 128));

test('gather puts the axes of the indices in the place of one axis', () =>
  forAll((g) => {
    const x = someArray(g, someShapeWithAxes(g, { most: 300 }));
    const [axis, written] = someAxis(g, x.extents.length);
    const n = x.extents[axis];
    const extents = n === 0 ? [0] : someExtents(g, integer(g, 0, 2), { most: 17 });
    const indices = someIndices(
      g,
      extents.length === 1 ? oneOf(g, [extents, extents[0]]) : extents,
      n,
    );
    const shape = Array.isArray(x.shape) ? x.shape.toSpliced(axis, 1, ...extents) : indices.shape;
    const pick = (ix) => indices.get(ix.slice(axis, axis + extents.length));
    expectSame(
      gather(x.array, written, indices.array),
      define(shape, x.dtype, (ix) => x.get(ix.toSpliced(axis, extents.length, pick(ix)))),
    );
  }, 300));

test('scatterAdd totals the slices that share an index', () =>
  forAll((g) => {
    const x = someNumbers(g, someShapeWithAxes(g, { most: 600 }));
    const [k] = x.extents;
    const n = integer(g, k === 0 ? 0 : 1, 5);
    const indices = someIndices(g, oneOf(g, [k, [k]]), n);
    const ranksOf = (i) => upTo(k).filter((rank) => indices.values[rank] === i);
    expectSame(
      scatterAdd(n, indices.array, x.array),
      define(atLevelOf(x.shape, x.extents.with(0, n)), arithmeticDType(x), ([i, ...rest]) =>
        total(ranksOf(i).map((rank) => x.get([rank, ...rest]))),
      ),
    );
    expectSame(
      scatterAdd(n, indices.array, 0.5),
      define(atLevelOf(indices.shape, [n]), 'float64', ([i]) => ranksOf(i).length / 2),
    );
  }));

test.each([
  [20_000, 1],
  [3000, 3],
  [1100, 9],
  [4, 9000],
])('%i indices with slices of %i cross the blocks of the kernels', (k, width) => {
  const indices = imap([k], ([i]) => (i * i) % 3);
  const table = imap([3, width], ([i, j]) => i + 3 * j);
  const picked = gather(table, 0, indices);
  const picks = [...indices];
  expectSame(
    picked,
    define([k, width], 'float64', ([i, j]) => picks[i] + 3 * j),
  );
  const counts = upTo(3).map((i) => picks.filter((pick) => pick === i).length);
  expectSame(
    scatterAdd(3, indices, picked),
    define([3, width], 'float64', ([i, j]) => counts[i] * (i + 3 * j)),
  );
  expect([...scatterAdd(3, indices, 1)]).toEqual(counts);
});

test('they take the indices that argmin and iota give for one axis', () => {
  const labels = along(
    array([
      [3, 1],
      [0, 2],
      [5, 4],
    ]),
    [1],
    argmin,
  );
  expect(toNested(gather(vector(['a', 'b']), 0, labels))).toEqual(['b', 'a', 'b']);
  expect(toNested(scatterAdd(2, labels, 1))).toEqual([1, 2]);
  expect(toNested(gather(array([7, 8]), 0, iota([2])))).toEqual([7, 8]);
});

test('float32 totals do not drift', () => {
  const tenths = astype(fill(1e5, 0.1), 'float32');
  expect([...scatterAdd(1, zeros(1e5), tenths)]).toEqual([10_000]);
});

test('NaN and the infinities stay in their own totals, and -0 is an index', () => {
  const totals = scatterAdd(
    4,
    vector([-0, 1, 1, 2, 3]),
    vector([NaN, Infinity, -Infinity, Infinity, -0]),
  );
  expect([...totals]).toEqual([NaN, NaN, Infinity, 0]);
});

test('no cells of a nest still have their shape', () =>
  expect(unnest(gather(nest(ones([3, 2]), 1), 0, zeros([0]))).shape).toEqual([0, 2]));

test.each([
  [3, 'index 3 is out of bounds for axis 0 of size 3'],
  [-1, 'index -1 is out of bounds for axis 0 of size 3'],
  [2 ** 32, 'index 4294967296 is out of bounds'],
  [0.5, 'index 0.5 for axis 0 is not an integer'],
  [NaN, 'index NaN for axis 0 is not an integer'],
])('every loop refuses the index %d', (i, words) => {
  for (const place of upTo(5)) expectRefused(vector([0, 1, 2, 1, 0].with(place, i)), words);
});

function expectRefused(indices, words) {
  for (const width of [0, 1, 3, 50]) {
    for (const dtype of ['float64', 'float32', 'uint8', 'generic'])
      expectRefusal(() => gather(astype(zeros([3, width]), dtype), 0, indices), IndexError, words);
    expectRefusal(() => gather(nest(zeros([3, width]), 1), 0, indices), IndexError, words);
    expectRefusal(() => scatterAdd(3, indices, zeros([5, width])), IndexError, words);
  }
  expectRefusal(() => scatterAdd(3, indices, 1), IndexError, words);
}

refuses(IndexError, [
  [() => gather(zeros([2, 0]), -1, zeros(1)), 'index 0 is out of bounds for axis 1 of size 0'],
  [() => scatterAdd(0, zeros(1), 1), 'index 0 is out of bounds for axis 0 of size 0'],
]);

refuses(ShapeError, [
  [() => gather(zeros([1, 1000]), 0, broadcastTo(zeros([1]), [1e7])), 'exceeds the limit'],
  [() => scatterAdd(2 ** 31, zeros(1), 1), 'exceeds the limit'],
]);

refuses(TypeError, [
  [() => gather(zeros(2), 0, vector([true])), 'gather needs indices, not true: nonzero gives'],
  [() => gather(zeros(2), 0, iota([1, 1])), 'gather needs indices, not [0, 0]'],
  [() => gather(zeros(2), 0, [0]), 'gather needs an array, not [0]'],
  [() => scatterAdd(2, zeros(1), vector(['1'])), "scatterAdd needs numbers, not '1'"],
  [() => scatterAdd(2, zeros(1)), 'scatterAdd needs an array, not undefined'],
]);
