import { expect, test } from 'vitest';
import { readLessons } from '../../scripts/tutorial-lessons.js';
import { compile } from '../../test/support/compiler.js';
import { enter, submit, texts } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const MATRIX = `import { array, sel } from 'leveled-arrays';
const grid = array([[1, 2, 3], [4, 5, 6]]);
`;

test('a bad index gets its squiggle, and loses it when it is mended', async () => {
  const page = await open('#/editor');
  await enter(page, `${MATRIX}sel(grid, [1, 3]);`);
  await expect
    .poll(() => texts(page, '.problems li'))
    .toEqual([expect.stringMatching(/^Line 3.*index 3 is out of bounds for axis 1 of size 3/)]);
  const squiggle = await page.locator('.squiggly-error').boundingBox();
  const line = await page.locator('.view-line > span', { hasText: 'sel(grid' }).boundingBox();
  const columnAt = (x) => Math.round(((x - line.x) / line.width) * 'sel(grid, [1, 3]);'.length);
  expect([columnAt(squiggle.x), columnAt(squiggle.x + squiggle.width)]).toEqual([10, 16]);

  await enter(page, `${MATRIX}sel(grid, [1, 2]);`);
  await expect.poll(() => page.locator('.squiggly-error').count()).toBe(0);
});

test('a hover, and the line under the editor, show the shape', async () => {
  const page = await open('#/editor');
  await enter(page, `${MATRIX}grid`);
  const type = 'const grid: Ar<2, number, [2, 3]>';
  await expect.poll(() => texts(page, '.type-line')).toEqual([type]);
  await page.locator('.view-line > span', { hasText: /^grid$/ }).hover();
  await expect
    .poll(async () => (await texts(page, '.monaco-hover')).join().replace(/\s/g, ' '))
    .toContain(type);
});

test('the editor gives the errors that tsc gives, on all the code in the lessons', async () => {
  const page = await open('#/editor');
  const samples = readLessons().flatMap(({ text, starter, solution }) => [
    ...Array.from(text.matchAll(/```ts\n(.*?)```/gs), (match) => match[1]),
    starter,
    solution,
  ]);
  for (const [k, sample] of samples.entries()) {
    // One error of its own tells this sample's list from the last one's.
    const code = `${sample}sample${k};`;
    const expected = compile(code, { noErrorTruncation: true }).diagnostics.map(
      ({ line, message }) => `Line ${line + 1}${message.slice(0, 1000)}`,
    );
    await enter(page, code);
    await expect.poll(() => texts(page, '.problems li')).toEqual(expected);
  }
}, 600_000);

test('a draft outlives a reload', async () => {
  const page = await open('#/editor');
  await enter(page, '6 * 7;');
  await page.reload();
  await submit(page, 'Run');
  expect(await texts(page, '.entry .text')).toEqual(['42']);
});
