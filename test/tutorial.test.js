// docs.test.js compiles and runs the tutorial's code. This checks that the page is the lessons' own.

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseLesson, readLessons } from '../scripts/tutorial-lessons.js';
import { drawPictures } from '../scripts/tutorial-pictures.js';
import { tutorialText } from '../scripts/tutorial-text.js';

const STALE = 'stale: run `npm run docs`';
const committed = (path) => readFileSync(`docs/${path}`, 'utf8').replaceAll('\r\n', '\n');
const pictures = drawPictures();

test('the tutorial is made from the lessons as they are now', () => {
  expect(committed('tutorial.md'), STALE).toBe(tutorialText(readLessons()));
});

test.each(Object.keys(pictures))('%s shows what the library computes now', (name) => {
  expect(committed(`pictures/${name}`), STALE).toBe(pictures[name]);
});

test('every picture is both drawn and shown', () => {
  const drawn = Object.keys(pictures).sort();
  const shown = committed('tutorial.md').match(/(?<=\]\(pictures\/)[^)]+/g);
  expect(shown.sort()).toEqual(drawn);
});

test('a lesson that lacks a part is refused by name', () => {
  expect(() => parseLesson('9-new.md', '# New\n\nText.\n')).toThrow(/9-new.md needs .*Exercise/);
  const unmarked = '# New\n\nText.\n\n## Exercise\n\n```ts starter\n1;\n```\n';
  expect(() => parseLesson('9-new.md', unmarked)).toThrow(
    '9-new.md has no block marked "ts solution"',
  );
});
