import { messageOf } from '../dom';
import type { Figure, GoalResult } from '../runner/protocol';
import { lineOf } from '../runner/trace';
import { stopWatching } from './calls';
import { difference } from './difference';

export const results: GoalResult[] = [];

/** A failure with pictures. Its `cause` is what the answer threw, if it threw. */
export class Miss extends Error {
  constructor(
    message: string,
    readonly figures: Figure[][],
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

/** One thing that the answer must do. It is met if `test` compiles and does not throw. */
export function goal(title: string, test: () => void): void {
  stopWatching();
  try {
    test();
    results.push({ title });
  } catch (error) {
    const failure = messageOf(error).slice(0, 500) || 'It threw an error.';
    const { cause, figures } = error instanceof Miss ? error : { cause: error, figures: [] };
    results.push({ title, failure, figures, line: lineOf(cause) });
  }
}

/** Compares values: arrays by shape and elements, and numbers but for rounding. */
export function same(actual: unknown, expected: unknown): void {
  const found = difference(actual, expected);
  if (found) throw new Miss(found.words, [found.figures]);
}

type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

interface Typed<Actual> {
  is<Expected>(this: Equal<Actual, Expected> extends true ? unknown : { found: Actual }): void;
}

/** `typeOf(x).is<T>()` compiles only if the type of `x` is exactly `T`. */
export const typeOf: <Actual>(value: Actual) => Typed<Actual> = () => ({ is() {} });
