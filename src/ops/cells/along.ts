import type { Ar, ArrayOf } from '../../core/ar';
import { checkArguments } from '../../core/messages/arguments';
import type { Unrefuted } from '../../core/messages/check';
import { type AreLiterals, type AxesOf, type AxesProblem, readAxes } from '../../core/shape/axis';
import type { Extents } from '../../core/shape/shape';
import { type LevelProblem, openAtLevel } from '../../core/storage/level';
import { LAYOUT } from '../../core/storage/stored';
import type { IsOpen, Item, Length, Without } from '../../nat/tuple';
import { mapped } from '../map';
import { nested } from '../nest';
import { onAxes, type OnAxes, otherAxes } from '../parts/transpose';
import { holdsArrays, type MayBeArray } from './pack';
import { type CellLevelProblem, unnested } from './unnest';

type Axes = readonly number[];

/** Puts extent `k` of `Cell` on axis `Spanned[k]`. */
type InPlace<E, Spanned extends Axes, Cell> = {
  [K in keyof E]: K extends `${Spanned[number]}`
    ? Item<{ [J in keyof Spanned]: `${Spanned[J]}` extends K ? Item<Cell, J> : never }, number>
    : E[K];
};

/** Removes the spanned axes, and puts the extents of `Cell` where the first of them stood. */
type Spliced<
  E,
  Spanned,
  Cell extends unknown[],
  Seen extends unknown[] = [],
  Done extends unknown[] = [],
> = E extends [infer Head, ...infer Rest]
  ? Seen['length'] extends Spanned
    ? Spliced<Rest, Spanned, [], [...Seen, 0], [...Done, ...Cell]>
    : Spliced<Rest, Spanned, Cell, [...Seen, 0], [...Done, Head]>
  : [...Done, ...Cell];

type AreKnown<E, Spanned> = IsOpen<E> extends true ? false : AreLiterals<Spanned>;

type Placed<E, Spanned extends Axes, Cell> =
  AreKnown<E, Spanned> | AreKnown<Cell, Spanned> extends true
  ? Length<Cell> extends Length<Spanned>
    ? InPlace<E, Spanned, Cell>
    : Cell extends unknown[]
      ? Spliced<E, Spanned[number], Cell>
      : never
  : number[];

type Along<E, Spanned extends Axes, Y> = [Y] extends [Ar<number, infer X, infer S>]
  ? ArrayOf<2, X, Placed<E, Spanned, Extents<S>>>
  : MayBeArray<Y> extends true
    ? Ar<2, unknown, number[]>
    : ArrayOf<2, Y, AreKnown<E, Spanned> extends true ? Without<E, Spanned[number]> : number[]>;

type ResultProblem<Y> = [Y] extends [{ level: infer CellLevel extends number; dtype: string }]
  ? CellLevelProblem<2, CellLevel>
  : never;

/**
 * Applies `f` to each sub-array spanned by `axes`, taken in that order. Where `f` returns plain
 * values, those axes go. Where it returns arrays of the same rank, their axes go back in place;
 * at another rank they stand where the first spanned axis stood. Where there are no sub-arrays, `f`
 * is tried once on zeros to learn the shape of its results.
 *
 * @example
 * ```ts
 * const m = array([[1, 2, 3], [3, 2, 1]]);
 * const rowSums = along(m, [1], sum); // type: Ar<2, number, [2]>
 * toNested(rowSums); // => [6, 6]
 * toNested(along(m, [0], (column) => sub(column, mean(column)))); // => [[-1, 0, 1], [1, 0, -1]]
 * ```
 */
export function along<L extends number, X, S, const Spanned extends Axes, Y>(
  a: Unrefuted<Ar<L, X, S>, LevelProblem<'along', L>>,
  axes: Unrefuted<Spanned, AxesProblem<Spanned, S>>,
  f: (cell: Ar<2, X, OnAxes<Extents<S>, Spanned>>) => Unrefuted<Y, ResultProblem<Y>>,
): Along<Extents<S>, Extract<AxesOf<Spanned, Extents<S>>, Axes>, Y>;
export function along(value: unknown, axes: unknown, f: (cell: never) => unknown): unknown {
  checkArguments('along', arguments, 3);
  const a = openAtLevel('along', value);
  const spanned = readAxes(axes, a[LAYOUT].extents.length);
  const kept = otherAxes(a, spanned);
  const results = mapped('along', nested(onAxes(a, [...kept, ...spanned]), kept.length), f);
  if (!holdsArrays(results)) return results;

  // The kept axes come first in the join. Give every axis its place, and sort by that.
  const joined = unnested('join', results, 0);
  const all = otherAxes(joined, []);
  const inPlace = all.length === kept.length + spanned.length;
  const first = Math.min(...spanned, kept.length);
  const place = (axis: number): number =>
    kept[axis] ?? (inPlace ? spanned[axis - kept.length] : first);
  return onAxes(
    joined,
    all.sort((x, y) => place(x) - place(y)),
  );
}
