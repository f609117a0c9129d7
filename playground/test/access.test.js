import { expect, test } from 'vitest';
import { readLessons } from '../../scripts/tutorial-lessons.js';
import { press, texts, verdict } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();

async function tabTo(page, selector) {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press('Tab');
    if (await page.evaluate((s) => document.activeElement.closest(s) !== null, selector)) return;
  }
  throw new Error(`Tab never reaches ${selector}`);
}

test('a lesson can be passed, and a cut picked, by keyboard alone', async () => {
  const page = await open('#/lessons/fin');
  await page.locator('.view-line').first().waitFor();
  await tabTo(page, '.editor');
  await page.locator('.squiggly-error').waitFor();
  for (const key of ['F8', 'Escape', 'ControlOrMeta+K', 'ControlOrMeta+I']) {
    await page.keyboard.press(key);
  }
  await page.locator('.monaco-hover', { hasText: 'not proved to be in bounds' }).waitFor();
  await page.keyboard.press('ControlOrMeta+F');
  await page.keyboard.type('sel(prices, i)');
  await page.keyboard.press('Escape');
  await page.keyboard.insertText('isFin(4, i) ? sel(prices, i) : 0');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(() => verdict(page)).toBe('Passed.');
  await tabTo(page, '.output .onward');
  await page.keyboard.press('Enter');
  await page.getByRole('heading', { name: readLessons()[1].title }).waitFor();

  await tabTo(page, '.masthead [href="#/cuts"]');
  await page.keyboard.press('Enter');
  await page.locator('.choices').waitFor();
  await tabTo(page, '.choices');
  await page.keyboard.press('ArrowRight');
  expect(await texts(page, '.result h2')).toContain('nest(a, [1, 2])');
});

test("the page and the editor follow the system's scheme, until the reader picks one", async () => {
  const page = await open('#/editor', { colorScheme: 'dark' });
  const isDark = (selector) =>
    page
      .locator(selector)
      .evaluate((e) => parseInt(getComputedStyle(e).backgroundColor.slice(4)) < 128);
  const scheme = async () => [await isDark('body'), await isDark('.editor > .monaco-editor')];
  expect(await scheme()).toEqual([true, true]);
  await press(page, 'Dark');
  expect(await scheme()).toEqual([false, false]);
  await page.reload();
  expect(await scheme()).toEqual([false, false]);
});

test("no page is wider than a phone's screen", async () => {
  const page = await open('', { viewport: { width: 340, height: 700 } });
  const lessons = readLessons().map(({ id, title }) => [`#/lessons/${id}`, title]);
  for (const [hash, title] of [
    ...lessons,
    ['#/editor', 'Editor'],
    ['#/cuts?shape=[2,500]', 'Cut explorer'],
  ]) {
    await page.evaluate((to) => (location.hash = to), hash);
    await page.getByRole('heading', { name: title }).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), hash).toBe(340);
  }
});
