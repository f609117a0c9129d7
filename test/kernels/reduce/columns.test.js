// Long columns are reduced row by row, and must get the bits that each would get alone.

import * as la from 'leveled-arrays';
import { describe, test } from 'vitest';
import { expectSame } from '../../support/model.js';

const { along, astype, imap, reverse, slice, transpose } = la;

/** Numbers of many magnitudes, whose sum depends on its order. */
const uneven = (shape) => {
  let k = 0;
  return imap(shape, () => Math.sin(++k) * 10 ** (k % 7));
};

describe.each(['sum', 'mean', 'product', 'min', 'max'])('%s', (name) => {
  const check = (a, axes) =>
    expectSame(
      along(a, axes, la[name]),
      along(a, axes, (cell) => la[name](cell)),
    );

  test.each([
    [65, 8],
    [71, 1029],
    [72, 1040],
    [8193, 9],
    [41_003, 8],
  ])('of %i rows of %i', (...shape) => check(uneven(shape), 0));

  test('of other dtypes and layouts', () => {
    const a = uneven([10, 13, 40]);
    for (const dtype of ['float64', 'float32', 'int16', 'uint8']) {
      const b = astype(a, dtype);
      check(b, [0, 1]);
      check(b, [1, 0]);
      check(reverse(b, 2), [0, 1]);
      check(transpose(b), [1, 2]);
      check(slice(b, [1, 0, 1], [9, 13, 12], { step: [1, 1, 3] }), [0, 1]);
    }
  });

  test('of NaN, infinities and signed zeros', () => {
    const odd = [NaN, Infinity, -Infinity, 0, -0];
    check(
      imap([70, 25], ([i, j]) => odd[i === 66 ? j % 5 : Math.floor(j / 5)]),
      0,
    );
  });
});
