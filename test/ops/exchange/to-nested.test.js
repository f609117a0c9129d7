import { toNested } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, NUMBERS, someArray, someShape } from '../../support/arbitraries.js';
import { expectSame } from '../../support/model.js';
import { fold } from '../../support/shapes.js';

test('toNested gives one depth of lists for each extent', () =>
  forAll((g) => {
    const x = someArray(g, someShape(g), [...NUMBERS, 'int64', 'text']);
    expectSame(toNested(x.array), fold(x.extents, x.values));
  }));
