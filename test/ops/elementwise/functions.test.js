import * as la from 'leveled-arrays';
import {
  add,
  array,
  astype,
  broadcastTo,
  clip,
  exp,
  imap,
  maximum,
  pow,
  round,
  sign,
  transpose,
  vector,
  zeros,
} from 'leveled-arrays';
import { describe, expect, test } from 'vitest';
import { forAll, integer, someShape } from '../../support/arbitraries.js';
import { someAwkward, someOperand } from '../../support/awkward.js';
import { arithmeticDType, define, expectSame, Model } from '../../support/model.js';
import { refuses } from '../../support/refusals.js';

/** Adding 2^52 leaves no bits for a fraction, and the hardware rounds halves to even. */
const rint = (x) => (x === 0 ? x : Math.sign(x) * (Math.abs(x) + 2 ** 52 - 2 ** 52));

const UNARY = {
  ...Object.fromEntries(
    ['abs', 'sqrt', 'exp', 'log', 'sin', 'cos', 'tanh', 'floor'].map((name) => [name, Math[name]]),
  ),
  neg: (x) => -x,
  sign: (x) => (x > 0 ? 1 : x < 0 ? -1 : x === 0 ? 0 : NaN),
  round: rint,
};

test.each(Object.entries(UNARY))('%s applies to each element', (name, f) =>
  forAll((g) => {
    const x = someAwkward(g);
    expectSame(la[name](x.array), new Model(x.shape, arithmeticDType(x), x.values.map(f)));
  }, 40),
);

function power(x, y, exponent) {
  if (exponent.isPlain && y === 0.5) return Math.sqrt(x);
  if (exponent.isPlain && y === 2) return x * x;
  return x === 1 || (x === -1 && Math.abs(y) === Infinity) ? 1 : x ** y;
}

test.each([
  ['pow', power],
  ['maximum', (x, y) => Math.max(x, y)],
  ['minimum', (x, y) => Math.min(x, y)],
  ['eq', (x, y) => x === y],
  ['ne', (x, y) => x !== y],
  ['lt', (x, y) => x < y],
  ['le', (x, y) => x <= y],
  ['gt', (x, y) => x > y],
  ['ge', (x, y) => x >= y],
])('%s combines arrays and plain numbers index by index', (name, f) =>
  forAll((g) => {
    const shape = someShape(g);
    const plain = integer(g, 0, 3);
    const [a, b] = [0, 1].map((k) => someOperand(g, shape, k === plain));
    const float = arithmeticDType(a, b);
    const read = (x, ix) => (float === 'float32' ? Math.fround(x.get(ix)) : x.get(ix));
    expectSame(
      la[name](a.given, b.given),
      define(shape, name.length === 2 ? 'generic' : float, (ix) => f(read(a, ix), read(b, ix), b)),
    );
  }, 80),
);

test('clip holds each element between its bounds', () =>
  forAll((g) => {
    const shape = someShape(g);
    const plain = integer(g, 0, 6);
    const [a, low, high] = [1, 2, 4].map((bit) => someOperand(g, shape, (plain & bit) > 0));
    expectSame(
      clip(a.given, low.given, high.given),
      define(shape, arithmeticDType(a, low, high), (ix) =>
        Math.min(Math.max(a.get(ix), low.get(ix)), high.get(ix)),
      ),
    );
  }));

test('operands of different layouts and dtypes stay in step over many blocks', () => {
  const shape = [131, 257];
  const a = transpose(imap([257, 131], ([j, i]) => (i * j) % 101));
  const low = broadcastTo(
    astype(
      imap([257], ([j]) => j % 50),
      'uint8',
    ),
    shape,
  );
  const high = imap(shape, ([i, j]) => 40 + ((i + j) % 9), { dtype: 'int16' });
  expectSame(
    clip(a, low, high),
    define(shape, 'float64', ([i, j]) =>
      Math.min(Math.max((i * j) % 101, j % 50), 40 + ((i + j) % 9)),
    ),
  );
});

test.each([3, 40])('rows and columns of %i, broadcast, stay in step over many blocks', (width) => {
  const shape = [97, 31, width];
  const stretched = (extents, f) => broadcastTo(imap(extents, f), shape);
  const row = stretched([width], ([k]) => k % 7);
  const column = stretched([97, 31, 1], ([i, j]) => (i * j) % 5);
  const plane = stretched([31, width], ([j, k]) => 2 + ((j + k) % 4));
  expectSame(
    clip(row, column, plane),
    define(shape, 'float64', ([i, j, k]) =>
      Math.min(Math.max(k % 7, (i * j) % 5), 2 + ((j + k) % 4)),
    ),
  );
});

describe('where JavaScript and NumPy differ, the answer is that of NumPy', () => {
  test('round', () =>
    expect([
      ...round(vector([-2.5, -1.5, -0.5, 0.49999999999999994, 0.5, 1.5, 2 ** 52 + 1])),
    ]).toEqual([-2, -2, -0, 0, 0, 2, 2 ** 52 + 1]));

  test('sign', () => expect([...sign(vector([-0, NaN]))]).toEqual([0, NaN]));

  test('pow', () => {
    const powers = pow(vector([1, 1, -1, -1, NaN]), vector([NaN, Infinity, -Infinity, NaN, 0]));
    expect([...powers]).toEqual([1, 1, 1, NaN, 1]);
    expect([...pow(vector([-0, -Infinity]), 0.5)]).toEqual([-0, NaN]);
    expect([...pow(vector([-0, -Infinity]), vector([0.5, 0.5]))]).toEqual([0, Infinity]);
  });

  test('a plain number beside float32', () => {
    const tenth = astype(vector([0.1]), 'float32');
    expect([...la.eq(tenth, 0.1), ...la.gt(tenth, 0.1)]).toEqual([true, false]);
    expect([...la.eq(tenth, vector([0.1]))]).toEqual([false]);
  });
});

test('they work as callbacks', () => {
  const list = [array([0, 3]), array([2, 1]), array([1, 1])];
  expect([...list.reduce(maximum)]).toEqual([2, 3]);
  expect([...list.map(exp)[2]]).toEqual([Math.E, Math.E]);
  expect([...Array.from(list, la.neg)[1]]).toEqual([-2, -1]);
});

refuses(la.ShapeError, [
  [
    () => add(zeros([2, 3]), zeros([3])),
    'cannot add shapes [2, 3] and [3]: to stretch axes, use broadcast(a, b)',
  ],
]);

refuses(TypeError, [
  [() => exp(1), 'exp needs an array, not 1'],
  [() => exp(vector([true])), 'exp needs numbers, not true'],
  [() => pow(zeros(1), '2'), "pow needs an array or a number, not '2'"],
  [() => pow(3, 2), 'cannot exponentiate two plain numbers'],
  [() => clip(zeros(1), null, 1), 'clip needs an array or a number, not null'],
  [() => la.lt(vector(['a']), 1), "lt needs numbers, not 'a'"],
]);
