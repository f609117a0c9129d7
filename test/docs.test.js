import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { checkSnippet, codeBlocks } from './support/snippet.js';

// The reference is made from the TSDoc examples, which api.test.js runs.
const pages = [
  'README.md',
  ...readdirSync('docs', { recursive: true }).map((name) => join('docs', name)),
].filter((path) => path.endsWith('.md') && existsSync(path) && path !== join('docs', 'api.md'));

describe.each(pages)('%s', (page) => {
  const text = readFileSync(page, 'utf8');

  codeBlocks(text).forEach((code, i) =>
    test(`block ${i + 1} compiles and runs`, () => checkSnippet(code)),
  );

  test('links lead to files', () => {
    const prose = text.replace(/```.*?```|`[^`\n]*`/gs, '');
    const targets = [...prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
  });
});

test('every file in docs/pictures is shown on some page', () => {
  const shown = pages.flatMap(
    (page) => readFileSync(page, 'utf8').match(/(?<=\]\((?:docs\/)?pictures\/)[^)]+/g) ?? [],
  );
  expect(readdirSync('docs/pictures').sort()).toEqual([...new Set(shown)].sort());
});
