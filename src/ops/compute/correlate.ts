import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Or, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { Show } from '../../core/messages/show';
import type { Widened } from '../../core/shape/per-axis';
import type { ExtentsDiffer } from '../../core/shape/same-shape';
import type { Extents } from '../../core/shape/shape';
import { showShape } from '../../core/shape/tower';
import { copied } from '../../core/storage/assemble';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { openNumbers, output, resultDType } from '../../core/storage/numeric';
import { DATA, LAYOUT, type Stored, strided, towerOf } from '../../core/storage/stored';
import { correlateInto } from '../../kernels/correlate';
import { inWindows, type Places, type WindowProblem } from '../cells/windows';

type RankProblem<S, K> =
  ExtentsDiffer<Widened<Extents<S>>, Widened<Extents<K>>> extends true
    ? `cannot correlate shapes ${Show<S>} and ${Show<K>}: the ranks differ`
    : never;

/**
 * "Valid" cross-correlation: the `dot` of the kernel with each of the `windows` of its shape. The
 * kernel is not flipped. The result is float32 if both operands are, and float64 otherwise.
 *
 * @example
 * ```ts
 * const slopes = correlate(array([1, 4, 9, 16]), array([-1, 1])); // type: Ar<2, number, [3]>
 * toNested(slopes); // => [3, 5, 7]
 * ```
 */
export function correlate<L extends number, S, M extends number, K>(
  a: Unrefuted<Ar<L, number, S>, LevelProblem<'correlate', L>>,
  kernel: Unrefuted<
    Ar<M, number, K>,
    Or<LevelProblem<'correlate', M>, Or<RankProblem<S, K>, WindowProblem<Extents<S>, Extents<K>>>>
  >,
): Ar<2, number, Places<Extents<S>, Extents<K>>>;
export function correlate(first: unknown, second: unknown): unknown {
  checkArguments('correlate', arguments, 2);
  const a = openNumbers('correlate', openAtLevel('correlate', first));
  const kernel = openNumbers('correlate', openAtLevel('correlate', second));
  const { extents } = kernel[LAYOUT];
  if (extents.length !== a[LAYOUT].extents.length) {
    throw new ShapeError(
      `cannot correlate shapes ${showShape(towerOf(a))} and ${showShape(towerOf(kernel))}: the ranks differ`,
    );
  }
  const result = output(towerOf(inWindows(a, extents)), resultDType(a, kernel));
  // Each element is read once for each weight, so it pays to convert it first.
  const frame = inWindows(a.dtype === 'float64' ? a : copied(a, 'float64'), extents);
  correlateInto(
    strided(result),
    strided(frame as Stored<number>),
    extents,
    copied(kernel, 'float64')[DATA] as Float64Array,
  );
  return result;
}
