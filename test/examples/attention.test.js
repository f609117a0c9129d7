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
function naive(tokens, { query, key, value, output }) {
  const [q, k, v] = [query, key, value].map((w) => tokens.map((x) => project(x, toNested(w))));
  return tokens.map((_, now) => {
    const mixed = Array(64).fill(0);
    for (let from = 0; from < 64; from += 16) {
      const weights = [];
      for (let then = 0; then <= now; then++) {
        let score = 0;
        for (let d = from; d < from + 16; d++) score += q[now][d] * k[then][d];
        weights.push(Math.exp(score / 4));
      }
      const total = weights.reduce((a, b) => a + b);
      weights.forEach((weight, then) => {
        for (let d = from; d < from + 16; d++) mixed[d] += (weight / total) * v[then][d];
      });
    }
    return project(mixed, toNested(output));
  });
}

test('agrees with plain loops for any batch size and any positive time', () => {
  const times = fc.integer({ min: 1, max: 6 });
  const seeds = fc.integer({ min: 1, max: 1e9 });
  const agrees = fc.property(fc.nat(3), times, seeds, (batch, time, seed) => {
    const random = uniform(seed, 0.6);
    const x = imap([batch, time, 64], random);
    const names = ['query', 'key', 'value', 'output'];
    const weights = Object.fromEntries(names.map((name) => [name, imap([64, 64], random)]));
    const { output } = attend(x, weights);
    const expected = toNested(x).flatMap((tokens) => naive(tokens, weights).flat());
    expect(output.shape).toEqual([batch, time, 64]);
    expect([...output]).toEqual(expected.map((y) => expect.closeTo(y, 9)));
  });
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
  expect(hover('attention')).toBe("Ar<2, number, [Dim<'batch'>, 4, Dim<'time'>, Dim<'time'>]>");
});

test.each([
  ['[batch, time, 4, 16]', '[time, batch, 4, 16]', 'cannot broadcast shape [time, time]'],
  ['imap([time, time]', 'imap([batch, time]', 'cannot broadcast shape [batch, time]'],
  ['[batch, time, 4, 16]', '[batch, time, 4, 15]', '64*batch*time elements into 60*batch*time'],
  ['transpose(k, [0, 1, 3, 2])', 'k', 'inner sizes 16 and time differ'],
])('%s miswritten as %s does not compile', (right, wrong, sentence) => {
  const { diagnostics } = check(source.replace(right, wrong));
  expect(diagnostics[0].message).toContain(sentence);
});
