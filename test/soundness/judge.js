import * as library from 'leveled-arrays';
import { expect } from 'vitest';
import { compile } from '../support/compiler.js';
import { runModule } from '../support/run-module.js';
import * as sizes from './sizes.js';

const HEADER = `import { ${Object.keys(library)} } from 'leveled-arrays'; ${sizes.DECLARATIONS}`;

/**
 * Each case is `{ code, setup }` with `rejected`, or with its `type` and either its `value` or
 * `fails`. A rejected one must be refused in a sentence.
 */
export async function judge(cases) {
  const lines = cases.map(
    ({ setup = '', code }) => `() => { ${setup} const result = ${code}; return result; },`,
  );
  const source = `${HEADER} export const runs = [${lines.join('\n')}];`;
  const { diagnostics, hover } = compile(source);
  const { runs } = await runModule(source);
  cases.forEach(({ rejected, fails, type, value }, line) => {
    const messages = diagnostics
      .filter((found) => found.line === line)
      .map(({ message }) => message);
    expect(messages, lines[line]).toEqual(
      rejected ? [expect.stringMatching(/parameter of type '"[^"]+"'\.$/)] : [],
    );
    if (rejected) return;
    expect(hover('result', line), lines[line]).toBe(type);
    if (fails) expect(runs[line], lines[line]).toThrow(library.ShapeError);
    else expect(runs[line]().shape ?? runs[line](), lines[line]).toEqual(value);
  });
}
