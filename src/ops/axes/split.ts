import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Or, Proved, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { IsLiteral, Show } from '../../core/messages/show';
import { type AxisOf, type AxisProblem, readAxis } from '../../core/shape/axis';
import type { Extents, Respell } from '../../core/shape/shape';
import { level1, respell } from '../../core/shape/tower';
import { unpacked } from '../../core/storage/assemble';
import { DATA, LAYOUT } from '../../core/storage/stored';
import type { DimDiv, Divides } from '../../nat/size';
import { inCells } from '../nest';
import { positive, type PositiveProblem } from '../parts/steps';
import { type HasAxesProblem, openWithAxes } from './level';
import { type ExtentAt, spliced, type Spliced } from './splice';

type SplitProblem<E, Axis, Count> =
  Or<
    PositiveProblem<'count', Count>,
    RemainderProblem<ExtentAt<E, Axis>, Axis, Count>
  > extends infer Text
    ? Text
    : never;

type RemainderProblem<Extent, Axis, Count> =
  Divides<Count, Extent> extends true
    ? never
    : `cannot split axis ${Show<Axis>} of size ${Show<Extent>} into ${Show<Count>} equal parts`;

type Repeated<Part, Count, Done extends unknown[] = []> =
  IsLiteral<Count> extends true
    ? Done['length'] extends Count
      ? Done
      : Done['length'] extends 64
        ? Part[]
        : Repeated<Part, Count, [...Done, Part]>
    : Part[];

type PartShape<S, Axis, Count> = Respell<
  S,
  Spliced<Extents<S>, Axis, 1, [DimDiv<ExtentAt<Extents<S>, Axis>, Count>]>
>;

/**
 * Cuts an axis into `count` equal parts, as a tuple of views. It copies nothing.
 *
 * @example
 * ```ts
 * const [q, k, v] = split(array([[1, 2, 3, 4, 5, 6]]), -1, 3);
 * const keys = k; // type: Ar<2, number, [1, 2]>
 * [q, keys, v].map(toNested); // => [[[1, 2]], [[3, 4]], [[5, 6]]]
 * split(zeros([2, 6]), 1, 4); // error: cannot split axis 1 of size 6 into 4 equal parts
 * ```
 */
export function split<L extends number, X, S, Axis extends number, Count extends number>(
  a: Unrefuted<Ar<L, X, S>, HasAxesProblem<'split', L>>,
  axis: Unrefuted<Axis, AxisProblem<Axis, S>>,
  count: Proved<Count, SplitProblem<Extents<S>, AxisOf<Axis, Extents<S>>, Count>>,
): Repeated<Ar<L, X, PartShape<S, AxisOf<Axis, Extents<S>>, Count>>, Count>;
export function split(value: unknown, given: unknown, parts: unknown): unknown {
  checkArguments('split', arguments, 3);
  const a = openWithAxes('split', value);
  const { tower, extents, strides } = a[LAYOUT];
  const axis = readAxis(given, extents.length);
  const count = positive('count', parts);
  if (extents[axis] % count !== 0) {
    throw new ShapeError(
      `cannot split axis ${axis} of size ${extents[axis]} into ${count} equal parts`,
    );
  }
  const length = extents[axis] / count;
  const part = respell(tower, spliced(extents, axis, 1, [length]));
  return unpacked(inCells(a, level1(count), [length * strides[axis]], part, strides))[DATA];
}
