// Instantiation counts are deterministic, so they are pinned. Raise a bound only for a good reason.

import ts from 'typescript';
import { expect, test } from 'vitest';
import { compile } from './support/compiler.js';
import {
  FACTORS,
  linearProgram,
  OPERATIONS,
  productProgram,
  typicalProgram,
} from './support/editor-cost.js';

function instantiations(source) {
  expect(ts.versionMajorMinor).toBe('5.9');
  const result = compile(source);
  expect(result.diagnostics).toEqual([]);
  return result.instantiations;
}

test('a typical operation takes at most 950 instantiations', () => {
  expect(instantiations(typicalProgram()) / OPERATIONS).toBeLessThanOrEqual(950);
});

test('a product of two four-digit sizes takes at most 1,350', () => {
  const program = productProgram('leveled-arrays', 'DimMul');
  expect(instantiations(program) / FACTORS.length).toBeLessThanOrEqual(1350);
});

test('a call of a function made by forall, with two arguments, takes at most 2,400', () => {
  const [defined, once, called] = [0, 1, 20].map((calls) => instantiations(linearProgram(calls)));
  expect((called - defined) / 20).toBeLessThanOrEqual(2400);
  // The first call also pays for taking the signature apart.
  expect(once - defined).toBeLessThanOrEqual(5000);
});

test('a misfit between type parameters is refused without a search through the arithmetic', () => {
  const { diagnostics, instantiations } = compile(`
    import { type Ar, avgp, matmul, pool, reshape, sum } from 'leveled-arrays';
    function misfits<M extends number, N extends number>(a: Ar<2, number, [M, N]>) {
      return [matmul(a, a), reshape(a, [6]), avgp(a), pool(a, [2, 2], sum)];
    }`);
  expect(diagnostics).toHaveLength(4);
  expect(instantiations).toBeLessThanOrEqual(20_000);
});
