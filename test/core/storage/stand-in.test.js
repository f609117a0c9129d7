// An empty array of arrays has no cell to look at, yet must know the shape of its cells.

import {
  add,
  along,
  astype,
  concat,
  fill,
  fromFlat,
  imap,
  map,
  min,
  nest,
  ones,
  pool,
  ranked,
  reshape,
  ShapeError,
  stack,
  take,
  transpose,
  unnest,
  vector,
  zeros,
  zipWith,
} from 'leveled-arrays';
import { expect, test, vi } from 'vitest';
import { expectRefusal, refuses } from '../../support/refusals.js';

const rows = nest(zeros([0, 3]), 1);

test.each(
  Object.entries({
    nest: rows,
    fill: fill([0], ones([3])),
    map: map(zeros([0]), (x) => fill([3], x)),
    'two maps': map(
      map(rows, (row) => concat(row, row, 0)),
      (row) => take(row, [3]),
    ),
    imap: imap([0], () => ones([3])),
    zipWith: zipWith(rows, rows, add),
    take: take(
      imap([2], () => ones([3])),
      [0],
    ),
    reshape: reshape(
      reshape(
        map(rows, (row) => row),
        [5, 0],
      ),
      [0],
    ),
    concat: concat(rows, rows, 0),
    astype: astype(rows, 'generic'),
  }),
)('the cells keep their shape through %s', (_, nested) => {
  expect(unnest(nested).shape).toEqual([0, 3]);
});

test('map does not call its function on an empty array', () => {
  const f = vi.fn();
  expect([...map(rows, f), ...zipWith(rows, rows, f), ...pool(zeros([0]), [1], f)]).toEqual([]);
  expect(f).not.toHaveBeenCalled();
});

test('with no cells, ranked and along still give the shape that f would', () => {
  const none = zeros([0, 3]);
  expect(ranked(none, 1, (row) => stack([row, row])).shape).toEqual([0, 2, 3]);
  expect(along(transpose(none), [0], (column) => take(column, [2])).shape).toEqual([2, 0]);
  expect(along(none, [1], min).shape).toEqual([0]);
});

refuses(ShapeError, [[() => unnest(vector([])), 'an empty array whose cells have no known shape']]);

test('with no cells, an f that throws on zeros is reported, and no shape is guessed', () => {
  const shout = (row) => map(row, (word) => word.toUpperCase());
  const none = fromFlat([0, 3], []);
  for (const run of [
    () => ranked(none, 1, shout),
    () => along(none, [1], shout),
    () => unnest(map(nest(none, 1), shout)),
  ]) {
    expectRefusal(run, ShapeError, 'cannot learn the shape of the results from no cells');
    expect(run).toThrow(expect.objectContaining({ cause: expect.any(TypeError) }));
  }
});
