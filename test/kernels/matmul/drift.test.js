// Adding 0.1 a million times in float32 gives 100958. No product may do so.

import { conv, correlate, fromFlat, matmul, transpose } from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { withoutWebAssembly } from '../../support/kernels.js';

const DEEP = 1e6;

const filled = (shape, x) =>
  fromFlat(shape, new Float32Array(shape.reduce((size, n) => size * n)).fill(x), { copy: false });

function expectTenthOf(depth, result) {
  const worst = [...result].reduce((most, x) => Math.max(most, Math.abs(x - depth / 10)), 0);
  expect(result.dtype).toBe('float32');
  expect(worst).toBeLessThan((1e-5 * depth) / 10);
}

describe.each([
  ['WebAssembly', { conv, matmul }],
  ['JavaScript', await withoutWebAssembly()],
])('float32 sums in %s', (_, { conv, matmul }) => {
  // prettier-ignore
  test.each([
    [[3, DEEP], [DEEP, 3]],
    [[2, DEEP], [DEEP, 2]],
    [[9, DEEP], [DEEP]],
    [[DEEP], [DEEP, 9]],
    [[2, 3, DEEP], [2, DEEP, 3]],
    [[2, 3, DEEP], [DEEP, 3]],
    [[530, 7000], [7000, 3]],
    [[3, 7000], [7000, 530]],
  ])('do not drift in matmul of %j by %j', (left, right) => {
    expectTenthOf(left.at(-1), matmul(filled(left, 0.1), filled(right, 1)));
  });

  test('do not drift in matmul of transposed operands, at any depth', () => {
    for (const depth of [103, 104, 105, 1000, 3327, 3328, 3329, 6656, 6657, 100_000]) {
      const [a, b] = [filled([depth, 5], 0.1), filled([7, depth], 1)];
      expectTenthOf(depth, matmul(transpose(a), transpose(b)));
    }
  });

  // prettier-ignore
  test.each([
    [[3, DEEP], [1, DEEP, 3]],
    [[DEEP + 4, 1], [DEEP, 1, 3]],
    [[101, 101, 100], [100, 100, 100, 2]],
  ])('do not drift in conv of %j by %j', (input, kernel) => {
    expectTenthOf(DEEP, conv(filled(input, 0.1), filled(kernel, 1)));
  });
});

test('float32 sums do not drift in correlate', () => {
  expectTenthOf(DEEP, correlate(filled([DEEP + 4], 0.1), filled([DEEP], 1)));
});
