// The first selection or reduction leaves notes on a layout, and later ones take a shorter path.

import { at, imap, matmul, max, min, sum, transpose, zeros } from 'leveled-arrays';
import { expect, test } from 'vitest';

function outcome(f) {
  try {
    return f();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const COMPONENTS = [0, -0, 1, 2, 3, -1, 0.5, NaN, 2 ** 32, '1', 1n, null, undefined, [0]];

const INDICES = [
  [],
  ...COMPONENTS.flatMap((i) => [i, [i], [i, 1], [1, i], [i, 1, 1], [1, 1, i], [1, 1, 1, i]]),
];

test.each([[3], [[3]], [[2, 3]], [[3, 2, 3]], [[2, 2, 2, 3]], [[2, 0]], [[]], [null]])(
  'later selections from shape %j give the elements and the errors of a first one',
  (shape) => {
    const make = (count = 0) => imap(shape, () => count++);
    const used = make();
    outcome(() => at(used, null));
    for (const ix of INDICES)
      expect(outcome(() => at(used, ix))).toBe(outcome(() => at(make(), ix)));
  },
);

test('min and max refuse an empty array that has been summed', () => {
  const empty = zeros([0, 2]);
  expect(sum(empty)).toBe(0);
  expect(() => min(empty)).toThrow('min needs at least one element');
  expect(() => max(empty)).toThrow('max needs at least one element');
});

test.each([1, 4, 13, 14])('%i×4 by 4×4 has the bits of the definition', (m) => {
  const a = imap([m, 4], ([i, k]) => (i === 0 ? -0 : Math.sin(4 * i + k)));
  const b = transpose(imap([4, 4], ([j, k]) => Math.exp(j / 3 - k)));
  const expected = imap([m, 4], ([i, j]) =>
    [0, 1, 2, 3].reduce((total, k) => total + at(a, [i, k]) * at(b, [k, j]), 0),
  );
  expect([...matmul(a, b)]).toEqual([...expected]);
});
