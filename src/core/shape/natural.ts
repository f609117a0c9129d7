import type { FirstOf } from '../messages/check';
import { ShapeError } from '../messages/errors';
import { show } from '../messages/show';

export type NaturalProblem<N> = N extends number
  ? `${N}` extends `-${string}` | `${string}.${string}` | `${string}e-${string}`
    ? `size ${N} is not a natural number`
    : never
  : never;

/** The first problem in a list of sizes. */
export type NaturalsProblem<List> = FirstOf<{ [K in keyof List]: NaturalProblem<List[K]> }>;

/** Checks a size, and turns -0 into 0. */
export function natural(n: unknown): number {
  if (!Number.isInteger(n) || (n as number) < 0) {
    throw new ShapeError(`size ${show(n)} is not a natural number`);
  }
  if (!Number.isSafeInteger(n)) throw new ShapeError(`size ${n} exceeds the limit of 2^53 - 1`);
  return (n as number) + 0;
}

export const isBelow = (extent: number, i: unknown): i is number =>
  Number.isInteger(i) && (i as number) >= 0 && (i as number) < extent;
