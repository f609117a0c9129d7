import { eye, fill, fromFlat, matmul, ones, ShapeError, sum } from 'leveled-arrays';
import { toStrided, transpose } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, oneOf, someExtents, someNumbers } from '../support/arbitraries.js';
import { arithmeticDType, define, expectSame, total } from '../support/model.js';
import { refuses } from '../support/refusals.js';
import { upTo } from '../support/shapes.js';

/** Small integers, whose products add up exactly even in float32. None is 0, so neither is -0. */
const operand = (g, shape) => someNumbers(g, shape, (_, bits) => (bits % 13) + 1);

const someSizes = (g) => someExtents(g, 3, { most: 20_000 });

const sumOver = (p, term) => total(upTo(p).map(term));

test('matrix by matrix', () =>
  forAll((g) => {
    const [m, p, n] = someSizes(g);
    const [x, y] = [operand(g, [m, p]), operand(g, [p, n])];
    const entry = ([i, j]) => sumOver(p, (k) => x.get([i, k]) * y.get([k, j]));
    expectSame(matmul(x.array, y.array), define([m, n], arithmeticDType(x, y), entry));
  }, 250));

test('matrix by vector and vector by matrix, at the level of the vector', () =>
  forAll((g) => {
    const [m, p] = someSizes(g);
    const asVector = oneOf(g, [(n) => n, (n) => [n]]);
    const [x, v, w] = [operand(g, [m, p]), operand(g, asVector(p)), operand(g, asVector(m))];
    const row = ([i]) => sumOver(p, (k) => x.get([i, k]) * v.get([k]));
    const column = ([j]) => sumOver(m, (k) => w.get([k]) * x.get([k, j]));
    expectSame(matmul(x.array, v.array), define(asVector(m), arithmeticDType(x, v), row));
    expectSame(matmul(w.array, x.array), define(asVector(p), arithmeticDType(x, w), column));
  }));

test('a batch by an equal batch, or by one matrix', () =>
  forAll((g) => {
    const batch = someExtents(g, integer(g, 1, 2), { most: 9 });
    const [m, p, n] = someExtents(g, 3, { most: 2000 });
    const shared = integer(g, 0, 1) === 1;
    const x = operand(g, [...batch, m, p]);
    const y = operand(g, [...(shared ? [] : batch), p, n]);
    const entry = (ix) => {
      const [b, i, j] = [ix.slice(0, -2), ...ix.slice(-2)];
      return sumOver(p, (k) => x.get([...b, i, k]) * y.get([...(shared ? [] : b), k, j]));
    };
    expectSame(matmul(x.array, y.array), define([...batch, m, n], arithmeticDType(x, y), entry));
  }));

test('a batch of more small matrices than go through the kernel at once', () =>
  forAll((g) => {
    const [m, p, n] = [integer(g, 1, 9), integer(g, 1, 9), integer(g, 1, 9)];
    const count = Math.ceil(9000 / Math.max(m * p, p * n, m * n, 16));
    const [x, y] = [operand(g, [count, m, p]), operand(g, [count, p, n])];
    const entry = ([b, i, j]) => sumOver(p, (k) => x.get([b, i, k]) * y.get([b, k, j]));
    expectSame(matmul(x.array, y.array), define([count, m, n], arithmeticDType(x, y), entry));
  }, 25));

test('an operand of another dtype is not converted whole', () => {
  const weights = transpose(fromFlat([2000, 500], new Float32Array(1e6).fill(2)));
  for (const rows of [1, 8]) {
    const x = ones([rows, 500]);
    matmul(x, weights);
    const before = process.memoryUsage().arrayBuffers;
    const product = matmul(x, weights);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(1e6);
    expect(sum(product)).toBe(2e6 * rows);
  }
});

const multiplying = (s, t) => () => matmul(ones(s), ones(t));

refuses(ShapeError, [
  [
    multiplying([2, 3], [2, 3]),
    'cannot multiply shapes [2, 3] and [2, 3]: inner sizes 3 and 2 differ',
  ],
  [multiplying([0, 3], [4, 0]), 'inner sizes 3 and 4 differ'],
  [multiplying([2, 3], 2), 'shapes [2, 3] and 2: inner sizes 3 and 2 differ'],
  [multiplying([3], [2, 3]), 'shapes [3] and [2, 3]: inner sizes 3 and 2 differ'],
  [multiplying([2, 1, 1], [3, 1, 1]), 'batch axes [2] and [3] differ'],
  [multiplying([1, 1], [3, 1, 1]), 'batch axes [] and [3] differ'],
  [multiplying(3, 3), 'use dot for two vectors'],
  [multiplying([2, 3, 3], [3]), 'a vector goes with one matrix'],
  [multiplying([], [1, 1]), 'rank 0 has no matrices'],
  [multiplying([1, 1], [[1, 1]]), 'level 3 has no matrices'],
]);

test('tiny results, which share buffers, stay apart', () => {
  const sizes = Array.from({ length: 300 }, (_, k) => 1 + (k % 4));
  const products = sizes.map((n, k) => matmul(fill([n, n], k), eye(n)));
  const { data } = toStrided(products[3]);
  expect(data).toEqual(new Float64Array(16).fill(3));
  data.fill(NaN);
  expect(products.map((product) => sum(product))).toEqual(sizes.map((n, k) => n * n * k));
});
