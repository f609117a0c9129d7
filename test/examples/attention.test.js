import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { imap, toNested } from 'leveled-arrays';
import { expect, test } from 'vitest';
import { uniform } from '../../examples/random.js';
import { compile } from '../support/compiler.js';
import { run } from './run.js';

const { attend, printed } = await run('attention');

const project = (v, w) => w[0].map((_, j) => v.reduce((total, x, i) => total + x * w[i][j], 0));

/** Attention over one sequence, a token and a head at a time. */
function naive(tokens, { query, key, value, output }, heads, features) {
  const [q, k, v] = [query, key, value].map((w) => tokens.map((x) => project(x, toNested(w))));
  return tokens.map((_, now) => {
    const mixed = Array(heads * features).fill(0);
    for (let from = 0; from < mixed.length; from += features) {
      const weights = [];
      for (let then = 0; then <= now; then++) {
        let score = 0;
        for (let d = from; d < from + features; d++) score += q[now][d] * k[then][d];
        weights.push(Math.exp(score / Math.sqrt(features)));
      }
      const total = weights.reduce((a, b) => a + b);
      weights.forEach((weight, then) => {
        for (let d = from; d < from + features; d++) mixed[d] += (weight / total) * v[then][d];
      });
    }
    return project(mixed, toNested(output));
  });
}

test('agrees with plain loops for any batch size, time, width and number of heads', () => {
  const positive = fc.integer({ min: 1, max: 6 });
  const seeds = fc.integer({ min: 1, max: 1e9 });
  const agrees = fc.property(
    fc.nat(3),
    positive,
    positive,
    positive,
    seeds,
    (batch, time, heads, features, seed) => {
      const random = uniform(seed, 0.6);
      const x = imap([batch, time, heads * features], random);
      const names = ['query', 'key', 'value', 'output'];
      const weights = Object.fromEntries(
        names.map((name) => [name, imap([heads * features, heads * features], random)]),
      );
      const { output } = attend(x, weights, heads);
      const expected = toNested(x).flatMap((tokens) =>
        naive(tokens, weights, heads, features).flat(),
      );
      expect(output.shape).toEqual([batch, time, heads * features]);
      expect([...output]).toEqual(expected.map((y) => expect.closeTo(y, 9)));
    },
  );
  fc.assert(agrees, { numRuns: 20 });
});

test('prints a word attending to its earlier self', () => {
  expect(printed).toMatch(/^ +be +0\.0\d +0\.4\d +0\.0\d +0\.0\d +0\.0\d +0\.4\d$/m);
});

const source = readFileSync(new URL('../../examples/attention.ts', import.meta.url), 'utf8');

function check(text) {
  const options = { allowImportingTsExtensions: true, types: ['node'] };
  return compile(text.replaceAll("from './", "from '../examples/"), options);
}

test('the attention weights have named sizes', () => {
  const { diagnostics, hover } = check(source);
  expect(diagnostics).toEqual([]);
  expect(hover('overHeads')).toBe("Ar<2, number, [Dim<'batch'>, Dim<'time'>, Dim<'time'>]>");
});

test.each([
  ['[b, t, h, k]', '[t, b, h, k]', 'cannot broadcast shape [t, t]'],
  ['imap([t, t]', 'imap([b, t]', 'cannot broadcast shape [b, t]'],
  ['[b, t, h, k]', '[b, t, h, h]', 'b*h*k*t elements into b*h*h*t'],
  ['[b, t, h, k]', '[b, t, k, h]', 'the result, attention: axis 1 has size k, not h'],
  ['transpose(keys, [0, 1, 3, 2])', 'keys', 'inner sizes k and t differ'],
  ['output }, 4)', 'output }, 5)', 'size 64 is not h*k for any size k, where h is 5'],
])('%s miswritten as %s does not compile', (right, wrong, sentence) => {
  const { diagnostics } = check(source.replace(right, wrong));
  expect(diagnostics.map(({ message }) => message).join('\n')).toContain(sentence);
});
