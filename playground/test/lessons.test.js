import { expect, test } from 'vitest';
import { readLessons } from '../../scripts/tutorial-lessons.js';
import { enter, press, submit, texts, verdict } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const lessons = readLessons();
const missed = async (page) => (await texts(page, '.goals .missed')).join('\n');

test.each(lessons)(
  '$id: the starter and an empty answer fail, and the solution passes',
  async ({ id }) => {
    const page = await open(`#/lessons/${id}`);
    expect(await submit(page, 'Check')).toBe('Not yet.');
    expect(await missed(page)).not.toContain('short cut');
    expect(await submit(page, 'Check', '')).toBe('Not yet.');
    expect(await missed(page)).toContain('Your code must export');
    expect(await page.locator('.steps .passed').count()).toBe(0);

    await press(page, 'Solution');
    expect([await submit(page, 'Check'), await missed(page)]).toEqual(['Passed.', '']);
    await page.reload();
    await page.locator('.steps .passed[aria-current]').waitFor();
  },
);

test('an answer that silences the checker fails, though it computes the right values', async () => {
  const page = await open('#/lessons/fin');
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
    expect(await texts(page, '.goals .missed pre')).toEqual([
      expect.stringContaining(`without ${what}.`),
    ]);
  }
});

test('an answer that skips the library fails, and a renamed import counts as a use', async () => {
  const page = await open('#/lessons/fin');
  const plain = `const sel = (i: number) => [5, 8, 13, 21][i] ?? 0;
    export const priceOf = (i: number) => sel(i);`;
  expect(await submit(page, 'Check', plain)).toBe('Not yet.');
  expect(await texts(page, '.goals .missed pre')).toEqual(['Call sel.']);
  const renamed = lessons[0].solution.replace('sel,', 'sel as get,').replace('sel(', 'get(');
  expect(await submit(page, 'Check', renamed)).toBe('Passed.');
});

test('a wrong answer is told what is wrong', async () => {
  const page = await open('#/lessons/cuts');
  await submit(page, 'Check');
  expect(await missed(page)).toContain('Its type is Ar<2, number, []>.');
  expect(await missed(page)).toMatch(/Expected \[6, 15, 24, 33\]\s+but got +\[78\]/);

  const { solution } = lessons.find(({ id }) => id === 'cuts');
  for (const ending of [`throw new Error('no');`, 'close();']) {
    expect(await submit(page, 'Check', solution + ending)).toBe('Not yet.');
    expect(await missed(page)).toContain('It ended early.');
  }
});

test('an answer that never ends can be stopped', async () => {
  const page = await open('#/lessons/fin');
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
  await page.getByRole('heading', { name: 'Cut explorer' }).waitFor();
  await page.goBack();
  await page.getByRole('heading', { name: lessons.at(-1).title }).waitFor();
  await press(page, 'Open in the editor');
  await page.getByText('came from a link').waitFor();
  expect(await submit(page, 'Run')).toBe('Finished.');
  expect(await texts(page, '.entry .text')).toEqual(['[[0, 0], [0, 1], [0, 2]]', '24']);
});
