// Steps and strides: a positive number for each extent, spelled like an index.

import type { FirstOf, Or } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import { show, type Show } from '../../core/messages/show';
import type { NaturalProblem } from '../../core/shape/natural';
import { components, type SpellingProblem } from '../../core/shape/per-axis';
import type { Extents } from '../../core/shape/shape';
import type { Tower } from '../../core/shape/tower';

export type PositiveProblem<What extends string, N> = [N] extends [0]
  ? `${What} 0 is not a positive integer`
  : [NaturalProblem<N>] extends [never]
    ? never
    : `${What} ${Show<N>} is not a positive integer`;

type PositivesProblem<What extends string, List> = FirstOf<{
  [K in keyof List]: PositiveProblem<What, List[K]>;
}>;

export type StepsProblem<What extends string, Given, S> = Given extends undefined
  ? never
  : Or<SpellingProblem<What, Given, S>, PositivesProblem<What, Extents<Given>>>;

/** The step along one axis, or `Default` if the steps are left out. */
export type StepAt<Given, Axis, Default = 1> = Given extends undefined
  ? Default
  : Axis extends keyof Extents<Given>
    ? Extents<Given>[Axis]
    : number;

export function positive(what: string, n: unknown): number {
  if (Number.isSafeInteger(n) && (n as number) > 0) return n as number;
  throw new ShapeError(`${what} ${show(n)} is not a positive integer`);
}

/** Checks the steps, which are all 1 if they are left out. */
export const readSteps = (what: string, given: unknown, tower: Tower): number[] =>
  given === undefined
    ? tower.extents.map(() => 1)
    : components(what, given, tower, ShapeError).map((step) => positive(what, step));

/** The strides that take such steps. One that is never taken stays small. */
export const stepped = (
  strides: readonly number[],
  steps: readonly number[],
  counts: readonly number[],
): number[] => strides.map((stride, axis) => (counts[axis] > 1 ? stride * steps[axis] : stride));
