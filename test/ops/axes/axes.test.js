import {
  flatten,
  roll,
  ShapeError,
  split,
  squeeze,
  toStrided,
  transpose,
  unsqueeze,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, integer, oneOf, someArray, someAxes } from '../../support/arbitraries.js';
import { atLevelOf, someAxis, someShapeWithAxes } from '../../support/axes.js';
import { define, expectSame, Model } from '../../support/model.js';
import { NOT_INTEGERS, refuses } from '../../support/refusals.js';

test('unsqueeze adds an axis of one, and squeeze removes it', () =>
  forAll((g) => {
    const x = someArray(g, oneOf(g, [someAxes(g, 0, { most: 300 }), integer(g, 0, 3)]));
    const [axis, written] = someAxis(g, x.extents.length + 1);
    const wider = unsqueeze(x.array, written);
    expectSame(wider, new Model(x.extents.toSpliced(axis, 0, 1), x.dtype, x.values));
    expectSame(squeeze(wider, written), new Model(x.extents, x.dtype, x.values));
  }));

test('flatten keeps the row-major order, from any level', () =>
  forAll((g) => {
    const x = someArray(g);
    expectSame(flatten(x.array), new Model([x.values.length], x.dtype, x.values));
  }));

test('split gives consecutive equal parts', () =>
  forAll((g) => {
    const part = someShapeWithAxes(g, { most: 300 });
    const extents = [part].flat();
    const [axis, written] = someAxis(g, extents.length);
    const count = integer(g, 1, 3);
    const x = someArray(g, atLevelOf(part, extents.with(axis, count * extents[axis])));
    const parts = split(x.array, written, count);
    expect(Array.isArray(parts) && parts.length).toBe(count);
    parts.forEach((found, k) =>
      expectSame(
        found,
        define(part, x.dtype, (ix) => x.get(ix.with(axis, k * extents[axis] + ix[axis]))),
      ),
    );
  }));

test('they are views', () => {
  const a = zeros([20, 1, 30]);
  const turned = transpose(a);
  for (const view of [unsqueeze(turned, 1), squeeze(turned, 1), flatten(a), split(turned, 0, 2)[1]])
    expect(toStrided(view).data).toBe(toStrided(a).data);
});

test('roll moves element i to i + shift, wrapping round', () =>
  forAll((g) => {
    const x = someArray(g, someShapeWithAxes(g, { most: 1100 }));
    const [axis, written] = someAxis(g, x.extents.length);
    const shift = oneOf(g, [integer(g, -9, 9), integer(g, -5000, 5000), 2 ** 40 + 1]);
    const n = x.extents[axis];
    const back = (i) => i - shift - n * Math.floor((i - shift) / n);
    expectSame(
      roll(x.array, written, shift),
      define(x.shape, x.dtype, (ix) => x.get(ix.with(axis, back(ix[axis])))),
    );
  }));

refuses(ShapeError, [
  [() => squeeze(zeros([0]), 0), 'cannot squeeze axis 0 of size 0'],
  [() => squeeze(zeros([1])), 'axis undefined is not an integer'],
  [() => roll(zeros([[2, 2]]), 0, 1), 'roll needs a level-1 or level-2 array, not level 3'],
  [() => split(zeros([0]), 0, 2 ** 40), 'exceeds the limit'],
  ...NOT_INTEGERS.flatMap(([value, text]) => [
    [() => roll(zeros([0]), 0, value), `shift ${text} is not an integer`],
    [() => split(zeros([2]), 0, value), `count ${text} is not a positive integer`],
  ]),
]);
