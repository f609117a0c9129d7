import { runInNewContext } from 'node:vm';
import { fromFlat, ShapeError, toFlat, toStrided } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { forAll, someArray } from '../../support/arbitraries.js';
import { expectSame, inferred, Model } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

test('fromFlat lays a buffer out in row-major order, and keeps the dtype of a typed array', () =>
  forAll((g) => {
    const x = someArray(g);
    const data = toFlat(x.array);
    expectSame(fromFlat(x.shape, data), x.dtype === 'generic' ? inferred(x.shape, x.values) : x);
    expectSame(fromFlat(x.shape, data, { copy: false }), x);
  }));

test('the data is shared only with copy: false', () => {
  const data = Float32Array.of(1, 2);
  const shares = (options) => toStrided(fromFlat(2, data, options)).data.buffer === data.buffer;
  expect([undefined, {}, { copy: true }, { copy: false }].map(shares)).toEqual([
    false,
    false,
    false,
    true,
  ]);
});

test('a typed array from another realm keeps its dtype', () => {
  expectSame(fromFlat(2, runInNewContext('Int16Array.of(1, -2)')), new Model(2, 'int16', [1, -2]));
});

refuses(ShapeError, [
  [() => fromFlat([2, 2], [1, 2, 3]), 'shape [2, 2] needs 4 elements, not 3'],
  [() => fromFlat(2, new Uint8Array(3), { copy: false }), 'shape 2 needs 2 elements, not 3'],
  [() => fromFlat([0, 2], [1]), 'shape [0, 2] needs 0 elements, not 1'],
]);

refuses(TypeError, [
  [() => fromFlat(2), 'fromFlat needs a list or a typed array, not undefined'],
  [() => fromFlat(2, new ArrayBuffer(2)), 'a list or a typed array, not [ArrayBuffer]'],
  [() => fromFlat(2, new DataView(new ArrayBuffer(2))), 'a list or a typed array, not [DataView]'],
]);
