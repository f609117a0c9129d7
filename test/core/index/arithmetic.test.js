import { finAdd, finClamp, finMod, finMul, IndexError, ShapeError } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { expectRefusal, NOT_INTEGERS, refuses } from '../../support/refusals.js';
import { positions } from '../../support/shapes.js';

/** Naturals on both sides of each width at which the quick paths stop. */
const NATURALS = [
  0,
  -0,
  1,
  7,
  ...[26, 31, 32].flatMap((bits) => [2 ** bits - 1, 2 ** bits]),
  2 ** 52 + 1,
];
const PAIRS = positions([NATURALS.length, NATURALS.length]).map((ix) => ix.map((k) => NATURALS[k]));

test.each([
  [finAdd, (i, j) => i + j],
  [finMul, (i, k) => i * k],
])('%o is exact or refuses, and never gives -0', (f, exact) => {
  for (const [i, j] of PAIRS) {
    const expected = Number(exact(BigInt(i), BigInt(j)));
    if (Number.isSafeInteger(expected)) expect(f(i, j)).toBe(expected);
    else expectRefusal(() => f(i, j), IndexError, 'exceeds the limit of 2^53 - 1');
  }
});

test('finMod wraps and finClamp holds any integer', () => {
  for (const [n, size] of PAIRS.filter(([n]) => n > 0)) {
    for (const x of [size, -size, n - 1, -n]) {
      const [big, bound] = [BigInt(x), BigInt(n)];
      expect(finMod(n, x)).toBe(Number(((big % bound) + bound) % bound));
      expect(finClamp(n, x)).toBe(Number(big < 0n ? 0n : big < bound ? big : bound - 1n));
    }
  }
});

test.each(NOT_INTEGERS)('%s is refused everywhere', (value, shown) => {
  for (const run of [() => finAdd(value, 1), () => finAdd(1, value), () => finMul(value, 1)])
    expectRefusal(run, IndexError, `index ${shown} is not a natural number`);
  for (const f of [finMod, finClamp]) {
    expectRefusal(() => f(3, value), IndexError, `index ${shown} is not an integer`);
    expectRefusal(() => f(value, 0), ShapeError, `size ${shown} is not a natural number`);
  }
  expectRefusal(() => finMul(1, value), ShapeError, `size ${shown} is not a natural number`);
});

refuses(IndexError, [
  [() => finAdd(3, -1), 'index -1 is not a natural number'],
  [() => finMod(0, 0), 'cannot wrap 0 into an axis of size 0, which has no index'],
  [() => finClamp(0, 5), 'cannot clamp 5 into an axis of size 0, which has no index'],
]);
