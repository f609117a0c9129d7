import { embed, scalar } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, someArray } from '../support/arbitraries.js';
import { expectSame, Model } from '../support/model.js';
import { extentsOf, shapeOf, spell, upTo } from '../support/shapes.js';

const embedded = (shape) =>
  shape === null ? 1 : spell(embedded(shapeOf(shape)), extentsOf(shape));

test('embed gives the same elements one level up', () =>
  forAll((g) => {
    const x = someArray(g);
    expectSame(embed(x.array), new Model(embedded(x.shape), x.dtype, x.values));
  }));

test('a scalar climbs through every spelling', () => {
  let a = scalar(7);
  expect(upTo(4).map(() => (a = embed(a)).shape)).toEqual([
    1,
    [1],
    { shape: [1], extents: [1] },
    { shape: { shape: [1], extents: [1] }, extents: [1] },
  ]);
});
