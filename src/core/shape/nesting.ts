// Reading nested lists, which spell both level-3 shapes and the input of `array`.

import type { IsSize } from '../../nat/logic';
import type { FirstOf, Or } from '../messages/check';
import { ShapeError } from '../messages/errors';
import { show, type Show } from '../messages/show';
import { MAX_EXTENTS, tooManyExtents } from './limits';
import type { ExtentsDiffer } from './same-shape';
import type { Depths } from './shape';

export type RaggedProblem<T> = T extends readonly unknown[]
  ? // A flat list, however long, is settled at once.
    IsSize<T[number]> extends true
    ? never
    : T extends readonly [infer First, ...unknown[]]
      ? RowProblems<T, Depths<First>> extends infer Problems extends readonly unknown[]
        ? [Problems[number]] extends [never]
          ? never
          : // The checker cannot walk along a thousand rows, so for many the problems come in any order.
            '100' extends keyof Problems
            ? Problems[number]
            : FirstOf<Problems>
        : never
      : never
  : never;

type RowProblems<Rows, Expected> = {
  [K in keyof Rows]: Or<
    ExtentsDiffer<Depths<Rows[K]>, Expected> extends true
      ? `ragged nesting: a row of shape ${Show<Depths<Rows[K]>>} follows one of shape ${Show<Expected>}`
      : never,
    RaggedProblem<Rows[K]>
  >;
};

/** The lengths met on the way down the first items of nested lists. */
export function depths(nested: unknown): number[] {
  const path: unknown[][] = [];
  for (let list = nested; Array.isArray(list); list = list[0]) {
    if (path.includes(list)) throw cyclic();
    if (path.push(list) > MAX_EXTENTS) throw tooManyExtents();
  }
  return path.map((list) => list.length);
}

export const cyclic = (): ShapeError => new ShapeError('cyclic input has no shape');

/** The leaves in row-major order, given the `depths`. */
export function flatten(nested: unknown[], lengths: readonly number[]): unknown[] {
  const leaves: unknown[] = [];
  const visit = (list: unknown[], depth: number): void => {
    const expected = lengths.slice(depth);
    for (const row of list) {
      if (expected.length === 0 && !Array.isArray(row)) {
        leaves.push(row);
        continue;
      }
      const found = depths(row);
      if (`${found}` !== `${expected}`) {
        throw new ShapeError(
          `ragged nesting: a row of shape ${show(found)} follows one of shape ${show(expected)}`,
        );
      }
      visit(row as unknown[], depth + 1);
    }
  };
  visit(nested, 1);
  return leaves;
}
