import {
  add,
  argsort,
  array,
  astype,
  cumsum,
  fill,
  imap,
  nest,
  scan,
  sel,
  ShapeError,
  sort,
  toNested,
  transpose,
  unnest,
  zeros,
} from 'leveled-arrays';
import { expect, test } from 'vitest';
import {
  forAll,
  inexact,
  integer,
  someArray,
  someAxes,
  someNumbers,
} from '../../support/arbitraries.js';
import { someAwkward } from '../../support/awkward.js';
import { arithmeticDType, define, expectSame } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';
import { upTo } from '../../support/shapes.js';

const someAxis = (g, { shape }) => integer(g, -shape.length, shape.length - 1);

/** The model in which `f` has turned each line along the axis, as a list, into another. */
function byLine(x, axis, dtype, f) {
  const lines = new Map();
  return define(x.shape, dtype, (ix) => {
    const key = `${ix.with(axis, 0)}`;
    if (!lines.has(key))
      lines.set(key, f(upTo(x.shape.at(axis)).map((i) => x.get(ix.with(axis, i)))));
    return lines.get(key)[ix.at(axis)];
  });
}

const running = (f) => (line) => {
  let last;
  return line.map((x, i) => (last = i === 0 ? x : f(last, x)));
};

const ascending = (x, y) => Number.isNaN(x) - Number.isNaN(y) || (x > y) - (x < y);

test('cumsum and scan give the running results of each line', () =>
  forAll((g) => {
    const shape = someAxes(g, 1);
    const x = integer(g, 0, 1) ? someAwkward(g, shape) : someNumbers(g, shape, inexact);
    const axis = someAxis(g, x);
    const expected = (f) => byLine(x, axis, arithmeticDType(x), running(f));
    const decay = (last, y) => last / 2 - y;
    expectSame(
      cumsum(x.array, axis),
      expected((last, y) => last + y),
    );
    expectSame(scan(x.array, axis, decay), expected(decay));
  }));

test('running sums carry over from block to block, on every axis', () => {
  const a = transpose(imap([67, 5, 101], ([i, j, k]) => (i * k + j) % 11));
  for (const axis of [0, 1, 2])
    expectSame(
      cumsum(a, axis),
      scan(a, axis, (x, y) => x + y),
    );
});

test('float32 sums do not drift', () => {
  const sums = cumsum(astype(fill([1e6], 0.1), 'float32'), 0);
  expect(sel(sums, [999_999])).toBeCloseTo(1e5, 1);
});

test('scan takes elements of any type', () => {
  forAll((g) => {
    const x = someArray(g, someAxes(g, 1, { least: 1, most: 200 }), ['text']);
    const axis = someAxis(g, x);
    const join = (text, y) => text + y;
    expectSame(scan(x.array, axis, join), byLine(x, axis, 'generic', running(join)));
  }, 30);
  const rows = (a) => unnest(scan(nest(a, 1), 0, add));
  expect(
    toNested(
      rows(
        array([
          [1, 2],
          [3, 4],
        ]),
      ),
    ),
  ).toEqual([
    [1, 2],
    [4, 6],
  ]);
  expect(rows(zeros([0, 2])).shape).toEqual([0, 2]);
});

test('sort and argsort are stable, with NaN last and -0 tied with 0', () =>
  forAll((g) => {
    const x = someAwkward(g, someAxes(g, 1));
    const axis = someAxis(g, x);
    const dtype = x.dtype === 'generic' ? 'float64' : x.dtype;
    const order = (line) => upTo(line.length).sort((i, j) => ascending(line[i], line[j]));
    expectSame(
      sort(x.array, axis),
      byLine(x, axis, dtype, (line) => line.sort(ascending)),
    );
    expectSame(argsort(x.array, axis), byLine(x, axis, 'int32', order));
  }));

test('an empty array with a huge axis needs no room', () => {
  const none = zeros([0, 2 ** 40]);
  for (const axis of [0, 1])
    for (const f of [cumsum, sort, argsort]) expect(f(none, axis).shape).toEqual(none.shape);
});

refuses(ShapeError, [
  [() => sort(zeros([2])), 'axis undefined is not an integer'],
  [() => cumsum(zeros([]), 0), 'axis 0 is out of range for rank 0'],
]);

refuses(TypeError, [
  [() => sort(array(['b', 'a']), 0), "sort needs numbers, not 'b'"],
  [() => scan(zeros([0]), 0), 'scan needs a function, not undefined'],
]);
