// Every function that takes a shape checks it in the same words.

import {
  broadcastTo,
  cuts,
  fill,
  fromFlat,
  fromOffset,
  fromStrided,
  imap,
  indices,
  iota,
  ones,
  prod,
  rankedCut,
  reshape,
  scalar,
  shaped,
  ShapeError,
  toOffset,
  zeros,
} from 'leveled-arrays';
import { test } from 'vitest';
import { expectSame } from '../../support/model.js';
import { expectRefusal, NOT_INTEGERS, withHole } from '../../support/refusals.js';

const takers = {
  prod,
  indices,
  cuts,
  zeros,
  ones,
  iota,
  fill: (shape) => fill(shape, 0),
  imap: (shape) => imap(shape, () => 0),
  fromFlat: (shape) => fromFlat(shape, [0]),
  fromStrided: (shape) => fromStrided({ data: [0], shape }),
  reshape: (shape) => reshape(scalar(0), shape),
  broadcastTo: (shape) => broadcastTo(zeros([]), shape),
  rankedCut: (shape) => rankedCut(shape, 0),
  toOffset: (shape) => toOffset(shape, 0),
  fromOffset: (shape) => fromOffset(shape, 0),
  shaped: (shape) => shaped(shape, [1]),
};

const expectRefusedByAll = (shape, words) => {
  for (const use of Object.values(takers)) expectRefusal(() => use(shape), ShapeError, words);
};

test.each([[-1, '-1'], ...NOT_INTEGERS])('%o is no extent, at any level', (n, text) => {
  const shapes = [
    [2, n],
    [
      [1, 1],
      [n, 1],
    ],
    { shape: [1], extents: [n] },
    { shape: [n], extents: [1] },
  ];
  for (const shape of shapes) expectRefusedByAll(shape, `size ${text} is not a natural number`);
});

test.each([
  [-1, 'size -1 is not a natural number'],
  [NaN, 'size NaN is not a natural number'],
  ['3', "size '3' is not a natural number"],
  [withHole([2, 3], 0), 'size undefined is not a natural number'],
  [undefined, 'is not a shape: write null, a size, a list of sizes, or { shape, extents }'],
  [3n, '3n is not a shape'],
  [true, 'true is not a shape'],
  [Int32Array.of(2, 3), '[Int32Array] is not a shape'],
  [{ extents: [2] }, '{ extents: [2] } is not a shape'],
  [{ shape: [1] }, '{ shape: [1] } is not a shape'],
  [[[3], [4, 5]], 'ragged nesting: a row of shape [2] follows one of shape [1]'],
  [[2, [3]], 'ragged nesting: a row of shape [1] follows one of shape []'],
  [[[], []], 'an empty shape is spelled [] or { shape, extents }, not [[], []]'],
  [{ shape: [2, 2], extents: [1, 2, 3] }, 'a shape of shape [2, 2] needs 4 extents, not 3'],
  [[2 ** 53, 0], 'size 9007199254740992 exceeds the limit of 2^53 - 1'],
])('%o is refused', (shape, words) => expectRefusedByAll(shape, words));

test('-0 is the extent 0', () => expectSame([zeros(-0).shape, zeros([-0, 2]).shape], [0, [0, 2]]));
