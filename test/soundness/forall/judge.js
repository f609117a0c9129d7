// Judges cases by a compiler and by running them.

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { expect } from 'vitest';
import { compile } from '../../support/compiler.js';
import { runModule } from '../../support/run-module.js';
import { createRandom } from '../random.js';
import { DECLARATIONS } from '../sizes.js';
import { someCalls } from './calls.js';
import { someIndex } from './indices.js';

const HEADER = `
  import { dim, dimAdd, dimMul, dimSub, finAdd, finClamp, finMod, finMul } from 'leveled-arrays';
  import { type Ar, type Below, type Dim, forall, imap, param, range, sel, zeros } from 'leveled-arrays';
  type Exactly<A, B> = [A, B] extends [B, A] ? (0 extends 1 & A ? false : true) : false;
  const unknown = (n: number): number => n;
  const overSizes = (body: (sizes: { a: Dim<'a'>; b: Dim<'b'> }) => number[]) =>
    forall([param.size('a'), param.size('b')], body);
  ${DECLARATIONS}`.replaceAll('\n', ' ');

/** The diagnostics of one of the compilers that `test/package` installs. */
function compileWith(version, source) {
  mkdirSync('.scratch', { recursive: true });
  const folder = mkdtempSync('.scratch/soundness-');
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    lib: ['es2022'],
    module: 'nodenext',
    types: [],
  };
  writeFileSync(`${folder}/cases.ts`, source);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions }));
  const tsc = `test/package/node_modules/typescript-${version}/bin/tsc`;
  const { stdout } = spawnSync('node', [tsc, '-p', folder, '--pretty', 'false'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  rmSync(folder, { recursive: true });
  return Array.from(stdout.matchAll(/^\S+\((\d+),\d+\): (.*)/gm), ([, line, message]) => ({
    line: line - 1,
    message,
  }));
}

/** At least `count` cases, three in five of them calls. */
export function generate(count) {
  const random = createRandom(400 * count + 20_000);
  const cases = [];
  while (cases.length < 0.6 * count) cases.push(...someCalls(random, 8));
  while (cases.length < count) cases.push(someIndex(random));
  return cases;
}

/**
 * A case has `code` after its `setup`. It is `rejected` in a sentence, which it throws too if it has
 * `sameWords`. Or it has its `type`, and `verify` takes a function that runs it.
 */
export async function judge(cases, versions = ['installed']) {
  const lines = cases.map(({ setup = '', code, type }) => {
    const check = type ? `const exact: Exactly<typeof result, ${type}> = true;` : '';
    return `() => { ${setup} const result = ${code}; ${check} return result; },`;
  });
  const source = `${HEADER} export const runs: (() => unknown)[] = [${lines.join('\n')}];`;
  const { runs } = await runModule(source);
  const sentences = [];
  for (const version of versions) {
    const found =
      version === 'installed' ? compile(source).diagnostics : compileWith(version, source);
    cases.forEach(({ rejected }, k) => {
      const said = found
        .filter(({ line }) => line === k)
        .map(
          ({ message }) => message.match(/parameter of type '"([^"]+)"'\.$/)?.[1] ?? { message },
        );
      expect(said, `TypeScript ${version}: ${lines[k]}`).toEqual(
        rejected ? [sentences[k] ?? expect.any(String)] : [],
      );
      sentences[k] = said[0];
    });
  }
  cases.forEach(({ sameWords, verify }, k) => {
    try {
      verify?.(runs[k]);
      if (sameWords) expect(runs[k]).toThrow(sentences[k]);
    } catch (cause) {
      throw new Error(lines[k], { cause });
    }
  });
}
