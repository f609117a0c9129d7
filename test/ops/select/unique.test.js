import { astype, eye, nest, ShapeError, unique, vector } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, NUMBERS, oneOf, someArray, someShape } from '../../support/arbitraries.js';
import { expectSame, Model } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

test('unique lists the different elements in order, and changes nothing', () =>
  forAll((g) => {
    const range = oneOf(g, [3, 50, 2 ** 16]);
    const element = (kind, bits) =>
      kind === 'text'
        ? `#${bits % range}`
        : kind === 'int64'
          ? BigInt((bits % range) - 20)
          : (bits % range) - 20;
    const x = someArray(g, someShape(g, { most: 600 }), [...NUMBERS, 'int64', 'text'], element);
    const values = [...new Set(x.values)].sort((p, q) => (p < q ? -1 : 1));
    const shape = typeof x.shape === 'number' ? values.length : [values.length];
    expectSame(unique(x.array), new Model(shape, x.dtype, values));
    expectSame(x.array, x);
  }));

test.each(['float64', 'float32', 'generic'])('in %s, NaNs are one, and so are zeros', (dtype) => {
  const of = (...values) => [...unique(astype(vector(values), dtype))];
  expect(of(NaN, Infinity, 1, NaN, -Infinity, 1)).toEqual([-Infinity, 1, Infinity, NaN]);
  expect(of(NaN, NaN)).toEqual([NaN]);
  expect(of(1, 0, -0, -1)).toEqual([-1, 0, 1]);
  expect(of(1, -0, 0, -1)).toEqual([-1, -0, 1]);
});

test('booleans and bigints are ordered too', () => {
  expect([...unique(vector([true, false, true]))]).toEqual([false, true]);
  expect([...unique(vector([10n, 9n, 10n]))]).toEqual([9n, 10n]);
});

refuses(TypeError, [
  [() => unique(vector([1, '1'])), "unique cannot order 1 and '1'"],
  [
    () => unique(nest(eye(2), 1)),
    'unique needs numbers, bigints, strings or booleans, not an array',
  ],
]);

refuses(ShapeError, [[() => unique(eye(2), { axis: 0 }), '{ axis: 0 } is not a name']]);
