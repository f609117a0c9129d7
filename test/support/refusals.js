import { expect, test } from 'vitest';

/** Asserts that `run` throws an error of this class, in these words. */
export function expectRefusal(run, Failure, words) {
  expect(run).toThrow(Failure);
  expect(run).toThrow(words);
}

/** One test for each `[run, words]`, named by the words. */
export function refuses(Failure, cases) {
  for (const [run, words] of cases) {
    test(`${Failure.name}: ${words}`, () => expectRefusal(run, Failure, words));
  }
}

/** Values that a JavaScript caller might pass for an integer, and how messages write them. */
export const NOT_INTEGERS = [
  [0.5, '0.5'],
  [NaN, 'NaN'],
  [Infinity, 'Infinity'],
  ['1', "'1'"],
  [1n, '1n'],
  [true, 'true'],
  [undefined, 'undefined'],
  [null, 'null'],
];

/** The list with a hole at `position`. */
export function withHole(list, position) {
  const sparse = [...list];
  delete sparse[position];
  return sparse;
}
