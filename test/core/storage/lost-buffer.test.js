// A buffer that was handed out or shared may be transferred or shrunk under its arrays.

import * as la from 'leveled-arrays';
import { fromAr, lookup } from 'leveled-arrays/containers';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../../support/refusals.js';

const WORDS = 'its buffer has been transferred or shrunk';
const transfer = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });

/** Each gives an array of ones, and a function that takes its buffer away. */
const transferred = (dtype) => (side) => {
  const a = la.astype(la.ones([side, side]), dtype);
  return [a, () => transfer(la.toStrided(a).data)];
};
const LOSSES = {
  'transferred float64': transferred('float64'),
  'transferred float32': transferred('float32'),
  'transferred uint8': transferred('uint8'),
  'transferred int16': transferred('int16'),
  'shrunk by one element'(side) {
    const bytes = 8 * side * side;
    const buffer = new ArrayBuffer(bytes, { maxByteLength: bytes });
    const a = la.fromFlat([side, side], new Float64Array(buffer).fill(1), { copy: false });
    return [a, () => buffer.resize(bytes - 8)];
  },
  'a shortened list'(side) {
    const data = Array(side * side).fill(1);
    return [la.fromFlat([side, side], data, { copy: false }), () => data.pop()];
  },
};

describe.each(Object.entries(LOSSES))('%s', (_, make) => {
  test.each([2, 10])('no operation reads it, at side %i', (side) => {
    const [a, lose] = make(side);
    const views = [la.transpose(a), la.nest(a, 1), la.vector([a]), fromAr(a)];
    const last = [side - 1, side - 1];
    expect(la.sum(a) + la.sel(a, last)).toBe(side * side + 1);
    lose();
    for (const use of [
      ...[la.sum, la.max, la.argmax, la.toFlat, la.toNested, la.toStrided, la.avgp].map(
        (f) => () => f(a),
      ),
      ...[la.add, la.matmul, la.dot, la.equals, la.correlate].map((f) => () => f(la.eye(side), a)),
      () => la.sel(a, last),
      () => [...a],
      () => JSON.stringify(a),
      () => la.mean(views[0]),
      () => la.map(views[1], la.sum),
      () => la.equals(views[2], la.vector([la.ones([side, side])])),
      () => lookup(views[3], [0, 0]),
    ])
      expectRefusal(use, TypeError, WORDS);
    expect(String(a)).toContain(WORDS);
  });

  test('nor does one whose callback takes it away', () => {
    for (const use of [
      (a, f) => la.map(a, f),
      (a, f) => la.zipWith(la.eye(2), a, f),
      (a, f) => la.reduce(a, f, 0),
      (a, f) => la.along(a, [1], () => la.array([f()])),
      (a, f) => Array.from(a, f),
    ]) {
      const [a, lose] = make(2);
      let calls = 0;
      expect(() => use(a, () => (calls++ === 0 && lose(), 0))).toThrow(WORDS);
    }
  });
});

test('a typed array that is already lost makes no array', () => {
  const data = new Float64Array(2);
  transfer(data);
  expectRefusal(() => la.vector(data), TypeError, 'transferred or shrunk');
});
