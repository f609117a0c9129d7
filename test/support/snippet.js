// Compiles and runs a code block from the docs, and checks the claims in its trailing comments:
//
//   value; // => 3                 deep-equals this expression
//   const x = …; // type: T        has this hover
//   statement; // error: words     does not compile, with these words
//   statement; // throws: words    compiles, and throws these words

import { expect } from 'vitest';
import { compile } from './compiler.js';
import { runModule } from './run-module.js';

const CLAIM = /^(.*?;)\s*\/\/ (=>|type:|error:|throws:) (.*)$/;
const HOSTS = { lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'], types: ['node'] };

export const codeBlocks = (markdown) =>
  [...markdown.matchAll(/^```(?:ts|typescript|js|javascript)\n(.*?)^```/gms)].map(
    (match) => match[1],
  );

/** The types of a browser and of Node take longer to load than most snippets take to check. */
function compileSnippet(code) {
  const bare = /from '(?!leveled-arrays)/.test(code) ? null : compile(code);
  const suffices = bare?.diagnostics.every(({ message }) => !message.startsWith('Cannot find'));
  return suffices ? bare : compile(code, HOSTS);
}

export async function checkSnippet(code) {
  const { diagnostics, hover } = compileSnippet(code);
  const rejected = [];
  let assertions = 0;
  const runnable = code.split('\n').map((text, line) => {
    const [, statement, kind, claim] = text.match(CLAIM) ?? [];
    if (!kind)
      expect(text, 'a claim must follow a one-line statement').not.toMatch(
        /^[^/]*\/\/ (=>|type:|error:|throws:) /,
      );
    if (kind === 'type:')
      expect(hover(statement.match(/(?:const|let) (\w+)/)[1], line), text).toBe(claim);
    if (kind === 'error:') {
      expect(
        diagnostics.find((found) => found.line === line)?.message ?? 'no error',
        text,
      ).toContain(claim);
      rejected.push(line);
      return '';
    }
    if (kind !== '=>' && kind !== 'throws:') return text;
    assertions += 1;
    return kind === '=>'
      ? `reached.add(${line}), expect(${statement.slice(0, -1)}).toEqual(${claim});`
      : `reached.add(${line}), expect(() => { ${statement} }).toThrow(${JSON.stringify(claim)});`;
  });
  expect(diagnostics.filter(({ line }) => !rejected.includes(line))).toEqual([]);

  const header = `import { expect } from 'vitest'; export const reached = new Set(); const console = { log() {} };`;
  const { reached } = await runModule(header + runnable.join('\n'));
  expect(reached.size, 'claims that were reached').toBe(assertions);
}
