import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { codeIn, enter, linkTo, press, submit, texts, visit } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();

test('shared code arrives whole, and does not run until Run is pressed', async () => {
  const author = await open('#/editor');
  await enter(author, `console.log('⋄ <i>&?#'); const n: string = 1;`);
  await press(author, 'Share');
  const link = await author.getByLabel('Link to this code').inputValue();

  const reader = await open(new URL(link).hash);
  // By the time it has a squiggle, the code has been loaded and checked.
  await reader.locator('.squiggly-error').waitFor();
  expect(await texts(reader, '.entry')).toEqual([]);
  expect(await texts(reader, '.status')).toEqual([expect.stringContaining('runs the code')]);
  await submit(reader, 'Run');
  expect(await texts(reader, '.entry')).toEqual(['⋄ <i>&?#']);
});

test("edits to shared code outlive a reload, and leave the reader's draft alone", async () => {
  const page = await open('#/editor');
  await enter(page, `'mine';`);
  await visit(page, linkTo(`'theirs';`));
  await enter(page, `'theirs, edited';`);
  await page.reload();
  expect(await codeIn(page)).toBe(`'theirs, edited';`);
  expect(await texts(page, '.notice')).toEqual([expect.stringContaining('has your edits')]);
  await press(page, 'Reset');
  expect(await codeIn(page)).toBe(`'theirs';`);
  await press(page, 'Undo');
  expect(await codeIn(page)).toBe(`'theirs, edited';`);

  expect(await codeIn(await visit(page, linkTo(`'another';`)))).toBe(`'another';`);
  await page.getByRole('link', { name: 'Back to your own code' }).click();
  await page.getByText('came from a link').waitFor({ state: 'detached' });
  expect(await codeIn(page)).toBe(`'mine';`);
});

test('a link from a lesson brings its task and its check', async () => {
  const author = await open('#/lessons/cuts');
  await enter(author, 'export const mine = 1;');
  await press(author, 'Share');
  const { hash } = new URL(await author.getByLabel('Link to this code').inputValue());

  const reader = await open(hash, { stored: { 'leveled-arrays:draft:cuts': '// my own' } });
  expect(await reader.locator('.task').textContent()).toContain('rainfall of 12 months');
  expect(await codeIn(reader)).toBe('export const mine = 1;');
  expect(await submit(reader, 'Check')).toBe('Not yet.');
  expect(await texts(reader, '.missed .sentence')).toContain('Your code must export quarterly.');
  expect(await codeIn(await visit(reader, '#/lessons/cuts'))).toBe('// my own');
});

test('what version 0.1 stored and linked to still opens', async () => {
  const saved = JSON.parse(readFileSync(new URL('support/released.json', import.meta.url)));
  const page = await open('', { stored: saved.stored });
  await page.getByRole('heading', { name: 'Why level 3' }).waitFor();
  expect(await texts(page, '.contents .passed .number')).toEqual(['1', '3']);
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark');
  const drafts = Object.entries(saved.stored).filter(([key]) => key.includes(':draft:'));
  for (const [key, code] of drafts) {
    expect(await codeIn(await visit(page, `#/lessons/${key.split(':').at(-1)}`))).toBe(code);
    expect(await submit(page, 'Check'), key).toBe('Passed.');
  }
  expect(await codeIn(await visit(page, '#/editor'))).toBe(saved.stored['leveled-arrays:editor']);
  expect(await codeIn(await visit(page, saved.link))).toBe(saved.linked);
});

test.each([
  ['not base 64', '#/editor?code=%%%', 'damaged'],
  ['cut short', linkTo('const a = 1;').slice(0, -6), 'damaged'],
  ['huge once inflated', linkTo(' '.repeat(50_000_000)), 'at most 100 kB'],
])('a link that is %s gets a message', async (_, hash, words) => {
  const page = await open(hash);
  expect(await page.locator('.notice.bad').textContent()).toContain(words);
});
