// tsd shows that a line is rejected. This shows why: each has one diagnostic, with the stated words
// in its first three lines, and running the same line throws the same words.

import { describe, expect, test } from 'vitest';
import { compile } from './support/compiler.js';
import { runModule } from './support/run-module.js';
import { typeTests, wrongVerdicts } from './support/type-tests.js';

const STUBS = `
  export const messages = [];
  const [expectType, expectAssignable, expectNotAssignable] = Array(3).fill(() => {});
  const expectError = ([i, run] = []) => { try { run?.(); } catch (error) { messages[i] = error.message; } };`;

/** The file with each line that should throw wrapped in a function, and the other rejected ones cut. */
function runnable({ source, rejections }) {
  const edited = rejections.reduceRight((text, { argument, thrown }, i) => {
    const replacement = thrown ? `[${i}, () => ${argument.getText()}]` : '[]';
    return text.slice(0, argument.getStart()) + replacement + text.slice(argument.end);
  }, source);
  return edited.replace(/^import .* from 'tsd';$/m, STUBS);
}

describe.each(typeTests.filter(({ rejections }) => rejections.length > 0))('$path', (file) => {
  test('the compiler gives the stated reasons', () => {
    expect(wrongVerdicts(file, compile(file.source).diagnostics)).toEqual([]);
  });

  const thrown = [...file.rejections.entries()].filter(([, rejection]) => rejection.thrown);
  if (thrown.length === 0) return;
  test('running the code throws the same words', async () => {
    const { messages } = await runModule(runnable(file));
    for (const [i, { words, argument }] of thrown)
      expect(messages[i] ?? 'no error', argument.getText()).toContain(words);
  });
});
