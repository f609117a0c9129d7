// Generated patterns on strided views and empty arrays, against their naive meaning.

import { einsum, rearrange, reduce, repeat } from 'leveled-arrays/einops';
import { expect, test } from 'vitest';
import { forAll, integer, NUMBERS, oneOf, someArray } from '../support/arbitraries.js';
import { arithmeticDType, expectSame, total } from '../support/model.js';
import { times } from '../support/shapes.js';
import { extentsOf, meaning, patterns } from './generate.js';

function somePattern(g, op) {
  const drawn = patterns((n) => integer(g, 0, n - 1))(op);
  g.log({ pattern: drawn.pattern, sizes: drawn.sizes });
  const axes = [...new Set([...drawn.lefts.flat(2), ...drawn.right.flat()])];
  return times(axes.map(({ size }) => size || 1)) > 1000 ? somePattern(g, op) : drawn;
}

/** Their products are exact in float32 too. */
const small = (kind, bits) => (bits % 4) - (kind.startsWith('u') ? 0 : 1);

const operands = (g, { lefts }, kinds = NUMBERS) =>
  lefts.map((side) => someArray(g, extentsOf(side), kinds, small));

test.each(Object.entries({ rearrange, repeat }))('%s moves elements of any kind', (op, f) =>
  forAll((g) => {
    const drawn = somePattern(g, op);
    const a = someArray(g, extentsOf(drawn.lefts[0]));
    expectSame(
      f(a.array, drawn.pattern, drawn.sizes),
      meaning(drawn, [a], a.dtype, ([[x]]) => x),
    );
  }),
);

const REDUCTIONS = {
  sum: total,
  mean: (xs) => total(xs) / xs.length,
  prod: times,
  max: (xs) => Math.max(...xs),
  min: (xs) => Math.min(...xs),
};

test('reduce by a name', () =>
  forAll((g) => {
    const drawn = somePattern(g, 'reduce');
    const [a] = operands(g, drawn);
    const name = oneOf(g, Object.keys(REDUCTIONS));
    const run = () => reduce(a.array, drawn.pattern, name, drawn.sizes);
    const isEmpty = (axis) => axis.size === 0 && !drawn.right.flat().includes(axis);
    if (/max|min/.test(name) && drawn.lefts.flat(2).some(isEmpty))
      return expect(run).toThrow(`${name} needs at least one element`);
    expectSame(
      run(),
      meaning(drawn, [a], arithmeticDType(a), (cell) => REDUCTIONS[name](cell.flat())),
    );
  }, 250));

test('reduce gives a function each cell, with its axes in their order on the left', () =>
  forAll((g) => {
    const drawn = somePattern(g, 'reduce');
    const a = someArray(g, extentsOf(drawn.lefts[0]), ['text', 'int64', 'float32']);
    const actual = reduce(a.array, drawn.pattern, (c) => `${c.shape}: ${[...c]}`, drawn.sizes);
    const expected = meaning(drawn, [a], 'generic', (cell, shape) => `${shape}: ${cell}`);
    expect([actual.shape, [...actual]]).toEqual([expected.shape, expected.values]);
  }));

test('einsum', () =>
  forAll((g) => {
    const drawn = somePattern(g, 'einsum');
    const models = operands(g, drawn, oneOf(g, [NUMBERS, ['float32']]));
    const actual = einsum(drawn.pattern, ...models.map(({ array }) => array));
    const expected = meaning(drawn, models, arithmeticDType(...models), (terms) =>
      total(terms.map(times)),
    );
    // The sign of a zero depends on the order of the products.
    expect([actual.shape, actual.dtype, [...actual].map((x) => x + 0)]).toEqual([
      expected.shape,
      expected.dtype,
      expected.values,
    ]);
  }, 500));
