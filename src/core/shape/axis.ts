// What level-2 operations ask of the axes that they are given.

import type { DimSub, Exceeds, Numeral } from '../../nat/size';
import type { IsOpen, Length } from '../../nat/tuple';
import type { FirstOf, None, Or } from '../messages/check';
import { ShapeError } from '../messages/errors';
import { type IsLiteral, show, type Show } from '../messages/show';
import { isBelow } from './natural';
import type { Extents } from './shape';

/** The problem with an axis among `Count` of them. An axis that is no literal is left to run time. */
export type AxisAmongProblem<Axis, Count> =
  IsLiteral<Axis> extends true
    ? Show<Axis> extends Numeral
      ? number extends Count
        ? never
        : Exceeds<Count, Axis> extends true
          ? never
          : `axis ${Show<Axis>} is out of range for rank ${Show<Count>}`
      : `axis ${Show<Axis>} is not an integer`
    : never;

/** How far a negative axis lies from the end, or `never` for any other. */
type Back<Axis> =
  IsLiteral<Axis> extends true
    ? Show<Axis> extends `-${infer Count extends number}`
      ? Count
      : never
    : never;

/** The axis of the extents `E` that a caller means: a negative one counts from the end. */
export type AxisOf<Axis, E> = None<Back<Axis>> extends true ? Axis : DimSub<Length<E>, Back<Axis>>;

export type AxesOf<Axes, E> = { [K in keyof Axes]: AxisOf<Axes[K], E> };

/** The problem with an axis among `Count` of them, which may count from the end. */
export type SignedAxisProblem<Axis, Count> =
  None<Back<Axis>> extends true
    ? AxisAmongProblem<Axis, Count>
    : Show<Axis> extends Numeral
      ? Exceeds<Back<Axis>, Count> extends true
        ? `axis ${Show<Axis>} is out of range for rank ${Show<Count>}`
        : never
      : `axis ${Show<Axis>} is not an integer`;

export type AxisProblem<Axis, S> = SignedAxisProblem<Axis, Length<Extents<S>>>;

/** Checks an axis, and gives a negative one as counted from the start. */
export const readAxis = (axis: unknown, rank: number): number =>
  typeof axis === 'number' && axis < 0 && Number.isInteger(axis) && axis >= -rank
    ? axis + rank
    : readAxisAmong(axis, rank);

/** Checks the axis of a cut, which is a position in a shape and so is never negative. */
export function readAxisAmong(axis: unknown, rank: number, context = ''): number {
  if (isBelow(rank, axis)) return axis;
  const reason = Number.isInteger(axis) ? `is out of range for rank ${rank}` : 'is not an integer';
  throw new ShapeError(`${context}axis ${show(axis)} ${reason}`);
}

/** Whether a list of axes is all literals. */
export type AreLiterals<Axes> =
  IsOpen<Axes> extends true
    ? false
    : Axes extends readonly [infer Head, ...infer Rest]
      ? IsLiteral<Head> extends true
        ? AreLiterals<Rest>
        : false
      : true;

type RepeatProblem<Axes, Seen = never> = Axes extends readonly [infer Head, ...infer Rest]
  ? IsLiteral<Head> extends true
    ? Head extends Seen
      ? `axis ${Show<Head>} is given twice`
      : RepeatProblem<Rest, Seen | Head>
    : RepeatProblem<Rest, Seen>
  : never;

export type AxesProblem<Axes, S> = Or<
  FirstOf<{ [K in keyof Axes]: AxisProblem<Axes[K], S> }>,
  RepeatProblem<AxesOf<Axes, Extents<S>>>
>;

/** Checks a list of different axes. */
export function readAxes(given: unknown, rank: number): number[] {
  if (!Array.isArray(given))
    throw new ShapeError(`the axes are written as a list, not ${show(given)}`);
  const axes = Array.from(given, (axis) => readAxis(axis, rank));
  const repeated = axes.find((axis, k) => axes.indexOf(axis) < k);
  if (repeated !== undefined) throw new ShapeError(`axis ${repeated} is given twice`);
  return axes;
}
