// Marks an answer: it must compile without help, and then meet each goal of the exercise's check,
// both in its types and when it is run.

import type { Problem } from '../compiler/protocol';
import type { Entry, GoalResult } from '../runner/protocol';
import { run } from '../runner/run';
import type { CodeEditor } from '../workbench/code-editor';
import type { Exercise } from './exercise';

const PRIVATE = ['./marking', './check', './reference'];
const WRONG_TYPE = /type '\{ found: (.*); \}'/;

/** The title of the goal in which a line of the check stands. */
function goalAt(check: string, line: number): string | undefined {
  const above = check.split('\n').slice(0, line).join('\n');
  return [...above.matchAll(/^goal\((['"])(.*?)\1,/gm)].at(-1)?.[2];
}

/** The compiler's words about the check, put in terms of the answer. */
function explain({ message, detail }: Problem): Pick<GoalResult, 'failure' | 'detail'> {
  const missing = /Property '(\w+)' does not exist on type 'typeof import/.exec(message);
  if (missing) return { failure: `Your code must export ${missing[1]}.` };
  const found = WRONG_TYPE.exec(message);
  return found ? { failure: `Its type is ${found[1]}.` } : { failure: message, detail };
}

const rule = (title: string, [broken]: Problem[], say = (what: string) => what): GoalResult =>
  broken ? { ...broken, title, failure: say(broken.message) } : { title };

export async function mark(
  { check, reference, uses, without }: Exercise,
  { text, compile }: CodeEditor,
  print: (entry: Entry) => void,
  signal: AbortSignal,
): Promise<GoalResult[]> {
  const sources = [
    { name: 'answer', text: text() },
    { name: 'reference', text: reference ?? '' },
    { name: 'check', text: check },
  ];
  const compiled = await compile(sources, [...without, ...PRIVATE], signal);
  const [answer, solved, checked] = compiled;
  const [flaw] = solved.errors;
  if (flaw) return [{ title: "The puzzle's own solution compiles", ...explain(flaw) }];
  const rules = [
    rule('It compiles', answer.errors),
    rule('It takes no short cut', answer.loopholes, (what) => `Do it without ${what}.`),
  ];
  if (rules.some(({ failure }) => failure)) return rules;

  const watched = Array.from(check.matchAll(/callsTo\(['"](\w+)/g), (match) => match[1]);
  const modules = compiled.map(({ emitted }) => emitted);
  const { threw, goals } = await run(modules, print, signal, watched);
  if (threw || goals.length === 0) {
    return [...rules, { title: 'It runs to its end', failure: 'It ended early.' }];
  }
  const results = new Map(goals.map((goal) => [goal.title, goal]));
  // The last one set is shown. A call that is refused is the cause of its result's wrong type.
  const isEffect = ({ message }: Problem): number => Number(WRONG_TYPE.test(message));
  for (const error of checked.errors.toSorted((a, b) => isEffect(a) - isEffect(b)).reverse()) {
    const title = goalAt(check, error.line) ?? 'The check compiles';
    results.set(title, { title, ...explain(error), figures: results.get(title)?.figures });
  }
  const unused = uses.filter((name) => !answer.calls.includes(name));
  const misses = unused.map((name) => ({ title: `It uses \`${name}\``, failure: `Call ${name}.` }));
  return [...rules, ...misses, ...results.values()];
}
