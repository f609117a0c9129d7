// Random signatures, calls and index expressions are judged three times: by a model, by the compiler,
// and by running them. For a longer run, after `npm --prefix test/package ci`:
//
//   CASES=10000 COMPILERS=5.4,7 npx vitest run test/soundness/forall

import { expect, test } from 'vitest';
import { generate, judge } from './judge.js';

const BATCH = 1000;
const cases = generate(Number(process.env.CASES ?? 200));
const starts = Array.from({ length: Math.ceil(cases.length / BATCH) }, (_, k) => k * BATCH);

test.each(starts)(
  'the model, the compiler and the running code agree, from case %i',
  (start) => judge(cases.slice(start, start + BATCH), process.env.COMPILERS?.split(',')),
  1_800_000,
);

test('the cases are of every kind', () => {
  const kinds = ['literal', 'named', 'unknown', 'zero', 'misfit', 'exact', 'longer', 'too short'];
  expect(cases.map(({ kind }) => kind)).toEqual(expect.arrayContaining(kinds));
});
