import { windows } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someArray, someAxes, someCounts } from '../../support/arbitraries.js';
import { define, expectSame, shifted } from '../../support/model.js';

test('window i holds at j the element at i + j', () =>
  forAll((g) => {
    const x = someArray(g, someAxes(g, 0, { most: 130 }));
    const size = someCounts(g, x.shape);
    const places = x.shape.map((n, axis) => n - size[axis] + 1);
    const windowAt = (i) => define(size, x.dtype, (j) => x.get(shifted(i, j)));
    expectSame(windows(x.array, size), define(places, 'generic', windowAt));
  }));
