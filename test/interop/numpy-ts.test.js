import { fromStrided, ShapeError, toNested } from 'leveled-arrays';
import * as np from 'numpy-ts';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/refusals.js';

describe.each(['float64', 'float32', 'int16', 'uint8'])('%s', (dtype) => {
  const x = np.arange(0, 32, 1, dtype).reshape(4, 8);
  test.each([
    ['the array', x],
    ['its transpose', x.T],
    ['its first rows', x.slice('0:2', ':')],
    ['its last rows', x.slice('2:4', ':')],
    ['some columns', x.slice(':', '1:3')],
    ['one column', x.slice(':', '3')],
    ['every other row', x.slice('1::2', ':')],
    ['its rows reversed', x.slice('::-1', ':')],
    ['a reversed part, transposed', x.slice('1:3', '::-2').T],
    ['a broadcast row', np.broadcast_to(x.slice('1', ':'), [2, 8])],
    ['permuted axes', np.transpose(x.reshape(2, 4, 4), [1, 2, 0])],
  ])('%s is read rightly', (_, view) => {
    expect(toNested(fromStrided(view))).toEqual(view.toArray());
  });
});

test('strides taken from a slice, without its offset, are refused', () => {
  const { data, shape, strides } = np.arange(6).reshape(2, 3).slice(':', '1:3');
  expectRefusal(() => fromStrided({ data, shape, strides }), ShapeError, 'where in the data');
});

test.each(['complex64', 'complex128'])('%s is refused', (dtype) => {
  expectRefusal(() => fromStrided(np.array([1, 2], dtype)), TypeError, 'no complex dtype');
});
