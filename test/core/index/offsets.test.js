import { fromOffset, IndexError, indices, prod, shaped, toOffset, zeros } from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { forAll, integer, LEVELS, someIndex, someShape } from '../../support/arbitraries.js';
import { expectSame } from '../../support/model.js';
import { expectRefusal, NOT_INTEGERS, refuses } from '../../support/refusals.js';
import { extentsOf, indicesOf, shapeOf, sizeOf, upTo } from '../../support/shapes.js';

describe.each(LEVELS)('at level %i', (level) => {
  const forAllShapes = (check) => forAll((g) => check(someShape(g, { level, most: 300 })), 40);

  test('prod counts the indices, which come in row-major order', () =>
    forAllShapes((shape) => {
      expectSame([...indices(shape)], indicesOf(shape));
      expect(prod(shape)).toBe(indicesOf(shape).length);
    }));

  test('offset and index are inverses', () =>
    forAllShapes((shape) => {
      const [all, offsets] = [indicesOf(shape), upTo(sizeOf(shape))];
      expectSame(
        all.map((ix) => toOffset(shape, ix)),
        offsets,
      );
      expectSame(
        offsets.map((offset) => fromOffset(shape, offset)),
        all,
      );
    }));
});

test('offsets are exact far beyond 2^32', () =>
  forAll((g) => {
    const shape = [2 ** 17 - 1, 2 ** 18 + 1, 2 ** 17];
    const ix = someIndex(g, shape);
    const offset = Number(ix.reduce((n, i, axis) => n * BigInt(shape[axis]) + BigInt(i), 0n));
    expect([toOffset(shape, ix), fromOffset(shape, offset)]).toEqual([offset, ix]);
  }));

test('indices are made on demand, as often as they are asked for', () => {
  const many = indices([2 ** 20, 2 ** 20]);
  const [[first, second], [again]] = [many, many];
  expect([first, second, again]).toEqual([
    [0, 0],
    [0, 1],
    [0, 0],
  ]);
});

test('shaped, and the general form anywhere, give the one spelling', () =>
  forAll((g) => {
    const shape = someShape(g, { level: integer(g, 1, 5) });
    const general = (s) => (s === null ? s : { shape: general(shapeOf(s)), extents: extentsOf(s) });
    expectSame(shaped(shapeOf(shape), extentsOf(shape)), shape);
    expectSame(zeros(general(shape)).shape, shape);
  }));

test.each([
  [null, [5], 5],
  [0, [], []],
  [2, [4, 5], [4, 5]],
  [
    [2, 2],
    [4, 2, 5, 2],
    [
      [4, 2],
      [5, 2],
    ],
  ],
  [[1, 1, 2], [4, 5], [[[4, 5]]]],
  [[], [5], { shape: [], extents: [5] }],
  [[2], [4, 5], { shape: [2], extents: [4, 5] }],
  [[2, 0], [], { shape: [2, 0], extents: [] }],
  [[[1, 2]], [4, 5], { shape: [[1, 2]], extents: [4, 5] }],
])('shaped(%j, %j) is %j', (shape, extents, spelling) =>
  expectSame(shaped(shape, extents), spelling),
);

test('-0 is the offset 0', () => expectSame([fromOffset(3, -0), toOffset(3, -0)], [0, 0]));

test.each(NOT_INTEGERS)('%o is no offset', (offset, text) =>
  expectRefusal(() => fromOffset([2, 3], offset), IndexError, `offset ${text} is not an integer`),
);

refuses(IndexError, [
  [() => fromOffset([2, 3], 6), 'offset 6 is out of bounds for 6 elements'],
  [() => fromOffset([2, 3], -1), 'offset -1 is out of bounds for 6 elements'],
  [() => fromOffset([0, 3], 0), 'offset 0 is out of bounds for 0 elements'],
]);
