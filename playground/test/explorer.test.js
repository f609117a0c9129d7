import { expect, test } from 'vitest';
import { compile } from '../../test/support/compiler.js';
import { press, submit, texts } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();

/** The letter of each element's cell, in row-major order. */
const letters = (scope) =>
  scope
    .getByRole('group', { name: 'The elements' })
    .locator('.cell')
    .evaluateAll((cells) => cells.map((cell) => cell.dataset.cell).join(''));

test('only the level-3 cut makes square tiles', async () => {
  const page = await open('#/cuts');
  await page.locator('.comparison').waitFor();
  const cards = await page.locator('.comparison .card').all();
  expect(await Promise.all(cards.map(letters))).toEqual([
    'AAAABB' + 'BBCCCC' + 'DDDDEE' + 'EEFFFF',
    'AAAAAA' + 'BBBBBB' + 'CCCCCC' + 'DDDDDD',
    'AABBCC' + 'AABBCC' + 'DDEEFF' + 'DDEEFF',
  ]);
});

test('a shape shows its tower and its cuts, and the address keeps the choice', async () => {
  const page = await open('#/cuts');
  await page.getByLabel('Shape', { exact: true }).fill('{ shape: [2, 2], extents: [1, 2, 3, 4] }');
  expect(await texts(page, '.tower code')).toEqual(['[[1, 2], [3, 4]]', '[2, 2]', '2', 'null']);
  expect((await texts(page, '.tower .aside'))[0]).toBe(
    'The shape of a level-3 array, itself a level-2 array',
  );
  expect(await texts(page, '.choices label')).toEqual([
    '[0, 0]',
    '[0, 1]',
    '[0, 2]',
    '[1, 0]',
    '[1, 1]',
    '[1, 2]',
  ]);
  expect(await texts(page, '.tower .outer')).toEqual(['1', '3']);

  await page.getByRole('radio', { name: '[0, 1]' }).check();
  await page.reload();
  await page.locator('.tower').waitFor();
  expect(await texts(page, '.tower .outer')).toEqual(['1', '2']);
  expect(await letters(page.locator('.result'))).toBe('A'.repeat(12) + 'B'.repeat(12));

  const cells = await texts(page, '.result .array');
  await press(page, 'Open in the editor');
  expect(await submit(page, 'Run')).toBe('Finished.');
  expect(await texts(page, '.output .array .array')).toEqual(cells);
});

test('at every level and cut, the type shown is the type that tsc infers', async () => {
  const page = await open('#/cuts');
  const shapes = [
    'null',
    '0',
    '3',
    '[]',
    '[2, 0, 3]',
    '[[2, 2], [3, 2]]',
    '[[[2], [3]]]',
    '{ shape: [3], extents: [2, 3, 4] }',
    '{ shape: [[1, 2], [2, 1]], extents: [2, 2, 3, 2] }',
  ];
  const shown = [];
  let source = `import { nest, zeros } from 'leveled-arrays';`;
  for (const shape of shapes) {
    await page.getByLabel('Shape', { exact: true }).fill(shape);
    expect(await texts(page, '#shape-problem')).toEqual(['']);
    for (const choice of await page.locator('.choices label').all()) {
      await choice.click();
      source += `const n${shown.length} = nest(zeros(${shape}), ${await choice.textContent()});`;
      shown.push(await page.locator('.result-type').textContent());
    }
  }
  const { hover, diagnostics } = compile(source);
  expect(diagnostics).toEqual([]);
  expect(shown.length).toBeGreaterThan(30);
  expect(shown).toEqual(shown.map((_, k) => hover(`n${k}`)));
});

test('a bad or huge shape gets a message, and no picture', async () => {
  const page = await open('#/cuts');
  const field = page.getByLabel('Shape', { exact: true });
  for (const [shape, words] of [
    ['', 'Write a shape'],
    ['[2, 3', 'Write a shape'],
    ['[[1, 2], [3]]', 'ragged'],
    ['[2, -1]', 'not a natural number'],
    ['"<b>2</b>"', '<b>2</b>'],
    ['{ shape: [2], extents: [1] }', 'needs 2 extents, not 1'],
    ['[1000, 1000]', 'has 1000000 elements'],
    ['[1e15, 1e15]', 'limit'],
    ['[1e9, 0]', 'is empty'],
    ['{ shape: [0, 5000], extents: [] }', 'more than 200 cuts'],
    ['['.repeat(900) + '1' + ']'.repeat(900), 'limit'],
  ]) {
    await field.fill(shape);
    expect(await page.getByRole('alert').textContent()).toContain(words);
    expect(await page.locator('.result *').count()).toBe(0);
  }
  await field.fill('[32, 32]');
  expect(await letters(page.locator('.result'))).toMatch(/^[A-Z]{1024,}$/);
});
