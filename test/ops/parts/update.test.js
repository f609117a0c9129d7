import { update } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someArray, someIndex, someShape } from '../../support/arbitraries.js';
import { define, expectSame } from '../../support/model.js';
import { spellIndex } from '../../support/shapes.js';

test('update changes one element of a copy', () =>
  forAll((g) => {
    const x = someArray(g, someShape(g, { least: 1 }));
    const target = someIndex(g, x.extents);
    const value = x.dtype.endsWith('int64') ? 7n : 7;
    const isTarget = (ix) => ix.every((i, axis) => i === target[axis]);
    expectSame(
      update(x.array, spellIndex(x.shape, target), value),
      define(x.shape, x.dtype, (ix) => (isTarget(ix) ? value : x.get(ix))),
    );
    expectSame(x.array, x);
  }));
