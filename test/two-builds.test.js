// A program may load the ES module and the CommonJS build together.

import { createRequire } from 'node:module';
import * as esm from 'leveled-arrays';
import { describe, expect, test } from 'vitest';

const cjs = createRequire(import.meta.url)('leveled-arrays');

describe.each([
  ['CommonJS to ES module', cjs, esm],
  ['ES module to CommonJS', esm, cjs],
])('from %s', (_, one, other) => {
  test('a tiny product gives out only its own elements', () => {
    expect(one.sum).not.toBe(other.sum);
    const { data } = other.toStrided(one.matmul(one.eye(2), one.eye(2)));
    expect(data).toEqual(Float64Array.of(1, 0, 0, 1));
  });

  test('an error is an instance of its own class, and of no other', () => {
    class Mine extends other.IndexError {}
    expect(() => one.at(one.ones(1), 1)).toThrow(other.IndexError);
    expect(() => one.ones(-1)).toThrow(other.ShapeError);
    const errors = [new one.IndexError(), new Mine(), new one.ShapeError(), new Error(), null];
    expect(errors.map((error) => error instanceof other.IndexError)).toEqual([
      true,
      true,
      false,
      false,
      false,
    ]);
    expect(errors.map((error) => error instanceof Mine)).toEqual([
      false,
      true,
      false,
      false,
      false,
    ]);
  });

  test('an empty array keeps the shape of its cells', () => {
    expect(other.unnest(one.fill([0], one.ones([3]))).shape).toEqual([0, 3]);
  });
});
