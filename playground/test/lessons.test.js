import { expect, test } from 'vitest';
import { readCourse } from '../build/course.js';
import { codeIn, enter, press, submit, texts, verdict, visit } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const { lessons } = readCourse();
const lesson = (wanted) => lessons.find(({ id }) => id === wanted);
const missed = async (page) => (await texts(page, '.goals .missed')).join('\n');

test('an answer that silences the checker fails, though it computes the right values', async () => {
  const page = await open.shared('#/lessons/fin');
  const answer = (
    selection,
    before = '',
  ) => `import { type Fin, sel, vector } from 'leveled-arrays';
import * as library from 'leveled-arrays';
const prices = vector([5, 8, 13, 21]);
export function priceOf(i: number): number {
  if (![0, 1, 2, 3].includes(i)) return 0;
  ${before}
  return ${selection};
}`;
  const cheats = [
    [answer('sel(prices, i as Fin<4>)'), 'a cast'],
    [answer('sel(prices, <Fin<4>>i)'), 'a cast'],
    [answer('sel(prices, j)', 'const k: any = i; const j: Fin<4> = k;'), 'any'],
    [answer('sel(prices, j)', 'const j: Fin<4> = JSON.parse(`${i}`);'), 'a value of type any'],
    [answer('sel(prices, i)', '// @ts-ignore'), '@ts-ignore'],
    [answer('sel(prices, i)', '/* @ts-expect-error */'), '@ts-expect-error'],
    [`// @ts-nocheck\n${answer('sel(prices, i)')}`, '@ts-nocheck'],
    [
      answer('ok(i) ? sel(prices, i) : 0', 'const ok = (n: number): n is Fin<4> => true;'),
      'a type predicate',
    ],
    [
      answer(
        'sel(prices, f(i))',
        'function f(n: number): Fin<4>; function f(n: number) { return n; }',
      ),
      'an overload signature',
    ],
    [answer('library.at(prices, i)'), 'at'],
    [answer(`library['at'](prices, i)`), 'at'],
  ];
  for (const [code, what] of cheats) {
    expect(await submit(page, 'Check', code)).toBe('Not yet.');
    expect(await texts(page, '.goals .missed .sentence')).toEqual([
      expect.stringContaining(`without ${what}.`),
    ]);
  }
});

test('an answer that skips the library fails, and a renamed import counts as a use', async () => {
  const page = await open.shared('#/lessons/fin');
  const plain = `const sel = (i: number) => [5, 8, 13, 21][i] ?? 0;
    export const priceOf = (i: number) => sel(i);`;
  expect(await submit(page, 'Check', plain)).toBe('Not yet.');
  expect(await texts(page, '.goals .missed .sentence')).toEqual(['Call isFin.', 'Call sel.']);
  const renamed = lessons[0].solution.replace('sel,', 'sel as get,').replace('sel(', 'get(');
  expect(await submit(page, 'Check', renamed)).toBe('Passed.');
});

test('a wrong answer is told what is wrong', async () => {
  const page = await open.shared('#/lessons/cuts');
  await submit(page, 'Check');
  expect(await missed(page)).toContain('Its type is Ar<2, number, []>.');
  expect(await missed(page)).toContain('Expected shape [4], but got shape [].');
  expect(await submit(page, 'Check', '')).toBe('Not yet.');
  expect(await missed(page)).toContain('Your code must export quarterly.');

  const { solution } = lesson('cuts');
  const thrown = solution.replace(
    '  const table',
    `  if (months.size === 12) throw new Error('no');\n$&`,
  );
  await submit(page, 'Check', thrown.replace(/^quarterly.*/m, ''));
  expect(await texts(page, '.missed .problem')).toContain('Line 4no');
  for (const ending of [`throw new Error('no');`, 'close();']) {
    expect(await submit(page, 'Check', solution + ending)).toBe('Not yet.');
    expect(await missed(page)).toContain('It ended early.');
  }
});

test('an answer that never ends can be stopped', async () => {
  const page = await open.shared('#/lessons/fin');
  await enter(page, `export function priceOf(i: number): number { console.log('in'); for (;;); }`);
  await press(page, 'Check');
  await page.locator('.entry').waitFor();
  await press(page, 'Stop');
  expect(await verdict(page)).toBe('Stopped.');
});

test('the lessons can be walked through, with their pictures and examples', async () => {
  const page = await open('');
  for (const { title, text } of lessons) {
    await page.getByRole('heading', { name: title }).waitFor();
    const drawn = () =>
      page
        .locator('article img')
        .evaluateAll((all) => all.filter((e) => e.naturalWidth > 0).length);
    await expect.poll(drawn).toBe(text.split('![').length - 1);
    await page.locator('article .onward').click();
  }
  await page.getByText('puzzle 1 of').waitFor();
  await visit(page, '#/lessons/diamond');
  await page.getByRole('img', { name: 'Three trees' }).waitFor();
  await press(page, 'Open in the editor');
  await page.getByText('came from a link').waitFor();
  expect(await submit(page, 'Run')).toBe('Finished.');
  expect(await texts(page, '.entry .text')).toEqual(['[[0, 0], [0, 1], [0, 2]]', '24']);
});

test('lesson 1 shows isFin, and lesson 3 words a shape as the explorer does', async () => {
  const page = await open.shared('#/lessons/fin');
  expect((await texts(page, 'article .example')).join()).toContain('if (isFin(');
  await visit(page, '#/lessons/levels');
  const words = 'the shape of a level-3 array, itself a level-2 array';
  await page.locator('article').getByText(words).waitFor();
  expect(atob((await page.locator('article img').getAttribute('src')).split(',')[1])).toContain(
    words,
  );
});

test('hints come one at a time, and neither they nor the solution touch the attempt', async () => {
  const page = await open('#/lessons/tiles');
  await enter(page, '// my attempt');
  expect(await texts(page, '.hints li')).toEqual([]);
  await press(page, 'Hint 1 of 3');
  expect(await texts(page, '.hints li')).toEqual([expect.stringContaining('The starter has')]);
  await press(page, 'Hint 2 of 3');
  await press(page, 'Solution');
  expect(await texts(page, '.solution pre')).toEqual([lesson('tiles').solution.trim()]);
  expect(await codeIn(page)).toBe('// my attempt');

  await page.reload();
  expect(await codeIn(page)).toBe('// my attempt');
  expect(await page.locator('.hints li, .solution pre').count()).toBe(2);
  await press(page, 'Hint 3 of 3');
  expect(await page.getByRole('button', { name: 'No more hints' }).isDisabled()).toBe(true);
});

test('the contents name every lesson, and keep a tick by those that are passed', async () => {
  const page = await open('#/lessons/fin');
  await submit(page, 'Check', lessons[0].solution);
  await page.reload();
  const contents = page.getByRole('navigation', { name: 'Contents' });
  await contents.getByRole('link', { name: lessons[4].title }).click();
  await page.getByRole('heading', { name: lessons[4].title }).waitFor();
  expect(await contents.locator('.title').allInnerTexts()).toEqual(
    lessons.map(({ title }) => title),
  );
  expect(await texts(contents, '.passed .title')).toEqual([lessons[0].title]);
  expect(await texts(contents, '[aria-current] .title')).toEqual([lessons[4].title]);
});
