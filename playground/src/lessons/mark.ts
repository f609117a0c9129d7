// Marks an answer: it must compile without help, and then meet each goal of the lesson's check,
// both in its types and when it is run.

import { compile } from '../compiler/client';
import type { Problem } from '../compiler/protocol';
import type { Entry, GoalResult } from '../runner/protocol';
import { run } from '../runner/run';
import type { Lesson } from './lesson';
import marking from './marking?raw';

/** The title of the goal in which a line of the check stands. */
function goalAt(check: string, line: number): string | undefined {
  const above = check.split('\n').slice(0, line).join('\n');
  return [...above.matchAll(/^goal\((['"])(.*?)\1,/gm)].at(-1)?.[2];
}

/** The compiler's words about the check, put in terms of the answer. */
function explain(message: string): string {
  const missing = /Property '(\w+)' does not exist on type 'typeof import/.exec(message);
  if (missing) return `Your code must export ${missing[1]}.`;
  const found = /type '\{ found: (.*?); \}'/.exec(message);
  return found ? `Its type is ${found[1]}.` : message;
}

const rule = (title: string, broken: Problem[], say: (what: string) => string): GoalResult => ({
  title,
  failure: broken[0] && `Line ${broken[0].line}: ${say(broken[0].message)}`,
});

export async function mark(
  { check, uses, without }: Lesson,
  code: string,
  print: (entry: Entry) => void,
  signal: AbortSignal,
): Promise<GoalResult[]> {
  const sources = [
    { name: 'answer', text: code },
    { name: 'check', text: check },
    { name: 'marking', text: marking },
  ];
  const [answer, checked] = await compile(sources, [...without, './marking', './check'], signal);
  const rules = [
    rule('It compiles', answer.errors, (message) => message),
    rule('It takes no short cut', answer.loopholes, (what) => `do it without ${what}.`),
  ];
  if (rules.some(({ failure }) => failure)) return rules;

  const { threw, goals } = await run([answer.emitted, checked.emitted], print, signal);
  if (threw || goals.length === 0) {
    return [...rules, { title: 'It runs to its end', failure: 'It ended early.' }];
  }
  const results = new Map(goals.map((goal) => [goal.title, goal]));
  for (const { line, message } of checked.errors.toReversed()) {
    const title = goalAt(check, line) ?? 'The check compiles';
    results.set(title, { title, failure: explain(message) });
  }
  const unused = uses.filter((name) => !answer.calls.includes(name));
  const misses = unused.map((name) => ({ title: `It uses \`${name}\``, failure: `Call ${name}.` }));
  return [...rules, ...misses, ...results.values()];
}
