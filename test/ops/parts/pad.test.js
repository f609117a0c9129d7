import { pad } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, integer, someArray, someShape } from '../../support/arbitraries.js';
import { define, expectSame, shifted } from '../../support/model.js';
import { respell, spellIndex } from '../../support/shapes.js';

test('pad surrounds the elements with a border', () =>
  forAll((g) => {
    const x = someArray(g, someShape(g, { most: 600 }));
    const widest = x.extents.length > 3 ? 1 : 2;
    const [before, after] = [0, 1].map(() => x.extents.map(() => integer(g, 0, widest)));
    const border = x.dtype.endsWith('int64') ? 7n : 7;
    const shape = respell(x.shape, shifted(shifted(x.extents, before), after));
    const expected = define(shape, x.dtype, (ix) => {
      const source = ix.map((i, axis) => i - before[axis]);
      return source.every((i, axis) => i >= 0 && i < x.extents[axis]) ? x.get(source) : border;
    });
    expectSame(
      pad(x.array, spellIndex(x.shape, before), spellIndex(x.shape, after), border),
      expected,
    );
  }));
