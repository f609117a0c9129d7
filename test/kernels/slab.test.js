// What a callback makes of each of many cells may lie in a shared buffer, and nothing may show it.

import { deepStrictEqual } from 'node:assert';
import * as la from 'leveled-arrays';
import { describe, expect, test } from 'vitest';

const { add, along, imap, map, nest, toFlat, toStrided } = la;

describe.each(['float64', 'float32'])('%s', (dtype) => {
  const a = imap([500, 33], ([i, j]) => i + j / 4, { dtype });
  const expected = (i) => imap([33], ([j]) => i + j / 4 + 1, { dtype });

  test('results that are kept stay equal to arrays of their own', () => {
    const kept = [];
    along(a, 1, (row) => (kept.push(add(row, 1)), kept.at(-1)));
    const mapped = [...map(nest(a, 1), (row) => add(row, 1))];
    for (const results of [kept, mapped])
      results.forEach((x, i) => deepStrictEqual(x, expected(i)));
    expect(kept.length).toBe(500);
  });

  test('a buffer that is handed out holds that array alone, and may be transferred', () => {
    const sums = along(a, 1, (row) => {
      const next = add(row, 1);
      const total = la.sum(next);
      for (const data of [toFlat(next), toFlat(next, dtype), toStrided(next).data]) {
        expect(data.buffer.byteLength).toBe(data.byteLength);
        structuredClone(data.buffer, { transfer: [data.buffer] });
      }
      return total;
    });
    expect([...sums]).toEqual(Array.from({ length: 500 }, (_, i) => la.sum(expected(i))));
  });

  test('sharing ends with the call, even one that throws', () => {
    let calls = 0;
    expect(() => along(a, 1, (row) => (++calls < 100 ? row : la.at(row, [-1])))).toThrow('bounds');
    const x = add(expected(0), 1);
    expect(toStrided(x).data).toBe(toStrided(x).data);
  });
});
