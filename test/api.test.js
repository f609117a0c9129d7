import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { documented, readApi } from '../scripts/api.js';
import { PAGE, renderReference } from '../scripts/reference.js';
import { checkSnippet, codeBlocks } from './support/snippet.js';

const api = documented(readApi());

/** Imports the exports that an example uses and does not declare itself. */
const importsFor = (code) =>
  api
    .filter(({ name }) => new RegExp(`\\b${name}\\b`).test(code))
    .filter(({ name }) => !new RegExp(`(const|function|interface|type) ${name}\\b`).test(code))
    .map(
      ({ name, isValue, entry }) => `import ${isValue ? '' : 'type '}{ ${name} } from '${entry}';`,
    )
    .join(' ');

test.each(api)('$name has a description and examples that hold', async ({ summary, examples }) => {
  const blocks = examples.flatMap(codeBlocks);
  expect(summary).not.toBe('');
  expect(blocks).not.toEqual([]);
  for (const code of blocks) await checkSnippet(`${importsFor(code)}\n${code}`);
});

test('the reference is up to date (npm run docs)', async () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(await renderReference(api));
});
