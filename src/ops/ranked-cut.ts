import { checkArguments } from '../core/messages/arguments';
import type { None } from '../core/messages/check';
import { readShape, type ShapeArgument } from '../core/shape/read-shape';
import type {
  Extents,
  LevelOf,
  Normal,
  Prod,
  Respell,
  Shape,
  ShapeOf,
  Spell,
  Unknown,
} from '../core/shape/shape';
import { level1, raise, respell, sizeOf, spell, type Tower } from '../core/shape/tower';
import type { IsSize } from '../nat/logic';
import type { DimMul, DimSub } from '../nat/size';
import type { Item, Replace, SplitAt } from '../nat/tuple';
import {
  type AnyCut,
  type AsPair,
  type CutArgument,
  type CutAxes,
  type CutProblem,
  type IsKnownCut,
  readCut,
} from './cut';

/** How many extents one slice along `Axis` covers before the next slice starts. */
export type SliceRun<Axes, Axis> =
  SplitAt<Axes, Axis> extends [unknown, [unknown, ...infer After]] ? Prod<After> : 0;

/** Deals the extents out in turn: `Outside` of them to the outer shape, `Inside` to the inner. */
type Deal<
  E,
  Outside,
  Inside,
  Outer extends unknown[] = [],
  Inner extends unknown[] = [],
> = E extends []
  ? [Outer, Inner]
  : SplitAt<E, Outside> extends [infer Out extends unknown[], infer Rest]
    ? SplitAt<Rest, Inside> extends [infer In extends unknown[], infer Next]
      ? Deal<Next, Outside, Inside, [...Outer, ...Out], [...Inner, ...In]>
      : never
    : never;

type CutAcross<
  S,
  Axes,
  Axis,
  Count,
  Others = DimSub<Item<Axes, Axis>, Count>,
  Run = SliceRun<Axes, Axis>,
> =
  Deal<Extents<S>, DimMul<Count, Run>, DimMul<Others, Run>> extends [infer Outer, infer Inner]
    ? [
        Spell<Respell<ShapeOf<S>, Replace<Axes, Axis, Count>>, Outer>,
        Spell<Respell<ShapeOf<S>, Replace<Axes, Axis, Others>>, Inner>,
      ]
    : never;

/** The outer and inner shapes, or unknown ones where the cut is not a valid literal. */
export type RankedCut<S, C> =
  IsSize<S> extends true
    ? [C] extends [0]
      ? [1, S]
      : [C] extends [1]
        ? [S, 1]
        : [number, number]
    : [S] extends [null]
      ? [null, null]
      : IsKnownCut<S, C> | None<CutProblem<S, C>> extends true
        ? LevelOf<S> extends 2
          ? SplitAt<S, AsPair<C>[1]>
          : CutAcross<S, CutAxes<S>, AsPair<C>[0], AsPair<C>[1]>
        : [Unknown<LevelOf<S>>, Unknown<LevelOf<S>>];

/** For each extent of a shape whose own shape is `below`, whether the cut sends it outside. */
export function goesOutside(below: Tower, axis: number, count: number): boolean[] {
  const run = sizeOf(below.extents.slice(axis + 1));
  return Array.from(
    { length: below.size },
    (_, k) => Math.floor(k / run) % below.extents[axis] < count,
  );
}

/** The shape of a shape, with `count` slices along `axis`. */
export const withSlices = (below: Tower, axis: number, count: number): Tower =>
  respell(
    below,
    below.extents.map((extent, k) => (k === axis ? count : extent)),
  );

export interface Part {
  readonly tower: Tower;
  /** Picks this part's values from a list with one for each extent of the whole shape. */
  pick(values: readonly number[]): number[];
}

/** Checks a cut, and gives the outer and inner parts of the shape. */
export function cutParts(tower: Tower, cut: unknown): [outer: Part, inner: Part] {
  const [axis, count] = readCut(tower, cut);
  const whole: Part = { tower, pick: (values) => values.slice() };
  if (tower.level === 0) return [whole, whole];
  const single: Part = { tower: level1(1), pick: () => [0] };
  if (tower.level === 1) return count === 0 ? [single, whole] : [whole, single];

  const below = tower.below!;
  const outside = goesOutside(below, axis, count);
  const part = (isOuter: boolean, slices: number): Part => {
    const pick = (values: readonly number[]): number[] =>
      values.filter((_, k) => outside[k] === isOuter);
    return { tower: raise(withSlices(below, axis, slices), pick(tower.extents)), pick };
  };
  return [part(true, count), part(false, below.extents[axis] - count)];
}

/**
 * Cuts a shape into `[outer, inner]`, two shapes of the same level. See `Cut`.
 *
 * @example
 * ```ts
 * rankedCut([2, 3, 4], 1); // => [[2], [3, 4]]
 * const parts = rankedCut([[3, 2], [4, 2]], [1, 1]); // type: [[[3], [4]], [[2], [2]]]
 * rankedCut([2, 3], 3); // error: cannot cut after 3 of the 2 slices along axis 0 of the shape
 * ```
 */
export function rankedCut<const S extends Shape, const C extends AnyCut>(
  shape: ShapeArgument<S>,
  cut: CutArgument<Normal<S>, C>,
): RankedCut<Normal<S>, C>;
export function rankedCut(shape: unknown, cut: unknown): unknown {
  checkArguments('rankedCut', arguments, 2);
  return cutParts(readShape(shape), cut).map(({ tower }) => spell(tower));
}
