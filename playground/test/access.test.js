import { expect, test } from 'vitest';
import { readCourse } from '../build/course.js';
import { press, texts, verdict, visit } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const { lessons, puzzles } = readCourse();

async function tabTo(page, selector) {
  for (let presses = 0; presses < 60; presses++) {
    await page.keyboard.press('Tab');
    if (await page.evaluate((s) => document.activeElement.closest(s) !== null, selector)) return;
  }
  throw new Error(`Tab never reaches ${selector}`);
}

/** One Tab and Enter, whether the page was loaded or reached by a link. */
async function skipToEditor(page) {
  await page.keyboard.press('Tab');
  expect(await texts(page, ':focus')).toEqual(['Skip to the editor']);
  await page.keyboard.press('Enter');
  await page.locator('.editor :focus').waitFor();
}

test('a lesson can be passed, and a cut picked, by keyboard alone', async () => {
  const page = await open('#/lessons/fin');
  await page.locator('.view-line').first().waitFor();
  await skipToEditor(page);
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
  await page.getByRole('heading', { name: lessons[1].title }).waitFor();
  await skipToEditor(page);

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
  for (const hash of [
    ...lessons.map(({ id }) => `#/lessons/${id}`),
    ...puzzles.map(({ id }) => `#/puzzles/${id}`),
    '#/editor',
    '#/api',
    '#/cuts?shape=[2,500]',
  ]) {
    await visit(page, hash);
    if (hash.includes('puzzles')) await page.getByRole('group', { name: 'Result' }).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth), hash).toBe(340);
  }
});

test('a lesson can be read before the editor and the compiler have loaded', async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const held = [];
  const page = await open('#/lessons/fin', {
    before: (page) =>
      page.route('**/*.js', async (route) => {
        const response = await route.fetch();
        // Whatever they are named, only the editor and the compiler are this large.
        if ((await response.body()).length > 500_000) {
          held.push(route);
          await released;
        }
        await route.fulfill({ response });
      }),
  });
  await page.getByText('The type of an array holds its shape').waitFor();
  await expect.poll(() => held.length).toBeGreaterThan(0);
  expect(await texts(page, '.editor')).toEqual([lessons[0].starter]);
  await press(page, 'Hint 1 of 3');
  await press(page, 'Check');
  release();
  expect(await verdict(page)).toBe('Not yet.');
  await page.unrouteAll({ behavior: 'ignoreErrors' });
});

test('the page links to the API, and credits the paper and its author', async () => {
  const page = await open('#/cuts');
  const footer = page.getByRole('contentinfo');
  expect(await footer.textContent()).toContain('Artjoms Šinkarovs');
  const paper = footer.getByRole('link', { name: 'Multi-dimensional Arrays with Levels' });
  expect(await paper.getAttribute('href')).toBe('https://doi.org/10.4204/EPTCS.317.4');

  await page.getByRole('link', { name: 'API' }).click();
  await page.getByRole('link', { name: 'matmul', exact: true }).first().click();
  const heading = page.getByRole('heading', { name: 'matmul', exact: true });
  await expect.poll(async () => Math.abs((await heading.boundingBox())?.y) < 50).toBe(true);
  const lost = await page
    .locator('.reference a:not([href^="https:"])')
    .evaluateAll((links) =>
      links
        .map(({ hash }) => hash)
        .filter((hash) => !document.getElementById(hash.replace('#/api/', 'api-'))),
    );
  expect(lost).toEqual([]);
});
