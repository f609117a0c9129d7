import { dot } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, someNumbers } from '../../support/arbitraries.js';
import { total } from '../../support/model.js';

test('dot adds up the products at each index', () =>
  forAll((g) => {
    const x = someNumbers(g);
    const y = someNumbers(g, x.shape);
    expect(dot(x.array, y.array)).toBe(total(x.values.map((value, k) => value * y.values[k])));
  }, 300));
