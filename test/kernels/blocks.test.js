// Arrays large enough to cross the edges of blocks, strips and tiles.

import * as la from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { NUMBER_DTYPES } from '../support/arbitraries.js';

/** Sums of these round, so that the order of the additions shows. */
const inexact = (shape, dtype) =>
  la.imap(shape, ([i, j]) => 50 * Math.exp(Math.sin(i * 7919 + j)), { dtype });

describe.each(NUMBER_DTYPES)('%s', (dtype) => {
  test('a sum and a dot product have the same bits in every layout', () => {
    const view = la.transpose(la.reverse(inexact([131, 70], dtype), 0));
    const copy = la.fromFlat(view.shape, [...view]);
    expect(la.sum(view)).toBe(la.sum(copy));
    expect(la.dot(view, view)).toBe(la.dot(copy, copy));
  });

  test('a transposed copy fills whole and partial tiles', () => {
    const a = inexact([131, 70], dtype);
    const expected = la.imap([70, 131], ([i, j]) => la.sel(a, [j, i]));
    expect([...la.toFlat(la.transpose(a))]).toEqual([...expected]);
  });

  test('rows of cells longer than a block give the bits of the general path', () => {
    const a = inexact([6, 8238], dtype);
    for (const side of [2, 3]) {
      for (const cells of [la.blocks(a, [side, side]), la.windows(a, [side, side])]) {
        for (const f of [la.mean, la.max])
          expect([...la.map(cells, f)]).toEqual([...la.map(cells, (cell) => f(cell))]);
      }
    }
  });
});

test('the error of a long sum stays near that of one addition', () => {
  const count = 2 ** 22;
  const total = la.sum(la.broadcastTo(la.array([0.1]), [count]));
  // Adding from left to right is off by 6e-11 of the total.
  expect(Math.abs(total / (0.1 * count) - 1)).toBeLessThan(1e-13);
});

test.each([0, 8191, 8192, 8999])('a NaN at %i reaches min, max and argmax', (position) => {
  const a = la.imap(9000, (i) => (i === position ? NaN : i));
  expect([la.min(a), la.max(a), la.argmax(a)]).toEqual([NaN, NaN, position]);
});
