// Views copy nothing. That shows in a shared buffer, and in arrays too large to copy.

import {
  at,
  blocks,
  broadcastTo,
  drop,
  embed,
  erase,
  expectShape,
  fromFlat,
  iota,
  nest,
  pick,
  reshape,
  reverse,
  slice,
  take,
  toStrided,
  transpose,
  unblocks,
  unnest,
  windows,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';

const side = 2 ** 15;

/** Each takes a square matrix of `n` rows. Nested arrays are opened at one cell. */
const views = {
  reshape: (a, n) =>
    reshape(a, [
      [n / 2, 2],
      [n / 2, 2],
    ]),
  embed,
  erase,
  expectShape: (a) => expectShape(a, ['n', 'n']),
  nest: (a) => at(nest(a, 1), [1]),
  unnest: (a) => unnest(nest(a, 1)),
  blocks: (a) => at(blocks(a, [2, 2]), [1, 1]),
  unblocks: (a) => unblocks(blocks(a, [2, 2])),
  windows: (a) => at(windows(a, [2, 2]), [1, 1]),
  take: (a, n) => take(a, [n, n - 1]),
  drop: (a) => drop(a, [1, 1]),
  slice: (a, n) => slice(a, [1, 0], [n - 1, n]),
  pick: (a) => pick(a, 1, 1),
  transpose: (a) => transpose(a),
  reverse: (a) => reverse(a, 0),
  broadcastTo: (a, n) => broadcastTo(a, [1, n, n]),
  'a view of a nest': (a) => at(reverse(transpose(blocks(a, [2, 2])), 0), [0, 0]),
  'a nest of a nest': (a) => unnest(unnest(nest(nest(a, 2), 1))),
};

test.each(Object.entries(views))('%s shares the buffer', (_, view) => {
  const data = new Float32Array(16);
  expect(toStrided(view(fromFlat([4, 4], data, { copy: false }), 4)).data).toBe(data);
});

test.each(Object.entries(views))('%s of 2^30 elements still has a buffer of one row', (_, view) => {
  const huge = broadcastTo(embed(iota(side)), [side, side]);
  expect(toStrided(view(huge, side)).data).toBe(toStrided(huge).data);
});

test('reshape copies only when it has to merge axes that are not contiguous', () => {
  const a = transpose(zeros([4, 6]));
  const shares = (shape) => toStrided(reshape(a, shape)).data === toStrided(a).data;
  expect([[2, 3, 4], [6, 1, 2, 2], [24], [4, 6]].map(shares)).toEqual([true, true, false, false]);
});
