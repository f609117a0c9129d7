import { transpose } from 'leveled-arrays';
import { test } from 'vitest';
import { forAll, shuffled, someArray, someAxes } from '../../support/arbitraries.js';
import { define, expectSame } from '../../support/model.js';
import { upTo } from '../../support/shapes.js';

test('axis k of the transpose is axis axes[k] of the array', () =>
  forAll((g) => {
    const x = someArray(g, someAxes(g));
    const axes = shuffled(g, upTo(x.shape.length));
    const source = (ix) => x.get(ix.map((_, axis) => ix[axes.indexOf(axis)]));
    expectSame(
      transpose(x.array, axes),
      define(
        axes.map((axis) => x.shape[axis]),
        x.dtype,
        source,
      ),
    );
  }));

test('without axes, their order is reversed', () =>
  forAll((g) => {
    const x = someArray(g, someAxes(g));
    expectSame(
      transpose(x.array),
      define(x.shape.toReversed(), x.dtype, (ix) => x.get(ix.toReversed())),
    );
  }));
