// Constructors passed to other people's iterators, and the types that are read off them.

import assert from 'node:assert/strict';
import { type Ar, array, eye, fin, type Fin, ones, stack, sum, zeros } from 'leveled-arrays';

/** As lodash's `mapValues` calls back. */
const mapValues = <T, U>(
  record: Record<string, T>,
  f: (value: T, key: string, all: Record<string, T>) => U,
): U[] => Object.entries(record).map(([key, value]) => f(value, key, record));

assert.deepEqual((mapValues({ a: 2 }, ones) satisfies Ar<1, number, number>[]).map(sum), [2]);
assert.deepEqual(mapValues({ a: [1, 2] }, array).map(sum), [3]);
assert.deepEqual(mapValues({ a: [eye(2), eye(2)] }, stack)[0].shape, [2, 2, 2]);

const proved = <U>(f: (n: number, i: Fin<3>) => U): U => f(2, fin(3, 1));
const unbound = <U>(f: (this: void, n: number, i?: number) => U): U => f(2, 1);
const loose = <U>(f: (n: number, ...rest: unknown[]) => U): U => f(2, 1);
const generic = <N extends number>(visit: (f: (n: number, i: N) => unknown) => unknown): unknown =>
  visit(eye);

assert.deepEqual([proved(ones), unbound(ones), loose(ones)].map(sum), [2, 2, 2]);
assert.deepEqual(
  generic((f) => f(2, 1)),
  eye(2),
);

const matrix: ReturnType<typeof eye> = eye<number>(2);
const totals = (a: ReturnType<typeof zeros>, b: ReturnType<typeof ones>): number => sum(a) + sum(b);
const again = (...given: Parameters<typeof ones>): number => sum(ones(...given));
assert.deepEqual([sum(matrix), typeof totals, again([2, 3])], [2, 'function', 6]);
