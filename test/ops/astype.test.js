import { astype } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, NUMBERS, oneOf, someArray, someNumbers } from '../support/arbitraries.js';
import { BUFFERS, expectSame, Model } from '../support/model.js';

test('astype converts numbers as a typed array does', () =>
  forAll((g) => {
    const x = someNumbers(g);
    const dtype = oneOf(g, NUMBERS);
    expectSame(
      astype(x.array, dtype),
      new Model(x.shape, dtype, [...BUFFERS[dtype].from(x.values)]),
    );
  }, 300));

test('anything can be made generic', () =>
  forAll((g) => {
    const x = someArray(g);
    expectSame(astype(x.array, 'generic'), new Model(x.shape, 'generic', x.values));
  }));
