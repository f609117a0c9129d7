// Every function that takes a number for each axis checks them in the same words.

import {
  blocks,
  drop,
  eye,
  pad,
  pool,
  ShapeError,
  slice,
  sum,
  take,
  windows,
} from 'leveled-arrays';
import { describe, test } from 'vitest';
import { expectRefusal, NOT_INTEGERS, withHole } from '../../support/refusals.js';

const a = eye(2);

describe.each([
  ['take', 'size', (given) => take(a, given)],
  ['drop', 'count', (given) => drop(a, given)],
  ['slice', 'begin', (given) => slice(a, given, [0, 0])],
  ['slice', 'size', (given) => slice(a, [0, 0], given)],
  ['pad before', 'padding', (given) => pad(a, given, [0, 0], 0)],
  ['pad after', 'padding', (given) => pad(a, [0, 0], given, 0)],
  ['blocks', 'size', (given) => blocks(a, given)],
  ['pool', 'size', (given) => pool(a, given, sum)],
  ['windows', 'size', (given) => windows(a, given)],
])('%s, %s', (_, what, use) => {
  test('takes only naturals', () => {
    for (const [n, text] of [[-1, '-1'], ...NOT_INTEGERS]) {
      expectRefusal(() => use([1, n]), ShapeError, `size ${text} is not a natural number`);
    }
    expectRefusal(() => use(withHole([1, 1], 0)), ShapeError, 'size undefined is not a natural');
  });

  test('is spelled like an index', () => {
    for (const given of [1, [1], [[1], [1]], null, undefined]) {
      const text = JSON.stringify(given)?.replace(',', ', ');
      const words = `${what} ${text} does not fit shape [2, 2], which takes [_, _]`;
      expectRefusal(() => use(given), ShapeError, words);
    }
  });
});
