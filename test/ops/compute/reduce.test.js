import { reduce } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, someArray } from '../../support/arbitraries.js';
import { expectSame, plain } from '../../support/model.js';

test('reduce folds from the left, in row-major order', () =>
  forAll((g) => {
    const x = someArray(g);
    const calls = [];
    const last = reduce(x.array, (...given) => calls.push(given.map(plain)), 0);
    expect(last).toBe(x.values.length);
    expectSame(
      calls,
      x.values.map((value, k) => [k, plain(value)]),
    );
  }));
