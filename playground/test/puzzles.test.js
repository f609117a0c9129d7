import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../test/support/compiler.js';
import { parsePuzzle, readPuzzles } from '../build/puzzles.js';
import { codeIn, submit, texts } from './support/actions.js';
import { useSite } from './support/browser.js';

const open = useSite();
const { solution } = readPuzzles().find(({ id }) => id === 'quarter-turn');
const BODY = 'reverse(transpose(picture), 1)';
const group = (scope, name) => scope.getByRole('group', { name, exact: true });

test('a puzzle opens as a signature with no body, beside a picture of its example', async () => {
  const page = await open.shared('#/puzzles/quarter-turn');
  const code = await codeIn(page);
  expect(code.replace(/\s+/g, ' ')).toContain(`[['h', 'w']], ['w', 'h'], ({ h, w }, picture) => {`);
  expect(code).not.toMatch(/reverse|transpose/);
  await group(page, 'Result').waitFor();
  expect((await texts(group(page, 'picture'), '.cell')).join('')).toBe('123456');
  expect((await texts(group(page, 'Result'), '.cell')).join('')).toBe('415263');
});

test('a body that is right only at some sizes is shown where it is wrong', async () => {
  const page = await open.shared('#/puzzles/quarter-turn');
  const partial = solution.replace(BODY, `h < 6 ? ${BODY} : transpose(picture)`);
  expect(await submit(page, 'Check', partial)).toBe('Not yet.');
  expect(await texts(page, '.missed .sentence')).toEqual([expect.stringMatching(/^With h = [67]/)]);
  expect(await texts(page, '.missed .figures b')).toEqual(['picture', 'Expected', 'Got']);
});

test('another right body passes, but not with another signature or an unproved index', async () => {
  const page = await open.shared('#/puzzles/quarter-turn');
  const unproved = `import { at, imap } from 'leveled-arrays';
${solution.replace(BODY, 'imap([w, h], ([x, y]) => at(picture, [h - 1 - y, x]))')}`;
  await submit(page, 'Check', unproved);
  expect(await texts(page, '.missed .sentence')).toEqual(['Do it without at.']);
  const other = solution.replace(BODY, 'transpose(reverse(picture, 0))');
  expect(await submit(page, 'Check', other)).toBe('Passed.');
  const fixed = solution.replace(
    `[['h', 'w']], ['w', 'h'], ({ h, w },`,
    `[['h', 3]], [3, 'h'], (_,`,
  );
  await submit(page, 'Check', fixed);
  expect((await texts(page, '.missed')).join()).toContain('It keeps the signature');
});

test('the puzzle in the guide for teachers is one that works', () => {
  const guide = readFileSync(new URL('../../docs/playground.md', import.meta.url), 'utf8');
  const puzzle = parsePuzzle('25-mine.md', /^````md\n(.*?)^````/ms.exec(guide)[1]);
  expect([puzzle.id, puzzle.hints.length, puzzle.wrong.length]).toEqual(['mine', 1, 1]);
  for (const code of [puzzle.starter, puzzle.solution]) {
    expect(compile(code).diagnostics).toEqual([]);
  }
});

test.each([
  ['No title.', 'needs a "# Title"'],
  ['# T\n\nNo code.', 'has no block marked "ts solution"'],
  ['# T\n\n```ts solution\nexport const f = 1;\n```', 'needs "export const f = forall('],
  [`# T\n\n\`\`\`ts solution\n${solution.replace(/^turn.*/m, '')}\`\`\``, 'a call of turn'],
  [`# T\n\n\`\`\`ts solution\n${solution}\`\`\`\n\`\`\`text hnit\nx\n\`\`\``, '"hnit"'],
  [
    `# T\n\n\`\`\`ts solution\n${solution}\`\`\`\n\`\`\`diff wrong\n- zz\n+ y\n! z\n\`\`\``,
    'no "zz"',
  ],
])('a faulty file is refused by name (%#)', (source, words) => {
  expect(() => parsePuzzle('5-new.md', source)).toThrow(/^5-new.md/);
  expect(() => parsePuzzle('5-new.md', source)).toThrow(words);
});
