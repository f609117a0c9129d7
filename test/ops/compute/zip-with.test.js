import { zipWith } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someArray, someNumbers } from '../../support/arbitraries.js';
import { expectSame, inferred, plain } from '../../support/model.js';

test('zipWith pairs the elements at each index, in row-major order', () =>
  forAll((g) => {
    const x = someArray(g);
    const y = someArray(g, x.shape);
    const calls = [];
    const result = zipWith(x.array, y.array, (...given) => calls.push(given.map(plain)));
    expectSame(
      result,
      inferred(
        x.shape,
        x.values.map((_, k) => k + 1),
      ),
    );
    expectSame(
      calls,
      x.values.map((value, k) => [plain(value), plain(y.values[k])]),
    );
  }));

test('zipWith turns generic at the first result that is no number', () =>
  forAll((g) => {
    const x = someNumbers(g);
    const y = someNumbers(g, x.shape);
    const f = (p, q) => ((p + q) % 5 === 0 ? 'five' : p - q);
    expectSame(
      zipWith(x.array, y.array, f),
      inferred(
        x.shape,
        x.values.map((value, k) => f(value, y.values[k])),
      ),
    );
  }));
