import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { enter, press, submit, texts } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const linkTo = (code) => `#/editor?code=${deflateSync(code).toString('base64url')}`;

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

test("shared code leaves the reader's draft alone", async () => {
  const page = await open('#/editor');
  await enter(page, `'mine';`);
  await page.evaluate((hash) => (location.hash = hash), linkTo(`'theirs';`));
  await page.getByText('came from a link').waitFor();
  await enter(page, `'theirs, edited';`);
  await page.getByRole('link', { name: 'Editor' }).click();
  await page.getByText('came from a link').waitFor({ state: 'detached' });
  await submit(page, 'Run');
  expect(await texts(page, '.entry .text')).toEqual(['mine']);
});

test.each([
  ['not base 64', '#/editor?code=%%%', 'damaged'],
  ['cut short', linkTo('const a = 1;').slice(0, -6), 'damaged'],
  ['huge once inflated', linkTo(' '.repeat(50_000_000)), 'at most 100 kB'],
])('a link that is %s gets a message', async (_, hash, words) => {
  const page = await open(hash);
  expect(await page.locator('.notice.bad').textContent()).toContain(words);
});
