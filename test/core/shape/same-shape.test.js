// Operands must have one shape. Equal sizes, or shapes that would broadcast, are not enough.

import { add, allClose, div, dot, mul, ones, ShapeError, sub, zipWith } from 'leveled-arrays';
import { test } from 'vitest';
import { expectRefusal } from '../../support/refusals.js';

test.each([
  ['add', add],
  ['subtract', sub],
  ['multiply', mul],
  ['divide', div],
  ['take the dot product of', dot],
  ['compare', allClose],
  ['zip', (a, b) => zipWith(a, b, Math.max)],
])('cannot %s different shapes', (verb, operation) => {
  for (const [s, t, texts] of [
    [[2, 3], [3, 2], '[2, 3] and [3, 2]'],
    [[2, 3], [1, 3], '[2, 3] and [1, 3]'],
    [[0, 2], [0, 3], '[0, 2] and [0, 3]'],
    [3, [3], '3 and [3]'],
    [3, null, '3 and null'],
    [null, [], 'null and []'],
    [[[2, 3]], [[2], [3]], '[[2, 3]] and [[2], [3]]'],
  ]) {
    expectRefusal(() => operation(ones(s), ones(t)), ShapeError, `cannot ${verb} shapes ${texts}`);
  }
});
