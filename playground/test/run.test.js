import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { codeIn, enter, press, submit, texts, verdict } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const IMPORTS = `import { array, imap, nest, sel, transpose, vector, zeros } from 'leveled-arrays';\n`;

test('arrays are drawn as grids', async () => {
  const page = await open.shared('#/editor');
  const show = (code) => submit(page, 'Run', IMPORTS + code);

  expect(await show('transpose(array([[1, 2, 3], [4, 5, 6]]));')).toBe('Finished.');
  expect(await texts(page, '.output .cell')).toEqual(['1', '4', '2', '5', '3', '6']);
  expect(await texts(page, '.output figcaption')).toEqual(['level 2 · shape [3, 2] · float64']);
  const tops = await page
    .locator('.output .cell')
    .evaluateAll((all) => all.map((e) => e.offsetTop));
  expect(new Set(tops).size).toBe(3);

  await show('console.log(nest(array([[1, 2], [3, 4]]), 1), zeros([0, 3]));');
  expect(await texts(page, '.output .array .array')).toEqual(['12', '34']);
  expect(await texts(page, '.output .empty')).toEqual(['empty']);
});

test('errors are reported, and a program runs until its timers are done', async () => {
  const page = await open.shared('#/editor');
  expect(await submit(page, 'Run', `${IMPORTS}sel(vector([1]), 1);`)).toMatch(/threw.*type errors/);
  expect(await texts(page, '.entry.error > *')).toEqual([
    'Line 2',
    'IndexError: index 1 is out of bounds for axis 0 of size 1',
  ]);
  expect(await submit(page, 'Run', '\nconst = ;')).toBe('Not run: line 2 has a syntax error.');
  await submit(page, 'Run', `import 'left-pad';`);
  expect(await texts(page, '.entry.error')).toEqual([expect.stringContaining("import 'left-pad'")]);

  const late = `const loop: unknown[] = []; loop.push(loop);
    void setTimeout(() => console.log(loop), 200); await Promise.resolve(); console.log(new Set([1n]));`;
  expect(await submit(page, 'Run', late)).toBe('Finished.');
  expect(await texts(page, '.entry .text')).toEqual(['1', 'Set [1n]', '[[circular]]']);

  await submit(
    page,
    'Run',
    `for (let i = 0; i < 600; i++) console.log(i); throw new Error('last');`,
  );
  expect((await texts(page, '.entry')).slice(-3)).toEqual([
    '499',
    expect.stringContaining('Too much output'),
    'Line 1Error: last',
  ]);
});

test('a thrown error has its line, though the types above it are erased', async () => {
  const page = await open.shared('#/editor');
  const code = `import { at, imap, vector } from 'leveled-arrays';
interface Unused {
  field: number;
}

const past = (i: number): number =>
  at(vector([1, 2]), i);
`;
  for (const ending of ['imap(3, past);', 'void setTimeout(() => past(2));']) {
    await submit(page, 'Run', code + ending);
    expect(await texts(page, '.entry.error button')).toEqual(['Line 7']);
  }
  await press(page, 'Line 7');
  await page.keyboard.insertText('/* here */');
  expect((await codeIn(page)).split('\n')[6]).toMatch(/^\/\* here/);
});

test('output and errors are text, never markup', async () => {
  const page = await open.shared('#/editor');
  const markup = '<b id=made>bold</b>';
  const code = `console.log('${markup}', vector(['${markup}'])); '${markup}';
    const n: 1 = '${markup}'; throw new Error('${markup}');`;
  await submit(page, 'Run', IMPORTS + code);
  await expect.poll(() => texts(page, '.problems')).toEqual([expect.stringContaining(markup)]);
  expect(await texts(page, '.entry .text')).toEqual([markup, markup, `Error: ${markup}`]);
  expect(await page.locator('#made').count()).toBe(0);
});

test('an endless loop can be stopped, and the next program runs', async () => {
  const page = await open.shared('#/editor');
  await enter(page, `console.log('started'); for (;;);`);
  await press(page, 'Run');
  await page.locator('.entry', { hasText: 'started' }).waitFor();
  await press(page, 'Stop');
  expect(await verdict(page)).toBe('Stopped.');
  await expect.poll(() => page.workers().filter((w) => w.url().startsWith('blob:'))).toEqual([]);
  expect(await submit(page, 'Run', '1 + 1;')).toBe('Finished.');
});

test('a checker that is kept busy can be stopped too', async () => {
  const page = await open.shared('#/editor');
  await submit(page, 'Run');
  const slow = Array.from(
    { length: 2000 },
    (_, k) => `const t${k}: \`${k}\${D}\${D}\${D}\${D}\` = '';`,
  );
  await enter(page, `type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;\n${slow.join('\n')}`);
  await press(page, 'Run');
  await enter(page, '1 + 1;');
  await press(page, 'Stop');
  expect(await verdict(page)).toBe('Stopped.');
  expect(await submit(page, 'Run')).toBe('Finished.');
});

test.each([
  ['lines', `for (;;) console.log('more');`],
  ['long lines', `for (;;) console.table('x'.repeat(1e6));`],
  ['pictures', `${IMPORTS}const a = zeros([200, 200]); for (;;) console.log(a);`],
  ['grids', `${IMPORTS}const a = zeros([100, 100, 100]); for (;;) console.log(a, a, a);`],
])('a flood of %s is cut off, and the page still answers', async (_, code) => {
  const page = await open.shared('#/editor');
  await enter(page, code);
  await press(page, 'Run');
  await page.getByText('Too much output').waitFor();
  await press(page, 'Stop');
  expect(await verdict(page)).toBe('Stopped.');
  expect(await page.locator('.output *').count()).toBeLessThan(30_000);
});

test('a program reaches neither the network nor the page', async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests)));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const page = await open.shared('#/editor');
  const code = `await fetch('http://127.0.0.1:${server.address().port}', { mode: 'no-cors' })
    .then(() => 'sent', () => 'refused'); typeof postMessage;`;
  await submit(page, 'Run', code);
  expect(await texts(page, '.entry .text')).toEqual(['refused', 'undefined']);
  expect(requests).toBe(0);
});
