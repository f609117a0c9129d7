import { argmax, argmin } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, oneOf, someNumbers, someShape } from '../../support/arbitraries.js';
import { indicesOf } from '../../support/shapes.js';

test.each([
  ['argmin', argmin, Math.min],
  ['argmax', argmax, Math.max],
])('%s gives the index of the first extreme, or of the first NaN', (_, operation, extreme) =>
  forAll((g) => {
    const ties = oneOf(g, [undefined, [1, 2, 3], [1, 2, 3, 4, NaN], [Infinity], [-Infinity]]);
    const x = someNumbers(
      g,
      someShape(g, { least: 1 }),
      ties && ((_, bits) => ties[bits % ties.length]),
    );
    const best = extreme(...x.values);
    const first = x.values.findIndex((value) => Object.is(value, best));
    expect(operation(x.array)).toEqual(indicesOf(x.shape)[first]);
  }, 250),
);
