// Every function that takes an index checks it in the same words.

import { at, fromOffset, IndexError, sel, shaped, toOffset, update, zeros } from 'leveled-arrays';
import { describe, test } from 'vitest';
import { forAll, integer, someIndex, someShape } from '../../support/arbitraries.js';
import { expectSame } from '../../support/model.js';
import { expectRefusal, NOT_INTEGERS, refuses, withHole } from '../../support/refusals.js';
import { extentsOf, spellIndex } from '../../support/shapes.js';

/** Selection takes a quicker path in an array that it has met before. */
function familiar(shape) {
  const a = zeros(shape);
  if (a.size > 0) sel(a, fromOffset(shape, 0));
  return a;
}

const takers = {
  'a later sel': (shape, ix) => sel(familiar(shape), ix),
  sel: (shape, ix) => sel(zeros(shape), ix),
  at: (shape, ix) => at(zeros(shape), ix),
  update: (shape, ix) => update(zeros(shape), ix, 1),
  toOffset,
};

const NESTED = [
  [2, 3],
  [4, 5],
];

describe.each(Object.entries(takers))('%s', (_, use) => {
  /** Tries `bad` on one axis of an index that is otherwise good. */
  const forAllAxes = (check, runs) =>
    forAll((g) => {
      const shape = someShape(g, { level: integer(g, 1, 5), least: 1, most: 200 });
      const extents = extentsOf(shape);
      const good = someIndex(g, extents);
      extents.forEach((extent, axis) =>
        check((bad) => () => use(shape, spellIndex(shape, good.with(axis, bad))), axis, extent),
      );
    }, runs);

  test('refuses a component outside its axis, at every level', () =>
    forAllAxes((attempt, axis, extent) => {
      for (const i of [extent, -1, 2 ** 32]) {
        const words = `index ${i} is out of bounds for axis ${axis} of size ${extent}`;
        expectRefusal(attempt(i), IndexError, words);
      }
    }, 40));

  test('refuses a component that is no integer, at every level', () =>
    forAllAxes((attempt, axis) => {
      for (const [i, text] of NOT_INTEGERS.filter(([value]) => value !== null)) {
        expectRefusal(attempt(i), IndexError, `index ${text} for axis ${axis} is not an integer`);
      }
    }, 25));

  test('reads -0 as 0', () => expectSame(use([2, 3], [-0, -0]), use([2, 3], [0, 0])));

  refuses(IndexError, [
    [() => use([2, 0], [0, 0]), 'index 0 is out of bounds for axis 1 of size 0'],
    [() => use([2, 3], [0, null]), 'index null for axis 1 is not an integer'],
    [() => use([2, 3], withHole([0, 0], 0)), 'index undefined for axis 0 is not an integer'],
    [() => use(null, 0), 'index 0 does not fit shape null, which takes null'],
    [() => use(null), 'index undefined does not fit shape null'],
    [() => use(3, [0]), 'index [0] does not fit shape 3, which takes _'],
    [() => use(3, []), 'index [] does not fit shape 3'],
    [() => use(3, null), 'index null does not fit shape 3'],
    [() => use([3], 0), 'index 0 does not fit shape [3], which takes [_]'],
    [() => use([], null), 'index null does not fit shape [], which takes []'],
    [() => use([2, 3]), 'index undefined does not fit shape [2, 3], which takes [_, _]'],
    [() => use([2, 3], [0]), 'index [0] does not fit shape [2, 3]'],
    [() => use([2, 3], [0, 0, 0]), 'index [0, 0, 0] does not fit shape [2, 3]'],
    [() => use([2, 3], [[0], [0]]), 'index [[0], [0]] does not fit shape [2, 3]'],
    [() => use([2, 3], '00'), "index '00' does not fit shape [2, 3]"],
    [() => use([2, 3], { 0: 0, 1: 0, length: 2 }), 'does not fit shape [2, 3]'],
    [() => use([2, 3], Int32Array.of(0, 0)), 'index [Int32Array] does not fit shape [2, 3]'],
    [() => use(NESTED, [0, 0, 0, 0]), 'shape [[2, 3], [4, 5]], which takes [[_, _], [_, _]]'],
    [() => use(NESTED, [[0, 0, 0], [0]]), 'index [[0, 0, 0], [0]] does not fit'],
    [() => use(shaped([2], [2, 3]), [[0, 0]]), 'extents: [2, 3] }, which takes [_, _]'],
  ]);
});
