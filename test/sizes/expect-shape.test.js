import { erase, expectShape, eye, hasShape, ShapeError, zeros } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, someShape } from '../support/arbitraries.js';
import { refuses } from '../support/refusals.js';

test('an array has its own shape and no other', () =>
  forAll((g) => {
    const [shape, other] = [0, 1].map(() => someShape(g, { most: 4 }));
    const a = zeros(shape);
    expect(expectShape(a, shape)).toBe(a);
    expect(hasShape(a, shape)).toBe(true);
    expect(hasShape(a, other)).toBe(JSON.stringify(shape) === JSON.stringify(other));
  }, 300));

test('erase changes only the type', () => {
  const a = eye(2);
  expect(erase(a)).toBe(a);
});

refuses(ShapeError, [
  [
    () => expectShape(eye(2), ['n', 3]),
    "shape [2, 2] does not fit ['n', 3]: axis 1 has size 2, not 3",
  ],
  [() => hasShape(eye(2)), 'undefined is not a shape'],
  [() => hasShape(eye(2), [2, -2]), 'size -2 is not a natural number'],
]);
