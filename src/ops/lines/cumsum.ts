import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import type { AxisProblem } from '../../core/shape/axis';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { openNumbers, resultDType } from '../../core/storage/numeric';
import { runningSums } from '../../kernels/elementwise/running-sums';
import { elementwise } from '../elementwise/elementwise';
import { readLine } from './line';

/**
 * The running sums along an axis, in one pass. They are accumulated in float64, and stored as
 * float32 if the array is.
 *
 * @example
 * ```ts
 * toNested(cumsum(array([[1, 2, 3], [4, 5, 6]]), 1)); // => [[1, 3, 6], [4, 9, 15]]
 * cumsum(eye(2), 2); // error: axis 2 is out of range for rank 2
 * ```
 */
export function cumsum<L extends number, S, Axis extends number>(
  a: Unrefuted<Ar<L, number, S>, LevelProblem<'cumsum', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
): Ar<L, number, S>;
export function cumsum(value: unknown, axis: unknown): unknown {
  checkArguments('cumsum', arguments, 2);
  const a = openNumbers('cumsum', openAtLevel('cumsum', value));
  return elementwise(runningSums(...readLine(a, axis)), a, resultDType(a), a);
}
