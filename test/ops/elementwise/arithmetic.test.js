import { add, div, mul, plus, sub } from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { forAll, inexact, oneOf, someNumbers, someShape } from '../../support/arbitraries.js';
import { arithmeticDType, define, expectSame, Model } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

describe.each([
  ['add', add, (x, y) => x + y],
  ['sub', sub, (x, y) => x - y],
  ['mul', mul, (x, y) => x * y],
  ['div', div, (x, y) => x / y],
])('%s', (_, operation, f) => {
  test('combines two arrays index by index', () =>
    forAll((g) => {
      const x = someNumbers(g, someShape(g), inexact);
      const y = someNumbers(g, x.shape, inexact);
      expectSame(
        operation(x.array, y.array),
        define(x.shape, arithmeticDType(x, y), (ix) => f(x.get(ix), y.get(ix))),
      );
    }));

  test('takes a plain number on either side', () =>
    forAll((g) => {
      const x = someNumbers(g, someShape(g), inexact);
      const n = oneOf(g, [0.1, 3, -7.3, 0, -0, NaN, Infinity]);
      const each = (h) => new Model(x.shape, arithmeticDType(x), x.values.map(h));
      expectSame(
        operation(x.array, n),
        each((value) => f(value, n)),
      );
      expectSame(
        operation(n, x.array),
        each((value) => f(n, value)),
      );
    }, 80));
});

test('plus is add', () => expect(plus).toBe(add));

refuses(TypeError, [[() => add(1, 2), 'cannot add two plain numbers: one must be an array']]);
