// Node has no ImageData, so these use its layout, and pngjs, which shares that layout.

import { add, fromFlat, mul, pick, sel, sub, toFlat, transpose } from 'leveled-arrays';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';

const fromImage = ({ data, width, height }) => fromFlat([height, width, 4], data, { copy: false });
const toBytes = (a) => new Uint8ClampedArray(toFlat(a));
const image = () => ({
  width: 3,
  height: 2,
  data: Uint8ClampedArray.from(Array(24).keys(), (k) => 11 * k),
});

test('pixels come in as shared bytes, and go back unchanged', () => {
  const source = image();
  const pixels = fromImage(source);
  expect(pixels.dtype).toBe('uint8');
  expect([...pick(pick(pixels, 0, 1), 0, 2)]).toEqual([220, 231, 242, 253]);
  expect(toBytes(pixels)).toEqual(image().data);
  source.data[5] = 200;
  expect(sel(pixels, [0, 1, 1])).toBe(200);
});

test('results are rounded and clamped on the way back, and never wrap', () => {
  const pixel = fromImage({ width: 1, height: 1, data: Uint8ClampedArray.of(1, 9, 200, 255) });
  expect([...toBytes(add(pixel, pixel))]).toEqual([2, 18, 255, 255]);
  expect([...toBytes(sub(pixel, 10))]).toEqual([0, 0, 190, 245]);
  expect([...toBytes(mul(pixel, 0.2))]).toEqual([0, 2, 40, 51]);
});

test('a transposed picture survives a PNG file', () => {
  const turned = transpose(fromImage(image()), [1, 0, 2]);
  const file = PNG.sync.write({ width: 2, height: 3, data: Buffer.from(toBytes(turned)) });
  expect(toBytes(transpose(fromImage(PNG.sync.read(file)), [1, 0, 2]))).toEqual(image().data);
});

test('a buffer of the wrong length is refused', () => {
  expect(() => fromImage({ ...image(), width: 4 })).toThrow('needs 32 elements, not 24');
});
