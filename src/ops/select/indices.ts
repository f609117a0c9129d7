// What `gather` and `scatterAdd` ask of an array of indices.

import { component, type ComponentProblem, type Fin } from '../../core/index/fin';
import type { None } from '../../core/messages/check';
import { show, type Show } from '../../core/messages/show';
import { openNumbers } from '../../core/storage/numeric';
import { open, reader, type Stored, towerOf } from '../../core/storage/stored';
import { tabulate } from '../../core/storage/tabulate';
import type { Is } from '../../nat/logic';

/** A number, or the index `[i]` into one axis that `argmin` and `iota` give at level 2. */
export type Index = number | readonly [number];

type Component<I> = I extends readonly [infer Only] ? Only : I;

/** Plain numbers and unknown sizes are left to run time. A proof must be for this very axis. */
export type IndicesProblem<I, Extent, Axis> =
  ProofProblem<Component<I>, Extent, Show<Axis>> extends infer Text ? Text : never;

type ProofProblem<I, Extent, Axis extends string> = [I] extends [object]
  ? BoundProblem<I, Extent, Axis>
  : never;

type BoundProblem<I, Extent, Axis extends string> =
  None<ComponentProblem<I, Extent, Axis>> extends true
    ? never
    : true extends Is<I, Fin<number>> | Is<number, Extent>
      ? never
      : WithRemedy<ComponentProblem<I, Extent, Axis>>;

type WithRemedy<Problem> = Problem extends `${infer Reason}: use ${string}`
  ? `${Reason}: map(indices, Number) leaves the check to run time`
  : Problem;

/** The indices as numbers, which are not yet known to be in bounds. */
export function openIndices(operation: string, value: unknown): Stored<number> {
  const indices = open(operation, value);
  if (indices.dtype !== 'generic') return openNumbers(operation, indices);
  const next = reader(indices);
  return tabulate(towerOf(indices), 'float64', () => {
    const ix = next();
    const i: unknown = Array.isArray(ix) && ix.length === 1 ? ix[0] : ix;
    if (typeof i === 'number') return i;
    const advice = typeof i === 'boolean' ? ': nonzero gives the indices of a mask' : '';
    throw new TypeError(`${operation} needs indices, not ${show(ix)}${advice}`);
  }) as Stored<number>;
}

/** Throws for the first index that is out of bounds. Kernels only tell whether there is one. */
export function checkIndices(indices: Stored<number>, extent: number, axis: number): void {
  for (const i of indices) component(i, extent, axis);
}
