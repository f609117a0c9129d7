import type { Ar } from '../core/ar';
import { checkArguments } from '../core/messages/arguments';
import type { Proved, Unrefuted } from '../core/messages/check';
import { type LevelProblem, openAtLevel } from '../core/storage/level';
import { arranged } from './axes';
import {
  type Arranged,
  type NoSizes,
  type Sizes,
  type SizesProblem,
  solve,
  type Solved,
} from './fit/solve';
import type { ProblemIn } from './grammar/pattern';
import { sidesReader } from './grammar/sides';

const readRearrange = /* @__PURE__ */ sidesReader('rearrange');
const readRepeat = /* @__PURE__ */ sidesReader('repeat');

/**
 * Splits, reorders and merges axes. The pattern names the axes before and after, and a group in
 * parentheses is one axis. `sizes` gives all but one of the sizes in each group on the left.
 *
 * The result is a view, made in constant time, unless it merges axes that are not contiguous. Then
 * the elements are copied once.
 *
 * @example
 * ```ts
 * toNested(rearrange(array([[1, 2, 3], [4, 5, 6]]), 'i j -> (j i)')); // => [1, 4, 2, 5, 3, 6]
 * const images = zeros([8, 3, 32, 32]);
 * const patches = rearrange(images, 'b c (h p) (w q) -> b (h w) (p q c)', { p: 4, q: 4 }); // type: Ar<2, number, [8, 64, 48]>
 * rearrange(images, 'b c (h p) w -> b c h p w', { p: 5 }); // error: cannot split axis '(h p)' of size 32 by 5
 * ```
 */
export function rearrange<
  L extends number,
  X,
  S,
  P extends string,
  const Given extends Sizes<Given> = NoSizes,
>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'rearrange', L>>,
  pattern: Proved<P, ProblemIn<Solved<'rearrange', P, S, Given>>>,
  sizes?: Unrefuted<Given, SizesProblem<'rearrange', P, Given>>,
): Ar<2, X, Arranged<'rearrange', P, S, Given>>;
export function rearrange(value: unknown, pattern: unknown, sizes?: unknown): unknown {
  checkArguments('rearrange', arguments, 3);
  const a = openAtLevel('rearrange', value);
  const { source, right, known } = solve('rearrange', a, readRearrange(pattern), sizes);
  return arranged(source, right, known);
}

/**
 * `rearrange`, with new axes on the right along which the elements repeat. A new axis is a number,
 * or a name with a size in `sizes`.
 *
 * The result is a view, made in constant time, unless a group has to be copied.
 *
 * @example
 * ```ts
 * const v = array([1, 2]);
 * toNested(repeat(v, 'w -> (w 2)')); // => [1, 1, 2, 2]
 * toNested(repeat(v, 'w -> (2 w)')); // => [1, 2, 1, 2]
 * const rows = repeat(v, 'w -> h w', { h: 3 }); // type: Ar<2, number, [3, 2]>
 * repeat(v, 'w -> h w'); // error: the new axis 'h' needs a size
 * ```
 */
export function repeat<
  L extends number,
  X,
  S,
  P extends string,
  const Given extends Sizes<Given> = NoSizes,
>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'repeat', L>>,
  pattern: Proved<P, ProblemIn<Solved<'repeat', P, S, Given>>>,
  sizes?: Unrefuted<Given, SizesProblem<'repeat', P, Given>>,
): Ar<2, X, Arranged<'repeat', P, S, Given>>;
export function repeat(value: unknown, pattern: unknown, sizes?: unknown): unknown {
  checkArguments('repeat', arguments, 3);
  const a = openAtLevel('repeat', value);
  const { source, right, known } = solve('repeat', a, readRepeat(pattern), sizes);
  return arranged(source, right, known);
}
