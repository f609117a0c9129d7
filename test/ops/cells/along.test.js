import {
  along,
  argmax,
  concat,
  eye,
  mul,
  reshape,
  scalar,
  sel,
  ShapeError,
  sum,
  take,
} from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, shuffled, someAxes, someNumbers } from '../../support/arbitraries.js';
import { define, expectSame, inferred, total } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { positions, times, upTo } from '../../support/shapes.js';

function someSpan(g) {
  const x = someNumbers(g, someAxes(g, 1, { most: 2100 }));
  const all = upTo(x.shape.length);
  const axes = shuffled(g, all).slice(integer(g, 0, all.length - 1));
  const kept = all.filter((axis) => !axes.includes(axis));
  const on = (list, chosen) => chosen.map((axis) => list[axis]);
  /** The elements of the sub-array at index `i` of the kept axes. */
  const cellAt = (i) =>
    positions(on(x.shape, axes)).map((j) =>
      x.get(all.map((axis) => i[kept.indexOf(axis)] ?? j[axes.indexOf(axis)])),
    );
  return { x, axes, kept, frame: on(x.shape, kept), cellAt };
}

test('along removes the spanned axes where f gives plain values', () =>
  forAll((g) => {
    const { x, axes, frame, cellAt } = someSpan(g);
    expectSame(
      along(x.array, axes, sum),
      define(frame, 'float64', (i) => total(cellAt(i))),
    );
    const texts = positions(frame).map((i) => `${cellAt(i)}`);
    expectSame(
      along(x.array, axes, (cell) => `${[...cell]}`),
      inferred(frame, texts),
    );
  }, 250));

test('along puts results of the same rank back on the spanned axes', () =>
  forAll((g) => {
    const { x, axes } = someSpan(g);
    const [axis] = axes;
    const n = x.shape[axis];
    expectSame(
      along(x.array, axes, (cell) => concat(cell, cell, 0)),
      define(x.shape.with(axis, 2 * n), x.dtype, (ix) => x.get(ix.with(axis, ix[axis] % n))),
    );
  }));

test('along puts results of another rank where the first spanned axis stood', () =>
  forAll((g) => {
    const { x, axes, frame, cellAt } = someSpan(g);
    if (axes.length === 1) return;
    const first = Math.min(...axes);
    const size = times(axes.map((axis) => x.shape[axis]));
    const cells = define(frame, 'generic', cellAt);
    expectSame(
      along(x.array, axes, (cell) => reshape(cell, [size])),
      define(
        frame.toSpliced(first, 0, size),
        x.dtype,
        (ix) => cells.get(ix.toSpliced(first, 1))[ix[first]],
      ),
    );
  }));

test('with no axes, each element is a sub-array of rank 0', () => {
  expectSame(
    along(eye(2), [], (cell) => 2 * sel(cell, [])),
    mul(eye(2), 2),
  );
});

refuses(ShapeError, [
  [() => along(eye(2), [1], () => scalar(1)), 'cannot join level-0 cells into a level-2 array'],
  [() => along(eye(2), [0], (row) => take(row, argmax(row))), 'cannot join shapes [0] and [1]'],
]);
