import { map } from 'leveled-arrays';
import { describe, test } from 'vitest';
import {
  forAll,
  integer,
  NUMBERS,
  oneOf,
  someArray,
  someNumbers,
  someShape,
} from '../support/arbitraries.js';
import { BUFFERS, expectSame, inferred, Model, plain } from '../support/model.js';

test('map applies a function to each element alone, once, in row-major order', () =>
  forAll((g) => {
    const x = someArray(g);
    const calls = [];
    const result = map(x.array, (...given) => calls.push(given.map(plain)));
    expectSame(
      result,
      inferred(
        x.shape,
        x.values.map((_, k) => k + 1),
      ),
    );
    expectSame(
      calls,
      x.values.map((value) => [plain(value)]),
    );
  }));

test('map stores its results in the dtype asked for', () =>
  forAll((g) => {
    const x = someNumbers(g);
    const dtype = oneOf(g, NUMBERS);
    const f = (value) => value / 3;
    expectSame(
      map(x.array, f, { dtype }),
      new Model(x.shape, dtype, [...BUFFERS[dtype].from(x.values, f)]),
    );
  }));

test('map turns generic at the first result that is no number, wherever that comes', () =>
  forAll((g) => {
    const x = someNumbers(g, someShape(g, { least: 1 }));
    const odd = integer(g, 0, x.values.length - 1);
    const other = oneOf(g, ['7', null, undefined, true, 7n]);
    let count = 0;
    const result = map(x.array, (value) => (count++ === odd ? other : value));
    expectSame(result, new Model(x.shape, 'generic', x.values.with(odd, other)));
  }));

describe('map is a functor', () => {
  test('it keeps the identity', () =>
    forAll((g) => {
      const x = someArray(g);
      expectSame(
        map(x.array, (value) => value),
        inferred(x.shape, x.values),
      );
    }));

  test('it keeps composition', () =>
    forAll((g) => {
      const { array } = someNumbers(g);
      const [f, h] = [0, 1].map(() =>
        oneOf(g, [(x) => x + 1, (x) => x / 3, String, Number, Boolean]),
      );
      expectSame(
        map(map(array, f), h),
        map(array, (x) => h(f(x))),
      );
    }));
});
