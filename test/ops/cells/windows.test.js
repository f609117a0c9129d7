import { map, max, pool, sum, windows } from 'leveled-arrays';
import { test } from 'vitest';
import {
  forAll,
  oneOf,
  someArray,
  someAxes,
  someCounts,
  someNumbers,
} from '../../support/arbitraries.js';
import { define, expectSame, shifted, total } from '../../support/model.js';

test('window i holds at j the element at i + j', () =>
  forAll((g) => {
    const x = someArray(g, someAxes(g, 0, { most: 130 }));
    const size = someCounts(g, x.shape);
    const places = x.shape.map((n, axis) => n - size[axis] + 1);
    const windowAt = (i) => define(size, x.dtype, (j) => x.get(shifted(i, j)));
    expectSame(windows(x.array, size), define(places, 'generic', windowAt));
  }));

/** A size and a stride, with the model of each window and the places at which they start. */
function someWindows(g, x, size) {
  const stride = size.map(() => oneOf(g, [1, 2, 2, 3, 2 ** 40]));
  const places = x.shape.map((n, axis) => {
    let count = 0;
    while (count * stride[axis] + size[axis] <= n) count++;
    return count;
  });
  const windowAt = (i) =>
    define(size, x.dtype, (j) => x.get(j.map((k, axis) => i[axis] * stride[axis] + k)));
  return { stride, places, windowAt };
}

test('with a stride, window i starts at i times the stride', () =>
  forAll((g) => {
    const x = someArray(g, someAxes(g, 0, { most: 130 }));
    const size = someCounts(g, x.shape);
    const { stride, places, windowAt } = someWindows(g, x, size);
    expectSame(windows(x.array, size, { stride }), define(places, 'generic', windowAt));
  }));

test('pool with a stride applies f to those windows, and stores as it is asked', () =>
  forAll((g) => {
    const x = someNumbers(g, someAxes(g, 0, { most: 300, least: 1 }));
    const size = x.shape.map((n) => Math.min(n, oneOf(g, [1, 2, 2, 3, 9])));
    const { stride, places, windowAt } = someWindows(g, x, size);
    const dtype = oneOf(g, [undefined, 'float32', 'generic']);
    const [f, byHand] = oneOf(g, [
      [sum, total],
      [max, (values) => Math.max(...values)],
      [(cell) => cell.size, (values) => values.length],
    ]);
    expectSame(
      pool(x.array, size, f, { stride, dtype }),
      define(places, dtype ?? 'float64', (i) => byHand(windowAt(i).values)),
    );
  }));

test('pool takes a dtype with no stride', () =>
  forAll((g) => {
    const { array, shape } = someNumbers(g, someAxes(g, 0, { most: 130 }));
    const size = shape.map(() => 1);
    const dtype = 'uint8';
    expectSame(pool(array, size, max, { dtype }), map(array, Number, { dtype }));
  }, 20));
