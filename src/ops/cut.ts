// Cuts: the ways to divide the extents of a shape between an outer shape and an inner one.

import { checkArguments } from '../core/messages/arguments';
import type { Or, Unrefuted } from '../core/messages/check';
import { ShapeError } from '../core/messages/errors';
import { type IsLiteral, show, type Show } from '../core/messages/show';
import { type AxisAmongProblem, readAxisAmong } from '../core/shape/axis';
import { isBelow } from '../core/shape/natural';
import { readShape, type ShapeArgument } from '../core/shape/read-shape';
import type { Extents, LevelOf, Normal, Shape, ShapeOf } from '../core/shape/shape';
import { showShape, type Tower } from '../core/shape/tower';
import type { IsSize, IsUnion } from '../nat/logic';
import type { DimAdd, Exceeds } from '../nat/size';
import type { IsOpen, Item, Length, NaturalsBelow } from '../nat/tuple';

/** The extents of the shape of the shape: the axes that a cut can cross. */
export type CutAxes<S> = IsOpen<Extents<S>> extends true ? number[] : Extents<ShapeOf<S>>;

type UpTo<Count> = IsLiteral<Count> extends true ? NaturalsBelow<Count> | Count : number;

type Pairs<Axes> =
  IsOpen<Axes> extends true
    ? [number, number]
    : Item<
        {
          [K in keyof Axes]: K extends `${infer Axis extends number}`
            ? PairEach<Axis, UpTo<Axes[K]>>
            : never;
        },
        number
      >;

type PairEach<Axis, Count> = Count extends unknown ? [Axis, Count] : never;

/** The valid cuts, leaving out the short form. */
type LongCut<S> =
  IsSize<S> extends true
    ? 0 | 1
    : Shape extends S
      ? null | number | [number, number]
      : [S] extends [null]
        ? null
        : Pairs<CutAxes<S>>;

type ShortCut<Long> = Long extends [infer Axis, infer Count]
  ? 0 extends Axis
    ? Count
    : never
  : never;

/**
 * The valid cuts of a shape, which the paper calls RankedT: `null` at level 0, `0` or `1` at level
 * 1, and from level 2 `[axis, k]`. There `axis` is a row-major position in the shape of the shape,
 * and the first `k` slices along it go outside. Plain `k` is short for `[0, k]`.
 *
 * @example
 * ```ts
 * const columns: Cut<[[3, 2], [4, 2]]> = [1, 1];
 * rankedCut([[3, 2], [4, 2]], columns); // => [[[3], [4]], [[2], [2]]]
 * ```
 */
export type Cut<S> = LongCut<S> | ShortCut<LongCut<S>>;

/** Anything spelled like a cut. */
export type AnyCut = null | number | readonly number[];

/** A cut of level 2 or above as `[axis, k]`. */
export type AsPair<C> = C extends readonly [infer Axis, infer Count]
  ? [Axis, Count]
  : C extends number
    ? [0, C]
    : [number, number];

/** Whether the types say which cut of which shape is meant. */
export type IsKnownCut<S, C> = true extends IsUnion<C> | IsOpen<Extents<S>>
  ? false
  : false extends IsLiteral<AsPair<C>[0]> | IsLiteral<AsPair<C>[1]>
    ? false
    : true;

type Misspelt<
  C,
  Level extends number,
  Form extends string,
> = `a cut at level ${Level} is ${Form}, not ${Show<C>}`;

export type CutProblem<S, C> = C extends unknown
  ? number extends LevelOf<S>
    ? never
    : LevelOf<S> extends 0
      ? C extends null
        ? never
        : Misspelt<C, 0, 'null'>
      : LevelOf<S> extends 1
        ? C extends 0 | 1
          ? never
          : [C, IsLiteral<C>] extends [number, false]
            ? never
            : Misspelt<C, 1, '0 or 1'>
        : C extends number | readonly [number, number]
          ? PairProblem<AsPair<C>[0], AsPair<C>[1], CutAxes<S>>
          : [C, IsOpen<C>] extends [readonly number[], true]
            ? never
            : Misspelt<C, LevelOf<S>, 'k or [axis, k]'>
  : never;

type PairProblem<Axis, Count, Axes> = Or<
  AxisAmongProblem<Axis, Length<Axes>> extends infer Problem extends string
    ? `cannot cut the shape: ${Problem}`
    : never,
  false extends IsLiteral<Axis> | IsLiteral<Count> | IsLiteral<Item<Axes, Axis>>
    ? never
    : Exceeds<DimAdd<Item<Axes, Axis>, 1>, Count> extends true
      ? never
      : `cannot cut after ${Show<Count>} of the ${Show<Item<Axes, Axis>>} slices along axis ${Show<Axis>} of the shape`
>;

export type CutArgument<S, C> = Unrefuted<C, CutProblem<S, C>>;

/** Checks a cut, and gives it as `[axis, k]`. Level 0 has only `[0, 0]`. */
export function readCut(tower: Tower, cut: unknown): [axis: number, count: number] {
  const { level } = tower;
  const pair: unknown = typeof cut === 'number' ? [0, cut] : cut;
  if (level === 0 && cut === null) return [0, 0];
  if (level === 1 && (cut === 0 || cut === 1)) return [0, cut];
  if (level < 2 || !Array.isArray(pair) || pair.length !== 2) {
    const form = ['null', '0 or 1'][level] ?? 'k or [axis, k]';
    throw new ShapeError(`a cut at level ${level} is ${form}, not ${show(cut)}`);
  }
  const axes = tower.below!.extents;
  const axis = readAxisAmong(pair[0], axes.length, 'cannot cut the shape: ');
  const count: number = pair[1];
  if (!isBelow(axes[axis] + 1, count)) {
    throw new ShapeError(
      `cannot cut after ${show(count)} of the ${axes[axis]} slices along axis ${axis} of the shape`,
    );
  }
  return [axis, count + 0];
}

/** Only an empty shape can have long axes, and so more cuts than this. */
const MAX_CUTS = 2 ** 20;

/**
 * Every valid cut of a shape, in order of axis and then of `k`.
 *
 * @example
 * ```ts
 * cuts(5); // => [0, 1]
 * cuts([2, 3]); // => [[0, 0], [0, 1], [0, 2]]
 * ```
 */
export function cuts<const S extends Shape>(shape: ShapeArgument<S>): LongCut<Normal<S>>[];
export function cuts(shape: unknown): unknown {
  checkArguments('cuts', arguments, 1);
  const tower = readShape(shape);
  if (tower.level < 2) return tower.level === 0 ? [null] : [0, 1];
  const axes = tower.below!.extents;
  if (axes.reduce((count, extent) => count + extent + 1, 0) > MAX_CUTS) {
    throw new ShapeError(`shape ${showShape(tower)} exceeds the limit of 2^20 cuts to list`);
  }
  return axes.flatMap((extent, axis) => Array.from({ length: extent + 1 }, (_, k) => [axis, k]));
}
