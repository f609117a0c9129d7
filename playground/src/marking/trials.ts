// Runs an answer beside a function that is known to be right, on generated arguments.

import { messageOf } from '../dom';
import { describe } from '../runner/describe';
import type { Figure } from '../runner/protocol';
import { asValue } from '../spelling';
import { difference } from './difference';
import { Miss, results } from './goals';
import { Draw, TooSmall } from './samples';

const TRIALS = 100;
const PLAIN_TRIALS = 8;

const labelled = (names: string[], values: unknown[]): Figure[] =>
  values.map((value, k) => ({ label: names[k] ?? `argument ${k + 1}`, value: describe(value) }));

function* trials(parameters: unknown[]): Generator<[given: unknown[], where: string]> {
  for (let seed = 0; seed < TRIALS; seed++) {
    const draw = new Draw(seed, seed < PLAIN_TRIALS);
    let given: unknown[];
    try {
      given = parameters.map((description) => draw.value(description));
    } catch (error) {
      if (error instanceof TooSmall) continue;
      throw error;
    }
    const sizes = Array.from(draw.sizes, ([name, size]) => `${name} = ${asValue(size)}`);
    yield [given, sizes.length > 0 ? `With ${sizes.join(', ')}: ` : ''];
  }
}

/** `parameters` is spelled as in `forall`, and `names` label the arguments in a picture. */
export function agree(
  names: string[],
  parameters: unknown[],
  answer: unknown,
  reference: unknown,
): void {
  const call = (f: unknown, given: unknown[]): unknown => (f as () => unknown)(...(given as []));
  const all = [...trials(parameters)];
  if (all.length === 0) throw new Error('No sizes from 1 to 7 fit this signature.');
  for (const [given, where] of all) {
    const expected = call(reference, given);
    let actual: unknown;
    try {
      actual = call(answer, given);
    } catch (error) {
      throw new Miss(where + messageOf(error), [labelled(names, given)], error);
    }
    const found = difference(actual, expected);
    if (found) throw new Miss(where + found.words, [labelled(names, given), found.figures]);
  }
}

/** Stands in for `f`, and reports what it is given and what it gives. */
export const example =
  (names: string[], f: (...given: unknown[]) => unknown) =>
  (...given: unknown[]): void => {
    const result = { label: 'Result', value: describe(f(...given)) };
    results.push({ title: 'Example', figures: [labelled(names, given), [result]] });
  };
