import { allClose, eye, fromFlat, scalar } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, someNumbers } from '../../support/arbitraries.js';
import { expectRefusal } from '../../support/refusals.js';

test('allClose looks at every index', () =>
  forAll((g) => {
    const x = someNumbers(g);
    const near = x.values.map((value) => value * (1 + 1e-6));
    expect(allClose(x.array, fromFlat(x.shape, near))).toBe(true);
    if (near.length === 0) return;
    near[integer(g, 0, near.length - 1)] += 1;
    expect(allClose(x.array, fromFlat(x.shape, near))).toBe(false);
  }));

test.each([
  [0, 1e-8, undefined, true],
  [0, 2e-8, undefined, false],
  [1000.009, 1000, undefined, true],
  [1000.011, 1000, undefined, false],
  [1, 1.5, { atol: 0.5, rtol: 0 }, true],
  [1, 2, { rtol: 0.5 }, true],
  [2, 1, { rtol: 0.5 }, false],
  [NaN, NaN, undefined, false],
  [Infinity, Infinity, undefined, true],
  [-Infinity, Infinity, undefined, false],
  [1, Infinity, undefined, false],
])('%d against %d with %j is %s', (x, y, options, close) =>
  expect(allClose(scalar(x), scalar(y), options)).toBe(close),
);

test.each([0.1, { atol: -1 }, { rtol: NaN }, { atol: '1' }])('%o gives no tolerances', (options) =>
  expectRefusal(() => allClose(eye(1), eye(1), options), TypeError, /are written { rtol, atol }/),
);
