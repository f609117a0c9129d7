import { expect, test } from 'vitest';
import { run } from './run.js';

const { decimate, printed } = await run('spins');

/** Visits every state as a 16-bit number. */
function naive(temperature) {
  const weights = Array(16).fill(0);
  for (let state = 0; state < 2 ** 16; state++) {
    const bit = (i, j) => (state >> (4 * i + j)) & 1;
    let energy = 0;
    for (let i = 0; i < 4; i++) {
      for (let j = 0; j < 3; j++) {
        energy += bit(i, j) === bit(i, j + 1) ? -1 : 1;
        energy += bit(j, i) === bit(j + 1, i) ? -1 : 1;
      }
    }
    const kept = 8 * bit(0, 0) + 4 * bit(0, 2) + 2 * bit(2, 0) + bit(2, 2);
    weights[kept] += Math.exp(-energy / temperature);
  }
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

test.each([1, 2, 100])('agrees with a sum over all states at temperature %d', (temperature) => {
  const expected = naive(temperature);
  expect([...decimate(temperature)]).toEqual(expected.map((p) => expect.closeTo(p, 10)));
  expect(printed).toContain(` ${temperature}  ${(expected[0] + expected[15]).toFixed(3)}`);
});
