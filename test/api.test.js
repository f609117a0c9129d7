import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { documented, readApi } from '../scripts/api.js';
import { PAGE, renderReference } from '../scripts/reference.js';
import { checkSnippet, codeBlocks } from './support/snippet.js';

const api = documented(readApi());

/** Where two entries share a name, an example means that of its own entry, or else the first. */
const meant = (name, own) =>
  api.find((item) => item.name === name && item.entry === own) ??
  api.find((item) => item.name === name);

/** Imports the exports that an example uses and does not declare itself. */
const importsFor = (code, own) =>
  api
    .filter((item) => item === meant(item.name, own))
    .filter(({ name }) => new RegExp(`\\b${name}\\b`).test(code))
    .filter(({ name }) => !new RegExp(`(const|function|interface|type) ${name}\\b`).test(code))
    .map(
      ({ name, isValue, entry }) => `import ${isValue ? '' : 'type '}{ ${name} } from '${entry}';`,
    )
    .join(' ');

test.each(api)(
  '$name has a description and examples that hold',
  async ({ entry, summary, examples }) => {
    const blocks = examples.flatMap(codeBlocks);
    expect(summary).not.toBe('');
    expect(blocks).not.toEqual([]);
    for (const code of blocks) await checkSnippet(`${importsFor(code, entry)}\n${code}`);
  },
);

test('the reference has each function that shares a name, under a link of its own', async () => {
  const page = await renderReference(api);
  expect(page.match(/^### (reduce|type Ar)$/gm)).toEqual([
    '### reduce',
    '### type Ar',
    '### reduce',
  ]);
  expect(page.match(/\(#reduce[-\d]*\)/g)).toEqual(['(#reduce)', '(#reduce-1)']);
});

test('the reference is up to date (npm run docs)', async () => {
  expect(readFileSync(PAGE, 'utf8')).toBe(await renderReference(api));
});
