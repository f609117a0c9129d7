import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { array, toNested, zeros } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { compile } from '../support/compiler.js';
import { plainGpt } from './plain-gpt.js';
import { run } from './run.js';

const { gpt, generate, seeded, printed } = await run('gpt');

const between = (min, max) => fc.integer({ min, max });
const models = fc
  .tuple(between(1, 3), between(4, 6), between(2, 9), between(0, 3), between(1, 1e9))
  .map(([heads, k, vocabulary, depth, seed]) =>
    seeded({ heads, width: heads * k, vocabulary, context: 9, depth }, seed),
  );

test('agrees with plain loops at any sizes, and stays in float32', () =>
  fc.assert(
    fc.property(models, fc.array(fc.nat(99), { minLength: 1, maxLength: 6 }), (weights, picks) => {
      const text = picks.map((pick) => pick % weights.words.shape[0]);
      const scores = gpt(weights, array(text));
      expect(scores.dtype).toBe('float32');
      expect([...scores]).toEqual(
        plainGpt(weights, text)
          .flat()
          .map((y) => expect.closeTo(y, 3)),
      );
    }),
    { numRuns: 20 },
  ));

const weights = seeded({ heads: 2, width: 8, vocabulary: 11, context: 9, depth: 2 }, 7);

test('generates the likeliest token, again and again', () => {
  const text = [3, 1];
  while (text.length < 9) {
    const scores = plainGpt(weights, text).at(-1);
    text.push(scores.indexOf(Math.max(...scores)));
  }
  expect(generate(weights, array([3, 1]), 7)).toEqual(text.slice(2));
  expect(toNested(gpt(weights, array(text)))[8]).toEqual(
    plainGpt(weights, text)[8].map((y) => expect.closeTo(y, 4)),
  );
});

test('refuses an unknown token, too long a text and a misshapen weight', () => {
  expect(() => gpt(weights, array([11]))).toThrow('index 11 is out of bounds');
  expect(() => gpt(weights, zeros([10]))).toThrow('cannot take 10 from axis 0 of size 9');
  const layers = weights.layers.with(1, {
    ...weights.layers[1],
    norm2: { gain: zeros([7]), bias: zeros([8]) },
  });
  expect(() => gpt({ ...weights, layers }, array([0]))).toThrow('argument 1, layers[1].norm2.gain');
});

test('says that its weights are seeded', () => {
  expect(printed).toMatch(/seeded and untrained.*\nto be or not[ a-z]{24}$/);
});

const source = readFileSync(new URL('../../examples/gpt.ts', import.meta.url), 'utf8');

test.each([
  ['transpose(weights.words)', 'weights.words', 'inner sizes h*k and v differ'],
  ['matmul(x, w)', 'matmul(w, x)', 'inner sizes e and t differ'],
  [
    'add(...broadcast(matmul(x, w), b))',
    'add(matmul(x, w), b)',
    'cannot add shapes [t, e] and [e]',
  ],
  ['{ s: 3, h }', '{ s: 2, h }', 'of size 3*h*k by 2*h'],
  ["'h i k, h j k -> h i j'", "'h i k, h k j -> h i j'", "axis 'k' should have size k, not t"],
  ["'h i j, h j k -> i (h k)'", "'h i j, h j k -> h (i k)'", 'size d cannot be both k*t and h*k'],
  ['pick(parts, 0, 2)', 'pick(parts, 0, 3)', 'index 3 is out of bounds for axis 0 of size 3'],
  ['along(x, 1, (r)', 'along(x, 0, (r)', 'cannot multiply shapes [d] and [t]'],
  [
    'take(weights.places, [t, dimMul(h, k)])',
    'weights.places',
    'cannot add shapes [t, h*k] and [c, h*k]',
  ],
  [
    'gather(weights.words, 0, text)',
    'gather(weights.places, 0, text)',
    'an index below v is not an index for axis 0 of size c',
  ],
  ['mlp.up)', 'mlp.down)', 'size d cannot be both h*k and f'],
])('%s miswritten as %s is a sentence on its line', (right, wrong, sentence) => {
  const line = source.split('\n').findIndex((text) => text.includes(right));
  const planted = source.replace(right, wrong).replaceAll("from './", "from '../examples/");
  const { diagnostics } = compile(planted, { allowImportingTsExtensions: true, types: ['node'] });
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ line, message: expect.stringContaining(sentence) }),
  );
});
