// Each solution is compared with plain lists, at generated sizes.

import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { array, fromFlat, toNested } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { compile } from '../support/compiler.js';
import * as solutions from './solutions.ts';

const list = (n, f) => Array.from({ length: n }, (_, i) => f(i));
const total = (xs) => xs.reduce((x, y) => x + y, 0);

/** From two sizes and a source of small integers: the arguments, and the answer. */
const PUZZLES = {
  ones: ({ n }) => [[n], list(n, () => 1)],
  sum: ({ a }) => [[a], [total(a)]],
  outer: ({ a, c }) => [[a, c], a.map((x) => c.map((y) => x * y))],
  diag: ({ n, square }) => [[square], list(n, (i) => toNested(square)[i][i])],
  eye: ({ n }) => [[n], list(n, (i) => list(n, (j) => +(i === j)))],
  triu: ({ n }) => [[n], list(n, (i) => list(n, (j) => +(i <= j)))],
  cumsum: ({ a }) => [[a], a.map((_, i) => total(a.slice(0, i + 1)))],
  diff: ({ a }) => [[a], a.map((x, i) => x - (a[i - 1] ?? 0))],
  vstack: ({ a, b }) => [
    [a, b],
    [a, b],
  ],
  roll: ({ a }) => [[a], [...a.slice(1), ...a.slice(0, 1)]],
  flip: ({ a }) => [[a], a.toReversed()],
  compress: ({ n, a, b }) => [
    [b.map((x) => x > 0), a],
    list(n, (i) => a.filter((_, k) => b[k] > 0)[i] ?? 0),
  ],
  padTo: ({ m, a }) => [[a, m], list(m, (i) => a[i] ?? 0)],
  sequenceMask: ({ a, matrix }) => [
    [matrix, a],
    toNested(matrix).map((row, i) => row.map((x, j) => (j < a[i] ? x : 0))),
  ],
  bincount: ({ m, bins }) => [
    [m + 1, bins],
    list(m + 1, (i) => bins.filter((bin) => bin === i).length),
  ],
  scatterAdd: ({ m, bins, a }) => [
    [m + 1, bins, a],
    list(m + 1, (i) => total(a.filter((_, k) => bins[k] === i))),
  ],
  flatten: ({ matrix }) => [[matrix], toNested(matrix).flat()],
  linspace: ({ n, m }) => [[[m], [9], n], list(n, (i) => m + ((9 - m) * i) / Math.max(n - 1, 1))],
  heaviside: ({ a, b }) => [[a, b], a.map((x, i) => (x === 0 ? b[i] : +(x > 0)))],
  repeat: ({ m, a }) => [[a, m], list(m, () => a)],
  bucketize: ({ a, c }) => [
    [a, c.toSorted((x, y) => x - y)],
    a.map((x) => c.filter((edge) => edge <= x).length),
  ],
};

const close = (x) => (Array.isArray(x) ? x.map(close) : expect.closeTo(x, 10));

test.each(Object.keys(solutions))('%s', (name) =>
  fc.assert(
    fc.property(
      fc.nat(5),
      fc.nat(5),
      fc.infiniteStream(fc.integer({ min: -3, max: 4 })),
      (n, m, stream) => {
        const numbers = (count) => list(count, () => stream.next().value);
        const [given, answer] = PUZZLES[name]({
          n,
          m,
          a: numbers(n),
          b: numbers(n),
          c: numbers(m),
          bins: numbers(n).map((x) => Math.abs(x) % (m + 1)),
          square: fromFlat([n, n], numbers(n * n)),
          matrix: fromFlat([n, m], numbers(n * m)),
        });
        const result = solutions[name](...given.map((x) => (Array.isArray(x) ? array(x) : x)));
        expect(toNested(result)).toEqual(close(answer));
      },
    ),
    { numRuns: 30 },
  ),
);

test('all 21 compile, with no cast and no check left to run time by hand', () => {
  const source = readFileSync(new URL('solutions.ts', import.meta.url), 'utf8');
  expect(Object.keys(solutions)).toHaveLength(21);
  expect(compile(source).diagnostics).toEqual([]);
  expect(source.replace(/^(import|\/[/*]).*/gm, '')).not.toMatch(/\b(erase|at|fin|as|any)\b|@ts-/);
});
