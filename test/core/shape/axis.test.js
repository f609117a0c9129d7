// Every function that takes an axis checks it in the same words.

import {
  along,
  concat,
  imap,
  nest,
  pick,
  reshape,
  reverse,
  ShapeError,
  sum,
  transpose,
  zeros,
} from 'leveled-arrays';
import { describe, test } from 'vitest';
import { expectSame } from '../../support/model.js';
import { expectRefusal, NOT_INTEGERS, refuses, withHole } from '../../support/refusals.js';

const a = imap([2, 3], ([i, j]) => 3 * i + j);

describe.each(
  Object.entries({
    reverse: (axis) => reverse(a, axis),
    pick: (axis) => pick(a, axis, 0),
    concat: (axis) => concat(a, a, axis),
    transpose: (axis) => transpose(a, [1, axis]),
    along: (axis) => along(a, [axis], sum),
    nest: (axis) => nest(reshape(a, [[2, 3]]), [axis, 1]),
  }),
)('%s', (name, use) => {
  test('refuses an axis out of range', () => {
    for (const axis of [2, name === 'nest' ? -1 : -3])
      expectRefusal(() => use(axis), ShapeError, `axis ${axis} is out of range for rank 2`);
  });

  test('refuses an axis that is no integer', () => {
    for (const [axis, text] of NOT_INTEGERS)
      expectRefusal(() => use(axis), ShapeError, `axis ${text} is not an integer`);
  });

  if (name !== 'nest')
    test('counts a negative axis from the end', () => expectSame(use(-2), use(0)));

  test('reads -0 as 0', () => expectSame(use(-0), use(0)));
});

refuses(ShapeError, [
  [() => transpose(a, [1, 1]), 'axis 1 is given twice'],
  [() => transpose(a, [1, -1]), 'axis 1 is given twice'],
  [() => along(a, [0, 0], sum), 'axis 0 is given twice'],
  [() => transpose(a, [1]), 'axes [1] do not list all 2 axes'],
  [() => transpose(a, withHole([1, 0], 1)), 'axis undefined is not an integer'],
  [() => transpose(a, null), 'the axes are written as a list, not null'],
  [() => along(a, '1', sum), "the axes are written as a list, not '1'"],
  [() => reverse(zeros([]), 0), 'axis 0 is out of range for rank 0'],
]);
