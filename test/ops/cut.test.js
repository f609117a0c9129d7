import { cuts, nest, ranked, rankedCut, shaped, ShapeError, sum, zeros } from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { forAll, someShape } from '../support/arbitraries.js';
import { expectSame } from '../support/model.js';
import { expectRefusal, NOT_INTEGERS, refuses } from '../support/refusals.js';
import { cutOf, cutsOf } from '../support/shapes.js';

test('cuts lists every cut, and rankedCut divides the shape at each', () =>
  forAll((g) => {
    const shape = someShape(g);
    expectSame(cuts(shape), cutsOf(shape));
    for (const cut of cutsOf(shape)) {
      const { outer, inner } = cutOf(shape, cut);
      expectSame(rankedCut(shape, cut), [outer, inner]);
    }
  }, 300));

test('a cut can leave a side with no extents, or cross a level-4 shape', () => {
  expect(rankedCut([[2, 3]], [1, 0])).toEqual([{ shape: [1, 0], extents: [] }, [[2, 3]]]);
  expect(
    rankedCut(
      shaped(
        [
          [1, 2],
          [2, 1],
        ],
        [2, 3, 4, 5],
      ),
      [2, 1],
    ),
  ).toEqual([
    {
      shape: [
        [1, 2],
        [1, 1],
      ],
      extents: [2, 4],
    },
    {
      shape: [
        [1, 2],
        [1, 1],
      ],
      extents: [3, 5],
    },
  ]);
});

describe.each(
  Object.entries({
    rankedCut,
    nest: (shape, cut) => nest(zeros(shape), cut),
    ranked: (shape, cut) => ranked(zeros(shape), cut, sum),
  }),
)('%s', (_, use) => {
  test('reads -0 as 0', () => {
    expectSame(use([2, 3], [-0, -0]), use([2, 3], 0));
    expectSame(use(3, -0), use(3, 0));
  });

  test('refuses a count that is no integer', () => {
    for (const [k, text] of NOT_INTEGERS)
      expectRefusal(() => use([2, 3], [0, k]), ShapeError, `cannot cut after ${text} of`);
  });

  refuses(ShapeError, [
    [() => use(null, 0), 'a cut at level 0 is null, not 0'],
    [() => use(3, 2), 'a cut at level 1 is 0 or 1, not 2'],
    [() => use(3, [0, 1]), 'a cut at level 1 is 0 or 1, not [0, 1]'],
    [() => use([2, 3]), 'a cut at level 2 is k or [axis, k], not undefined'],
    [() => use([2, 3], '1'), "a cut at level 2 is k or [axis, k], not '1'"],
    [() => use([[2, 3]], [1]), 'a cut at level 3 is k or [axis, k], not [1]'],
    [() => use([2, 3], 3), 'cannot cut after 3 of the 2 slices along axis 0 of the shape'],
    [() => use([2, 3], -1), 'cannot cut after -1 of the 2 slices'],
    [() => use([[2, 3]], [0, 2]), 'cannot cut after 2 of the 1 slices along axis 0'],
    [() => use([2, 3], [1, 1]), 'cannot cut the shape: axis 1 is out of range for rank 1'],
  ]);
});

refuses(ShapeError, [[() => cuts(shaped([2 ** 30, 0], [])), 'exceeds the limit of 2^20 cuts']]);
