import { array, fromStrided, indices, toNested, toStrided, transpose } from 'leveled-arrays';
import ndarray from 'ndarray';
import { describe, expect, test } from 'vitest';
import { contents, KINDS, views } from './views.js';

function toNdarray(a) {
  const { data, shape, stride, offset } = toStrided(a);
  return ndarray(data, shape, stride, offset);
}

const elements = (theirs) => Array.from(indices(theirs.shape), (ix) => theirs.get(...ix));

describe.each(KINDS)('$name', (Kind) => {
  test.each(views(Kind))('a %s array goes there and back over one buffer', (_, a) => {
    const theirs = toNdarray(a);
    expect(elements(theirs)).toEqual([...a]);
    const back = fromStrided(theirs);
    expect(contents(back)).toEqual(contents(a));
    expect(toStrided(back).data).toBe(toStrided(a).data);
  });
});

test.each([
  ['transpose', (x) => x.transpose(1, 2, 0)],
  ['step', (x) => x.step(-1, 2, -3)],
  ['lo and hi', (x) => x.lo(1, 1, 1).hi(1, 2, 2)],
  ['pick', (x) => x.pick(null, 2, null)],
  ['pick of every axis', (x) => x.pick(1, 2, 3)],
])("reads ndarray's %s", (_, view) => {
  const theirs = view(ndarray(Float32Array.from(Array(24).keys()), [2, 3, 4]));
  const ours = fromStrided(theirs);
  expect(ours.shape).toEqual(theirs.shape);
  expect([...ours]).toEqual(elements(theirs));
});

test.each([
  ['a typed array', new Float64Array(4)],
  ['a plain list', [0, 0, 0, 0]],
  ['a Buffer with a byte offset', Buffer.alloc(9, 1).subarray(5).fill(0)],
])('a write to an ndarray over %s shows in our array', (_, data) => {
  const theirs = ndarray(data, [2, 2]);
  const ours = fromStrided(theirs);
  theirs.set(1, 0, 9);
  expect([...ours]).toEqual([0, 0, 9, 0]);
});

test('a write to an ndarray over our view shows in the original', () => {
  const ours = array([[1, 2, 3]]);
  toNdarray(transpose(ours)).set(2, 0, 9);
  expect(toNested(ours)).toEqual([[1, 2, 9]]);
});

test('an ndarray that overruns its buffer, or has none, is refused', () => {
  expect(() => fromStrided(ndarray(new Float32Array(5), [2, 3]))).toThrow('reaches position 5');
  const store = { get: () => 0, set() {}, length: 4 };
  expect(() => fromStrided(ndarray(store, [2, 2]))).toThrow('needs a list or a typed array');
});
