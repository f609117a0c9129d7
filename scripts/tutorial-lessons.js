// Reads the lessons, which are the one source of the tutorial and of the playground's course.

import { readdirSync, readFileSync } from 'node:fs';

export const LESSONS = new URL('../playground/lessons/', import.meta.url);

export const CHECK_IMPORTS = `import * as answer from './answer';
import { agree, callsTo, goal, param, same, typeOf } from './marking';
`;

/** Applies a `diff wrong` block: `-` is a piece of the solution, and `+` what takes its place. */
function wrongAnswer(name, solution, diff) {
  const lines = (text, sign) =>
    text
      .split('\n')
      .filter((line) => line.startsWith(sign))
      .map((line) => line.slice(2))
      .join('\n');
  const code = diff.split(/(?<!^-.*\n)^(?=-)/m).reduce((code, change) => {
    const [before, after] = [lines(change, '-'), lines(change, '+')];
    if (!code.includes(before)) throw new Error(`${name}: its solution has no "${before}"`);
    return before ? code.replace(before, () => after) : `${after}\n${code}`;
  }, solution);
  const says = lines(diff, '!');
  if (!says) throw new Error(`${name}: a wrong answer needs a "!" line, with what it is told`);
  return { code, says };
}

/** What lessons and puzzles have in common: a task, and fenced blocks that each name their role. */
export function parseExercise(name, source, required = [], optional = []) {
  const found = [];
  const task = source.replace(/^```\w+ (\w+)\n(.*?)^```$/gms, (_, role, text) => {
    found.push({ role, text });
    return '';
  });
  const roles = [...required, ...optional, 'solution', 'hint', 'wrong', 'uses', 'without'];
  const stray = found.find(({ role }) => !roles.includes(role));
  if (stray) throw new Error(`${name} has a block marked "${stray.role}", which means nothing`);
  const all = (wanted) => found.filter(({ role }) => role === wanted).map(({ text }) => text);
  const missing = ['solution', ...required].find((role) => all(role).length === 0);
  if (missing) throw new Error(`${name} has no block marked "ts ${missing}"`);
  const [solution] = all('solution');
  return {
    id: name.replace(/^\d+-|\.md$/g, ''),
    task: task.trim(),
    hints: all('hint'),
    uses: all('uses').join('').match(/\S+/g) ?? [],
    without: all('without').join('').match(/\S+/g) ?? [],
    solution,
    wrong: all('wrong').map((diff) => wrongAnswer(name, solution, diff)),
    ...Object.fromEntries([...required, ...optional].map((role) => [role, all(role).join('')])),
  };
}

export function parseLesson(name, source) {
  const parts = /^# (.+?)\n(.+)\n## Exercise\n(.+)$/s.exec(source);
  if (!parts) throw new Error(`${name} needs a "# Title", its text, and then "## Exercise"`);
  const [, title, text, rest] = parts;
  const exercise = parseExercise(name, rest, ['starter', 'check'], ['try']);
  return { ...exercise, title, text: text.trim(), check: CHECK_IMPORTS + exercise.check };
}

/** Parses the Markdown files of a folder, in the order of the numbers that begin their names. */
export function readFolder(folder, parse) {
  const read = (name) => readFileSync(new URL(name, folder), 'utf8').replaceAll('\r\n', '\n');
  const place = (name) => (/^\d/.test(name) ? parseInt(name) : Number.MAX_SAFE_INTEGER);
  const parsed = readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .sort((a, b) => place(a) - place(b))
    .map((name) => parse(name, read(name)));
  const twin = parsed.find(({ id }, k) => parsed.findIndex((other) => other.id === id) < k);
  if (twin) throw new Error(`Two files are named ${twin.id}.md after their numbers: rename one`);
  return parsed;
}

export const readLessons = () => readFolder(LESSONS, parseLesson);
