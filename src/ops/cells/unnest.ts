import type { Ar } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { None, Or, Unrefuted } from '../../core/messages/check';
import { ShapeError } from '../../core/messages/errors';
import type { IsLiteral, Show } from '../../core/messages/show';
import { type AxisAmongProblem, readAxisAmong } from '../../core/shape/axis';
import { type LevelsDiffer, sameShape, type ShapesDiffer } from '../../core/shape/same-shape';
import type { Extents, Respell, ShapeOf, Spell, Unknown } from '../../core/shape/shape';
import { level1, level2, raise, showShape, type Tower, withinLimit } from '../../core/shape/tower';
import { open, type Stored, towerOf } from '../../core/storage/stored';
import type { DimAdd, DimMul } from '../../nat/size';
import type { Concat, IsOpen, Item, Length, Replace, SplitAt } from '../../nat/tuple';
import type { CutAxes } from '../cut';
import { goesOutside, type SliceRun, withSlices } from '../ranked-cut';
import { reshaped } from '../reshape';
import { pack } from './pack';

/** Takes extents in turn, `Outside` from the outer shape and `Inside` from the inner. */
type Undeal<Outer, Inner, Outside, Inside, Done extends unknown[] = []> = [Outer, Inner] extends [
  [],
  [],
]
  ? Done
  : [SplitAt<Outer, Outside>, SplitAt<Inner, Inside>] extends [
        [infer Out extends unknown[], infer OuterRest],
        [infer In extends unknown[], infer InnerRest],
      ]
    ? Undeal<OuterRest, InnerRest, Outside, Inside, [...Done, ...Out, ...In]>
    : never;

/** The shape of `S`'s shape, with `Count` slices along `Axis`. */
type WithSlices<S, Axis, Count> = Respell<ShapeOf<S>, Replace<CutAxes<S>, Axis, Count>>;

type Slices<S, Axis> = Item<CutAxes<S>, Axis>;

type JoinAcross<Outer, Inner, Axis, Run = SliceRun<CutAxes<Outer>, Axis>> = Spell<
  WithSlices<Outer, Axis, DimAdd<Slices<Outer, Axis>, Slices<Inner, Axis>>>,
  Undeal<
    Extents<Outer>,
    Extents<Inner>,
    DimMul<Slices<Outer, Axis>, Run>,
    DimMul<Slices<Inner, Axis>, Run>
  >
>;

/** The shape that a cut along `Axis` divides into `Outer` and `Inner`. */
export type Joined<L extends number, Outer, Inner, Axis> = [L] extends [0]
  ? null
  : [L] extends [1]
    ? DimMul<Outer, Inner>
    : true extends IsOpen<Extents<Outer>> | IsOpen<Extents<Inner>>
      ? Unknown<L>
      : [L] extends [2]
        ? Concat<Extents<Outer>, Extents<Inner>>
        : IsLiteral<Axis> | None<JoinProblem<L, Outer, Inner, Axis>> extends true
          ? JoinAcross<Outer, Inner, Axis>
          : Unknown<L>;

type FitProblem<Outer, Inner, Axis> =
  IsLiteral<Axis> extends true
    ? ShapesDiffer<WithSlices<Outer, Axis, 0>, WithSlices<Inner, Axis, 0>> extends true
      ? `cannot join shapes ${Show<Outer>} and ${Show<Inner>} along axis ${Show<Axis>}`
      : never
    : never;

export type CellLevelProblem<L extends number, CellLevel extends number> =
  LevelsDiffer<L, CellLevel> extends true
    ? `cannot join level-${CellLevel} cells into a level-${L} array`
    : never;

export function checkCellLevel(outer: Tower, inner: Tower): void {
  if (inner.level !== outer.level) {
    throw new ShapeError(
      `cannot join level-${inner.level} cells into a level-${outer.level} array`,
    );
  }
}

export type JoinProblem<L extends number, Outer, Inner, Axis> = number extends L
  ? never
  : [L] extends [0 | 1 | 2]
    ? AxisAmongProblem<Axis & number, 1>
    : Or<AxisAmongProblem<Axis, Length<CutAxes<Outer>>>, FitProblem<Outer, Inner, Axis>>;

type MissingAxisProblem<L extends number, Axis> = [Axis] extends [undefined]
  ? number extends L
    ? never
    : [L] extends [0 | 1 | 2]
      ? never
      : `unnest needs the axis of the cut at level ${L}`
  : never;

/**
 * Joins an array of arrays into one array, undoing `nest`. From level 3 it needs the axis of the
 * cut. The cells must have one shape, at the level of the array that holds them.
 *
 * @example
 * ```ts
 * const rows = nest(array([[1, 2], [3, 4]]), 1);
 * const flipped = unnest(map(rows, (row) => reverse(row, 0))); // type: Ar<2, number, [2, 2]>
 * toNested(flipped); // => [[2, 1], [4, 3]]
 * unnest(nest(zeros([[3, 2], [4, 2]]), [1, 1]), 1).shape; // => [[3, 2], [4, 2]]
 * ```
 */
export function unnest<
  L extends number,
  Outer,
  CellLevel extends number,
  X,
  Inner,
  Axis extends number | undefined = undefined,
>(
  nested: Unrefuted<
    Ar<L, Ar<CellLevel, X, Inner>, Outer>,
    Or<CellLevelProblem<L, CellLevel>, MissingAxisProblem<L, Axis>>
  >,
  axis?: Unrefuted<Axis, [Axis] extends [undefined] ? never : JoinProblem<L, Outer, Inner, Axis>>,
): Ar<L, X, Joined<L, Outer, Inner, Axis>>;
export function unnest(nested: unknown, axis?: unknown): unknown {
  checkArguments('unnest', arguments, 2);
  return unnested('join', open('unnest', nested), axis);
}

export function unnested(verb: string, a: Stored, given: unknown): Stored {
  const { level, below } = towerOf(a);
  if (given === undefined && level > 2)
    throw new ShapeError(`unnest needs the axis of the cut at level ${level}`);
  const axis = readAxisAmong(
    given === undefined ? 0 : given,
    level > 2 ? below!.extents.length : 1,
  );
  const { outer, inner, regroup } = pack(verb, a, (cell) => checkCellLevel(towerOf(a), cell));
  if (level === 0) return regroup(outer.tower, []);
  if (level === 1) {
    const rows = regroup(level2([...outer.extents, ...inner.extents]), [
      ...outer.strides,
      ...inner.strides,
    ]);
    return reshaped(rows, withinLimit(level1(rows.size)));
  }

  const innerBelow = inner.tower.below!;
  if (!sameShape(withSlices(below!, axis, 0), withSlices(innerBelow, axis, 0))) {
    throw new ShapeError(
      `cannot join shapes ${showShape(outer.tower)} and ${showShape(inner.tower)} along axis ${axis}`,
    );
  }
  const count = below!.extents[axis];
  const axes = withSlices(below!, axis, count + innerBelow.extents[axis]);
  const outside = goesOutside(axes, axis, count);
  const undeal = (outerValues: readonly number[], innerValues: readonly number[]): number[] => {
    let [i, j] = [0, 0];
    return outside.map((isOuter) => (isOuter ? outerValues[i++] : innerValues[j++]));
  };
  return regroup(
    withinLimit(raise(axes, undeal(outer.extents, inner.extents))),
    undeal(outer.strides, inner.strides),
  );
}
