// What the operations do not copy, make or keep, and what their types cost an editor.

import { array, astype, broadcastTo, ones, sum, toNested, toStrided, zeros } from 'leveled-arrays';
import { einsum, rearrange, reduce, repeat } from 'leveled-arrays/einops';
import { expect, test } from 'vitest';
import { compile } from '../support/compiler.js';
import { patchProgram } from '../support/editor-cost.js';
import { upTo } from '../support/shapes.js';

const shares = (a, b) => toStrided(a).data === toStrided(b).data;

test('a result is a view wherever the strides allow', () => {
  const a = zeros([4, 6, 8]);
  expect(shares(a, rearrange(a, 'b (h p) w -> p (b h) 1 w', { p: 2 }))).toBe(true);
  expect(shares(a, rearrange(rearrange(a, 'b h w -> w h b'), 'w h b -> b (h w)'))).toBe(true);
  expect(shares(a, repeat(a, 'b h w -> b (9 k) (h w)', { k: 1000 }))).toBe(true);
  expect(shares(a, einsum('bhw->whb', a))).toBe(true);
  expect(shares(a, rearrange(a, 'b h w -> b (w h)'))).toBe(false);
});

test('einsum makes no outer product, which here would pass the limit of size', () => {
  const v = ones([70_000]);
  expect(toNested(einsum('i, j, i, j ->', v, v, v, v))).toBe(70_000 ** 2);
  expect(toNested(einsum('i,j,k,i,j,k->', v, v, v, v, v, v))).toBe(70_000 ** 3);
  const [tall, wide] = [ones([70_000, 2]), ones([2, 70_000])];
  expect(sum(einsum('ij,jk,kl->il', tall, wide, tall))).toBe(4 * 70_000 ** 2);
});

test('einsum takes a long chain', () => {
  const step = array([
    [1, 1],
    [0, 1],
  ]);
  const pattern = `${upTo(64).map((k) => `i${k} i${k + 1}`)} -> i0 i64`;
  expect(toNested(einsum(pattern, ...Array(64).fill(step)))).toEqual([
    [1, 64],
    [0, 1],
  ]);
});

test('float32 stays float32, unless another operand is not', () => {
  const a = astype(array([1 + 2 ** -20]), 'float32');
  expect(reduce(a, 'i ->', (cell) => sum(cell) / 3).dtype).toBe('float32');
  expect(toNested(einsum('i,i,i->', a, a, ones([1])))).toBe((1 + 2 ** -20) ** 2);
});

test('reduce does not copy its array', () => {
  const huge = broadcastTo(ones([1]), [2 ** 15, 2 ** 15]);
  expect(toNested(reduce(huge, '(h 2) w ->', (cell) => cell.size))).toBe(2 ** 30);
});

test('a pattern still works once a thousand others have pushed it out of the cache', () => {
  const a = zeros([2, 3]);
  for (const k of [...upTo(1000), 0])
    expect(rearrange(a, `a${k} b -> b a${k}`).shape).toEqual([3, 2]);
});

test('the patch pattern takes at most 2,500 instantiations, over 40 calls of different sizes', () => {
  const { diagnostics, instantiations, hover } = compile(patchProgram(40));
  expect(diagnostics).toEqual([]);
  expect(hover('patches0')).toBe('Ar<2, number, [1, 840, 768]>');
  expect(instantiations / 40).toBeLessThanOrEqual(2500);
});
