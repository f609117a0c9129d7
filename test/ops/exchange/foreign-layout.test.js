import { fromFlat, fromStrided, ShapeError, vector } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { refuses } from '../../support/refusals.js';

const data = Float32Array.of(1, 2, 3, 4, 5, 6);
const reading = (layout) => () => fromStrided({ data, shape: [2, 3], ...layout });
const ROWS = [1, 2, 3, 4, 5, 6];
const COLUMNS = [1, 3, 5, 2, 4, 6];

test.each([
  [{ strides: [3, 1] }, ROWS],
  [{ strides: [12, 4] }, ROWS],
  [{ strides: [1, 2] }, COLUMNS],
  [{ strides: [4, 8] }, COLUMNS],
  [{ strides: [-12, 4], offset: 12 }, [4, 5, 6, 1, 2, 3]],
  [{ shape: [2, 2], strides: [3, 1], offset: 1, order: 'row-major' }, [2, 3, 5, 6]],
  [{ shape: [], strides: [0], offset: 2, data: [1, 2, 3] }, [3]],
  [{ order: 'C' }, ROWS],
  [{ order: 'F' }, COLUMNS],
  [{ order: 'column-major' }, COLUMNS],
  [{ layout: 'col_major' }, COLUMNS],
  [{ fortran_order: true }, COLUMNS],
  [{ columnMajor: true }, COLUMNS],
  [{ rowMajor: false }, COLUMNS],
  [{ flags: { C_CONTIGUOUS: false, F_CONTIGUOUS: true } }, COLUMNS],
  [{ byteOffset: 0, name: 'weights', dtype: 'float32' }, ROWS],
  [{ shape: [3], offset: 0 }, [1, 2, 3]],
])('fromStrided reads %j', (layout, values) => expect([...reading(layout)()]).toEqual(values));

refuses(ShapeError, [
  [reading({ shape: [2, 2], strides: [3, 1] }), 'strides [3, 1] do not say where in the data'],
  [reading({ shape: [2], strides: [4], offset: 0 }), 'strides [4] do not say whether they count'],
  [reading({ strides: [3] }), 'strides [3] does not give an integer for each axis'],
  [reading({ order: [0, 1] }), 'cannot read order: [0, 1]'],
  [reading({ byteStrides: [4, 8] }), 'cannot read byteStrides: [4, 8]'],
  [reading({ shape: [2, 2], byteOffset: 8 }), 'cannot read byteOffset: 8'],
  [reading({ order: 'C', fortranOrder: true }), 'gives both orders'],
  [reading({ flags: { C_CONTIGUOUS: false } }), 'the data is not contiguous'],
  [reading({ shape: [1, 2] }), 'the data has 3 numbers for each element of shape [1, 2]'],
]);

refuses(TypeError, [[reading({ data: new Uint16Array(6), dtype: 'f2' }), 'given as its bits']]);

test('a Float16Array is read as float32', () => {
  // Before Node 24 there is only the likeness that a polyfill has.
  const halves =
    globalThis.Float16Array?.of(0.5, 2) ??
    Object.assign(Object.create({ [Symbol.toStringTag]: 'Float16Array' }), [0.5, 2], { length: 2 });
  for (const a of [
    fromFlat(2, halves),
    fromFlat(2, halves, { copy: false }),
    vector(halves),
    fromStrided({ data: halves, shape: [2] }),
  ])
    expect([a.dtype, ...a]).toEqual(['float32', 0.5, 2]);
});
