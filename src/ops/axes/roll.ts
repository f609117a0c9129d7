import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import { show } from '../../core/messages/show';
import { type AxisProblem, readAxis } from '../../core/shape/axis';
import { level2 } from '../../core/shape/tower';
import { blank, paste } from '../../core/storage/assemble';
import { LAYOUT, view } from '../../core/storage/stored';
import { type HasAxesProblem, openWithAxes } from './level';
import { spliced } from './splice';

type ShiftProblem<Shift> = Shift extends number
  ? `${Shift}` extends `${string}.${string}` | `${string}e-${string}`
    ? `shift ${Shift} is not an integer`
    : never
  : never;

/**
 * A copy with the elements moved `shift` places along an axis. Those that pass one end come back in
 * at the other, and a negative shift moves them towards the start.
 *
 * @example
 * ```ts
 * const a = array([[1, 2, 3], [4, 5, 6]]);
 * toNested(roll(a, 1, 1)); // => [[3, 1, 2], [6, 4, 5]]
 * toNested(roll(a, 1, -1)); // => [[2, 3, 1], [5, 6, 4]]
 * ```
 */
export function roll<L extends number, X, S, Axis extends number, Shift extends number>(
  a: Unrefuted<Ar<L, X, S>, HasAxesProblem<'roll', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
  shift: Unrefuted<Shift, ShiftProblem<Shift>>,
): Ar<L, X, S>;
export function roll(value: unknown, given: unknown, shift: number): unknown {
  checkArguments('roll', arguments, 3);
  const a = openWithAxes('roll', value);
  const { tower, extents, strides } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  if (!Number.isInteger(shift)) throw new ShapeError(`shift ${show(shift)} is not an integer`);
  if (a.size === 0) return a;

  const extent = extents[axis];
  const wrapped = ((shift % extent) + extent) % extent;
  const result = blank(tower, a.dtype, a);
  const move = (from: number, to: number, count: number): void => {
    const run = view(a, level2(spliced(extents, axis, 1, [count])), strides, from * strides[axis]);
    paste(result, run, to * result[LAYOUT].strides[axis]);
  };
  move(0, wrapped, extent - wrapped);
  move(extent - wrapped, 0, wrapped);
  return result;
}
