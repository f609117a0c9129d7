import { cons, ones, ShapeError } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, someArray, someShape } from '../support/arbitraries.js';
import { expectSame, Model } from '../support/model.js';
import { refuses } from '../support/refusals.js';

test('cons puts an element in front', () =>
  forAll((g) => {
    const x = someArray(g, someShape(g, { level: 1 }));
    const head = x.dtype.endsWith('int64') ? 7n : 7;
    expectSame(cons(head, x.array), new Model(x.shape + 1, x.dtype, [head, ...x.values]));
  }));

refuses(ShapeError, [[() => cons(0, ones([2])), 'cons needs a level-1 array, not level 2']]);
