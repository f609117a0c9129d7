import { expect, test } from 'vitest';
import * as library from '../../dist/index.js';
import { readLessons } from '../../scripts/tutorial-lessons.js';
import { compile } from '../../test/support/compiler.js';
import { codeIn, enter, press, submit, texts } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const LIBRARIES = ['lib.es2022.d.ts', 'lib.webworker.d.ts'];
const MATRIX = `import { array, sel } from 'leveled-arrays';
const grid = array([[1, 2, 3], [4, 5, 6]]);
`;

async function hoverAtCursor(page) {
  for (const key of ['ControlOrMeta+K', 'ControlOrMeta+I']) await page.keyboard.press(key);
  const hover = page.locator('.monaco-hover:visible', { hasText: /\w/, hasNotText: 'Loading' });
  return (await hover.innerText()).replace(/\s/g, ' ').trim();
}

/** One module, in which each example has a block of its own under the imports of them all. */
function together(examples) {
  const IMPORT = /^import \{(.*?)\} from (.*?);\n/gms;
  const imports = [...examples.join('').matchAll(IMPORT)].flatMap(([, names, from]) =>
    names.match(/\w[\w ]*\w/g).map((name) => `import { ${name} } from ${from};`),
  );
  const blocks = examples.map((example) => `{${example.replace(IMPORT, '')}}\n`);
  return `${[...new Set(imports)].join('')}\n${blocks.join('')}`;
}

test('a bad index gets its squiggle, and loses it when it is mended', async () => {
  const page = await open.shared('#/editor');
  await enter(page, `${MATRIX}sel(grid, [1, 3]);`);
  await expect
    .poll(() => texts(page, '.problems :is(button, .sentence)'))
    .toEqual(['Line 3', 'index 3 is out of bounds for axis 1 of size 3']);
  const squiggle = await page.locator('.squiggly-error').boundingBox();
  const line = await page.locator('.view-line > span', { hasText: 'sel(grid' }).boundingBox();
  const columnAt = (x) => Math.round(((x - line.x) / line.width) * 'sel(grid, [1, 3]);'.length);
  expect([columnAt(squiggle.x), columnAt(squiggle.x + squiggle.width)]).toEqual([10, 16]);

  await enter(page, `${MATRIX}sel(grid, [1, 2]);`);
  await expect.poll(() => page.locator('.squiggly-error').count()).toBe(0);
});

test('a hover, and the line under the editor, show the shape', async () => {
  const page = await open.shared('#/editor');
  await enter(page, `${MATRIX}grid`);
  const type = 'const grid: Ar<2, number, [2, 3]>';
  await expect.poll(() => texts(page, '.type-line')).toEqual([type]);
  await page.locator('.view-line > span', { hasText: /^grid$/ }).hover();
  await expect
    .poll(async () => (await texts(page, '.monaco-hover')).join().replace(/\s/g, ' '))
    .toContain(type);
});

test("an error is the library's sentence, with the compiler's words folded under it", async () => {
  const page = await open.shared('#/editor');
  const code = `${MATRIX}const n: number = 'four words of mine';
sel(grid, [2, 0]);`;
  await enter(page, code);
  const sentence = 'index 2 is out of bounds for axis 0 of size 2';
  await expect
    .poll(() => texts(page, '.problems .sentence'))
    .toEqual(["Type 'string' is not assignable to type 'number'.", sentence]);
  expect(await page.locator('.problems').innerText()).not.toContain('Argument of type');
  await page.getByText("The compiler's words").click();
  expect(await page.locator('.problems pre').innerText()).toBe(
    compile(code).diagnostics[1].message,
  );

  await page.getByRole('button', { name: 'Line 4' }).click();
  expect(await hoverAtCursor(page)).toMatch(new RegExp(`^${sentence}`));
});

test("the editor gives the errors that tsc gives, on the code in the lessons' text", async () => {
  const page = await open.shared('#/editor');
  for (const { id, text } of readLessons()) {
    const examples = Array.from(text.matchAll(/```ts\n(.*?)```/gs), (match) => match[1]);
    const code = `${together(examples)}lesson_${id.replaceAll('-', '_')};`;
    const { diagnostics } = compile(code, { noErrorTruncation: true, lib: LIBRARIES });
    await enter(page, code);
    // The last error tells this lesson's list from the one before.
    await page.locator('.problems .sentence', { hasText: diagnostics.at(-1).message }).waitFor();
    const lines = diagnostics.map(({ line }) => `Line ${line + 1}`);
    expect(await texts(page, '.problems button')).toEqual(lines);
    for (const [k, sentence] of (await texts(page, '.problems .sentence')).entries()) {
      expect(diagnostics[k].message).toContain(sentence);
      if (diagnostics[k].message.includes(`type '"`)) expect(sentence).not.toContain('assignable');
    }
  }
});

test('a hover shows its example as code', async () => {
  const page = await open.shared('#/editor');
  await enter(page, `${MATRIX}sel`);
  const hover = await hoverAtCursor(page);
  expect(hover).not.toMatch(/@example|```/);
  const blocks = page.locator('.monaco-hover .monaco-tokenized-source');
  await expect
    .poll(() => blocks.allInnerTexts())
    .toEqual([expect.stringMatching(/function\ssel/), expect.stringMatching(/sel\(.*;\s\/\/.*\n/)]);
});

test('completion offers what the library exports, and adds the import', async () => {
  const page = await open.shared('#/editor');
  const complete = async (before, start, name, from) => {
    await enter(page, before + start);
    await page.keyboard.press('Control+Space');
    const row = page.locator('.suggest-widget .monaco-list-row', { hasText: from });
    await row.filter({ has: page.getByText(name, { exact: true }) }).click();
    const imported = page.locator('.view-line', { hasText: 'import' }).filter({ hasText: name });
    await imported.waitFor();
    return codeIn(page);
  };
  expect(await complete(MATRIX, 'transp', 'transpose', 'leveled-arrays')).toBe(
    `${MATRIX.replace('sel }', 'sel, transpose }')}transpose`,
  );
  expect(await complete('', 'diamo', 'diamond', 'leveled-arrays/containers')).toBe(
    `import { diamond } from 'leveled-arrays/containers';\n\ndiamond`,
  );
  expect(await complete('', 'rearra', 'rearrange', 'leveled-arrays/einops')).toContain(
    `import { rearrange } from 'leveled-arrays/einops';`,
  );
  expect(await complete('', 'let a: AnyA', 'AnyAr', 'leveled-arrays')).toMatch(/^import .*AnyAr/);

  // The build's chunks export names of one letter, which would be offered first.
  await enter(page, 'z');
  await page.keyboard.press('Control+Space');
  const offered = page.locator('.suggest-widget .monaco-list-row', { hasText: 'leveled-arrays' });
  await expect
    .poll(async () => (await offered.locator('.label-name').allTextContents()).sort())
    .toEqual(
      Object.keys(library)
        .filter((name) => name.startsWith('z'))
        .sort(),
    );
  await page.keyboard.press('Escape');
});

test('a name that was typed in full can be imported from its error', async () => {
  const page = await open.shared('#/editor');
  await enter(page, `${MATRIX}imap(2, (i) => i);`);
  await press(page, 'Import imap from leveled-arrays');
  await expect.poll(() => texts(page, '.problems li')).toEqual([]);
  expect(await codeIn(page)).toMatch(/^import { array, imap, sel }/);
});

test('a draft outlives a reload', async () => {
  const page = await open.shared('#/editor');
  await enter(page, '6 * 7;');
  await page.reload();
  await submit(page, 'Run');
  expect(await texts(page, '.entry .text')).toEqual(['42']);
});
