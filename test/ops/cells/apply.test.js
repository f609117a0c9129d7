// `along` and `ranked` write each result as it comes.

import { execFileSync } from 'node:child_process';
import * as la from 'leveled-arrays';
import { expect, test } from 'vitest';

const { along, array, astype, ranked, toNested, zeros } = la;

test.each(['along(a, [1], f)', 'ranked(a, 1, f)'])('%s needs no heap for its cells', (call) => {
  const program = `
    const { along, mean, ones, ranked, sub } = require('leveled-arrays');
    const a = ones([250000, 4]), f = (r) => sub(r, mean(r));
    console.log('%s', ${call}.size);`;
  const output = execFileSync(process.execPath, ['--max-old-space-size=20', '-e', program]);
  expect(`${output}`).toBe('1000000\n');
});

test('a result past the limit, or of another shape, is refused as soon as it shows', () => {
  let calls = 0;
  const wide = (r) => (calls++, la.broadcastTo(r, [1000]));
  expect(() => ranked(zeros([4e6, 1]), 1, wide)).toThrow('exceeds the limit of 2^31');
  expect(calls).toBe(1);
  calls = 0;
  expect(() => along(zeros([9, 1]), 1, () => zeros([++calls]))).toThrow('join shapes [1] and [2]');
  expect(calls).toBe(2);
});

test('the dtype widens to hold results that come later', () => {
  const results = [astype(array([200]), 'uint8'), array([0.5]), array(['x'])];
  const joined = (count) => ranked(la.iota([count]), 1, (cell) => results[[...cell][0][0]]);
  expect([1, 2, 3].map((count) => [joined(count).dtype, ...joined(count)])).toEqual([
    ['uint8', 200],
    ['float64', 200, 0.5],
    ['generic', 200, 0.5, 'x'],
  ]);
});

test('arrays mixed with other results stay as they are, and no cell is visited twice', () => {
  const seen = [];
  const mixed = along(array([[1], [2], [3], [4]]), 1, (r) =>
    seen.push(la.sum(r)) === 3 ? null : r,
  );
  expect(toNested(mixed)).toEqual([array([1]), array([2]), null, array([4])]);
  expect(seen).toEqual([1, 2, 3, 4]);
});

test('keepdims leaves axes of 1, and keeps float32', () => {
  const a = astype(
    array([
      [1, 2],
      [3, 5],
    ]),
    'float32',
  );
  for (const f of [la.mean, (r) => la.mean(r)]) {
    const kept = along(a, -1, f, { keepdims: true });
    expect([kept.dtype, toNested(kept)]).toEqual(['float32', [[1.5], [4]]]);
    expect(along(a, -1, f).dtype).toBe('float64');
    expect(along(a, 0, f, { keepdims: true, dtype: 'float64' }).dtype).toBe('float64');
    expect([...along(a, 0, f, { dtype: 'uint8' })]).toEqual([2, 3]);
  }
  expect(toNested(along(a, [1, 0], String, { keepdims: true }))).toEqual([[expect.any(String)]]);
  expect(along(a, 0, (c) => c, { keepdims: true, dtype: 'int8' }).dtype).toBe('int8');
  expect(along(zeros([0, 3]), 1, (r) => r, { dtype: 'int8' }).shape).toEqual([0, 3]);
  expect(() => along(a, 0, () => a, { keepdims: true })).toThrow('keepdims cannot keep');
  expect(() => along(a, 0, la.sum, { keepdims: 1 })).toThrow('keepdims is true or false, not 1');
});
