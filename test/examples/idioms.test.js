// Compiles and runs the middle column of each table in docs/idioms.md, and compares it with the last.

import { readFileSync } from 'node:fs';
import * as library from 'leveled-arrays';
import { expect, test } from 'vitest';
import { compile } from '../support/compiler.js';
import { runModule } from '../support/run-module.js';
import { codeBlocks } from '../support/snippet.js';

const page = readFileSync(new URL('../../docs/idioms.md', import.meta.url), 'utf8');
const rows = page
  .split('\n')
  .filter((line) => /^\| +`/.test(line))
  .map((line) => {
    const [, theirs, ours, shape, result] = line.match(/`(.+?)` +\| `(.+?)` +\| (shape )?`(.+?)`/);
    return { theirs, ours, shape, result };
  });

const source = [
  `import { ${Object.keys(library)} } from 'leveled-arrays';`,
  codeBlocks(page)[0].replace(/^import .*/, ''),
  ...rows.map(({ ours }, k) => `export const row${k} = () => ${ours};`),
].join('\n');
const functions = await runModule(source);

test('every row compiles', () => {
  expect(compile(source).diagnostics).toEqual([]);
});

test.each(rows.map((row, k) => [row.theirs, row, k]))('%s', (_, { shape, result }, k) => {
  const value = functions[`row${k}`]();
  const shown = shape ? value.shape : value.dtype ? library.toNested(value) : value;
  expect(shown).toEqual(JSON.parse(result));
});
