// That unnest undoes nest is tested with nest.

import {
  eye,
  fill,
  imap,
  iota,
  map,
  nest,
  ones,
  reshape,
  ShapeError,
  unnest,
  vector,
  zeros,
} from 'leveled-arrays';
import { test } from 'vitest';
import { expectSame, Model } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

test('the cells may have another shape than they were cut with', () => {
  const repeated = unnest(map(vector([1, 2]), (x) => fill(3, x)));
  expectSame(repeated, vector([1, 1, 1, 2, 2, 2]));
  const joined = unnest(
    imap([[1], [2]], ([, [j]]) =>
      fill(
        [
          [2, 1],
          [1, 1],
        ],
        j,
      ),
    ),
    1,
  );
  expectSame(
    joined,
    new Model(
      [
        [1, 2, 1],
        [2, 1, 1],
      ],
      'float64',
      [0, 1, 0, 1],
    ),
  );
});

test('one depth of nesting is undone at a time', () => {
  const a = reshape(iota(8), [2, 2, 2]);
  expectSame(unnest(nest(nest(a, 2), 1)), nest(a, 2));
  expectSame(unnest(map(nest(a, 1), (cell) => nest(cell, 1))), nest(a, 2));
});

const columns = nest(
  zeros([
    [2, 3],
    [4, 5],
  ]),
  [1, 1],
);

refuses(ShapeError, [
  [() => unnest(eye(2)), 'cannot join 1: every cell must be an array'],
  [() => unnest(vector([ones(1), ones(2)])), 'cannot join shapes 1 and 2'],
  [() => unnest(fill([2], ones(2))), 'cannot join level-1 cells into a level-2 array'],
  [() => unnest(columns), 'unnest needs the axis of the cut at level 3'],
  [() => unnest(columns, 2), 'axis 2 is out of range for rank 2'],
  [() => unnest(nest(eye(2), 1), 1), 'axis 1 is out of range for rank 1'],
  [
    () => unnest(fill([[1], [1]], ones([[1]])), 1),
    'cannot join shapes [[1], [1]] and [[1]] along axis 1',
  ],
]);
