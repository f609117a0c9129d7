// Reads the lessons, which are the one source of the tutorial and of the playground's course.

import { readdirSync, readFileSync } from 'node:fs';

export const LESSONS = new URL('../playground/lessons/', import.meta.url);

const CHECK_IMPORTS = `import * as answer from './answer';
import { goal, same, typeOf } from './marking';
`;

export function parseLesson(name, source) {
  const parts = /^# (.+?)\n(.+)\n## Exercise\n(.+)$/s.exec(source.replaceAll('\r\n', '\n'));
  if (!parts) throw new Error(`${name} needs a "# Title", its text, and then "## Exercise"`);
  const [, title, text, exercise] = parts;
  const blocks = {};
  const task = exercise.replace(/^```\w+ (\w+)\n(.*?)^```$/gms, (_, role, code) => {
    blocks[role] = code;
    return '';
  });
  const missing = ['starter', 'solution', 'check'].find((role) => !blocks[role]);
  if (missing) throw new Error(`${name} has no block marked "ts ${missing}"`);
  return {
    id: name.replace(/^\d+-|\.md$/g, ''),
    title,
    text: text.trim(),
    task: task.trim(),
    uses: blocks.uses?.match(/\S+/g) ?? [],
    without: blocks.without?.match(/\S+/g) ?? [],
    starter: blocks.starter,
    solution: blocks.solution,
    check: CHECK_IMPORTS + blocks.check,
  };
}

export const readLessons = () =>
  readdirSync(LESSONS)
    .filter((name) => name.endsWith('.md'))
    .sort((a, b) => parseInt(a) - parseInt(b))
    .map((name) => parseLesson(name, readFileSync(new URL(name, LESSONS), 'utf8')));
